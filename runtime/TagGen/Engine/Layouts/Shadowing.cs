using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>As in Go, a member of an inline object gives way to one of its name that is less deeply nested.</summary>
internal static class Shadowing
{
    private const TagFlags Nameless = TagFlags.Inline | TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml | TagFlags.Comment
        | TagFlags.Any | TagFlags.ElementName;

    /// <summary>Whether a member of an inline layout, with this tag, is left out.</summary>
    public static bool Hides(Layout layout, ResolvedTag tag)
    {
        if (layout.InlinedBy is null || !layout.Profile.IsSelfDescribing || !HasName(tag))
            return false;

        int depth = 0;
        for (Field? place = layout.InlinedBy; place is not null; place = place.Owner!.InlinedBy)
        {
            if (place.Tag.IsFlattened)
                return false;

            depth++;
        }

        return IsTaken(layout.Outermost.Type, layout.Profile, layout.Prefix + tag.Name, tag.Has(TagFlags.Attr), depth);
    }

    private static bool HasName(ResolvedTag tag) => !tag.IsSkipped && !tag.Has(Nameless);

    // The layouts around may still be under construction, so this goes by the tables.
    private static bool IsTaken(ValueInfo type, FormatProfile profile, string name, bool isAttribute, int levels)
    {
        foreach (MemberEntry member in type.Members)
        {
            ResolvedTag tag = profile.Resolve(member);
            if (HasName(tag) && tag.Name == name && (tag.Has(TagFlags.Attr) == isAttribute || profile.Key != TagKeys.Xml))
                return true;

            if (levels > 1 && tag is { IsSkipped: false, IsFlattened: false } && tag.Has(TagFlags.Inline)
                && name.StartsWith(tag.Prefix, StringComparison.Ordinal)
                && member.Type.Root(FormatProfile.Neutral).Type is { Kind: ValueKind.Object } inner
                && IsTaken(inner, profile, name[tag.Prefix.Length..], isAttribute, levels - 1))
            {
                return true;
            }
        }

        return false;
    }
}
