using System.ComponentModel;
using System.Text;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

/// <summary>The string formats of the validation rules. Generated code calls these.</summary>
/// <remarks>This class has no static fields: their one constructor would make Native AOT keep every rule's tables.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class TextRules
{
    /// <summary>One or more ASCII letters.</summary>
    public static bool IsAlpha(ReadOnlySpan<char> text) => Alphabets.Letter.Set.Spells(text);

    /// <summary>One or more ASCII letters and spaces.</summary>
    public static bool IsAlphaspace(ReadOnlySpan<char> text) => Alphabets.LetterOrSpace.Set.Spells(text);

    /// <summary>One or more ASCII letters and digits.</summary>
    public static bool IsAlphanum(ReadOnlySpan<char> text) => Alphabets.LetterOrDigit.Set.Spells(text);

    /// <summary>One or more ASCII letters, digits and spaces.</summary>
    public static bool IsAlphanumspace(ReadOnlySpan<char> text) => Alphabets.LetterDigitOrSpace.Set.Spells(text);

    /// <summary>One or more Unicode letters.</summary>
    public static bool IsAlphaunicode(ReadOnlySpan<char> text) => IsUnicodeWord(text, allowNumbers: false);

    /// <summary>One or more Unicode letters and numbers.</summary>
    public static bool IsAlphanumunicode(ReadOnlySpan<char> text) => IsUnicodeWord(text, allowNumbers: true);

    /// <summary>ASCII only, or empty.</summary>
    public static bool IsAscii(ReadOnlySpan<char> text) => Ascii.IsValid(text);

    /// <summary>Printable ASCII only, or empty.</summary>
    public static bool IsPrintascii(ReadOnlySpan<char> text) => !text.HasAnyOutside(' ', '~');

    /// <summary>At least one character outside ASCII, or empty.</summary>
    public static bool IsMultibyte(ReadOnlySpan<char> text) => text.IsEmpty || !Ascii.IsValid(text);

    /// <summary>Something other than white space and the separators U+001C to U+001F.</summary>
    public static bool IsNotblank(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (!char.IsWhiteSpace(c) && !char.IsBetween(c, '\u001c', '\u001f'))
                return true;
        }

        return false;
    }

    /// <summary>A spelling of true or false that Go's <c>strconv.ParseBool</c> reads.</summary>
    public static bool IsBoolean(ReadOnlySpan<char> text) =>
        text is "1" or "t" or "T" or "true" or "True" or "TRUE" or "0" or "f" or "F" or "false" or "False" or "FALSE";

    /// <summary>The number of code points. A lone surrogate counts as one.</summary>
    public static int CountCodePoints(ReadOnlySpan<char> text)
    {
        int count = text.Length;
        int first = text.IndexBetween('\ud800', '\udbff');
        if (first < 0)
            return count;

        for (int i = first + 1; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text[i - 1], text[i]))
                count--;
        }

        return count;
    }

    /// <summary>Whether the text has any of the code points in <paramref name="characters"/>.</summary>
    public static bool ContainsAny(ReadOnlySpan<char> text, string characters)
    {
        if (!characters.AsSpan().HasAnyBetween('\ud800', '\udfff'))
            return text.ContainsAny(characters.AsSpan());

        while (!text.IsEmpty)
        {
            int codePoint = TakeCodePoint(ref text);
            for (ReadOnlySpan<char> wanted = characters; !wanted.IsEmpty;)
            {
                if (TakeCodePoint(ref wanted) == codePoint)
                    return true;
            }
        }

        return false;
    }

    private static bool IsUnicodeWord(ReadOnlySpan<char> text, bool allowNumbers)
    {
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (!Rune.IsLetter(rune) && !(allowNumbers && Rune.IsNumber(rune)))
                return false;
        }

        return !text.IsEmpty;
    }

    // Unlike Rune, keeps a lone surrogate as itself, so that it never matches U+FFFD or another lone surrogate.
    private static int TakeCodePoint(ref ReadOnlySpan<char> text)
    {
        bool isPair = text.Length > 1 && char.IsSurrogatePair(text[0], text[1]);
        int codePoint = isPair ? char.ConvertToUtf32(text[0], text[1]) : text[0];
        text = text[(isPair ? 2 : 1)..];
        return codePoint;
    }
}
