namespace TagGen.Engine;

/// <summary>Reads times of day and zones as people and programs write them.</summary>
internal static class ClockSpellings
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Takes <c>9:05</c>, <c>21:05:30.25</c> or <c>9:05 PM</c> off the front of the text, and gives its ticks.</summary>
    public static long? TakeClock(ref ReadOnlySpan<char> text)
    {
        int hour = TakeNumber(ref text, out int digits);
        if (digits is not (1 or 2) || TakeSixtieths(ref text) is not { } minute)
            return null;

        long ticks = minute * TimeSpan.TicksPerMinute;
        if (TakeSixtieths(ref text) is { } second)
            ticks += (second * TimeSpan.TicksPerSecond) + TakeFraction(ref text);

        ReadOnlySpan<char> half = text.TrimStart(' ');
        bool isAfternoon = half.StartsWith("PM", AnyCase);
        if (isAfternoon || half.StartsWith("AM", AnyCase))
        {
            if (hour > (isAfternoon ? 23 : 12))
                return null;

            hour = (hour % 12) + (isAfternoon ? 12 : 0);
            text = half[2..];
        }

        return hour <= 23 ? ticks + (hour * TimeSpan.TicksPerHour) : null;
    }

    /// <summary>Reads all that follows a clock: <c>Z</c>, <c>GMT</c>, <c>+0100</c>, <c>-5</c> or <c>+0100 CET</c>.</summary>
    /// <param name="text">The text after the clock.</param>
    /// <param name="isMailForm">Whether the date has the form of RFC 822, which settles what <c>CST</c> means.</param>
    public static TimeSpan? ReadZone(ReadOnlySpan<char> text, bool isMailForm)
    {
        text = text.TrimStart(' ');
        if (text is "Z" or "z" or "UT" or "UTC" or "GMT")
            return TimeSpan.Zero;
        if (text.StartsWith("UTC") || text.StartsWith("GMT"))
            text = text[3..];
        if (text is ['+' or '-', ..])
            return ReadOffset(text);

        int? hours = text switch
        {
            "CET" => 1,
            "CEST" => 2,
            _ when !isMailForm => null,
            "EDT" => -4,
            "EST" or "CDT" => -5,
            "CST" or "MDT" => -6,
            "MST" or "PDT" => -7,
            "PST" => -8,
            _ => null,
        };
        return hours is { } known ? TimeSpan.FromHours(known) : null;
    }

    public static bool IsZoneName(ReadOnlySpan<char> text) =>
        text.Length is >= 3 and <= 5 && !text.ContainsAnyExceptInRange('A', 'Z');

    /// <summary>Takes digits off the front of the text. More than eight count as 0.</summary>
    public static int TakeNumber(ref ReadOnlySpan<char> text, out int digits)
    {
        int number = 0;
        for (digits = 0; digits < text.Length && char.IsAsciiDigit(text[digits]); digits++)
            number = digits < 8 ? (number * 10) + (text[digits] - '0') : 0;

        text = text[digits..];
        return number;
    }

    private static TimeSpan? ReadOffset(ReadOnlySpan<char> text)
    {
        int sign = text[0] == '-' ? -1 : 1;
        text = text[1..];
        int number = TakeNumber(ref text, out int digits);
        if (digits is not (1 or 2 or 4))
            return null;

        int hours = digits == 4 ? number / 100 : number;
        int minutes = digits == 4 ? number % 100 : TakeSixtieths(ref text) ?? 0;

        // Go and JavaScript add the zone's name, which says nothing more.
        bool isWhole = text is [] or [' ', '(', .., ')'] || (text[0] == ' ' && IsZoneName(text[1..]));
        return isWhole && hours <= 23 && minutes <= 59 ? TimeSpan.FromMinutes(sign * ((hours * 60) + minutes)) : null;
    }

    private static int? TakeSixtieths(ref ReadOnlySpan<char> text)
    {
        if (text is not [':', >= '0' and <= '5', >= '0' and <= '9', ..])
            return null;

        int number = ((text[1] - '0') * 10) + (text[2] - '0');
        text = text[3..];
        return number;
    }

    /// <summary>Digits finer than a tick are dropped.</summary>
    private static long TakeFraction(ref ReadOnlySpan<char> text)
    {
        if (text is not ['.' or ',', >= '0' and <= '9', ..])
            return 0;

        long ticks = 0;
        text = text[1..];
        for (long unit = TimeSpan.TicksPerSecond / 10; text is [>= '0' and <= '9', ..]; unit /= 10)
        {
            ticks += (text[0] - '0') * unit;
            text = text[1..];
        }

        return ticks;
    }
}
