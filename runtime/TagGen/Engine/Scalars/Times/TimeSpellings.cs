using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace TagGen.Engine;

/// <summary>A time as its text gives it, or else why the text has more than one reading.</summary>
/// <param name="Ticks">What the calendar and the clock show. Null if the text is no time.</param>
/// <param name="Offset">How far that is ahead of UTC, if the text says.</param>
/// <param name="Doubt">What keeps the text from having one reading.</param>
internal readonly record struct TimeReading(long? Ticks, TimeSpan? Offset = null, TimeDoubt Doubt = TimeDoubt.None);

internal enum TimeDoubt
{
    None,
    DayOrMonth,
    ShortYear,
    UnknownZone,
    OffsetOfClock,
}

/// <summary>
/// Reads the times that are not RFC 3339 but have one reading, for every format: those of feeds and mail, XML Schema, logs,
/// spreadsheets and older .NET services.
/// </summary>
internal static class TimeSpellings
{
    private const int LongestText = 128;

    private static readonly string[] CulturePatterns = ["d", "D", "g", "G", "f", "F"];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, ValueKind kind, out long localTicks, out TimeSpan? offset)
    {
        TimeReading reading = Read(text, kind, null);
        localTicks = reading.Ticks.GetValueOrDefault();
        offset = reading.Offset;
        if (kind is ValueKind.DateTime or ValueKind.DateTimeOffset)
            TimeText.KeepInRange(ref localTicks, ref offset);

        return reading.Ticks is not null;
    }

    /// <summary>A culture decides what would have two readings without one.</summary>
    public static TimeReading Read(ReadOnlySpan<byte> text, ValueKind kind, CultureInfo? culture)
    {
        Span<char> characters = stackalloc char[LongestText];
        if (!Encoding.UTF8.TryGetChars(text, characters, out int length))
            return default;

        characters = characters[..length];
        characters.Replace('\u202F', ' ');
        if (kind == ValueKind.TimeOnly)
            return ReadClockAlone(characters.Trim());

        // A date may have midnight after it, but no other time, which would be lost.
        TimeReading reading = ReadMoment(characters.Trim(), culture);
        return kind == ValueKind.DateOnly && reading.Ticks % TimeSpan.TicksPerDay > 0 ? default : reading;
    }

    /// <summary>Why a text that looks like a time was refused, in words that follow its path; null if it is just none.</summary>
    public static string? DoubtAbout(ReadOnlySpan<byte> text, ValueKind kind) =>
        kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly
            ? Explain(Read(text, kind, null).Doubt, "set the member's format")
            : null;

    /// <param name="doubt">What was in doubt.</param>
    /// <param name="cure">What settles the order of a date's parts in this format.</param>
    public static string? Explain(TimeDoubt doubt, string cure) => doubt switch
    {
        TimeDoubt.DayOrMonth => $"has a day and a month that could be swapped; {cure}",
        TimeDoubt.ShortYear => $"has a year of two digits; {cure}",
        TimeDoubt.UnknownZone => "has a zone name that does not tell one offset; write the offset, such as +01:00",
        TimeDoubt.OffsetOfClock => "has an offset, which a TimeOnly cannot keep; read it as a string or with a converter",
        _ => null,
    };

    private static TimeReading ReadClockAlone(ReadOnlySpan<char> text)
    {
        if (ClockSpellings.TakeClock(ref text) is not { } clock)
            return default;
        if (text.IsEmpty)
            return new(clock);

        return ClockSpellings.ReadZone(text, isMailForm: false) switch
        {
            null => default,
            { Ticks: 0 } => new(clock),
            _ => new(null, Doubt: TimeDoubt.OffsetOfClock),
        };
    }

    private static TimeReading ReadMoment(ReadOnlySpan<char> text, CultureInfo? culture)
    {
        if (text.StartsWith("/Date(") && text.EndsWith(")/"))
            return ReadEpochForm(text["/Date(".Length..^")/".Length]);
        if (culture is not null
            && DateTime.TryParseExact(text, CulturePatterns, culture, DateTimeStyles.AllowWhiteSpaces, out DateTime known))
        {
            return new(known.Ticks);
        }

        SpeltDate date = DateSpellings.Take(ref text, culture);
        if (date.Day is not { } day)
            return new(null, Doubt: date.Doubt);

        long ticks = day.DayNumber * TimeSpan.TicksPerDay;
        if (text.IsEmpty)
            return new(ticks);

        // XML Schema lets an offset follow a date directly.
        if (text is not (['Z'] or ['+' or '-', _, _, ':', _, _]))
        {
            if (text[0] is not (' ' or ',' or 'T' or 't'))
                return default;

            text = text[1..].TrimStart(' ');
            if (ClockSpellings.TakeClock(ref text) is not { } clock)
                return default;

            ticks += clock;
        }

        if (text.IsEmpty)
            return new(ticks);
        if (ClockSpellings.ReadZone(text, date.HasMonthName) is { } offset)
            return new(ticks, offset);

        return new(null, Doubt: ClockSpellings.IsZoneName(text.TrimStart(' ')) ? TimeDoubt.UnknownZone : TimeDoubt.None);
    }

    /// <summary>Milliseconds since 1970 in UTC, and perhaps the writer's offset: <c>1418924498000+0800</c>.</summary>
    private static TimeReading ReadEpochForm(ReadOnlySpan<char> text)
    {
        const long MostMilliseconds = 1L << 48;
        int sign = text.LastIndexOfAny('+', '-');
        ReadOnlySpan<char> number = sign > 0 ? text[..sign] : text;
        if ((sign > 0 ? ClockSpellings.ReadZone(text[sign..], isMailForm: false) : TimeSpan.Zero) is not { } offset
            || number is not [.., >= '0' and <= '9']
            || !long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long milliseconds)
            || milliseconds is < -MostMilliseconds or > MostMilliseconds)
        {
            return default;
        }

        long utc = DateTime.UnixEpoch.Ticks + (milliseconds * TimeSpan.TicksPerMillisecond);
        if (!TimeText.IsInRange(utc))
            return default;

        return TimeText.IsInRange(utc + offset.Ticks) ? new(utc + offset.Ticks, offset) : new(utc, TimeSpan.Zero);
    }
}
