using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The text of a <see cref="DateTime"/>. A time with an offset reads as UTC; one without stays unspecified.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DateTimeScalar : IScalar<DateTime>, ITimeFormats<DateTime>
{
    static ValueKind IScalar<DateTime>.Kind => ValueKind.DateTime;

    static int IScalar<DateTime>.Format(DateTime value, Span<byte> target)
    {
        if (value.Kind == DateTimeKind.Unspecified)
            return TimeText.Write(value.Ticks, target);

        return TimeText.Write(value.Ticks, value.Kind == DateTimeKind.Utc ? 0 : LocalOffsetMinutes(value), target);
    }

    static bool IScalar<DateTime>.TryParse(ReadOnlySpan<byte> text, out DateTime value)
    {
        bool parsed = TimeText.TryParse(text, ValueKind.DateTime, out long ticks, out TimeSpan? offset);
        value = offset is { } known ? new DateTime(ticks - known.Ticks, DateTimeKind.Utc) : new DateTime(ticks);
        return parsed;
    }

    static bool IScalar<DateTime>.TryWriteFormatted<TWriter>(ref TWriter writer, DateTime value, Field field) =>
        TimeFormats.TryWrite<TWriter, DateTime, DateTimeScalar>(ref writer, value, field);

    static bool IScalar<DateTime>.TryReadFormatted<TReader>(ref TReader reader, Field field, out DateTime value) =>
        TimeFormats.TryRead<TReader, DateTime, DateTimeScalar>(ref reader, field, out value);

    static long ITimeFormats<DateTime>.UtcTicks(DateTime value) => UtcTicks(value);

    static DateTime ITimeFormats<DateTime>.FromUtc(DateTime utc) => utc;

    static bool ITimeFormats<DateTime>.TryParseExact(ReadOnlySpan<char> text, string pattern, out DateTime value) =>
        DateTime.TryParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out value);

    private static int LocalOffsetMinutes(DateTime value) => (int)TimeZoneInfo.Local.GetUtcOffset(value).TotalMinutes;

    /// <summary>An unspecified time counts as UTC, so that the result does not depend on the machine's zone.</summary>
    internal static long UtcTicks(DateTime value) => (value.Kind == DateTimeKind.Local ? value.ToUniversalTime() : value).Ticks;
}

/// <summary>The text of a <see cref="DateTimeOffset"/>. A time without an offset reads as UTC.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DateTimeOffsetScalar : IScalar<DateTimeOffset>, ITimeFormats<DateTimeOffset>
{
    internal const long WidestOffset = 14 * TimeSpan.TicksPerHour;

    static ValueKind IScalar<DateTimeOffset>.Kind => ValueKind.DateTimeOffset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int IScalar<DateTimeOffset>.Format(DateTimeOffset value, Span<byte> target) =>
        TimeText.Write(value.Ticks, value.TotalOffsetMinutes, target);

    static bool IScalar<DateTimeOffset>.TryParse(ReadOnlySpan<byte> text, out DateTimeOffset value)
    {
        bool parsed = TimeText.TryParse(text, ValueKind.DateTimeOffset, out long ticks, out TimeSpan? written);
        TimeSpan offset = written.GetValueOrDefault();

        // RFC 3339 allows wider offsets than the type does. The instant is kept.
        value = Math.Abs(offset.Ticks) <= WidestOffset
            ? new DateTimeOffset(ticks, offset)
            : new DateTimeOffset(ticks - offset.Ticks, TimeSpan.Zero);
        return parsed;
    }

    static bool IScalar<DateTimeOffset>.TryWriteFormatted<TWriter>(ref TWriter writer, DateTimeOffset value, Field field) =>
        TimeFormats.TryWrite<TWriter, DateTimeOffset, DateTimeOffsetScalar>(ref writer, value, field);

    static bool IScalar<DateTimeOffset>.TryReadFormatted<TReader>(ref TReader reader, Field field, out DateTimeOffset value) =>
        TimeFormats.TryRead<TReader, DateTimeOffset, DateTimeOffsetScalar>(ref reader, field, out value);

    static long ITimeFormats<DateTimeOffset>.UtcTicks(DateTimeOffset value) => value.UtcTicks;

    static DateTimeOffset ITimeFormats<DateTimeOffset>.FromUtc(DateTime utc) => new(utc);

    static bool ITimeFormats<DateTimeOffset>.TryParseExact(ReadOnlySpan<char> text, string pattern, out DateTimeOffset value) =>
        DateTimeOffset.TryParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out value);
}

/// <summary>The text of a <see cref="DateOnly"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DateOnlyScalar : IScalar<DateOnly>, ITimeFormats<DateOnly>
{
    static ValueKind IScalar<DateOnly>.Kind => ValueKind.DateOnly;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int IScalar<DateOnly>.Format(DateOnly value, Span<byte> target) => TimeText.WriteDate(value, target);

    static bool IScalar<DateOnly>.TryParse(ReadOnlySpan<byte> text, out DateOnly value)
    {
        ReadOnlySpan<byte> rest = text;
        if (TimeText.TryReadDate(ref rest, out value) && rest.IsEmpty)
            return true;

        bool parsed = TimeSpellings.TryParse(text, ValueKind.DateOnly, out long ticks, out _);
        value = DateOnly.FromDateTime(new DateTime(ticks));
        return parsed;
    }

    static bool IScalar<DateOnly>.TryWriteFormatted<TWriter>(ref TWriter writer, DateOnly value, Field field) =>
        TimeFormats.TryWrite<TWriter, DateOnly, DateOnlyScalar>(ref writer, value, field);

    static bool IScalar<DateOnly>.TryReadFormatted<TReader>(ref TReader reader, Field field, out DateOnly value) =>
        TimeFormats.TryRead<TReader, DateOnly, DateOnlyScalar>(ref reader, field, out value);

    static long ITimeFormats<DateOnly>.UtcTicks(DateOnly value) => value.DayNumber * TimeSpan.TicksPerDay;

    static DateOnly ITimeFormats<DateOnly>.FromUtc(DateTime utc) => DateOnly.FromDateTime(utc);

    static bool ITimeFormats<DateOnly>.TryParseExact(ReadOnlySpan<char> text, string pattern, out DateOnly value) =>
        DateOnly.TryParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out value);
}

/// <summary>The text of a <see cref="TimeOnly"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TimeOnlyScalar : IScalar<TimeOnly>, ITimeFormats<TimeOnly>
{
    static ValueKind IScalar<TimeOnly>.Kind => ValueKind.TimeOnly;

    static int IScalar<TimeOnly>.Format(TimeOnly value, Span<byte> target) => TimeText.WriteClock(value.Ticks, target);

    static bool IScalar<TimeOnly>.TryParse(ReadOnlySpan<byte> text, out TimeOnly value)
    {
        ReadOnlySpan<byte> rest = text;
        bool parsed = (TimeText.TryReadClock(ref rest, out long ticks) && rest.IsEmpty)
            || TimeSpellings.TryParse(text, ValueKind.TimeOnly, out ticks, out _);
        value = new TimeOnly(ticks);
        return parsed;
    }

    static bool IScalar<TimeOnly>.TryWriteFormatted<TWriter>(ref TWriter writer, TimeOnly value, Field field) =>
        TimeFormats.TryWrite<TWriter, TimeOnly, TimeOnlyScalar>(ref writer, value, field);

    static bool IScalar<TimeOnly>.TryReadFormatted<TReader>(ref TReader reader, Field field, out TimeOnly value) =>
        TimeFormats.TryRead<TReader, TimeOnly, TimeOnlyScalar>(ref reader, field, out value);

    static long ITimeFormats<TimeOnly>.UtcTicks(TimeOnly value) => DateTime.UnixEpoch.Ticks + value.Ticks;

    static TimeOnly ITimeFormats<TimeOnly>.FromUtc(DateTime utc) => TimeOnly.FromDateTime(utc);

    static bool ITimeFormats<TimeOnly>.TryParseExact(ReadOnlySpan<char> text, string pattern, out TimeOnly value) =>
        TimeOnly.TryParseExact(text, pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out value);
}
