using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Applies <c>[Tagged(Naming = …)]</c>. A type that sets none leaves inherited members their base type's.</summary>
internal static class NamingPolicy
{
    // The runtime's enum, by value.
    private enum Naming
    {
        AsIs,
        CamelCase,
        SnakeCase,
        KebabCase,
        ScreamingSnakeCase,
        LowerCase,
    }

    public static string Apply(ISymbol member, INamedTypeSymbol type) => (Of(type) ?? Of(member.ContainingType)) switch
    {
        Naming.CamelCase => NameWords.CamelCase(member.Name),
        Naming.SnakeCase => NameWords.Join(member.Name, '_').ToLowerInvariant(),
        Naming.KebabCase => NameWords.Join(member.Name, '-').ToLowerInvariant(),
        Naming.ScreamingSnakeCase => NameWords.Join(member.Name, '_').ToUpperInvariant(),
        Naming.LowerCase => member.Name.ToLowerInvariant(),
        _ => member.Name,
    };

    private static Naming? Of(INamedTypeSymbol type) =>
        (Naming?)(type.FindAttribute(AttributeNames.Tagged).Named("Naming") as int?);
}
