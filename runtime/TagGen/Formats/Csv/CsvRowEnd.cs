using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Finds the end of a row that arrives in pieces, without looking at any byte twice.</summary>
internal struct CsvRowEnd
{
    private int seen;
    private State state;

    private enum State
    {
        CellStart,
        Plain,
        Quoted,
        AfterQuote,
    }

    /// <summary>Whether a part of a row has been seen.</summary>
    public readonly bool IsWaiting => seen > 0;

    /// <summary>Like <see cref="Find"/>, for a line in which quotes mean nothing.</summary>
    public int FindInComment(ReadOnlySpan<byte> held)
    {
        int length = held[seen..].IndexOfAny((byte)'\n', (byte)'\r');
        int end = length < 0 ? -1 : seen + length;
        seen = length < 0 ? held.Length : 0;
        return end;
    }

    /// <summary>Where the line break stands that ends the row at the front of <paramref name="held"/>, or -1.</summary>
    public int Find(ReadOnlySpan<byte> held, ReadOnlySpan<byte> delimiters)
    {
        for (; seen < held.Length; seen++)
        {
            byte next = held[seen];
            if (state != State.Quoted && next is (byte)'\n' or (byte)'\r')
            {
                int end = seen;
                this = default;
                return end;
            }

            state = (state, next) switch
            {
                (State.Quoted, DoubledQuotes.Quote) => State.AfterQuote,
                (State.Quoted, _) or (State.CellStart or State.AfterQuote, DoubledQuotes.Quote) => State.Quoted,
                _ when delimiters.Contains(next) => State.CellStart,
                (State.CellStart, (byte)' ' or (byte)'\t') => State.CellStart,
                _ => State.Plain,
            };
        }

        return -1;
    }
}
