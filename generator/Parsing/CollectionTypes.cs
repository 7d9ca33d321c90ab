using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Recognises collections, and knows the expression that builds each from <c>items</c> or <c>entries</c>.</summary>
internal static class CollectionTypes
{
    private const string Generic = "global::System.Collections.Generic.";

    /// <summary>The <c>T</c> of the one <c>IEnumerable&lt;T&gt;</c> that a type is.</summary>
    public static ITypeSymbol? ElementOf(INamedTypeSymbol type) =>
        type.AllInterfaces.Add(type)
            .Where(part => part.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            .ToList() is [var only] ? only.TypeArguments[0] : null;

    public static bool IsMap(INamedTypeSymbol type) =>
        type.IsReferenceType && (Implements(type, "IDictionary") || Implements(type, "IReadOnlyDictionary"));

    public static bool IsSet(INamedTypeSymbol type) =>
        Implements(type, "ISet") || Implements(type, "IReadOnlySet") || type.Is("System.Collections.Immutable.IImmutableSet");

    /// <summary>Whether a get-only member of this type can be filled.</summary>
    public static bool IsFillable(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsReferenceType: true } named && Implements(named, "ICollection")
        && !type.Name.StartsWith("ReadOnly", StringComparison.Ordinal)
        && type.ContainingNamespace.Name is not ("Immutable" or "Frozen");

    public static string? BuildList(INamedTypeSymbol type, string element) => KnownName(type) switch
    {
        "IEnumerable" or "ICollection" or "IList" or "IReadOnlyCollection" or "IReadOnlyList" =>
            $"({Generic}List<{element}>)[.. items]",
        "ISet" or "IReadOnlySet" => $"({Generic}HashSet<{element}>)[.. items]",
        "ImmutableArray" or "ImmutableList" or "IImmutableList" or "ImmutableHashSet" or "IImmutableSet" or "ImmutableSortedSet"
            or "ImmutableQueue" or "IImmutableQueue" or "FrozenSet" or "ReadOnlySet" => "[.. items]",
        "Queue" or "ConcurrentQueue" or "ConcurrentBag" or "ReadOnlyCollection" => "new(items.ToArray())",
        "Stack" or "ConcurrentStack" => "new(Gen::Collections.Reversed(items))",
        "ImmutableStack" or "IImmutableStack" => "[.. Gen::Collections.Reversed(items)]",
        _ => CanAddTo(type) ? $"Gen::Collections.With(new {type.Code()}(), items)" : null,
    };

    public static string? BuildMap(INamedTypeSymbol type) => KnownName(type) switch
    {
        "IDictionary" or "IReadOnlyDictionary" => "entries",
        "ImmutableDictionary" or "IImmutableDictionary" =>
            "global::System.Collections.Immutable.ImmutableDictionary.CreateRange(entries)",
        "ImmutableSortedDictionary" => "global::System.Collections.Immutable.ImmutableSortedDictionary.CreateRange(entries)",
        "FrozenDictionary" => "global::System.Collections.Frozen.FrozenDictionary.ToFrozenDictionary(entries)",
        "ReadOnlyDictionary" or "SortedList" => "new(entries)",
        _ => CanAddTo(type)
            ? $"Gen::Collections.With<{type.Code()}, {ElementOf(type)!.Code()}>(new {type.Code()}(), [.. entries])"
            : null,
    };

    private static string? KnownName(INamedTypeSymbol type) =>
        type.ContainingType is null && type.ContainingNamespace.ContainingNamespace.Is("System.Collections") ? type.Name : null;

    private static bool Implements(INamedTypeSymbol type, string name) =>
        type.AllInterfaces.Add(type)
            .Any(part => part.Name == name && part.Arity > 0 && part.ContainingNamespace.Is("System.Collections.Generic"));

    private static bool CanAddTo(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsAbstract: false } && Implements(type, "ICollection")
            && !ConstructorBinder.HasRequiredMembers(type)
        && type.InstanceConstructors.Any(constructor =>
            constructor is { Parameters.Length: 0, DeclaredAccessibility: Accessibility.Public } && !constructor.IsForbidden());
}
