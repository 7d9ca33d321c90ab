namespace TagGen.Formats.Csv;

/// <summary>The columns that the keys of dictionaries add after those of the members, in the order first seen.</summary>
internal sealed class OpenColumns
{
    private readonly Dictionary<string, int> indexes = [];

    public List<string> Names { get; } = [];

    /// <summary>How many there are. Rows that are lists have columns without names.</summary>
    public int Count { get; set; }

    /// <summary>Whether the header has been settled, after which no column can be added.</summary>
    public bool IsComplete { get; set; }

    /// <summary>The index of a key's column, or -1 if it comes too late to get one.</summary>
    public int IndexOf(ReadOnlySpan<char> key)
    {
        if (indexes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int index))
            return index;
        if (IsComplete)
            return -1;

        Names.Add(key.ToString());
        return indexes[Names[^1]] = Count++;
    }
}
