namespace TagGen.Formats.Csv;

/// <summary>Takes for the header the row that has the most of the type's columns, unless it is a row of values.</summary>
internal sealed class CsvChoiceByNames(CsvCodec codec, CsvSchema schema, CsvRow row) : CsvHeadChoice
{
    private const int MostNamesShown = 8;

    private Candidate? best;

    /// <summary>The row above that looks like a header. Those that line up with it are its values, whatever they hold.</summary>
    private Candidate? above;

    private CsvProblem? firstProblem;

    public override bool See(ReadOnlySpan<byte> input, int start, byte[] delimiters)
    {
        Candidate found = Read(input, start, delimiters, out CsvProblem? problem);
        if (best is null && found.Width <= 1)
            firstProblem = problem;
        if (above is not null && LinesUp(input, start, above) && !Outranks(found, above))
            return false;

        if (above is null or { Score: 0 } || found.Score > above.Score)
            above = found.LooksLikeHeader ? found : null;
        if (best is not null && found.Score <= best.Score)
            return false;

        best = found;
        return IsConvincing(found);
    }

    public override CsvProblem? Decide(ReadOnlySpan<byte> input, out int start, out byte delimiter)
    {
        start = best!.Start;
        delimiter = best.Delimiter;
        if (best.Score > 0)
            return null;

        string more = schema.Names.Count > MostNamesShown ? " and more" : "";
        return firstProblem ?? new(
            TagErrorKind.Missing,
            $"the header has none of the columns {string.Join(", ", schema.Names.Take(MostNamesShown))}{more}; "
            + "check their names and the Delimiter option, or set HasHeader to false if there is none",
            start);
    }

    /// <summary>The row under the delimiter that gives the most known columns, and failing that the most cells.</summary>
    private Candidate Read(ReadOnlySpan<byte> input, int start, byte[] delimiters, out CsvProblem? problem)
    {
        problem = null;
        var found = new Candidate(start, delimiters[0], 0, 0, [], false);
        foreach (byte delimiter in delimiters)
        {
            if (row.Scan(input, start, delimiter) < 0)
                problem ??= row.Problem;
            else if (Describe(input, start, delimiter) is var next && next.IsBetterThan(found))
                found = next;
        }

        return found;
    }

    private Candidate Describe(ReadOnlySpan<byte> input, int start, byte delimiter)
    {
        var known = new HashSet<int>();
        int blanks = 0;
        bool hasNumber = false;
        foreach (CsvCell cell in row.Cells.AsSpan(0, row.Count))
        {
            string name = CsvHeader.NameOf(row.TextOf(input, cell), cell, codec);
            if (schema.Find(name, codec.CaseSensitive) is >= 0 and int column)
                known.Add(column);
            else
                hasNumber |= name is [>= '0' and <= '9', ..];

            blanks += name.Length == 0 ? 1 : 0;
        }

        // A title is padded with empty cells, or pairs a word with a number or a date.
        bool isTitle = hasNumber || blanks > 1 || (row.Count - blanks < 2 && (blanks > 0 || known.Count == 0));
        return new Candidate(start, delimiter, row.Count, row.FilledCount(input), known, !isTitle);
    }

    private bool LinesUp(ReadOnlySpan<byte> input, int start, Candidate header) =>
        row.Scan(input, start, header.Delimiter) >= 0 && row.Count >= header.Named && row.FilledCount(input) <= header.Width;

    /// <summary>Whether a row that lines up with one above shows all the same that the other was only a title.</summary>
    private bool Outranks(Candidate found, Candidate other)
    {
        if (found.Score <= other.Score || (found.Delimiter != other.Delimiter && other.Width > 1))
            return false;
        if (other.Score == 0)
            return IsConvincing(found);

        return found.Known.IsSupersetOf(other.Known) || found.Known.Count(schema.IsNeeded) > other.Known.Count(schema.IsNeeded);
    }

    private bool IsConvincing(Candidate found) =>
        found.Score * 2 > schema.Names.Count || (found.Score == found.Width && found.Score > 1);

    /// <summary>A row under one delimiter: its cells, those up to the last that has a name, and the known columns.</summary>
    private sealed record Candidate(int Start, byte Delimiter, int Width, int Named, HashSet<int> Known, bool LooksLikeHeader)
    {
        public int Score => Known.Count;

        public bool IsBetterThan(Candidate other) => Score > other.Score || (other.Score == 0 && Width > other.Width);
    }
}
