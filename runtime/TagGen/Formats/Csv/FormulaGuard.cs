namespace TagGen.Formats.Csv;

/// <summary>
/// Keeps text from running as a spreadsheet formula, by an apostrophe before it. Text that looks guarded already gets one
/// more, so that taking one away always gives the text back.
/// </summary>
internal static class FormulaGuard
{
    public const byte Mark = (byte)'\'';

    /// <summary>
    /// Spreadsheets may pass over leading blanks, and in East Asia take the full-width signs for the usual ones.
    /// </summary>
    public static bool IsNeeded(ReadOnlySpan<byte> text) => text.TrimStart("' "u8)
        is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\t' or (byte)'\r' or (byte)'\n', ..]
        or [0xEF, 0xBC, 0x9D or 0x8B or 0x8D or 0xA0, ..];

    public static ReadOnlySpan<byte> Remove(ReadOnlySpan<byte> text) => text is [Mark, ..] && IsNeeded(text) ? text[1..] : text;
}
