using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Cuts one row after another into cells, a block at a time. A row ends at CR, LF or both.</summary>
internal sealed class CsvRow
{
    public const int MostCells = 1 << 16;

    private const int MostQuickCells = 192;
    private const int LargestKept = 4096;

    [ThreadStatic]
    private static CsvRow? spare;

    public CsvCell[] Cells = new CsvCell[MostQuickCells + CsvBlock.Size];
    public int Count;
    public bool IsAscii;

    /// <summary>What the rows so far have shown about the way in which their numbers are written.</summary>
    public DecimalMarks Marks;

    /// <summary>Where the cells of the row end, as integers. One more block may follow the most that are cut quickly.</summary>
    private readonly byte[] cellEnds = new byte[(MostQuickCells + CsvBlock.Size) * sizeof(int)];

    private byte[] unquoted = [];
    private CsvShortStrings? spareStrings;

    /// <summary>Null for a small file, in which little repeats.</summary>
    public CsvShortStrings? ShortStrings { get; private set; }

    /// <summary>Why the last row could not be cut.</summary>
    public CsvProblem? Problem { get; private set; }

    public static ReadOnlySpan<byte> Blanks => " \t"u8;

    public static CsvRow Rent()
    {
        CsvRow row = spare ?? new();
        spare = null;
        row.Marks = default;
        return row;
    }

    /// <summary>The last bytes of a file without the Ctrl-Z with which DOS programs end it.</summary>
    public static ReadOnlySpan<byte> WithoutEndMark(ReadOnlySpan<byte> last) => last is [.. var rest, 0x1A] ? rest : last;

    public static bool IsBlank(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(Blanks);

    /// <summary>Where the next row starts after one that ends at <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int After(ReadOnlySpan<byte> input, int end)
    {
        if (end == input.Length)
            return end;

        return input[end] == '\r' && end + 1 < input.Length && input[end + 1] == '\n' ? end + 2 : end + 1;
    }

    public void ShareShortStrings() => ShortStrings = spareStrings ??= new();

    public void Return()
    {
        ShortStrings?.Clear();
        ShortStrings = null;
        spare = Cells.Length <= LargestKept && unquoted.Length <= LargestKept ? this : null;
    }

    /// <summary>Gives where the row's line break stands, or the input's length. -1 comes with a <see cref="Problem"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Scan(ReadOnlySpan<byte> input, int start, byte delimiter)
    {
        Span<byte> ends = cellEnds;
        int count = 0;
        ulong notAscii = 0, wasQuoted = 0, startsCell = 1;
        bool hasQuotes = false;
        for (int at = start; input.Length - at > CsvBlock.Size && count < MostQuickCells; at += CsvBlock.Size)
        {
            var block = new CsvBlock(input, at, delimiter);
            ulong breaks = block.Breaks;
            ulong separators = block.Delimiters | breaks;
            ulong inRow = breaks ^ (breaks - 1);
            if (hasQuotes || (block.Quotes & inRow) != 0)
            {
                ulong quoted = CsvBlock.Between(block.Quotes) ^ wasQuoted;
                hasQuotes = true;
                wasQuoted = (ulong)((long)quoted >> 63);
                breaks &= ~quoted;
                separators &= ~quoted;
                inRow = breaks ^ (breaks - 1);

                // Each opening quote must start a cell, and each closing one must end it.
                byte next = input[at + CsvBlock.Size];
                ulong endsCell = (separators >> 1) | ((next == delimiter | next == '\n' ? 1UL : 0) << 63);
                if ((block.Quotes & inRow & ~((quoted & ((separators << 1) | startsCell)) | (~quoted & endsCell))) != 0)
                    break;
            }

            notAscii |= block.NotAscii & inRow;
            startsCell = separators >> 63;
            count = CsvBlock.AppendPlaces(separators & inRow, at, ends, count);
            if (breaks == 0)
                continue;

            int end = hasQuotes ? CutQuoted(input, ends, count, start) : CutPlain(ends, count, start);
            Count = count;
            IsAscii = notAscii == 0;
            return notAscii == 0 ? end : CheckText(input, start, end);
        }

        return ScanByCell(input, start, delimiter);
    }

    /// <summary>Whether no cell holds anything, not even quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsEmpty(ReadOnlySpan<byte> input) =>
        !(Cells[0].Length > 0 && input[Cells[0].Start] > ' ') && FilledCount(input) == 0;

    /// <summary>How many cells there are up to the last that holds anything.</summary>
    public int FilledCount(ReadOnlySpan<byte> input)
    {
        int count = Count;
        while (count > 0 && Cells[count - 1] is { Kind: CellKind.Plain } last && IsBlank(input.Slice(last.Start, last.Length)))
            count--;

        return count;
    }

    public bool StartsLikeComment(ReadOnlySpan<byte> input) =>
        Cells[0] is { Kind: CellKind.Plain, Length: > 0 } first && input[first.Start] == '#';

    /// <summary>Drops cells from the end, or adds empty ones.</summary>
    public void Resize(int count)
    {
        if (Cells.Length < count)
            Array.Resize(ref Cells, count);
        for (; Count < count; Count++)
            Cells[Count] = new CsvCell(Cells[Count - 1].End, 0);

        Count = count;
    }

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
    private int CutPlain(ReadOnlySpan<byte> ends, int count, int start)
    {
        Span<CsvCell> cells = Cells.AsSpan(0, count);
        for (int i = 0; i < cells.Length; i++)
        {
            int end = Unchecked.Read<int>(ends, i * sizeof(int));
            cells[i] = new CsvCell(start, end - start);
            start = end + 1;
        }

        return start - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CutQuoted(ReadOnlySpan<byte> input, ReadOnlySpan<byte> ends, int count, int start)
    {
        Span<CsvCell> cells = Cells.AsSpan(0, count);
        for (int i = 0; i < cells.Length; i++)
        {
            int end = Unchecked.Read<int>(ends, i * sizeof(int)), quote = input[start] == DoubledQuotes.Quote ? 1 : 0;
            cells[i] = new CsvCell(start + quote, end - start - (quote * 2), (CellKind)quote);
            start = end + 1;
        }

        return start - 1;
    }

    /// <summary>For a row near the end of the input, a very wide one, and one in which quotes are doubled or astray.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ScanByCell(ReadOnlySpan<byte> input, int start, byte delimiter)
    {
        int position = start, count = 0;
        for (; ; position++)
        {
            if (count == MostCells)
                return Fail(start, $"a row has more cells than the limit of {MostCells}", TagErrorKind.Limit, isFinal: true);
            if (count == Cells.Length)
                Array.Resize(ref Cells, Cells.Length * 2);

            int first = position;
            while (first < input.Length && input[first] != delimiter && input[first] is (byte)' ' or (byte)'\t')
                first++;

            // Within a cell that starts otherwise, a quote is a character like any other: 5" nail.
            position = first < input.Length && input[first] == DoubledQuotes.Quote
                ? ScanQuoted(input, first + 1, delimiter, ref Cells[count++])
                : ScanPlain(input, position, delimiter, ref Cells[count++]);
            if (position < 0)
                return -1;
            if (position == input.Length || input[position] != delimiter)
                break;
        }

        Count = count;
        IsAscii = Ascii.IsValid(input[start..position]);
        return IsAscii ? position : CheckText(input, start, position);
    }

    private static int ScanPlain(ReadOnlySpan<byte> input, int start, byte delimiter, ref CsvCell cell)
    {
        int length = input[start..].IndexOfAny(delimiter, (byte)'\n', (byte)'\r');
        cell = new CsvCell(start, length < 0 ? input.Length - start : length);
        return cell.End;
    }

    /// <summary>Gives where the delimiter or line break after a quoted cell stands, or -1.</summary>
    private int ScanQuoted(ReadOnlySpan<byte> input, int start, byte delimiter, ref CsvCell cell)
    {
        int closing = DoubledQuotes.FindClosing(input, start, out bool hasDoubled);
        if (closing < 0)
            return Fail(start - 1, "a quote is never closed", isFinal: true);

        cell = new CsvCell(start, closing - start, hasDoubled ? CellKind.Doubled : CellKind.Quoted);
        int end = closing + 1;
        for (; end < input.Length && input[end] != delimiter && input[end] is not ((byte)'\n' or (byte)'\r'); end++)
        {
            if (!Blanks.Contains(input[end]))
                return Fail(closing, "a cell goes on after its closing quote; within quotes, write a quote as two");
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CheckText(ReadOnlySpan<byte> input, int start, int end) =>
        Utf8Text.IndexOfInvalid(input[start..end]) is >= 0 and int invalid ? Fail(start + invalid, Utf8Text.NotUtf8) : end;

    private ReadOnlySpan<byte> Undouble(ReadOnlySpan<byte> text)
    {
        if (unquoted.Length < text.Length)
            unquoted = new byte[Math.Max(text.Length, Math.Min(unquoted.Length * 2L, Array.MaxLength))];

        return unquoted.AsSpan(0, DoubledQuotes.Undouble(text, unquoted));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Fail(int offset, string sentence, TagErrorKind kind = TagErrorKind.Syntax, bool isFinal = false)
    {
        Problem = new CsvProblem(kind, sentence, offset) { IsFinal = isFinal };
        return -1;
    }
}
