using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>
/// As in Go, a member of an inline object gives way to one of its name that is less deeply nested. Of two that are nested alike,
/// the first wins.
/// </summary>
internal static class Shadowing
{
    private const TagFlags Nameless = TagFlags.Inline | TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml | TagFlags.Comment
        | TagFlags.Any | TagFlags.ElementName;

    /// <summary>Whether a member of an inline layout, with this tag, is left out.</summary>
    public static bool Hides(Layout layout, ResolvedTag tag)
    {
        if (layout.InlinedBy is null || !layout.Profile.IsSelfDescribing || !HasName(tag) || tag.Has(Habits.GoVariable))
            return false;

        List<string> own = [];
        for (Field? place = layout.InlinedBy; place is not null; place = place.Owner!.InlinedBy)
        {
            if (place.Tag.IsFlattened)
                return false;

            own.Insert(0, place.Member!.Name);
        }

        int deepest = layout.Profile.MembersShareNames ? own.Count : own.Count + 1;
        for (int depth = 1; depth <= deepest; depth++)
        {
            if (FirstAt(depth, layout.Outermost.Type, layout.Profile, layout.Prefix + tag.Name, tag) is { } winner)
                return !winner.SequenceEqual(own);
        }

        return false;
    }

    private static bool HasName(ResolvedTag tag) => !tag.IsSkipped && !tag.Has(Nameless);

    /// <summary>
    /// The inline members above the first member of a name at one depth. It goes by the tables, as layouts are still being built.
    /// </summary>
    private static List<string>? FirstAt(int depth, ValueInfo type, FormatProfile profile, string name, ResolvedTag like)
    {
        foreach (MemberEntry member in type.Members)
        {
            ResolvedTag tag = profile.Resolve(member);
            bool isAlike = tag.Has(TagFlags.Attr) == like.Has(TagFlags.Attr) || !profile.HasAttributes;
            if (depth == 1 && HasName(tag) && tag.Name == name && isAlike)
                return [];

            if (depth > 1 && tag is { IsSkipped: false, IsFlattened: false } && tag.Has(TagFlags.Inline)
                && name.StartsWith(tag.Prefix, StringComparison.Ordinal)
                && member.Type.Root(FormatProfile.Neutral).Type is { Kind: ValueKind.Object } inner
                && FirstAt(depth - 1, inner, profile, name[tag.Prefix.Length..], like) is { } below)
            {
                return [member.Name, .. below];
            }
        }

        return null;
    }
}
