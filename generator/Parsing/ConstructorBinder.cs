using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Chooses the constructor that readers call, and pairs its parameters with members.</summary>
internal sealed class ConstructorBinder(INamedTypeSymbol type, List<Member> members, Compilation compilation)
{
    public static bool HasRequiredMembers(INamedTypeSymbol type) => type.Lineage().Any(
        part =>
            part.GetMembers().Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }));

    /// <summary>Whether a parameter stands for a member: by its exact name, or else in any letter case.</summary>
    public static bool Names(IParameterSymbol parameter, ISymbol member, INamedTypeSymbol type) => parameter.Name == member.Name
        || (string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase)
            && !type.GetMembers(parameter.Name).Any(MemberFinder.TakesPart));

    /// <summary>After <see cref="Bind"/> has given null: the cause, and its cure.</summary>
    public string WhyUnbound { get; private set; } = "";

    /// <summary>Sets each bound member's parameter. Null means that the type can only be written.</summary>
    public IMethodSymbol? Bind(Problems problems)
    {
        List<IMethodSymbol> candidates = [.. type.InstanceConstructors.Where(constructor =>
            !IsCopying(constructor) && !constructor.IsForbidden() && Declarations.CanReach(type, constructor, compilation))];
        List<IMethodSymbol> marked = Dialect.ConstructorFor(type) is { } foreign ? [foreign] : candidates.FindAll(constructor =>
            constructor.FindAttribute(AttributeNames.Json + "JsonConstructorAttribute") is not null);
        IMethodSymbol? chosen = (marked.Count > 0 ? marked : candidates)
            .Where(constructor => constructor.Parameters.All(CanBePassed))
            .OrderByDescending(constructor =>
                constructor.Parameters.Count(parameter => MemberFor(parameter) is { IsSettable: false }))
            .ThenBy(constructor => constructor.IsImplicitlyDeclared)
            .ThenByDescending(constructor => constructor.DeclaredAccessibility == Accessibility.Public)
            .ThenByDescending(IsPrimary)
            .ThenBy(constructor => constructor.Parameters.Length)
            .FirstOrDefault();

        // A struct always has an empty constructor, but that cannot replace a primary one.
        IMethodSymbol? meant = marked.FirstOrDefault() ?? candidates.Find(IsPrimary) ?? candidates.FirstOrDefault();
        if (chosen is null || (chosen.IsImplicitlyDeclared && meant is not null && IsPrimary(meant)))
        {
            IParameterSymbol? unbound = meant?.Parameters.FirstOrDefault(parameter => !CanBePassed(parameter));
            WhyUnbound = unbound is null
                ? "it has no constructor that can be called; add one"
                : $"the parameter '{unbound.Name}' matches no public member; "
                    + "add one of its name and type, or give it a default value";

            // Whoever marks a constructor means to read the type.
            if (marked.Count > 0 && unbound is { Type.TypeKind: not TypeKind.Error })
                problems.Add(ProblemKind.UnboundConstructor, unbound, $"'{type.Name}' cannot be read: {WhyUnbound}");

            return null;
        }

        foreach (IParameterSymbol parameter in chosen.Parameters)
            MemberFor(parameter)?.Parameter = parameter;

        return chosen;
    }

    public Member? MemberFor(IParameterSymbol parameter) => members.Find(member =>
        Names(parameter, member.Symbol, type)
        && compilation.ClassifyConversion(member.Type, parameter.Type) is { IsImplicit: true, IsUserDefined: false });

    private static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax)
            && !constructor.IsImplicitlyDeclared;

    private bool IsCopying(IMethodSymbol constructor) =>
        type.IsRecord && constructor.Parameters is [var only] && only.Type.Same(type) && !IsPrimary(constructor);

    private bool CanBePassed(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.None or RefKind.In && parameter.Type.CanBeNamed()
        && (MemberFor(parameter) is not null || parameter.HasExplicitDefaultValue);
}
