using System.Globalization;

namespace TagGen.Tags;

/// <summary>Reads a duration in any of its spellings: <c>01:30:00</c>, <c>1h30m</c> or <c>PT1H30M</c>.</summary>
internal static class DurationSyntax
{
    public static bool TryParse(ReadOnlySpan<char> text, out TimeSpan value)
    {
        value = default;
        if (text.IndexOf(':') >= 0)
            return TryParseClock(text, out value) || TryParseManyHours(text, out value);

        bool negative = !text.IsEmpty && text[0] == '-';
        if (negative || (!text.IsEmpty && text[0] == '+'))
            text = text.Slice(1);
        if (text is "0")
            return true;
        if (!TrySumUnits(text, out decimal ticks))
            return false;

        ticks = decimal.Truncate(negative ? -ticks : ticks);
        if (ticks is < long.MinValue or > long.MaxValue)
            return false;

        value = new TimeSpan((long)ticks);
        return true;
    }

    private static bool TryParseClock(ReadOnlySpan<char> text, out TimeSpan value) =>
#if NET
        TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out value);
#else
        TimeSpan.TryParseExact(text.ToString(), "c", CultureInfo.InvariantCulture, out value);
#endif

    // Spreadsheets write a day and a half as 36:00:00.
    private static bool TryParseManyHours(ReadOnlySpan<char> text, out TimeSpan value)
    {
        const int MostDigits = 7;
        int sign = text[0] == '-' ? 1 : 0, colon = text.IndexOf(':');
        value = default;
        if (colon - sign is < 1 or > MostDigits || text.LastIndexOf(':') == colon
            || !int.TryParse(
                text.Slice(sign, colon - sign).ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out int hours)
            || !TryParseClock(("00" + text.Slice(colon).ToString()).AsSpan(), out TimeSpan rest))
        {
            return false;
        }

        value = new TimeSpan(((hours * TimeSpan.TicksPerHour) + rest.Ticks) * (1 - (2 * sign)));
        return true;
    }

    private static bool TrySumUnits(ReadOnlySpan<char> text, out decimal ticks)
    {
        ticks = 0;
        bool iso = !text.IsEmpty && text[0] == 'P';
        bool inTime = false;
        int position = iso ? 1 : 0;
        do
        {
            if (iso && !inTime && position < text.Length && text[position] == 'T')
                (inTime, position) = (true, position + 1);
            if (!TryReadAmount(text, ref position, out decimal amount))
                return false;

            int unitStart = position;
            while (position < text.Length && char.IsLetter(text[position]) && !(iso && position > unitStart))
                position++;

            ReadOnlySpan<char> unit = text.Slice(unitStart, position - unitStart);
            decimal ticksPerUnit = iso ? IsoUnit(unit, inTime) : GoUnit(unit);
            if (ticksPerUnit == 0 || amount > 1e19m / ticksPerUnit || ticks > 1e19m)
                return false;

            ticks += amount * ticksPerUnit;
        }
        while (position < text.Length);

        return true;
    }

    private static bool TryReadAmount(ReadOnlySpan<char> text, ref int position, out decimal amount)
    {
        amount = 0;
        decimal scale = 0;
        int digits = 0;
        for (; position < text.Length && amount < 1e22m; position++)
        {
            char next = text[position];
            if (next == '.' && scale == 0)
            {
                scale = 1;
                continue;
            }

            if (next is < '0' or > '9')
                break;

            digits++;
            if (scale == 0)
                amount = (amount * 10) + (next - '0');
            else if (scale > 1e-20m)
                amount += (scale /= 10) * (next - '0');
        }

        return digits > 0;
    }

    private static decimal GoUnit(ReadOnlySpan<char> unit) => unit switch
    {
        "ns" => 0.01m,
        "us" or "\u00B5s" or "\u03BCs" => 10,
        "ms" => TimeSpan.TicksPerMillisecond,
        "s" => TimeSpan.TicksPerSecond,
        "m" => TimeSpan.TicksPerMinute,
        "h" => TimeSpan.TicksPerHour,
        "d" => TimeSpan.TicksPerDay,
        _ => 0,
    };

    // Years and months have no fixed length, so they are refused.
    private static decimal IsoUnit(ReadOnlySpan<char> unit, bool inTime) => unit switch
    {
        "W" when !inTime => TimeSpan.TicksPerDay * 7,
        "D" when !inTime => TimeSpan.TicksPerDay,
        "H" when inTime => TimeSpan.TicksPerHour,
        "M" when inTime => TimeSpan.TicksPerMinute,
        "S" when inTime => TimeSpan.TicksPerSecond,
        _ => 0,
    };
}
