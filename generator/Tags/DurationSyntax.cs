namespace TagGen.Tags;

/// <summary>Reads a duration in any of its spellings: <c>01:30:00</c>, <c>1h30m</c> or <c>PT1H30M</c>.</summary>
internal static class DurationSyntax
{
    public static bool TryParse(ReadOnlySpan<char> text, out TimeSpan value)
    {
        value = default;
        bool isClock = text.IndexOf(':') >= 0;
        text = isClock ? text.Trim() : text;
        bool negative = !text.IsEmpty && text[0] == '-';
        if (negative || (!text.IsEmpty && text[0] == '+'))
            text = text.Slice(1);
        if (text is "0")
            return true;
        if (!(isClock ? TrySumClock(text, out decimal ticks) : TrySumUnits(text, out ticks)))
            return false;

        ticks = decimal.Truncate(negative ? -ticks : ticks);
        if (ticks is < long.MinValue or > long.MaxValue)
            return false;

        value = new TimeSpan((long)ticks);
        return true;
    }

    /// <summary>Reads <c>[days.]hours:minutes[:seconds[.fraction]]</c>. TimeSpan's parser allocates until it is hot.</summary>
    private static bool TrySumClock(ReadOnlySpan<char> text, out decimal ticks)
    {
        ticks = 0;
        int position = 0;
        long days = 0;
        long hours = ReadWhole(text, ref position);
        bool hasDays = Skip(text, ref position, '.');
        if (hasDays)
        {
            days = hours;
            hours = ReadWhole(text, ref position);
        }

        long minutes = Skip(text, ref position, ':') ? ReadWhole(text, ref position) : -1;
        bool hasSeconds = Skip(text, ref position, ':');
        long seconds = hasSeconds && text.Slice(position) is not ['.', ..] ? ReadWhole(text, ref position) : 0;
        long fraction = hasSeconds && Skip(text, ref position, '.') ? ReadFraction(text, ref position) : 0;

        // Spreadsheets write a day and a half as 36:00:00, but 36:00 could be minutes and seconds.
        bool hoursFit = hours <= 23 || (hasSeconds && !hasDays);
        if (position < text.Length || (days | hours | minutes | seconds) < 0 || !hoursFit || minutes > 59 || seconds > 59)
            return false;

        decimal wholeSeconds = (((((days * 24) + hours) * 60) + minutes) * 60) + seconds;
        ticks = (wholeSeconds * TimeSpan.TicksPerSecond) + fraction;
        return true;
    }

    private static bool Skip(ReadOnlySpan<char> text, ref int position, char wanted)
    {
        bool isThere = position < text.Length && text[position] == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }

    /// <summary>Gives -1 if there is no digit.</summary>
    private static long ReadWhole(ReadOnlySpan<char> text, ref int position)
    {
        int start = position;
        long number = 0;
        for (; position < text.Length && text[position] is >= '0' and <= '9' && number <= int.MaxValue; position++)
            number = (number * 10) + (text[position] - '0');

        return position > start ? number : -1;
    }

    /// <summary>Gives ticks, and drops the digits that are finer.</summary>
    private static long ReadFraction(ReadOnlySpan<char> text, ref int position)
    {
        long ticks = 0;
        for (long unit = TimeSpan.TicksPerSecond / 10; position < text.Length && text[position] is >= '0' and <= '9'; unit /= 10)
            ticks += (text[position++] - '0') * unit;

        return ticks;
    }

    private static bool TrySumUnits(ReadOnlySpan<char> text, out decimal ticks)
    {
        ticks = 0;
        int position = 0;
        bool iso = Skip(text, ref position, 'P');
        bool inTime = false;
        do
        {
            inTime = inTime || (iso && Skip(text, ref position, 'T'));
            if (!TryReadAmount(text, ref position, out decimal amount))
                return false;

            int unitStart = position;
            while (position < text.Length && char.IsLetter(text[position]) && !(iso && position > unitStart))
                position++;

            ReadOnlySpan<char> unit = text.Slice(unitStart, position - unitStart);
            if (iso && !inTime && amount == 0 && unit is "Y" or "M")
                continue;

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

    // Years and months have no fixed length, so any but zero are refused.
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
