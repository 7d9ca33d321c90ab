using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen;

internal ref partial struct MsgPackReader
{
    private const int WidestOffsetMinutes = 14 * 60;

    private readonly bool IsTimestamp(MsgPackHeader header) =>
        header is { Kind: ValueKind.Opaque, Size: > 0 } && input[position + header.Size - 1] == MsgPackTimestamp.Type;

    private T ReadTimestamp<T>(MsgPackHeader header, Field field)
        where T : struct
    {
        int start = position;
        if (!TryTake(header, out ReadOnlySpan<byte> payload))
            return default;

        if (!MsgPackTimestamp.TryRead(payload, out long ticks))
            pass.Report(TagErrorKind.Type, "must be a valid timestamp within the years 1 to 9999", new Position(start));
        else if (typeof(T) == typeof(DateTime))
            return Unsafe.BitCast<DateTime, T>(new DateTime(ticks, DateTimeKind.Utc));
        else if (typeof(T) == typeof(DateTimeOffset))
            return Unsafe.BitCast<DateTimeOffset, T>(new DateTimeOffset(ticks, TimeSpan.Zero));
        else if (ticks % TimeSpan.TicksPerDay == 0)
            return Unsafe.BitCast<DateOnly, T>(DateOnly.FromDateTime(new DateTime(ticks)));
        else
            pass.ReportUnfit(field, new Position(start));

        return default;
    }

    /// <summary>Reads the pair that MessagePack-CSharp writes: the clock's time as if it were UTC, and the offset in minutes.</summary>
    private bool TryReadClockAndOffset(out DateTimeOffset time)
    {
        int start = position;
        time = default;
        position += Header.Size;
        if (Header is var clock && IsTimestamp(clock) && TryTake(clock, out ReadOnlySpan<byte> payload)
            && MsgPackTimestamp.TryRead(payload, out long ticks)
            && Header is { Kind: ValueKind.Int64, Number: >= -WidestOffsetMinutes and <= WidestOffsetMinutes } minutes
            && TimeText.IsInRange(ticks - (minutes.Number * TimeSpan.TicksPerMinute)))
        {
            time = new DateTimeOffset(ticks, TimeSpan.FromMinutes(minutes.Number));
            position += minutes.Size;
            return true;
        }

        position = start;
        return false;
    }
}
