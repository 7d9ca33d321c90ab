using System.Runtime.CompilerServices;
using System.Text;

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

/// <summary>
/// Matches names in UTF-8 in any letter case, with <c>.</c>, <c>-</c>, <c>:</c>, <c>_</c> and <c>__</c> all alike.
/// </summary>
internal static class VariableNames
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(int character) => character is '_' or '.' or '-' or ':';

    /// <summary>A prefix without the separator at its end.</summary>
    public static ReadOnlySpan<char> Stem(string prefix) => prefix.AsSpan().TrimEnd("_.-:");

    /// <summary>
    /// Where the rest of <paramref name="name"/> starts after <paramref name="wanted"/>, or -1 if that is not next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Match(
        ReadOnlySpan<byte> name, int start, ReadOnlySpan<byte> wanted, bool caseSensitive, out Likeness likeness)
    {
        likeness = Likeness.Exact;
        return name[start..].StartsWith(wanted) && RestAfter(name, start + wanted.Length) is >= 0 and int rest
            ? rest
            : MatchLoosely(name, start, wanted, caseSensitive, out likeness);
    }

    /// <summary>Where the next word starts after one that ends at <paramref name="end"/>; -1 if none ends there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RestAfter(ReadOnlySpan<byte> name, int end)
    {
        if (end == name.Length)
            return end;

        int next = SkipSeparators(name, end);
        return next > end && next < name.Length ? next : -1;
    }

    /// <summary>Whether the separator at this place is one that people use between levels, and not between words.</summary>
    public static bool IsLevelBreak(ReadOnlySpan<byte> name, int at) =>
        name[at..] is [(byte)'.' or (byte)':', ..] or [(byte)'_', (byte)'_', ..];

    /// <summary>Whether a text has capitals and no small letters, so that its letter case may be mere custom.</summary>
    public static bool IsInCapitals(ReadOnlySpan<byte> text) =>
        text.ContainsAnyInRange((byte)'A', (byte)'Z') && !text.ContainsAnyInRange((byte)'a', (byte)'z');

    /// <summary>Whether a .env file can have this character, or this byte of UTF-8, in a name.</summary>
    public static bool IsAllowed(int character) =>
        character is > ' ' and not ('=' or '#' or '"' or '\'' or '`' or '$' or '{' or '}');

    private static int MatchLoosely(
        ReadOnlySpan<byte> name, int start, ReadOnlySpan<byte> wanted, bool caseSensitive, out Likeness likeness)
    {
        likeness = Likeness.Alike;
        int at = start;
        for (int i = SkipSeparators(wanted, 0), previous = i; i < wanted.Length; i = SkipSeparators(wanted, previous))
        {
            int next = at == start ? at : SkipSeparators(name, at);
            if (next == name.Length)
                return -1;
            if (!StartAlike(name[next..], wanted[i..], caseSensitive, out int length, out int wantedLength))
                return -1;

            if (next == at && i > previous)
                likeness = Likeness.RunTogether;
            else if (next > at && (i == previous || IsLevelBreak(name, at)) && likeness > Likeness.Split)
                likeness = Likeness.Split;

            at = next + length;
            previous = i + wantedLength;
        }

        return at == start ? -1 : RestAfter(name, at);
    }

    /// <summary>Compares the first characters of two texts, and gives their lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartAlike(
        ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, bool caseSensitive, out int leftLength, out int rightLength)
    {
        if ((left[0] | right[0]) < 0x80)
        {
            leftLength = rightLength = 1;
            return left[0] == right[0] || (!caseSensitive && (left[0] ^ right[0]) == ' ' && char.IsAsciiLetter((char)left[0]));
        }

        Rune.DecodeFromUtf8(left, out Rune first, out leftLength);
        Rune.DecodeFromUtf8(right, out Rune second, out rightLength);
        return first == second || (!caseSensitive && Rune.ToUpperInvariant(first) == Rune.ToUpperInvariant(second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipSeparators(ReadOnlySpan<byte> text, int position)
    {
        while ((uint)position < (uint)text.Length && IsSeparator(text[position]))
            position++;

        return position;
    }
}
