using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Generator;

/// <summary>The rules that call a user's method.</summary>
internal static class CustomRules
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, List<IMethodSymbol>> MarkedMethods = new();

    public static IEnumerable<Rule> BuiltIn =>
    [
        new("call", "Method", Fits.Any, "is not valid", CallOnOwner) { SeesNull = true },
        new("validateFn", "[Method]", Fits.Any, "is not valid", CallOnValue),
    ];

    /// <summary>The methods marked <c>[TagRule]</c> here and in the referenced assemblies, the nearest first.</summary>
    public static IEnumerable<IMethodSymbol> Declared(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols
        .Where(assembly =>
            assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "TagGen")))
        .Prepend(compilation.Assembly)
        .SelectMany(assembly => MarkedMethods.GetValue(assembly, static owner => [.. Scan(owner.GlobalNamespace)]));

    public static string? NameOf(IMethodSymbol method) => method.FindAttribute(AttributeNames.TagRule)?.Positional(0) as string;

    /// <summary>Why a marked method cannot serve as a rule, or null.</summary>
    public static string? Flaw(IMethodSymbol method) =>
        !IsPredicate(method) || !method.IsStatic || method.IsAbstract || method.MethodKind != MethodKind.Ordinary
            || method.ContainingType.IsFileLocal
            || method.ContainingType.AllArguments().Any()
            || method.Parameters is not ([_] or [_, { Type.SpecialType: SpecialType.System_String }])
            ? "must be static, in a type that is not generic, return bool, "
                + "and take the value and perhaps a string for the parameter"
        : method.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Internal) ? "must be public or internal"
        : NameOf(method) is not { Length: > 0 } name || !name.All(next => char.IsLetterOrDigit(next) || next is '_' or '-')
            ? "needs a name of letters, digits and underscores"
        : RuleTable.Find(name) is not null
            || RuleTable.Controls.Contains(name) ? "has the name of a built-in rule; choose another"
        : null;

    public static Rule? Find(string name, RuleScope scope)
    {
        List<IMethodSymbol> overloads = [.. Declared(scope.Compilation).Where(
            method => NameOf(method) == name && Flaw(method) is null
                && scope.Compilation.IsSymbolAccessibleWithin(method, scope.Type))];
        return overloads is [var first, ..]
            ? new Rule(
                name,
                first.Parameters.Length > 1 ? "[text]" : null,
                Fits.Any,
                first.FindAttribute(AttributeNames.TagRule).Named("Message") as string ?? $"must be a valid {name}",
                use => Call(use, overloads)
                    ?? use.Refuse($"'{name}' takes {first.Parameters[0].Type.WithArticle()}", ProblemKind.UnfitRule))
            {
                SeesNull = true,
            }
            : null;
    }

    private static IEnumerable<IMethodSymbol> Scan(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(symbol => symbol switch
    {
        INamespaceOrTypeSymbol inner => Scan(inner),
        IMethodSymbol { IsStatic: true } method when NameOf(method) is not null => [method],
        _ => [],
    });

    private static bool IsPredicate(IMethodSymbol method) =>
        method is { ReturnType.SpecialType: SpecialType.System_Boolean, Arity: 0 } && !method.IsForbidden()
        && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In);

    private static IEnumerable<IMethodSymbol> Predicates(RuleUse use, ITypeSymbol type, string name, int parameters) =>
        (type as INamedTypeSymbol).Lineage().SelectMany(part => part.GetMembers(name)).OfType<IMethodSymbol>().Where(method =>
            method.MethodKind == MethodKind.Ordinary && IsPredicate(method) && method.Parameters.Length == parameters
            && use.Scope.Compilation.IsSymbolAccessibleWithin(method, use.Scope.Type));

    private static Condition? CallOnOwner(RuleUse use) => Call(use, Predicates(use, use.Scope.Type, use.Parameter, 1))
        ?? use.Refuse(
            $"'{use.Scope.Type.Name}' has no method 'bool {use.Parameter}({use.Subject.Shape.Type.Display()})'",
            ProblemKind.UnknownMember);

    private static Condition? CallOnValue(RuleUse use)
    {
        string name = use.Parameter.Length > 0 ? use.Parameter : "Validate";
        return Predicates(use, use.Subject.Shape.Type, name, 0).Any(method => !method.IsStatic)
            ? use.Subject.IsNotNull & Condition.Of($"{use.Subject.Value}.{Symbols.Escape(name)}()")
            : use.Refuse($"'{use.Subject.Shape.Type.Display()}' has no method 'bool {name}()'", ProblemKind.UnknownMember);
    }

    /// <summary>A method whose parameter allows null gets one. Any other is not called for a null, which then fails.</summary>
    private static Condition? Call(RuleUse use, IEnumerable<IMethodSymbol> overloads)
    {
        foreach (IMethodSymbol method in overloads)
        {
            IParameterSymbol parameter = method.Parameters[0];
            string target = $"{(method.IsStatic ? method.ContainingType.Code() : "value")}.{Symbols.Escape(method.Name)}";
            string rest = method.Parameters.Length > 1 ? $", {use.Quoted}" : "";
            bool Takes(ITypeSymbol type) => use.Scope.Compilation.ClassifyConversion(type, parameter.Type).IsImplicit;
            Condition CallWith(string argument) => Condition.Of($"{target}(({parameter.Type.Code()}){argument}{rest})");

            (string variable, ITypeSymbol declared) = use.Declared;
            if (Takes(declared) && (declared.IsValueType || parameter.NullableAnnotation == NullableAnnotation.Annotated))
                return CallWith(variable);
            if (Takes(declared))
                return !Condition.Is(variable, "null") & CallWith(variable);
            if (Takes(use.Subject.Shape.Type))
                return use.Subject.IsNotNull & CallWith(use.Subject.Value);
        }

        return null;
    }
}
