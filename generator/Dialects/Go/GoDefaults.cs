using System.Globalization;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Go reads a default as it would the variable. One that is a plain value serves every format, and any other the environment.
/// </summary>
internal static class GoDefaults
{
    public static void Refine(Member member)
    {
        MemberTags tags = member.Tags;
        if (tags.Find(TagKeys.Default) is not { Pair: not null } given)
            return;

        ResolvedTag env = GoWireForms.Resolve(member, TagKeys.Env);
        string? plain = AsPlainValue(given.Text, member.Shape, env);

        // caarlos0/env gives the default to an empty variable too.
        if (plain is null || given.Pair.Key == GoKeys.EnvDefault)
            tags.Imply(TagKeys.Env, null, $",{TagSyntax.Default}:{TagSyntax.Quote(given.Text)}");
        if (plain == given.Text)
            return;

        tags.Written.Remove(given);
        tags.Texts.RemoveRange(ResolvedTag.IndexOf(TagKeys.Default, [.. tags.Texts]), 2);

        // A changed text no longer has the places of its characters.
        if (plain is not null)
            tags.Adopt(new WrittenTag("", plain, given.Attribute), TagKeys.Default);
    }

    /// <summary>The text as our own <c>Default</c> would have it, or null if only the reader of variables can tell.</summary>
    private static string? AsPlainValue(string text, Shape shape, ResolvedTag env)
    {
        Shape leaf = GoWireForms.LeafOf(shape);
        if (env.Has(TagFlags.File) || (env.Has(TagFlags.Expand) && text.Contains('$'))
            || (leaf.Kind == ValueKind.Bytes && env is { Format: null } && env.Has(Habits.GoVariable)))
        {
            return null;
        }

        if (!shape.Present.IsCollection)
            return AsScalar(text, leaf, env);
        if (env.KeySeparator is not (null or ":") || (env.Separator is not (null or ",") && text.Contains(',')))
            return null;

        string[] items = text.Split([env.Separator ?? ","], StringSplitOptions.None);
        bool keepsBlanks = leaf.Kind == ValueKind.String && Array.Exists(items, item => item != item.Trim());
        return keepsBlanks ? null : string.Join(",", items.Select(item => AsScalar(item, leaf, env)));
    }

    private static string AsScalar(string text, Shape leaf, ResolvedTag env)
    {
        if (leaf.Kind == ValueKind.Boolean && text is "t" or "T" or "f" or "F")
            return GoKeys.ParseBool(text) == true ? "true" : "false";

        return leaf.Kind.IsInteger && env.Has(TagFlags.Octal) && GoInteger.Parse(text) is { } number
            ? number.ToString(CultureInfo.InvariantCulture)
            : text;
    }
}
