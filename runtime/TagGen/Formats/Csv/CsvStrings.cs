using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>The quick way to write a string as a cell. It narrows, checks and copies in one pass.</summary>
internal static class CsvStrings
{
    /// <summary>
    /// False means that nothing is written, since the text may need a guard, or has a quote or a control character.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite(ref Output output, scoped ReadOnlySpan<char> text, byte delimiter)
    {
        Span<byte> target = output.Reserve(text.Length + sizeof(uint));
        if (text.IsEmpty)
        {
            Unchecked.Write(target, 0, (ushort)(DoubledQuotes.Quote * 0x101));
            output.Length += 2;
            return true;
        }

        if (text is [< '.' or '=' or '@', ..] or [.., ' '])
            return false;

        var found = new Findings(delimiter);
        if (text.Length >= 8)
            CopyLong(text, target, ref found);
        else
            CopyShort(text, target, ref found);

        if ((found.Delimiters | found.Troubles | (found.All & Vector128.Create((byte)0x80))) != Vector128<byte>.Zero)
        {
            return found.Troubles == Vector128<byte>.Zero
                && TryWriteRare(ref output, text, found.Delimiters != Vector128<byte>.Zero);
        }

        output.Length += text.Length;
        return true;
    }

    /// <summary>The last sixteen characters, or the first and the last eight, may overlap with those before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyLong(ReadOnlySpan<char> text, Span<byte> target, ref Findings found)
    {
        int last = text.Length - 8, beforeLast = Math.Max(last - 8, 0);
        for (int i = 0; i < beforeLast; i += 16)
            Unchecked.Write(target, i, found.Narrow(Eight(text, i), Eight(text, i + 8)));

        Vector128<ulong> ends = found.Narrow(Eight(text, beforeLast), Eight(text, last)).AsUInt64();
        Unchecked.Write(target, beforeLast, ends[0]);
        Unchecked.Write(target, last, ends[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyShort(ReadOnlySpan<char> text, Span<byte> target, ref Findings found)
    {
        // Of up to three characters, the first, the middle and the last one are all.
        int last = Math.Max(text.Length - 4, 0);
        ulong head = text.Length >= 4
            ? Unchecked.Read<ulong>(text, 0)
            : text[0] | ((ulong)Unchecked.Read<char>(text, text.Length >> 1) << 16) | (text[^1] * 0x1000100000000UL);
        Vector128<ushort> wide = Vector128.Create(head, last > 0 ? Unchecked.Read<ulong>(text, last) : head).AsUInt16();
        ulong ends = found.Narrow(wide, wide).AsUInt64().ToScalar();
        Unchecked.Write(target, 0, (uint)ends);
        Unchecked.Write(target, last, (uint)(ends >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Eight(ReadOnlySpan<char> text, int start) => Unchecked.Read<Vector128<ushort>>(text, start);

    /// <summary>Writes text that holds the delimiter or is not all ASCII, but has nothing else to look out for.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteRare(ref Output output, scoped ReadOnlySpan<char> text, bool needsQuotes)
    {
        const char FirstFullWidth = '\uFF00';
        int start = output.Length;
        if (needsQuotes)
            output.Write(DoubledQuotes.Quote);

        if (text[0] >= FirstFullWidth || !output.TryWrite(text))
        {
            output.Length = start;
            return false;
        }

        if (needsQuotes)
            output.Write(DoubledQuotes.Quote);

        return true;
    }

    private struct Findings(byte delimiter)
    {
        public Vector128<byte> All;
        public Vector128<byte> Delimiters;

        /// <summary>Quotes, control characters, and the delimiters that a spreadsheet may expect instead.</summary>
        public Vector128<byte> Troubles;

        private readonly Vector128<byte> wanted = Vector128.Create(delimiter);
        private readonly Vector128<byte> comma = Vector128.Create(delimiter == ',' ? (byte)';' : (byte)',');
        private readonly Vector128<byte> semicolon = Vector128.Create(delimiter == ';' ? (byte)',' : (byte)';');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<byte> Narrow(Vector128<ushort> first, Vector128<ushort> second)
        {
            Vector128<byte> bytes = Vector128.NarrowWithSaturation(first, second);
            All |= bytes;
            Delimiters |= Vector128.Equals(bytes, wanted);
            Troubles |= Vector128.Equals(bytes, Vector128.Create(DoubledQuotes.Quote))
                | Vector128.LessThan(bytes, Vector128.Create((byte)' '))
                | Vector128.Equals(bytes, comma) | Vector128.Equals(bytes, semicolon);
            return bytes;
        }
    }
}
