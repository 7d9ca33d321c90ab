namespace TagGen.Formats.Csv;

/// <summary>
/// Keeps text from running as a spreadsheet formula, by an apostrophe before it. Text that looks guarded already gets one
/// more, so that taking one away always gives the text back.
/// </summary>
internal static class FormulaGuard
{
    public const byte Mark = (byte)'\'';

    /// <summary>A plain number is no formula, whatever its sign.</summary>
    public static bool IsNeeded(ReadOnlySpan<byte> text) => StartsLikeFormula(text) && !IsSignedNumber(text);

    public static ReadOnlySpan<byte> Remove(ReadOnlySpan<byte> text) =>
        text is [Mark, ..] && StartsLikeFormula(text) ? text[1..] : text;

    /// <summary>Whether a spreadsheet that expects another delimiter would cut a formula out of the text.</summary>
    public static bool HidesFormula(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAny(",;\t"u8) is >= 0 and int delimiter)
        {
            text = text[(delimiter + 1)..];
            if (StartsLikeFormula(text))
                return true;
        }

        return false;
    }

    /// <summary>Spreadsheets may ignore leading blanks, and in East Asia take the full-width signs for the usual ones.</summary>
    private static bool StartsLikeFormula(ReadOnlySpan<byte> text) => text.TrimStart("' "u8)
        is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\t' or (byte)'\r' or (byte)'\n', ..]
        or [0xEF, 0xBC, 0x9D or 0x8B or 0x8D or 0xA0, ..];

    private static bool IsSignedNumber(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'-' or (byte)'+', .. var number])
            return false;

        int point = number.IndexOfAny(".,"u8);
        return point < 0 ? IsDigits(number) : IsDigits(number[..point]) && IsDigits(number[(point + 1)..]);
    }

    private static bool IsDigits(ReadOnlySpan<byte> text) =>
        !text.IsEmpty && !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');
}
