using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen;

internal enum CellKind
{
    Plain,
    Quoted,

    /// <summary>Quoted, with pairs of quotes inside.</summary>
    Doubled,
}

/// <summary>Where a cell's text stands in the input, without its quotes.</summary>
internal readonly record struct CsvCell(int Start, int Length, CellKind Kind = CellKind.Plain)
{
    public int End => Start + Length;

    public Position Position => new(Kind == CellKind.Plain ? Start : Start - 1);
}

/// <summary>Cuts one row after another into cells, 32 bytes at a time. A row ends at CR, LF or both.</summary>
internal sealed class CsvRow
{
    public const int MostCells = 1 << 16;

    private const int Block = 32;
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static CsvRow? spare;

    public CsvCell[] Cells = new CsvCell[Block * 2];
    public int Count;
    public bool IsAscii;

    /// <summary>What the rows so far have shown about the way in which their numbers are written.</summary>
    public DecimalMarks Marks;

    private byte[] unquoted = [];

    /// <summary>Why the last row could not be cut.</summary>
    public CsvProblem? Problem { get; private set; }

    private static ReadOnlySpan<byte> Blanks => " \t"u8;

    public static CsvRow Rent()
    {
        CsvRow row = spare ?? new();
        (spare, row.Marks) = (null, default);
        return row;
    }

    public static bool IsBlank(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(Blanks);

    /// <summary>Where the next row starts after one that ends at <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int After(ReadOnlySpan<byte> input, int end) =>
        end == input.Length ? end : input[end] == '\r' && end + 1 < input.Length && input[end + 1] == '\n' ? end + 2 : end + 1;

    public void Return() => spare = Cells.Length <= LargestKept && unquoted.Length <= LargestKept ? this : null;

    /// <summary>Gives where the row's line break stands, or the input's length. -1 comes with a <see cref="Problem"/>.</summary>
    public int Scan(ReadOnlySpan<byte> input, int start, byte delimiter)
    {
        CsvCell[] cells = Cells;
        (int count, int cellStart, int block, int plainCell, uint notAscii) = (0, start, start, -1, 0);
        while (true)
        {
            if (cells.Length - count <= Block && (cells = Grow()).Length - count <= Block)
                return Fail(start, $"a row has more cells than the limit of {MostCells}", TagErrorKind.Limit);

            (uint delimiters, uint stops, uint high) = input.Length - block >= Block
                ? Classify(input, block, delimiter)
                : ClassifyTail(input[block..], delimiter);
            uint beforeStop = (stops - 1) & ~stops;
            notAscii |= high & beforeStop;
            for (delimiters &= beforeStop; delimiters != 0; delimiters &= delimiters - 1)
            {
                int end = block + BitOperations.TrailingZeroCount(delimiters);
                cells[count++] = new CsvCell(cellStart, end - cellStart);
                cellStart = end + 1;
            }

            block += BitOperations.TrailingZeroCount(stops);
            if (stops == 0)
                continue;

            if (block == input.Length || input[block] != DoubledQuotes.Quote)
            {
                cells[count] = new CsvCell(cellStart, block - cellStart);
                break;
            }

            // Within a cell that starts otherwise, a quote is a character like any other: 5" nail.
            if (block != cellStart && (plainCell == cellStart || !IsBlank(input[cellStart..block])))
            {
                (plainCell, block) = (cellStart, block + 1);
                continue;
            }

            if ((block = ScanQuoted(input, block + 1, delimiter, ref cells[count])) < 0)
                return -1;

            notAscii |= AsciiText.IsAt(input, cells[count].Start, cells[count].Length) ? 0u : 1u;
            if (block == input.Length || input[block] != delimiter)
                break;

            (count, cellStart) = (count + 1, ++block);
        }

        (Count, IsAscii) = (count + 1, notAscii == 0);
        return IsAscii ? block : CheckText(input, start, block);
    }

    /// <summary>Whether no cell holds anything, not even quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsEmpty(ReadOnlySpan<byte> input) => !(Cells[0].Length > 0 && input[Cells[0].Start] > ' ') && AreAllBlank(input);

    /// <summary>Takes the blanks off the cells that are not in quotes.</summary>
    public void Trim(ReadOnlySpan<byte> input)
    {
        foreach (ref CsvCell cell in Cells.AsSpan(0, Count))
        {
            if (cell.Kind == CellKind.Plain && input.Slice(cell.Start, cell.Length).TrimStart(Blanks) is var text)
                cell = new CsvCell(cell.End - text.Length, text.TrimEnd(Blanks).Length);
        }
    }

    /// <summary>A cell's text, which lasts until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextOf(ReadOnlySpan<byte> input, CsvCell cell) =>
        cell.Kind == CellKind.Doubled ? Undouble(input.Slice(cell.Start, cell.Length)) : input.Slice(cell.Start, cell.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (uint Delimiters, uint Stops, uint High) Classify(ReadOnlySpan<byte> input, int block, byte delimiter)
    {
        (Vector128<byte> low, Vector128<byte> high) = (Unchecked.Load128(input, block), Unchecked.Load128(input, block + 16));
        Vector128<byte> delimiters = Vector128.Create(delimiter);
        return (Bits(Vector128.Equals(low, delimiters), Vector128.Equals(high, delimiters)), Bits(Stops(low), Stops(high)), Bits(low, high));
    }

    /// <summary>The end of the input looks like a line break.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (uint Delimiters, uint Stops, uint High) ClassifyTail(ReadOnlySpan<byte> tail, byte delimiter)
    {
        Span<byte> padded = stackalloc byte[Block];
        padded.Fill((byte)'\n');
        tail.CopyTo(padded);
        return Classify(padded, 0, delimiter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Stops(Vector128<byte> bytes) => Vector128.Equals(bytes, Vector128.Create(DoubledQuotes.Quote))
        | Vector128.Equals(bytes, Vector128.Create((byte)'\n')) | Vector128.Equals(bytes, Vector128.Create((byte)'\r'));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector128<byte> low, Vector128<byte> high) =>
        low.ExtractMostSignificantBits() | (high.ExtractMostSignificantBits() << 16);

    /// <summary>Gives where the delimiter or line break after a quoted cell stands, or -1.</summary>
    private int ScanQuoted(ReadOnlySpan<byte> input, int start, byte delimiter, ref CsvCell cell)
    {
        int closing = DoubledQuotes.FindClosing(input, start, out bool hasDoubled);
        if (closing < 0)
            return Fail(start - 1, "a quote is never closed");

        cell = new CsvCell(start, closing - start, hasDoubled ? CellKind.Doubled : CellKind.Quoted);
        int end = closing + 1;
        for (; end < input.Length && input[end] != delimiter && input[end] is not ((byte)'\n' or (byte)'\r'); end++)
        {
            if (!Blanks.Contains(input[end]))
                return Fail(closing, "a cell goes on after its closing quote; within quotes, write a quote as two");
        }

        return end;
    }

    private int CheckText(ReadOnlySpan<byte> input, int start, int end) =>
        Utf8Text.IndexOfInvalid(input[start..end]) is >= 0 and int invalid ? Fail(start + invalid, Utf8Text.NotUtf8) : end;

    private bool AreAllBlank(ReadOnlySpan<byte> input)
    {
        foreach (CsvCell cell in Cells.AsSpan(0, Count))
        {
            if (cell.Kind != CellKind.Plain || !IsBlank(input.Slice(cell.Start, cell.Length)))
                return false;
        }

        return true;
    }

    private ReadOnlySpan<byte> Undouble(ReadOnlySpan<byte> text)
    {
        if (unquoted.Length < text.Length)
            unquoted = new byte[Math.Max(text.Length, Math.Min(unquoted.Length * 2L, Array.MaxLength))];

        return unquoted.AsSpan(0, DoubledQuotes.Undouble(text, unquoted));
    }

    private CsvCell[] Grow()
    {
        Array.Resize(ref Cells, Math.Min(Cells.Length * 2, MostCells + Block));
        return Cells;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Fail(int offset, string sentence, TagErrorKind kind = TagErrorKind.Syntax)
    {
        Problem = new CsvProblem(kind, sentence, offset);
        return -1;
    }
}

/// <summary>Something wrong with a row or a header. With a <paramref name="Column"/>, the text follows that name.</summary>
internal sealed record CsvProblem(TagErrorKind Kind, string Text, int Offset, string? Column = null)
{
    public void ReportTo(ref Pass pass)
    {
        if (Column is null)
            pass.Stop(Kind, Text, new Position(Offset));
        else
            pass.ReportAt(PathStep.Under(Column), Kind, Text, new Position(Offset));
    }

    public Split ToSplit() => Split.Fail(Offset, Column is null ? Text : $"{Column} {Text}", Kind);
}
