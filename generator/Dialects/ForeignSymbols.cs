using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Small questions about other libraries' attributes, and their spelling in generated code.</summary>
internal static class ForeignSymbols
{
    public const string Serialization = "System.Runtime.Serialization.";
    public const string DefaultValue = "System.ComponentModel.DefaultValueAttribute";

    public static bool Has(this ISymbol symbol, string attribute) => symbol.FindAttribute(attribute) is not null;

    public static bool Has(this Member member, string attribute) => member.Attribute(attribute) is not null;

    public static IEnumerable<AttributeData> All(this ISymbol symbol, string attribute) =>
        symbol.GetAttributes().Where(found => found.AttributeClass.Is(attribute));

    /// <summary>The attribute on the type, or else on its nearest base type that has it.</summary>
    public static AttributeData? Inherited(this ITypeSymbol type, string attribute) => (type as INamedTypeSymbol).Lineage()
        .Select(part => part.FindAttribute(attribute))
        .FirstOrDefault(found => found is not null);

    /// <summary>The value that an attribute gets for a property, by its name or through the parameter of that name.</summary>
    public static object? Setting(this AttributeData? attribute, string name)
    {
        if (attribute?.Named(name) is { } named)
            return named;

        IParameterSymbol? parameter = attribute?.AttributeConstructor?.Parameters
            .FirstOrDefault(candidate => string.Equals(candidate.Name, name, StringComparison.OrdinalIgnoreCase));
        return parameter is null ? null : attribute!.Positional(parameter.Ordinal);
    }

    /// <summary>An attribute's name as it is written.</summary>
    public static string ShortName(this AttributeData attribute)
    {
        string name = attribute.AttributeClass!.Name;
        bool hasSuffix = name.EndsWith(nameof(Attribute), StringComparison.Ordinal);
        return hasSuffix ? name.Remove(name.Length - nameof(Attribute).Length) : name;
    }

    public static bool IsOrDerivesFrom(this ITypeSymbol? type, string name) =>
        (type as INamedTypeSymbol).Lineage().Any(part => part.Is(name));

    public static bool Implements(this ITypeSymbol type, string name) => type.AllInterfaces.Any(part => part.Is(name));

    public static bool IsPrivate(this ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Private;

    /// <summary>Whether generated code could get the value of a field or property, if it were let.</summary>
    public static bool IsReadable(this ISymbol symbol) =>
        symbol is { IsStatic: false, CanBeReferencedByName: true } && !symbol.IsForbidden()
        && (symbol is IFieldSymbol
            || (symbol is IPropertySymbol { IsIndexer: false } property
                && Member.Overridden(property).Any(part => part.GetMethod is not null)));

    /// <summary>Whether it is a property with a setter and no getter, such as one that takes a key's old name.</summary>
    public static bool IsSetOnly(this ISymbol symbol) =>
        symbol is IPropertySymbol { IsStatic: false, IsIndexer: false, CanBeReferencedByName: true } property
        && !symbol.IsForbidden() && Member.Overridden(property).All(part => part.GetMethod is null);

    public static bool CanHoldNull(this ITypeSymbol type) => !type.IsValueType || !type.Unwrapped().Same(type);

    /// <summary>The <c>T</c> of a <c>T?</c>, or else the type.</summary>
    public static ITypeSymbol Unwrapped(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>The shape of the innermost elements or values, or else of the value itself.</summary>
    public static Shape Leaf(this Shape shape) =>
        shape.Present is { IsCollection: true } outer ? outer.Inner!.Leaf() : shape.Present;

    public static IMethodSymbol? EmptyConstructor(this INamedTypeSymbol type) =>
        type.IsValueType ? null : type.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.IsEmpty);

    public static IMethodSymbol? MarkedConstructor(this INamedTypeSymbol type, string attribute) =>
        type.InstanceConstructors.FirstOrDefault(constructor => constructor.Has(attribute));

    /// <summary>How many base types lie between the type and the one that declares a member.</summary>
    public static int DistanceTo(this INamedTypeSymbol type, Member member) =>
        type.Lineage().TakeWhile(part => !part.Same(member.Symbol.ContainingType)).Count();

    /// <summary>Sorts by a key, and keeps the order of members with equal keys.</summary>
    public static void SortBy<TKey>(this List<Member> members, Func<Member, TKey> key, IComparer<TKey>? comparer = null)
    {
        List<Member> sorted = [.. members.OrderBy(key, comparer)];
        members.Clear();
        members.AddRange(sorted);
    }

    /// <summary>The expression that builds an attribute as it was written.</summary>
    public static string Creation(this AttributeData attribute)
    {
        string arguments = string.Join(", ", attribute.ConstructorArguments.Select(Code));
        IEnumerable<string> settings =
            attribute.NamedArguments.Select(pair => $"{Symbols.Escape(pair.Key)} = {pair.Value.Code()}");
        string initializer = attribute.NamedArguments.IsEmpty ? "" : $" {{ {string.Join(", ", settings)} }}";
        return $"new {attribute.AttributeClass!.Code()}({arguments}){initializer}";
    }

    public static string Code(this TypedConstant constant) => constant switch
    {
        { IsNull: true } => constant.Type is null ? "null" : $"default({constant.Type.Code()})",
        { Kind: TypedConstantKind.Array } =>
            $"new {constant.Type!.Code()} {{ {string.Join(", ", constant.Values.Select(Code))} }}",
        { Value: ITypeSymbol type } => $"typeof({type.Code()})",
        _ => Literals.Constant(constant.Value, constant.Type!),
    };
}
