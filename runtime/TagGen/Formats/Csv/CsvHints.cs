namespace TagGen.Formats.Csv;

/// <summary>Names the option that would have avoided an error. Each hint follows the error's own words.</summary>
internal static class CsvHints
{
    public const string Comment = "; if a line that starts with # is a comment, set the Comment option";
    public const string BadRow = "; to skip such a row, as a footer, set OnBadRow";
    public const string Null = "; if this text means null, add it to NullValues";

    /// <summary>For a cell of the current row that cannot be read.</summary>
    public static string For(ReadOnlySpan<byte> text, CsvRow row, ReadOnlySpan<byte> input)
    {
        if (CsvNulls.IsUsual(text))
            return Null;
        if (row.StartsLikeComment(input))
            return Comment;

        return row.Count > 1 && row.FilledCount(input) == 1 ? BadRow : "";
    }
}
