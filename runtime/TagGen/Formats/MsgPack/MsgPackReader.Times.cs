using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

internal ref partial struct MsgPackReader
{
    private const long WidestOffsetMinutes = DateTimeOffsetScalar.WidestOffset / TimeSpan.TicksPerMinute;

    private readonly bool IsTimestamp(MsgPackHeader header) =>
        header is { Kind: ValueKind.Opaque, Size: > 0 } && input[position + header.Size - 1] == MsgPackTimestamp.Type;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadTime<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = position;
        MsgPackHeader header = Header;
        if (!IsTimestamp(header))
            return ReadTextScalar<T, TScalar>(field);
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

    /// <summary>Reads MessagePack-CSharp's pair: the clock's time as if it were UTC, and the offset in minutes.</summary>
    private bool TryReadClockAndOffset(out DateTimeOffset time)
    {
        int start = position;
        time = default;
        if (Header is not { Kind: ValueKind.List, Number: 2 } pair)
            return false;

        position += pair.Size;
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
