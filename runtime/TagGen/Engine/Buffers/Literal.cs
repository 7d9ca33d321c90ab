using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>Constant bytes, such as a key with its punctuation, kept so that a short one is copied or compared at once.</summary>
internal readonly struct Literal
{
    /// <summary>How many bytes a copy or a comparison touches, however short the literal.</summary>
    public const int Width = 32;

    public readonly int Length;

    /// <summary>A copy at once needs more room than this. No buffer has that for a long literal.</summary>
    public readonly int Room;

    public readonly byte[] Bytes;
    public readonly Vector256<byte> Padded;

    // One bit for each byte that is to be equal. A long literal has a bit that no comparison sets.
    private readonly ulong mask;

    public Literal(ReadOnlySpan<byte> bytes)
    {
        Length = bytes.Length;
        Bytes = bytes.ToArray();
        Room = bytes.Length > Width ? int.MaxValue : Width;
        byte[] padded = new byte[Math.Max(Width, Length)];
        bytes.CopyTo(padded);
        Padded = Vector256.Create(padded);
        mask = (1UL << Math.Min(Length, Width + 1)) - 1;
    }

    /// <summary>Whether <paramref name="input"/> holds these bytes at <paramref name="position"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAt(ReadOnlySpan<byte> input, int position) =>
        input.Length - position < Room ? input[position..].StartsWith(Bytes) : IsShortAt(input, position);

    /// <summary>The same where <see cref="Width"/> bytes are known to follow, but false for a longer literal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsShortAt(ReadOnlySpan<byte> input, int position) =>
        (~(ulong)Vector256.Equals(Unchecked.Read<Vector256<byte>>(input, position), Padded)
            .ExtractMostSignificantBits() & mask) == 0;
}
