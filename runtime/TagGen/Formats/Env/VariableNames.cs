namespace TagGen.Formats.Env;

/// <summary>How well a variable spells a name. When it could mean two members, the closer one wins.</summary>
internal enum Likeness
{
    /// <summary>Words that the name keeps apart run together.</summary>
    RunTogether,

    /// <summary>A word is split, or words are kept apart as levels are.</summary>
    Split,

    /// <summary>Only letter case and the kind of separator differ.</summary>
    Alike,
    Exact,
}

/// <summary>Matches names in any letter case, with <c>.</c>, <c>-</c>, <c>:</c>, <c>_</c> and <c>__</c> all alike.</summary>
internal static class VariableNames
{
    private const string Separators = "_.-:";

    public static bool IsSeparator(char character) => character is '_' or '.' or '-' or ':';

    /// <summary>A prefix without the separator at its end.</summary>
    public static ReadOnlySpan<char> Stem(string prefix) => prefix.AsSpan().TrimEnd(Separators);

    /// <summary>
    /// Where the rest of <paramref name="name"/> starts after <paramref name="wanted"/>, or -1 if that is not next.
    /// </summary>
    public static int Match(
        ReadOnlySpan<char> name, int start, ReadOnlySpan<char> wanted, bool caseSensitive, out Likeness likeness)
    {
        likeness = Likeness.Exact;
        if (name[start..].StartsWith(wanted) && RestAfter(name, start + wanted.Length) is >= 0 and int rest)
            return rest;

        likeness = Likeness.Alike;
        int at = start;
        for (int i = SkipSeparators(wanted, 0), previous = i; i < wanted.Length; i = SkipSeparators(wanted, previous))
        {
            int next = at == start ? at : SkipSeparators(name, at);
            if (next == name.Length || !AreAlike(name[next], wanted[i], caseSensitive))
                return -1;

            if (next == at && i > previous)
                likeness = Likeness.RunTogether;
            else if (next > at && (i == previous || IsLevelBreak(name, at)) && likeness > Likeness.Split)
                likeness = Likeness.Split;

            (at, previous) = (next + 1, i + 1);
        }

        return at == start ? -1 : RestAfter(name, at);
    }

    /// <summary>Where the next word starts after one that ends at <paramref name="end"/>; -1 if none ends there.</summary>
    public static int RestAfter(ReadOnlySpan<char> name, int end) =>
        end == name.Length ? end : SkipSeparators(name, end) is var next && next > end && next < name.Length ? next : -1;

    /// <summary>Whether the separator at this place is one that people use between levels, and not between words.</summary>
    public static bool IsLevelBreak(ReadOnlySpan<char> name, int at) => name[at..] is ['.' or ':', ..] or ['_', '_', ..];

    /// <summary>Whether a text has capitals and no small letters, so that its letter case may be mere custom.</summary>
    public static bool IsInCapitals(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('A', 'Z') && !text.ContainsAnyInRange('a', 'z');

    /// <summary>Whether a .env file can have this character, or this byte of UTF-8, in a name.</summary>
    public static bool IsAllowed(int character) =>
        character is > ' ' and not ('=' or '#' or '"' or '\'' or '`' or '$' or '{' or '}');

    private static bool AreAlike(char left, char right, bool caseSensitive) =>
        left == right || (!caseSensitive && char.ToUpperInvariant(left) == char.ToUpperInvariant(right));

    private static int SkipSeparators(ReadOnlySpan<char> text, int position) =>
        text.Length - text[position..].TrimStart(Separators).Length;
}
