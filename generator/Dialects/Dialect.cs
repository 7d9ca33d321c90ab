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
        new NewtonsoftDialect(),
        new SystemTextJsonDialect(),
        new DataContractJsonDialect(),
        new DataContractXmlDialect(),
        new XmlSerializerDialect(),
        new ProtobufNetDialect(),
        new MessagePackDialect(),
        new DataAnnotationsDialect(),
        new GoXmlNames(),
        new GoDialect(),
    ];

    public abstract TagDialect Flag { get; }

    /// <summary>Whether every reference may be null, whatever its annotation says.</summary>
    public virtual bool AllowsAnyNull => false;

    /// <summary>The dialects that take this one's format, when the type has them too.</summary>
    protected virtual TagDialect YieldsTo => TagDialect.None;

    /// <summary>The dialects that a type follows.</summary>
    public static Dialect[] Of(INamedTypeSymbol type) => Of(TypeSettings.DialectOf(type));

    public static Dialect[] Of(TagDialect chosen) => chosen == TagDialect.None
        ? []
        : Array.FindAll(All, dialect => (chosen & dialect.Flag) != 0 && (chosen & dialect.YieldsTo) == 0);

    /// <summary>The constructor that a type's dialects call. One with parameters wins, since it was marked.</summary>
    public static IMethodSymbol? ConstructorFor(INamedTypeSymbol type) => Of(type)
        .Select(dialect => dialect.ConstructorOf(type))
        .Where(constructor => constructor is not null && !constructor.IsForbidden())
        .OrderBy(constructor => constructor!.Parameters.IsEmpty)
        .FirstOrDefault();

    /// <summary>Whether a field or property takes part although it is not public. It is then hidden until it is served.</summary>
    public virtual bool Admits(ISymbol member, INamedTypeSymbol type) => false;

    /// <summary>Adds the tags that a member's attributes stand for. Its shape is not known yet.</summary>
    public virtual void Translate(Member member, INamedTypeSymbol type)
    {
    }

    /// <summary>Puts the members in the library's order.</summary>
    public virtual void Arrange(List<Member> members, INamedTypeSymbol type)
    {
    }

    /// <summary>Adds the tags that the attributes of an enum's value stand for.</summary>
    public virtual void TranslateName(MemberTags tags, IFieldSymbol value)
    {
    }

    /// <summary>Adds the tags that depend on a member's shape, or changes that shape.</summary>
    public virtual void Refine(Member member, DialectScope scope)
    {
    }

    /// <summary>The derived types that the library writes and reads in place of this one.</summary>
    public virtual IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) => [];

    /// <summary>The constructor that the library calls, or null to leave the choice to TagGen.</summary>
    public virtual IMethodSymbol? ConstructorOf(INamedTypeSymbol type) => null;

    /// <summary>Adds what concerns the type as a whole.</summary>
    public virtual TypeModel Finish(TypeModel model, List<Member> members, DialectScope scope) => model;
}

/// <summary>The type that is being parsed, and the parser's tools.</summary>
internal sealed record DialectScope(
    INamedTypeSymbol Type, Compilation Compilation, ShapeResolver Shapes, Accessors Accessors, Problems Problems)
{
    public IEnumerable<SerializerDialect> Serializers => Dialect.Of(Type).OfType<SerializerDialect>();

    /// <summary>Whether the type's generated code may name a symbol.</summary>
    public bool CanUse(ISymbol symbol) => Compilation.IsSymbolAccessibleWithin(symbol, Type);
}
