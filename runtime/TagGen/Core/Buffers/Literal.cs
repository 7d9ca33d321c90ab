using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen;

/// <summary>Constant bytes, such as a key with its punctuation, kept so that a short one is copied or compared at once.</summary>
internal readonly struct Literal
{
    /// <summary>How many bytes a copy or a comparison touches, however short the literal.</summary>
    public const int Width = 32;

    public readonly int Length;
    public readonly byte[] Bytes;
    public readonly Vector128<byte> Low;
    public readonly Vector128<byte> High;

    // One bit for each byte of the literal; none when it is too long for one comparison.
    private readonly uint mask;

    public Literal(ReadOnlySpan<byte> bytes)
    {
        (Length, Bytes) = (bytes.Length, bytes.ToArray());
        byte[] padded = new byte[Math.Max(Width, Length)];
        bytes.CopyTo(padded);
        (Low, High) = (Vector128.Create(padded), Vector128.Create(padded, Width / 2));
        mask = Length > Width ? 0 : (uint)((1UL << Length) - 1);
    }

    /// <summary>Whether <paramref name="input"/> holds these bytes at <paramref name="position"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAt(ReadOnlySpan<byte> input, int position)
    {
        if (input.Length - position < Width || mask == 0)
            return input[position..].StartsWith(Bytes);

        uint equal = Vector128.Equals(Unchecked.Load128(input, position), Low).ExtractMostSignificantBits()
            | (Vector128.Equals(Unchecked.Load128(input, position + 16), High).ExtractMostSignificantBits() << 16);
        return (~equal & mask) == 0;
    }
}
