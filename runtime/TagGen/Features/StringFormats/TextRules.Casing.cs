using System.Text;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    // Unicode gives these three an ASCII partner, which .NET's invariant casing leaves out.
    private const int DottedCapitalI = 0x130;
    private const int DotlessSmallI = 0x131;
    private const int LongS = 0x17F;

    /// <summary>Not empty, and unchanged by conversion to lower case.</summary>
    public static bool IsLowercase(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
            return !text.IsEmpty && !text.HasAnyBetween('A', 'Z');

        while (!text.IsEmpty)
        {
            int codePoint = TakeCodePoint(ref text);
            if (codePoint == DottedCapitalI || !Rune.TryCreate(codePoint, out Rune rune) || Rune.ToLowerInvariant(rune) != rune)
                return false;
        }

        return true;
    }

    /// <summary>Not empty, and unchanged by conversion to upper case.</summary>
    public static bool IsUppercase(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
            return !text.IsEmpty && !text.HasAnyBetween('a', 'z');

        while (!text.IsEmpty)
        {
            int codePoint = TakeCodePoint(ref text);
            if (codePoint is DotlessSmallI or LongS)
                return false;
            if (!Rune.TryCreate(codePoint, out Rune rune) || Rune.ToUpperInvariant(rune) != rune)
                return false;
        }

        return true;
    }

    /// <summary>Whether two texts are equal under Unicode's simple case folding.</summary>
    public static bool EqualsIgnoringCase(ReadOnlySpan<char> text, string other)
    {
        ReadOnlySpan<char> rest = other;
        if (text.Length != rest.Length)
            return false;
        if (Ascii.EqualsIgnoreCase(text, rest))
            return true;

        while (!text.IsEmpty && !rest.IsEmpty)
        {
            if (FoldCase(TakeCodePoint(ref text)) != FoldCase(TakeCodePoint(ref rest)))
                return false;
        }

        return text.IsEmpty && rest.IsEmpty;
    }

    // Up and then down, because some letters have two small forms (sigma) and some two capitals (K and the kelvin sign).
    private static int FoldCase(int codePoint)
    {
        if (codePoint == LongS)
            return 's';
        return Rune.TryCreate(codePoint, out Rune rune) ? Rune.ToLowerInvariant(Rune.ToUpperInvariant(rune)).Value : codePoint;
    }
}
