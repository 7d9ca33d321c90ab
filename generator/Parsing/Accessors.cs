using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Finds the ways to set members and build the type, and gathers the accessors that they need.</summary>
internal sealed class Accessors(INamedTypeSymbol type, Compilation compilation)
{
    private const string Kind = "GenJit::UnsafeAccessorKind";

    private readonly Dictionary<string, AccessorModel> needed = [];

    public EquatableArray<AccessorModel> Needed => [.. needed.Values];

    /// <summary>What calls a constructor, or null for the default of a struct.</summary>
    public string? Construct(IMethodSymbol constructor)
    {
        if (type.IsValueType && constructor.IsImplicitlyDeclared)
            return null;
        if (!ConstructorBinder.HasRequiredMembers(type))
            return $"new {type.Code()}";

        // C# would demand a value for each required member here, which would overwrite the initializer of a skipped one.
        IEnumerable<string> parameters = constructor.OriginalDefinition.Parameters.Select(
            parameter =>
                $"{(parameter.RefKind == RefKind.In ? "in " : "")}{parameter.Type.Code()} {Symbols.Escape(parameter.Name)}");
        string signature = $"{type.OriginalDefinition.Code()} TagGenCreate({string.Join(", ", parameters)})";
        return Declare("TagGenCreate", type, new AccessorModel($"{Kind}.Constructor", signature));
    }

    /// <summary>The call of a method that may be a base type's private one. Each argument is its default.</summary>
    public string Call(IMethodSymbol method, string target = "value")
    {
        List<string> arguments = [.. method.Parameters.Select(parameter => $"default({parameter.Type.Code()})")];
        if (method.MethodKind == MethodKind.Ordinary && compilation.IsSymbolAccessibleWithin(method, type)
            && type.Lineage().SelectMany(part => part.GetMembers(method.Name)).Count() == 1)
        {
            return $"{target}.{Symbols.Escape(method.Name)}({string.Join(", ", arguments)})";
        }

        IMethodSymbol declared = method.OriginalDefinition;
        string parameters = string.Concat(declared.Parameters.Select((parameter, i) => $", {parameter.Type.Code()} argument{i}"));
        string name = $"TagGenCall_{Symbols.Hash(method.ToDisplayString())}";
        string accessor = Add(name, method.ContainingType, "Method", method.Name, declared.ReturnType.Code(), parameters);
        return $"{accessor}({string.Join(", ", arguments.Prepend(type.IsValueType ? "ref " + target : target))})";
    }

    /// <summary>The accessor that gives a reference to a base type's private field.</summary>
    public string Field(IFieldSymbol field) => ThroughField(field, field.Name, field.OriginalDefinition.Type).Name;

    /// <summary>How a reader sets or fills a member, or null if it cannot.</summary>
    public StoreModel? Assign(Member member) =>
        member.IsSettable && !MayHaveComparer(member) && !MayBeGetOnly(member) ? Store(member)
        : member is not { Parameter: null, Shape.Present.IsCollection: true } ? null
        : CollectionTypes.IsFillable(member.Type) && (!member.IsComputed || member.Tags.OptsIn)
            ? new StoreModel(StoreRoute.Fill, Symbols.Escape(member.Name))
        : member.Tags.OptsIn && !member.IsComputed ? Store(member)
        : null;

    /// <summary>How a copy gets a member, or null if it cannot.</summary>
    public StoreModel? Store(Member member)
    {
        if (member.Symbol is IFieldSymbol { IsReadOnly: false } || (member.Setter is not null && !member.Setter.IsForbidden()))
            return ThroughSetter(member);
        if (member.Compiled is { } compiled)
            return ThroughCompiled(member, compiled);
        if (member is { IsCompiledAutoProperty: true, Symbol: var property })
            return ThroughField(property, CompiledAccess.BackingField(property), property.OriginalDefinition.TypeOf());
        if (member.Storage is not { } field || !Fits(field, member))
            return null;

        string? cast = field.Type.Same(member.Type) ? null : field.Type.Code();
        return ThroughField(member.Symbol, field.Name, field.OriginalDefinition.Type, cast);
    }

    /// <summary>Whether a field can take its member's copy, which behind an interface is a list, a set or a dictionary.</summary>
    public static bool Fits(IFieldSymbol field, Member member) => field.Type.Same(member.Type)
        || (member.Type.TypeKind == TypeKind.Interface
            && field.Type.ContainingNamespace.Is("System.Collections.Generic")
            && field.Type.Name is "List" or "HashSet" or "Dictionary"
            && (field.Type.Name != "HashSet" || CollectionTypes.IsSet((INamedTypeSymbol)member.Type)));

    // Where a setter is only presumed, a collection is filled as a get-only one is.
    private static bool MayBeGetOnly(Member member) =>
        member is { Compiled.Field: not null, Parameter: null, Shape.IsCollection: true }
        && CollectionTypes.IsFillable(member.Type);

    // Filling the collection that the initializer made keeps its comparer, which setting a new one would drop.
    private static bool MayHaveComparer(Member member) =>
        member is { Parameter: null, IsPlain: true, Shape.IsCollection: true }
        && member.Initializer is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: > 0 }
        && member.Type is INamedTypeSymbol { TypeKind: TypeKind.Class } named && CollectionTypes.IsFillable(named)
        && (CollectionTypes.IsMap(named) || CollectionTypes.IsSet(named));

    private StoreModel ThroughSetter(Member member)
    {
        if (member.Setter is not { } setter || (!setter.IsInitOnly && Declarations.CanReach(type, setter, compilation)))
            return new StoreModel(StoreRoute.Member, Symbols.Escape(member.Name));

        return ThroughAccessor(setter.AssociatedSymbol!, setter.Name);
    }

    private StoreModel ThroughCompiled(Member member, CompiledAccess compiled)
    {
        ITypeSymbol declared = compiled.Property.OriginalDefinition.Type;
        if (compiled.Field is null)
            return ThroughAccessor(compiled.Property, $"set_{member.Name}");
        if (compiled.FieldType?.OriginalDefinition is not { } open)
            return ThroughField(compiled.Property, compiled.Field, declared);

        ITypeSymbol Close(ITypeSymbol view) => open.Construct([.. ((INamedTypeSymbol)view).TypeArguments]);
        return ThroughField(compiled.Property, compiled.Field, Close(declared), Close(member.Type).Code());
    }

    private StoreModel ThroughAccessor(ISymbol property, string setter)
    {
        string value = $", {property.OriginalDefinition.TypeOf().Code()} value";
        string method = Add($"TagGenSet{property.Name}", property.ContainingType, "Method", setter, "void", value);
        return new StoreModel(StoreRoute.SetterAccessor, method, type.IsValueType);
    }

    private StoreModel ThroughField(ISymbol member, string name, ITypeSymbol fieldType, string? cast = null)
    {
        string returned = $"ref {fieldType.Code()}";
        string method = Add($"TagGenField{member.Name}", member.ContainingType, "Field", name, returned, "");
        return new StoreModel(StoreRoute.FieldAccessor, method, type.IsValueType, cast);
    }

    private string Add(string method, INamedTypeSymbol declaring, string kind, string name, string returned, string parameters)
    {
        string target = $"{(type.IsValueType ? "ref " : "")}{declaring.OriginalDefinition.Code()} target";
        string attribute = $"{Kind}.{kind}, Name = {Symbols.Quote(name)}";
        return Declare(method, declaring, new AccessorModel(attribute, $"{returned} {method}({target}{parameters})"));
    }

    // The runtime matches type parameters by position, so the accessor's class must have those of the declaring type.
    private string Declare(string method, INamedTypeSymbol declaring, AccessorModel accessor)
    {
        INamedTypeSymbol definition = declaring.OriginalDefinition;
        List<ITypeSymbol> generic = [.. definition.AllArguments()];
        if (generic.Count == 0 || (definition.Same(type) && Declarations.IsTagged(type)))
        {
            needed[method] = accessor;
            return method;
        }

        string holder = $"TagGen{definition.Name}Access_{Symbols.Hash(definition.Code())}";
        string constraints = string.Concat(generic.OfType<ITypeParameterSymbol>().Select(Constraints));
        needed[method] = accessor with { Holder = holder + Declarations.Parameters(generic) + constraints };
        return $"{holder}{Declarations.Parameters([.. declaring.AllArguments()])}.{method}";
    }

    public static string Constraints(ITypeParameterSymbol parameter)
    {
        string? primary = parameter.HasUnmanagedTypeConstraint ? "unmanaged"
            : parameter.HasValueTypeConstraint ? "struct"
            : parameter.HasReferenceTypeConstraint ? "class"
            : null;
        string?[] parts =
            [primary, .. parameter.ConstraintTypes.Select(Symbols.Code), parameter.HasConstructorConstraint ? "new()" : null];
        return parts.Any(part => part is not null)
            ? $" where {parameter.Code()} : {string.Join(", ", parts.Where(part => part is not null))}"
            : "";
    }
}
