using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Finds the delimiter where no names are expected. If several cut the first row, the rows below decide.</summary>
internal sealed class CsvChoiceByWidth(CsvSchema schema, CsvRow row) : CsvHeadChoice
{
    private const int MostRowsCompared = 16;
    private const string TwoDelimiters = "two delimiters fit the first row; set the Delimiter option";

    private List<Cut> cuts = [];
    private CsvProblem? problem;
    private int firstStart;
    private int rowsSeen;

    public override bool See(ReadOnlySpan<byte> input, int start, byte[] delimiters)
    {
        if (rowsSeen++ == 0)
        {
            firstStart = start;
            CutFirstRow(input, schema.Names.Count == 1 ? delimiters[..1] : delimiters);
            return cuts.Count <= 1 || problem is not null;
        }

        var even = new List<Cut>();
        foreach (Cut cut in cuts)
        {
            if (row.Scan(input, start, cut.Delimiter) >= 0 && row.Count >= cut.Filled && row.FilledCount(input) <= cut.Width)
                even.Add(cut);
        }

        // A row that fits none is a mistake, which tells nothing.
        cuts = even.Count > 0 ? even : cuts;
        return cuts.Count == 1 || rowsSeen > MostRowsCompared;
    }

    public override CsvProblem? Decide(ReadOnlySpan<byte> input, out int start, out byte delimiter)
    {
        start = firstStart;
        Cut? chosen = problem is null ? Choose(input) : null;
        delimiter = chosen?.Delimiter ?? 0;
        return chosen is not null ? null : problem ?? new(TagErrorKind.Syntax, TwoDelimiters, start);
    }

    /// <summary>Whether each comma in the text could be part of it: before a blank, or alone between digits.</summary>
    private static bool HasOnlyOwnCommas(ReadOnlySpan<byte> text)
    {
        int commas = text.Count((byte)',');
        int first = text.IndexOf((byte)',');
        bool isDecimal = commas == 1 && first > 0 && first + 1 < text.Length
            && char.IsAsciiDigit((char)text[first - 1]) && char.IsAsciiDigit((char)text[first + 1]);
        return isDecimal || commas == text.Count(", "u8);
    }

    private void CutFirstRow(ReadOnlySpan<byte> input, byte[] delimiters)
    {
        CsvProblem? firstFailure = null;
        foreach (byte delimiter in delimiters)
        {
            if (row.Scan(input, firstStart, delimiter) < 0)
                firstFailure ??= row.Problem;
            else
                cuts.Add(new Cut(delimiter, row.Count, row.FilledCount(input), HasStrayQuote(input)));
        }

        // A delimiter that does not occur always fits, so it must not hide why another failed.
        if (!cuts.Exists(cut => cut.Width > 1))
        {
            problem = firstFailure;
            cuts = [.. cuts.Take(1)];
            return;
        }

        Prefer(cut => cut.Width > 1);
        Prefer(cut => !cut.HasStrayQuote);
        if (Prefer(cut => cut.Width == schema.Names.Count) && cuts.Count > 1)
            problem = new(TagErrorKind.Syntax, TwoDelimiters, firstStart);
    }

    private bool Prefer(Predicate<Cut> isBetter)
    {
        List<Cut> better = cuts.FindAll(isBetter);
        cuts = better.Count > 0 ? better : cuts;
        return better.Count > 0;
    }

    private bool HasStrayQuote(ReadOnlySpan<byte> input)
    {
        foreach (CsvCell cell in row.Cells.AsSpan(0, row.Count))
        {
            if (cell.Kind == CellKind.Plain && row.TextOf(input, cell).Contains(DoubledQuotes.Quote))
                return true;
        }

        return false;
    }

    /// <summary>Null if two are as likely.</summary>
    private Cut? Choose(ReadOnlySpan<byte> input)
    {
        if (cuts is [{ Delimiter: (byte)',' } comma, { Delimiter: (byte)';' or (byte)'\t' } other]
            && CommasAreText(input, other.Delimiter))
        {
            return other.Width >= comma.Width ? other : null;
        }

        int widest = cuts.Max(cut => cut.Width);
        return cuts.FindAll(cut => cut.Width == widest) is [var only] ? only : null;
    }

    private bool CommasAreText(ReadOnlySpan<byte> input, byte delimiter)
    {
        row.Scan(input, firstStart, delimiter);
        foreach (CsvCell cell in row.Cells.AsSpan(0, row.Count))
        {
            if (!HasOnlyOwnCommas(row.TextOf(input, cell)))
                return false;
        }

        return true;
    }

    /// <summary>The first row under one delimiter: its cells, and those up to the last that holds anything.</summary>
    private sealed record Cut(byte Delimiter, int Width, int Filled, bool HasStrayQuote);
}
