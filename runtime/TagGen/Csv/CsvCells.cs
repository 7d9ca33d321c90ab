using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Writes the text of cells: plain where that reads back, and otherwise guarded or in quotes.</summary>
internal static class CsvCells
{
    public const string KeysNeedHeader = "the keys of a dictionary are names of columns, so they need HasHeader";

    /// <summary>Why a value with parts cannot be in the one cell that it has.</summary>
    public static string Unfit(Field field) => field switch
    {
        { Role: FieldRole.Root } => "is a dynamic value with parts, which does not fit a CSV cell",
        { Kind: ValueKind.List or ValueKind.Map } => "holds objects or collections, which do not fit a CSV cell; skip it with Csv = \"-\"",
        _ => "is an object within itself, which has no end as CSV columns; skip it with Csv = \"-\"",
    };

    public static void WriteHeader(ref Output output, CsvCodec codec, CsvSchema schema, OpenColumns? open)
    {
        int known = schema.Names.Count, count = codec.HasHeader ? known + (open?.Names.Count ?? 0) : 0;
        byte delimiter = (byte)(codec.Delimiter ?? ',');
        for (int i = 0; i < count; i++)
        {
            // A key with half of a surrogate pair is reported by the row that has it.
            int start = output.Length;
            output.TryWrite(i < known ? schema.Names[i] : open!.Names[i - known]);
            Finish(ref output, start, delimiter, codec.GuardFormulas, isInFirstRow: true);
            output.Write(i + 1 < count ? delimiter : (byte)'\n');
        }
    }

    /// <summary>
    /// Makes a cell of what was written from <paramref name="start"/> on. In a file's first row, more is quoted: all that a
    /// reader could take for another delimiter, another encoding or a line that names the delimiter.
    /// </summary>
    public static void Finish(ref Output output, int start, byte delimiter, bool guards, bool isInFirstRow)
    {
        if (guards && FormulaGuard.IsNeeded(output.Written[start..]))
            output.Resize(start, 0, 1)[0] = FormulaGuard.Mark;

        ReadOnlySpan<byte> text = output.Written[start..];
        if (text is [] or [<= (byte)' ', ..] or [.., <= (byte)' '] || text.ContainsAny([delimiter, DoubledQuotes.Quote, (byte)'\r', (byte)'\n'])
            || (isInFirstRow && (text.ContainsAny(CsvHeaderSearch.Usual) || text[0] == 0xEF || text.ContainsAny("=\0"u8))))
        {
            DoubledQuotes.Wrap(ref output, start);
        }
    }

    /// <summary>Narrows, checks and copies in one pass. False means that the text needs a closer look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopyPlain(ReadOnlySpan<char> text, Span<byte> target, byte delimiter)
    {
        if (text is [] or [< '.' or '=' or '@', ..] or [.., ' '])
            return false;

        int last = text.Length - 8;
        if (last < 0)
            return TryCopyShort(text, target, delimiter);

        Vector128<byte> found = CopyEight(text, target, last, delimiter);
        for (int i = 0; i < last; i += 8)
            found |= CopyEight(text, target, i, delimiter);

        return found == Vector128<byte>.Zero;
    }

    /// <summary>The two ends of a text of fewer than eight characters overlap, and together cover it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCopyShort(ReadOnlySpan<char> text, Span<byte> target, byte delimiter)
    {
        int length = text.Length;
        ulong head = length >= 4 ? Unchecked.Read<ulong>(text, 0) : text[0] | ((ulong)text[length >> 1] << 16) | (text[^1] * 0x1000100000000UL);
        Vector128<ushort> wide = Vector128.Create(head, length >= 4 ? Unchecked.Read<ulong>(text, length - 4) : head).AsUInt16();
        Vector128<byte> ends = Vector128.NarrowWithSaturation(wide, wide);
        Unchecked.Write(target, 0, ends.AsUInt32()[0]);
        if (length >= 4)
            Unchecked.Write(target, length - 4, ends.AsUInt32()[1]);

        return Special(ends, delimiter) == Vector128<byte>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> CopyEight(ReadOnlySpan<char> text, Span<byte> target, int index, byte delimiter)
    {
        Vector128<ushort> wide = Unchecked.Read<Vector128<ushort>>(text, index);
        Vector128<byte> bytes = Vector128.NarrowWithSaturation(wide, wide);
        Unchecked.Write(target, index, bytes.AsUInt64().ToScalar());
        return Special(bytes, delimiter);
    }

    // Compared with a sign, what is not ASCII lies below the space, as control characters do.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Special(Vector128<byte> bytes, byte delimiter) =>
        Vector128.Equals(bytes, Vector128.Create(delimiter)) | Vector128.Equals(bytes, Vector128.Create(DoubledQuotes.Quote))
        | Vector128.LessThan(bytes.AsSByte(), Vector128.Create((sbyte)' ')).AsByte();
}
