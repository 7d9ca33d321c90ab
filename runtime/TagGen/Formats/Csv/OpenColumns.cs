using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>The columns that the keys of dictionaries add after those of the members, in the order first seen.</summary>
internal sealed class OpenColumns
{
    private readonly Dictionary<string, int> indexes = [];

    private int countInLastRow;

    /// <summary>Where the row starts that added the last column. Those before it lack cells.</summary>
    private int fullRowsStart;

    /// <summary>Whether the header has been written, after which no column can be added.</summary>
    private bool isSettled;

    public List<string> Names { get; } = [];

    /// <summary>How many there are. Rows that are lists have columns without names.</summary>
    public int Count { get; set; }

    /// <summary>The index of a key's column, or -1 if it comes too late to get one.</summary>
    public int IndexOf(ReadOnlySpan<char> key)
    {
        if (indexes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int index))
            return index;
        if (isSettled)
            return -1;

        Names.Add(key.ToString());
        return indexes[Names[^1]] = Count++;
    }

    public void NoteRow(int start)
    {
        fullRowsStart = Count > countInLastRow ? start : fullRowsStart;
        countInLastRow = Count;
    }

    /// <summary>
    /// Puts the header before the rows from <paramref name="start"/> on, and gives the early ones their missing cells. Writing
    /// the values a second time would not do, since a sequence among them may yield only once.
    /// </summary>
    public void Settle(ref Output output, int start, CsvCodec codec, CsvSchema schema)
    {
        isSettled = true;
        var head = new Output(stackalloc byte[256], codec.MaxBytes);
        CsvCells.WriteHeader(ref head, codec, schema, this);
        ReadOnlySpan<byte> shortRows = output.Written[start..Math.Max(start, fullRowsStart)];
        int cells = 1;
        bool isQuoted = false;
        foreach (byte next in shortRows)
        {
            isQuoted ^= next == DoubledQuotes.Quote;
            cells += !isQuoted && next == codec.WrittenDelimiter ? 1 : 0;
            if (!isQuoted && next == '\n')
            {
                for (; cells < schema.Names.Count + Count; cells++)
                    head.Write(codec.WrittenDelimiter);

                cells = 1;
            }

            head.Write(next);
        }

        head.Written.CopyTo(output.Resize(start, shortRows.Length, head.Length));
        head.Dispose();
    }
}
