using System.Buffers.Binary;
using System.Numerics;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>The bytes of Go's <c>big.Int</c>: one with the version and the sign, then the magnitude from its highest.</summary>
internal static class GoBigInt
{
    private const byte Positive = 2;
    private const byte Negative = 3;

    public static void Write(ref Output output, BigInteger value)
    {
        BigInteger magnitude = BigInteger.Abs(value);
        int length = value.IsZero ? 0 : magnitude.GetByteCount(isUnsigned: true);
        WriteHead(ref output, length, value.Sign < 0);
        magnitude.TryWriteBytes(output.Reserve(length), out _, isUnsigned: true, isBigEndian: true);
        output.Length += length;
    }

    public static void Write(ref Output output, Int128 value) =>
        Write(ref output, (UInt128)(value < 0 ? -value : value), value < 0);

    public static void Write(ref Output output, UInt128 magnitude, bool isNegative = false)
    {
        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, magnitude);
        bytes = bytes.TrimStart((byte)0);
        WriteHead(ref output, bytes.Length, isNegative);
        output.Write(bytes);
    }

    /// <summary>False means that the bytes are no integer, or one that does not fit. A nil has no bytes, and is 0.</summary>
    public static bool TryRead<T>(ReadOnlySpan<byte> bytes, out T value)
        where T : struct, IBinaryInteger<T>
    {
        value = T.Zero;
        if (bytes is not [Positive or Negative, .. var magnitude] || bytes.Length > Expectations.LongestNumber)
            return bytes.IsEmpty;
        if (!magnitude.ContainsAnyExcept((byte)0))
            return true;

        bool isNegative = bytes[0] == Negative;
        if (!T.TryReadBigEndian(magnitude, isUnsigned: true, out value))
        {
            // The magnitude of a signed type's least value does not fit the type, but its bits are those of the value.
            return isNegative && magnitude[0] == 0x80 && !magnitude[1..].ContainsAnyExcept((byte)0)
                && T.TryReadBigEndian(magnitude, isUnsigned: false, out value);
        }

        value = isNegative ? -value : value;
        return T.IsNegative(value) == isNegative;
    }

    private static void WriteHead(ref Output output, int length, bool isNegative)
    {
        GobWire.WriteUInt(ref output, (ulong)length + 1);
        output.Write(isNegative ? Negative : Positive);
    }
}
