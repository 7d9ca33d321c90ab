using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Finds the header of a stream and then its rows. It leaves each row cut into cells, for the reader.</summary>
internal sealed class CsvSplitter : ItemSplitter
{
    private readonly CsvHeaderSearch search;
    private CsvRowEnd rowEnd;

    public CsvSplitter(CsvCodec codec, CsvSchema schema) => search = new CsvHeaderSearch(codec, schema, Row);

    public CsvRow Row { get; } = new();

    public CsvTable? Table { get; private set; }

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (Table is null)
            return FindHeader(held, isFinal);
        if (held.IsEmpty)
            return isFinal ? Split.End : Split.Wait;

        // Most rows have arrived whole, and are scanned just once.
        int end = rowEnd.IsWaiting ? -1 : Row.Scan(held, 0, Table.Delimiter);
        if (end < 0 || end == held.Length)
        {
            if (!isFinal && rowEnd.Find(held, [Table.Delimiter]) < 0)
                return Split.Wait;

            rowEnd = default;
            if ((end = Row.Scan(held, 0, Table.Delimiter)) < 0)
                return Row.Problem!.ToSplit();
        }

        if (Row.IsEmpty(held))
            return Split.Skip(CsvRow.After(held, end));
        if (Row.Count != Table.Width)
            return Table.Ragged(Row.Count, 0).ToSplit();

        ListIndex = ListIndex is { } index ? int.CreateSaturating(index + 1L) : 0;
        return Split.Item(CsvRow.After(held, end));
    }

    private Split FindHeader(ReadOnlySpan<byte> held, bool isFinal) => (Table = search.Continue(held, isFinal)) switch
    {
        null => Split.Wait,
        { Problems: [var first, ..] } => first.ToSplit(),
        _ => Split.Skip(Math.Min(Table.BodyStart, held.Length)),
    };
}
