using System.Buffers.Binary;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>The timestamp extension: seconds and nanoseconds since 1970, in 4, 8 or 12 bytes.</summary>
internal static class MsgPackTimestamp
{
    /// <summary>The extension's type, -1.</summary>
    public const byte Type = 0xFF;

    private const int SecondsBits = 34;
    private const int LongestValue = 15;
    private const long EpochSeconds = 62_135_596_800;
    private const long LastSecond = 253_402_300_799;
    private const uint NanosecondsPerSecond = 1_000_000_000;

    public static void Write(ref Output output, long utcTicks)
    {
        (ulong whole, ulong fraction) = Math.DivRem((ulong)utcTicks, TimeSpan.TicksPerSecond);
        long seconds = (long)whole - EpochSeconds;
        ulong nanoseconds = fraction * TimeSpan.NanosecondsPerTick;
        Span<byte> target = output.Reserve(LongestValue);
        if (seconds >> SecondsBits != 0)
        {
            target[0] = MsgPackCode.Extension8;
            target[1] = 12;
            target[2] = Type;
            BinaryPrimitives.WriteUInt32BigEndian(target[3..], (uint)nanoseconds);
            BinaryPrimitives.WriteInt64BigEndian(target[7..], seconds);
            output.Length += LongestValue;
            return;
        }

        ulong packed = (nanoseconds << SecondsBits) | (ulong)seconds;
        bool isShort = packed <= uint.MaxValue;
        target[0] = (byte)(MsgPackCode.FixExtension1 + (isShort ? 2 : 3));
        target[1] = Type;
        BinaryPrimitives.WriteUInt64BigEndian(target[2..], isShort ? packed << 32 : packed);
        output.Length += isShort ? 6 : 10;
    }

    /// <summary>False means that the payload is malformed, or that the time is outside the years 1 to 9999.</summary>
    public static bool TryRead(ReadOnlySpan<byte> payload, out long utcTicks)
    {
        (long seconds, uint nanoseconds) = payload.Length switch
        {
            4 => (BinaryPrimitives.ReadUInt32BigEndian(payload), 0u),
            8 => Unpack(BinaryPrimitives.ReadUInt64BigEndian(payload)),
            12 => (BinaryPrimitives.ReadInt64BigEndian(payload[4..]), BinaryPrimitives.ReadUInt32BigEndian(payload)),
            _ => (0, NanosecondsPerSecond),
        };
        utcTicks = ((seconds + EpochSeconds) * TimeSpan.TicksPerSecond) + (nanoseconds / TimeSpan.NanosecondsPerTick);
        return nanoseconds < NanosecondsPerSecond && seconds is >= -EpochSeconds and <= LastSecond;
    }

    private static (long Seconds, uint Nanoseconds) Unpack(ulong packed) =>
        ((long)(packed & ((1UL << SecondsBits) - 1)), (uint)(packed >> SecondsBits));
}
