using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>As in Go's encoding/xml, <c>XMLName</c> names a type's element, also where the type is a member.</summary>
internal sealed class GoXmlNames : Dialect
{
    public const string NameMember = "XMLName";

    private const TagFlags NoChildElement = TagFlags.Attr | TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml
        | TagFlags.Comment | TagFlags.Inline | TagFlags.ElementName;

    public override TagDialect Flag => TagDialect.Go;

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        if (member.Name == NameMember)
            member.Tags.Imply(TagKeys.Xml, null, ",elementname");
    }

    public override void Refine(Member member, DialectScope scope)
    {
        Shape shape = member.Shape.Present;
        shape = shape.Kind == ValueKind.List ? shape.Inner!.Present : shape;
        ResolvedTag tag = ResolvedTag.For(TagKeys.Xml, "", "", [.. member.Tags.Texts]);
        if (shape.Kind != ValueKind.Object || tag.Has(NoChildElement) || OwnNameOf(shape.Type) is not { } own)
            return;

        // A tag that repeats the type's name still gets the type's namespace.
        if (tag.Name.Length == 0)
        {
            member.Tags.Imply(TagKeys.Xml, own);
        }
        else if (own.EndsWith(" " + tag.Name, StringComparison.Ordinal) && member.Tags.Text(TagKeys.Xml) is { } text
            && text.StartsWith(tag.Name, StringComparison.Ordinal))
        {
            member.Tags.Set(TagKeys.Xml, own + text.Substring(tag.Name.Length));
        }
    }

    private static string? OwnNameOf(ITypeSymbol type)
    {
        ISymbol? holder = (type as INamedTypeSymbol)?.Lineage().SelectMany(part => part.GetMembers(NameMember)).FirstOrDefault();
        string written = holder is null ? "" : new MemberTags(HoldersOf(holder)).Text(TagKeys.Xml) ?? "";
        return written != TagSyntax.Skip && TagSyntax.Split(written)[0].Name is { Length: > 0 } name
            ? name
            : type.FindAttribute(AttributeNames.Tagged).Named("Name") as string;
    }

    /// <summary>A positional member has its tags on its parameter.</summary>
    private static ISymbol[] HoldersOf(ISymbol member) =>
    [
        member,
        .. member.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => parameter.Name == member.Name),
    ];
}
