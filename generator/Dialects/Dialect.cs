using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>
/// Translates another library's attributes and defaults into the one model. The parser calls these steps in their order here.
/// </summary>
internal abstract class Dialect
{
    /// <summary>Where two dialects of a type speak of the same format, the earlier one wins.</summary>
    private static readonly Dialect[] All =
    [
        new GoXmlNames(),
    ];

    public abstract TagDialect Flag { get; }

    /// <summary>The dialects that a type follows.</summary>
    public static Dialect[] Of(INamedTypeSymbol type)
    {
        TagDialect chosen = TypeSettings.DialectOf(type);
        return chosen == TagDialect.None ? [] : Array.FindAll(All, dialect => (chosen & dialect.Flag) != 0);
    }

    /// <summary>Whether a field or property takes part although it is not public.</summary>
    public virtual bool Admits(ISymbol member, INamedTypeSymbol type) => false;

    /// <summary>Adds the tags that a member's attributes stand for. Its shape is not known yet.</summary>
    public virtual void Translate(Member member, INamedTypeSymbol type)
    {
    }

    /// <summary>Puts the members in the library's order.</summary>
    public virtual void Arrange(List<Member> members, INamedTypeSymbol type)
    {
    }

    /// <summary>Adds the tags that depend on a member's shape, or changes that shape.</summary>
    public virtual void Refine(Member member, DialectScope scope)
    {
    }

    /// <summary>Adds what concerns the type as a whole.</summary>
    public virtual TypeModel Finish(TypeModel model, List<Member> members, DialectScope scope) => model;
}

/// <summary>The type that is being parsed, and the parser's tools.</summary>
internal sealed record DialectScope(INamedTypeSymbol Type, Compilation Compilation, ShapeResolver Shapes, Problems Problems);
