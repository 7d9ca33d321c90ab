using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>The quick ways to write a string as a cell, under one of the usual delimiters.</summary>
internal static class CsvStrings
{
    /// <summary>How many bytes past the text a copy may touch.</summary>
    public const int Slack = sizeof(uint);

    private static readonly SearchValues<byte> Unusual =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(control => (byte)control), .. "\",;|"u8]);

    /// <summary>
    /// Narrows, checks and copies in one pass. False means that the text is empty or not ASCII, or may need quotes or a guard.
    /// It calls nothing, so that it saves no registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopy(ReadOnlySpan<char> text, Span<byte> target, byte delimiter)
    {
        if (!HasPlainEnds(text))
            return false;

        Vector128<byte> wanted = Vector128.Create(delimiter);
        Vector128<byte> found = text.Length >= 8 ? CopyLong(text, target, wanted) : CopyShort(text, target, wanted);
        return found.ExtractMostSignificantBits() == 0;
    }

    /// <summary>Finishes a text that is written, unless it may need a guard or is in doubt for another reason.</summary>
    public static bool TryFinish(ref Output output, int start, scoped ReadOnlySpan<char> text, byte delimiter)
    {
        const char FirstFullWidth = '\uFF00';
        if (!text.IsEmpty && (!HasPlainEnds(text) || text[0] >= FirstFullWidth))
            return false;

        int unusual = output.Written[start..].IndexOfAny(Unusual);
        bool needsQuotes = text.IsEmpty || (unusual >= 0 && output.Written[start + unusual] == delimiter);
        if (needsQuotes)
            DoubledQuotes.Wrap(ref output, start);

        return needsQuotes || unusual < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasPlainEnds(ReadOnlySpan<char> text) =>
        !text.IsEmpty && text[0] is >= '.' and not ('=' or '@') && text[^1] > ' ';

    /// <summary>The last sixteen characters, or the first and the last eight, may overlap with those before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> CopyLong(ReadOnlySpan<char> text, Span<byte> target, Vector128<byte> delimiter)
    {
        int last = text.Length - 8, beforeLast = Math.Max(last - 8, 0);
        Vector128<byte> found = default;
        for (int i = 0; i < beforeLast; i += 16)
        {
            Vector128<byte> sixteen = AsciiText.NarrowPrintable(Eight(text, i), Eight(text, i + 8));
            Unchecked.Write(target, i, sixteen);
            found |= Find(sixteen, delimiter);
        }

        Vector128<byte> ends = AsciiText.NarrowPrintable(Eight(text, beforeLast), Eight(text, last));
        Unchecked.Write(target, beforeLast, ends.AsUInt64()[0]);
        Unchecked.Write(target, last, ends.AsUInt64()[1]);
        return found | Find(ends, delimiter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> CopyShort(ReadOnlySpan<char> text, Span<byte> target, Vector128<byte> delimiter)
    {
        Vector128<ulong> wide;
        int last = 0;
        if (text.Length >= 4)
        {
            last = text.Length - 4;
            wide = Vector128.Create(Unchecked.Read<ulong>(text, 0), Unchecked.Read<ulong>(text, last));
        }
        else
        {
            // Of up to three characters, the first, the middle and the last one are all.
            ulong middle = Unchecked.Read<char>(text, text.Length >> 1);
            wide = Vector128.Create(text[0] | (middle << 16) | (text[^1] * 0x1000100000000UL));
        }

        Vector128<byte> ends = AsciiText.NarrowPrintable(wide.AsUInt16(), wide.AsUInt16());
        Unchecked.Write(target, 0, ends.AsUInt32()[0]);
        Unchecked.Write(target, last, ends.AsUInt32()[1]);
        return Find(ends, delimiter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Eight(ReadOnlySpan<char> text, int start) => Unchecked.Read<Vector128<ushort>>(text, start);

    /// <summary>Marks controls, what is not ASCII, quotes, and what we or a spreadsheet may take for a delimiter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Find(Vector128<byte> bytes, Vector128<byte> delimiter) =>
        (Vector128.LessThan(bytes.AsSByte(), Vector128.Create((sbyte)' ')).AsByte() | Vector128.Equals(bytes, delimiter))
        | (Vector128.Equals(bytes, Vector128.Create(DoubledQuotes.Quote)) | Vector128.Equals(bytes, Vector128.Create((byte)',')))
        | Vector128.Equals(bytes, Vector128.Create((byte)';'));
}
