using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Finds the header of a stream and then its rows. It leaves each row cut into cells, for the reader.</summary>
internal sealed class CsvSplitter : ItemSplitter
{
    private readonly CsvCodec codec;
    private readonly CsvRow row = new();
    private readonly CsvHeaderSearch search;
    private CsvTable? table;
    private CsvRowEnd rowEnd;

    public CsvSplitter(CsvCodec codec, CsvSchema schema)
    {
        this.codec = codec;
        row.ShareShortStrings();
        search = new CsvHeaderSearch(codec, schema, row);
    }

    public CsvFile File => new(codec, table!, row);

    /// <summary>Why the last item cannot be read, which is for the reader to report.</summary>
    public CsvProblem? Problem { get; private set; }

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        held = isFinal ? CsvRow.WithoutEndMark(held) : held;
        if (table is null)
            return FindHeader(held, isFinal);
        if (held.IsEmpty)
            return isFinal ? Split.End : Split.Wait;
        if (held[0] == codec.Comment)
            return SkipComment(held, isFinal);

        // Most rows have arrived whole, and are scanned just once.
        int end = rowEnd.IsWaiting ? -1 : row.Scan(held, 0, table.Delimiter);
        return end < 0 || end == held.Length ? NextSlowly(held, isFinal) : Accept(held, end);
    }

    public override bool TrySkipBadItem(TagErrors errors)
    {
        if (!File.SkipsBadRows || errors.Any(error => error.Kind == TagErrorKind.Limit))
            return false;

        codec.OnBadRow!(errors);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Split Accept(ReadOnlySpan<byte> held, int end)
    {
        if (row.IsEmpty(held))
            return Split.Skip(CsvRow.After(held, end));

        return Item(held, end, table!.Fit(row, held, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Split Item(ReadOnlySpan<byte> held, int end, CsvProblem? problem)
    {
        Problem = problem;
        if (problem is null)
            ListIndex = ListIndex is { } index ? index + (index < int.MaxValue ? 1 : 0) : 0;

        return Split.Item(CsvRow.After(held, end));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Split NextSlowly(ReadOnlySpan<byte> held, bool isFinal)
    {
        int lineEnd = rowEnd.Find(held, [table!.Delimiter]);
        if (lineEnd < 0 && !isFinal)
            return Split.Wait;

        rowEnd = default;
        if (row.Scan(held, 0, table.Delimiter) is >= 0 and int end)
            return Accept(held, end);

        return row.Problem!.IsFinal ? row.Problem.ToSplit() : Item(held, lineEnd < 0 ? held.Length : lineEnd, row.Problem);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Split SkipComment(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (rowEnd.FindInComment(held) is >= 0 and int end)
            return Split.Skip(CsvRow.After(held, end));

        return isFinal ? Split.End : Split.Wait;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Split FindHeader(ReadOnlySpan<byte> held, bool isFinal) => (table = search.Continue(held, isFinal)) switch
    {
        null => Split.Wait,
        { Problems: [var first, ..] } => first.ToSplit(),
        _ => Split.Skip(Math.Min(table.BodyStart, held.Length)),
    };
}
