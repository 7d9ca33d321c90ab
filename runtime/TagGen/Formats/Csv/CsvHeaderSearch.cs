using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Finds the delimiter and the header, by trying each row and delimiter until the expected columns turn up.</summary>
internal sealed class CsvHeaderSearch(CsvCodec codec, CsvSchema schema, CsvRow row)
{
    private const int MostTitleRows = 64;
    private const int MostNamesShown = 8;
    private const string TwoDelimiters = "two delimiters fit the first row; set the Delimiter option";

    private byte[] delimiters = codec.Delimiter is { } chosen ? [(byte)chosen] : [.. Usual];
    private CsvRowEnd rowEnd;
    private int position;
    private int rowsTried;
    private (int Score, int Start, byte Delimiter) best;
    private CsvProblem? firstProblem;

    /// <summary>The delimiters that are found without being named, the likeliest first.</summary>
    public static ReadOnlySpan<byte> Usual => ",;\t|"u8;

    private bool GoesByNames => codec.HasHeader && schema.Names.Count > 0;

    public static CsvTable InWhole(ReadOnlySpan<byte> input, CsvCodec codec, CsvSchema schema, CsvRow row) =>
        schema.LastTable is { } last && input.StartsWith(last.Head) && last.Codec == codec
            ? last
            : new CsvHeaderSearch(codec, schema, row).Continue(input, isFinal: true)!;

    /// <summary>The delimiter that a first line such as <c>sep=;</c> names for Excel.</summary>
    private static byte? NamedDelimiter(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(DoubledQuotes.Quote);
        return line.Length > 4 && Ascii.EqualsIgnoreCase(line[..4], "sep="u8) && CsvCodec.IsDelimiter(line[4])
            && !line[5..].ContainsAnyExcept(line[4], DoubledQuotes.Quote, (byte)' ') ? line[4] : null;
    }

    /// <summary>Looks at what is new in the input, none of which is consumed meanwhile. Null means that more is needed.</summary>
    public CsvTable? Continue(ReadOnlySpan<byte> input, bool isFinal)
    {
        while (position < input.Length && rowsTried <= MostTitleRows)
        {
            int length = rowEnd.Find(input[position..], delimiters);
            if (length < 0 && !isFinal)
                return null;

            (int start, int end) = (position, length < 0 ? input.Length : position + length);
            position = CsvRow.After(input, end);
            // Where nothing is known about the first row, quotes make it a row of values, whatever it looks like.
            bool isTelling = start == 0 && (input[0] != DoubledQuotes.Quote || GoesByNames);
            if (isTelling && input[..Math.Min(end, 2)].Contains((byte)0))
                return CsvTable.Failed(codec, new(TagErrorKind.Syntax, Utf8Text.NoMark, 0));
            if (Utf8Text.IndexOfInvalid(input[start..end]) is >= 0 and int invalid)
                return CsvTable.Failed(codec, new(TagErrorKind.Syntax, Utf8Text.NotUtf8, start + invalid));

            if (isTelling && NamedDelimiter(input[..end]) is { } named)
                delimiters = codec.Delimiter is null ? [named] : delimiters;
            else if (!IsEmpty(input[start..end]) && TryRow(input[..end], start))
                return Finish(input, isCertain: end < input.Length);
        }

        return isFinal || rowsTried > MostTitleRows ? Finish(input, isCertain: false) : null;
    }

    private bool IsEmpty(ReadOnlySpan<byte> line) => line.Trim(" \t"u8) is var text
        && (text.IsEmpty || (delimiters.Contains(text[0]) && !text.ContainsAnyExcept(text[0], (byte)' ')));

    /// <summary>Tries a row under each delimiter, and tells whether to look no further.</summary>
    private bool TryRow(ReadOnlySpan<byte> input, int start)
    {
        bool isHeader = !GoesByNames;
        if (rowsTried++ == 0)
            best = (0, start, delimiters[0]);

        foreach (byte delimiter in delimiters)
        {
            if (row.Scan(input, start, delimiter) < 0)
            {
                firstProblem ??= delimiter == delimiters[0] && rowsTried == 1 ? row.Problem : null;
                continue;
            }

            int score = GoesByNames ? CountKnown(input) : ScoreByWidth(input);
            if (!GoesByNames && score == best.Score && row.Count == schema.Names.Count && row.Count > 1)
                (firstProblem, best.Start) = (new(TagErrorKind.Syntax, TwoDelimiters, start), -1);
            if (score <= best.Score)
                continue;

            best = (score, start, delimiter);
            isHeader |= score * 2 > schema.Names.Count || (score == row.Count && score > 1);
        }

        return isHeader;
    }

    private int CountKnown(ReadOnlySpan<byte> input)
    {
        var known = new HashSet<int>();
        foreach (CsvCell cell in row.Cells.AsSpan(0, row.Count))
            known.Add(schema.Find(CsvTable.NameOf(row.TextOf(input, cell), cell, codec), codec.CaseSensitive));

        return known.Count - (known.Contains(-1) ? 1 : 0);
    }

    /// <summary>
    /// Quotes in the midst of cells speak against a delimiter. Next, the expected number of cells is best, and failing that
    /// the most. A lone column has no delimiter to go by.
    /// </summary>
    private int ScoreByWidth(ReadOnlySpan<byte> input)
    {
        bool hasStrayQuote = false;
        foreach (CsvCell cell in row.Cells.AsSpan(0, row.Count))
            hasStrayQuote |= cell.Kind == CellKind.Plain && row.TextOf(input, cell).Contains(DoubledQuotes.Quote);

        return schema.Names.Count == 1 ? 0
            : (hasStrayQuote ? 0 : CsvRow.MostCells * 4) + (row.Count == schema.Names.Count ? CsvRow.MostCells * 2 : row.Count);
    }

    private CsvTable Finish(ReadOnlySpan<byte> input, bool isCertain)
    {
        if (rowsTried == 0)
            return CsvTable.Failed(codec, null);
        if (best.Start < 0 || (best.Score == 0 && codec.HasHeader))
            return CsvTable.Failed(codec, firstProblem ?? new(TagErrorKind.Missing, NoHeader(), best.Start));

        int end = row.Scan(input, best.Start, best.Delimiter);
        if (end < 0)
            return CsvTable.Failed(codec, row.Problem);

        var table = new CsvTable(
            codec, schema, row, input, best.Delimiter, codec.HasHeader ? CsvRow.After(input, end) : best.Start);
        if (isCertain && codec.HasHeader && table.TryKeepHead(input))
            schema.LastTable = table;

        return table;
    }

    private string NoHeader()
    {
        string expected =
            string.Join(", ", schema.Names.Take(MostNamesShown)) + (schema.Names.Count > MostNamesShown ? " and more" : "");
        return $"the header has none of the columns {expected}; "
            + "check the Delimiter option, or set HasHeader to false if there is none";
    }
}
