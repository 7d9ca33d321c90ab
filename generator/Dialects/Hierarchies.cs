using System.Globalization;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>A derived type as one library declares it.</summary>
/// <param name="Attribute">The declaration.</param>
/// <param name="Type">The type.</param>
/// <param name="Name">What names it in the library's format: a string or an int.</param>
internal sealed record ForeignCase(AttributeData Attribute, ITypeSymbol Type, object Name)
{
    /// <summary>The options of its tag in that format.</summary>
    public string Options { get; init; } = "";

    public string Tag => TagSyntax.Quote(Convert.ToString(Name, CultureInfo.InvariantCulture)) + Options;
}

/// <summary>
/// Turns the derived types that libraries declare into cases. An abstract type becomes a union. One that can be built stays an
/// object, and hands over to a nested union in the library's format.
/// </summary>
internal static class Hierarchies
{
    /// <summary>
    /// The cases of an abstract type that lists none for TagGen. Each has a tag for each library that knows it.
    /// </summary>
    public static IEnumerable<DeclaredCase> CasesOf(INamedTypeSymbol union)
    {
        if (!Declarations.IsUnion(union) || union.Has(AttributeNames.TaggedCase))
            return [];

        return Dialect.Of(union).OfType<SerializerDialect>()
            .SelectMany(dialect => Concrete(dialect.CasesOf(union)).Select(found => (dialect.Key, Case: found)))
            .GroupBy(found => (ISymbol)found.Case.Type, SymbolEqualityComparer.Default)
            .Select((same, index) => Declare(
                same.First() is (TagKeys.Json, var named) ? named : same.First().Case with { Name = same.Key.Name },
                index,
                [.. same.SelectMany(found => new[] { found.Key, found.Case.Tag })]));
    }

    /// <summary>Adds a nested union of <paramref name="cases"/> for one dialect's format, and gives its name.</summary>
    public static string AddUnion(TypeModel model, DialectScope scope, SerializerDialect dialect, List<ForeignCase> cases)
    {
        IEnumerable<DeclaredCase> declared =
            Concrete(cases).Select((found, index) => Declare(found, index, [dialect.Key, found.Tag]));
        var union = new TypeModel("", null, [], model.Type, model.Name, model.WireName, TypeForm.Union)
        {
            Cases = UnionParser.Parse(scope.Type, declared, scope.Compilation, scope.Problems),
            Discriminator = dialect.DiscriminatorOf(scope.Type) ?? "type",
        };
        return scope.Shapes.Add(new NestedUnionModel($"TagGenCases_{dialect.Key}", union));
    }

    /// <summary>The types that an attribute names on a type, and on each of those in turn, which derive from the type.</summary>
    public static IEnumerable<(AttributeData Attribute, INamedTypeSymbol Type)> Included(
        INamedTypeSymbol type, string attribute, int typeArgument = 0)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { type };
        var holders = new Queue<INamedTypeSymbol>(type.Lineage().DefaultIfEmpty(type));
        while (holders.Count > 0)
        {
            foreach (AttributeData found in holders.Dequeue().All(attribute))
            {
                if (found.Positional(typeArgument) is not INamedTypeSymbol included || !seen.Add(included))
                    continue;

                holders.Enqueue(included);
                if (included.Lineage().Concat(included.AllInterfaces).Any(type.Same))
                    yield return (found, included);
            }
        }
    }

    /// <summary>The included types, and beside them the type itself, which is written without its name.</summary>
    public static List<ForeignCase> Declared(INamedTypeSymbol type, string attribute, Func<INamedTypeSymbol, string> nameOf)
    {
        List<ForeignCase> cases =
            [.. Included(type, attribute).Select(found => new ForeignCase(found.Attribute, found.Type, nameOf(found.Type)))];
        return cases.Count == 0
            ? []
            : [.. cases, new(cases[0].Attribute, type, nameOf(type)) { Options = Habits.Unmarked.Spell() }];
    }

    /// <summary>The derived types of other hierarchies that a type includes, although their own base types do not.</summary>
    public static IEnumerable<INamedTypeSymbol> Strays(INamedTypeSymbol type, string attribute) => type.All(attribute)
        .Select(found => found.Positional(0))
        .OfType<INamedTypeSymbol>()
        .Where(included => included.BaseType.Lineage().LastOrDefault() is { } top && included.TypeKind == TypeKind.Class
            && !included.Lineage().Any(type.Same) && !Included(top, attribute).Any(known => known.Type.Same(included)));

    private static IEnumerable<ForeignCase> Concrete(IEnumerable<ForeignCase> cases) =>
        cases.Where(found => found.Type is { IsAbstract: false, TypeKind: not TypeKind.Error });

    private static DeclaredCase Declare(ForeignCase found, int index, string[] tags) =>
        new(found.Attribute, found.Type, found.Name, index + 1) { Tags = [.. tags], IsForeign = true };
}
