using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>
/// The extensions in which Nerdbank.MessagePack writes scalars. Any program may use these numbers for something else, so each is
/// read only into a member of its own type.
/// </summary>
internal static class NerdbankExtensions
{
    private const int Width = 16;

    public static bool Holds<T>(byte extension) => extension switch
    {
        2 => typeof(T) == typeof(Guid),
        3 => typeof(T) == typeof(BigInteger),
        4 => typeof(T) == typeof(decimal),
        5 => typeof(T) == typeof(Int128),
        6 => typeof(T) == typeof(UInt128),
        _ => false,
    };

    /// <summary>Null means that the payload is no value of the type.</summary>
    public static T? Read<T>(ReadOnlySpan<byte> payload)
        where T : struct
    {
        if (typeof(T) == typeof(BigInteger))
        {
            return payload.Length is > 0 and <= Expectations.LongestNumber
                ? Unsafe.BitCast<BigInteger, T>(new BigInteger(payload, isUnsigned: false, isBigEndian: true))
                : null;
        }

        if (payload.Length != Width)
            return null;
        if (typeof(T) == typeof(Guid))
            return Unsafe.BitCast<Guid, T>(new Guid(payload, bigEndian: true));
        if (typeof(T) == typeof(decimal))
            return ReadDecimal(payload) is { } number ? Unsafe.BitCast<decimal, T>(number) : null;

        return Unsafe.BitCast<UInt128, T>(BinaryPrimitives.ReadUInt128BigEndian(payload));
    }

    /// <summary>OLE Automation's DECIMAL: two unused bytes, the scale, the sign, the high 32 bits and the low 64.</summary>
    private static decimal? ReadDecimal(ReadOnlySpan<byte> payload)
    {
        if (payload is not [_, _, <= 28 and var scale, (0 or 0x80) and var sign, ..])
            return null;

        int high = BinaryPrimitives.ReadInt32LittleEndian(payload[4..]);
        long low = BinaryPrimitives.ReadInt64LittleEndian(payload[8..]);
        return new decimal((int)low, (int)(low >> 32), high, sign != 0, scale);
    }
}
