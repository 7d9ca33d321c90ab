namespace TagGen.Features.StringFormats;

/// <summary>Small numbers in ASCII digits. Each reader returns -1 for anything else, and for a value past its maximum.</summary>
internal static class DecimalDigits
{
    public static bool AreAll(ReadOnlySpan<char> text) => !text.IsEmpty && !text.HasAnyOutside('0', '9');

    public static int Read(ReadOnlySpan<char> text, int maximum)
    {
        long value = text.IsEmpty ? -1 : 0;
        foreach (char c in text)
        {
            value = (value * 10) + (c - '0');
            if (!char.IsAsciiDigit(c) || value > maximum)
                return -1;
        }

        return (int)value;
    }

    public static int ReadUnpadded(ReadOnlySpan<char> text, int maximum) => text is ['0', _, ..] ? -1 : Read(text, maximum);

    public static int ReadAllowingPlus(ReadOnlySpan<char> text, int maximum) =>
        Read(text is ['+', ..] ? text[1..] : text, maximum);

    /// <summary>How many digits the text starts with.</summary>
    public static int CountLeading(ReadOnlySpan<char> text)
    {
        int end = text.IndexOutside('0', '9');
        return end < 0 ? text.Length : end;
    }
}
