using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>The short strings that one file has had lately. Codes and flags repeat in most tables.</summary>
internal sealed class CsvShortStrings
{
    public const int Longest = sizeof(ulong) - 1;

    private const int Bits = 8;

    private readonly Entry[] entries = new Entry[1 << Bits];

    /// <summary>The string of a text of valid UTF-8, from whose start the input has at least eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Get(ReadOnlySpan<byte> input, int start, int length)
    {
        ulong key = (Unchecked.Read<ulong>(input, start) << (64 - (length * 8))) | (uint)length;
        ref Entry entry = ref entries[(int)(((key ^ (key >> 32)) * 0x9E3779B97F4A7C15) >> (64 - Bits))];
        return entry.Key == key ? entry.Text : Replace(ref entry, key, input.Slice(start, length));
    }

    public void Clear() => Array.Clear(entries);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Replace(ref Entry entry, ulong key, ReadOnlySpan<byte> text)
    {
        entry.Key = key;
        entry.Text = (key & 0x8080808080808080) == 0 ? Utf8Text.FromAscii(text, null) : Utf8Text.FromAny(text, null)!;
        return entry.Text;
    }

    /// <summary>The key is the text's bytes above its length, so it is never 0.</summary>
    private struct Entry
    {
        public ulong Key;
        public string Text;
    }
}
