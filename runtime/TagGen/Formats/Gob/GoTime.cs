using System.Buffers.Binary;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// The bytes of Go's <c>time.Time</c>: a version, seconds since the year 1, nanoseconds and the offset in minutes.
/// </summary>
internal static class GoTime
{
    private const int Length = 15;

    /// <summary>The offset that stands for UTC.</summary>
    private const short Utc = -1;

    private const int WidestOffset = 14 * 60;

    /// <summary>False means that the offset is the very one that stands for UTC. Go refuses it too.</summary>
    public static bool TryWrite(ref Output output, long utcTicks, int offsetMinutes)
    {
        (long seconds, long ticks) = Math.DivRem(utcTicks, TimeSpan.TicksPerSecond);
        Span<byte> bytes = output.Reserve(1 + Length);
        bytes[0] = Length;
        bytes[1] = 1;
        BinaryPrimitives.WriteInt64BigEndian(bytes[2..], seconds);
        BinaryPrimitives.WriteInt32BigEndian(bytes[10..], (int)(ticks * TimeSpan.NanosecondsPerTick));
        BinaryPrimitives.WriteInt16BigEndian(bytes[14..], offsetMinutes == 0 ? Utc : (short)offsetMinutes);
        output.Length += 1 + Length;
        return offsetMinutes != Utc;
    }

    /// <summary>Digits finer than a tick are dropped. With an offset that .NET cannot hold, the instant is kept in UTC.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, out DateTimeOffset time)
    {
        time = default;

        // Version 2 adds a byte, for an offset that is not a whole number of minutes.
        bool hasOffsetSeconds = bytes is [2, ..] && bytes.Length == Length + 1;
        if (!hasOffsetSeconds && !(bytes is [1, ..] && bytes.Length == Length))
            return false;

        ulong seconds = BinaryPrimitives.ReadUInt64BigEndian(bytes[1..]);
        uint nanoseconds = BinaryPrimitives.ReadUInt32BigEndian(bytes[9..]);
        if (seconds > (ulong)(DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond) || nanoseconds >= 1_000_000_000)
            return false;

        long utc = ((long)seconds * TimeSpan.TicksPerSecond) + (nanoseconds / TimeSpan.NanosecondsPerTick);
        int minutes = BinaryPrimitives.ReadInt16BigEndian(bytes[13..]);
        long offset = minutes * TimeSpan.TicksPerMinute;
        if (hasOffsetSeconds || minutes == Utc || Math.Abs(minutes) > WidestOffset || !TimeText.IsInRange(utc + offset))
            offset = 0;

        time = new DateTimeOffset(utc + offset, new TimeSpan(offset));
        return true;
    }
}
