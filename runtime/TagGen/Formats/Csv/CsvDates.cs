using System.Globalization;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Spells dates and times as RFC 3339 does, if they can be read in one way only.</summary>
internal static class CsvDates
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string TwoOrders = "has a day and a month that could be swapped; set the Culture option or the member's format";
    private const string ShortYear = "has a year of two digits; set the Culture option or the member's format";

    private static readonly string[] CulturePatterns = ["d", "D", "g", "G", "f", "F"];
    private static readonly string[] Clocks =
        ["H:mm", "H:mm:ss.FFFFFFF", "h:mm tt", "h:mm:ss.FFFFFFF tt", "h:mmtt", "h:mm:ss.FFFFFFFtt"];

    public static PlainForm ToPlain(ReadOnlySpan<byte> text, Span<byte> plain, CultureInfo? culture, ValueKind kind)
    {
        Span<char> characters = stackalloc char[CsvNumbers.Room / 2];
        characters = characters[..Encoding.UTF8.GetChars(text, characters)];
        characters.Replace('\u202F', ' ');
        ReadOnlySpan<char> rest = characters.Trim();
        if (kind == ValueKind.TimeOnly)
            return TryReadClock(rest, out TimeOnly alone) ? new(TimeText.WriteClock(alone.Ticks, plain)) : default;
        if (culture is not null
            && DateTime.TryParseExact(rest, CulturePatterns, culture, DateTimeStyles.AllowWhiteSpaces, out DateTime known))
        {
            return Write(known, "", plain, kind);
        }

        DateOnly? date = ReadDate(ref rest, culture, out string? doubt);
        ReadOnlySpan<char> zone = TakeZone(ref rest);
        TimeOnly clock = default;
        if (!rest.IsEmpty && !(rest[0] is ' ' or ',' or 'T' && TryReadClock(rest[1..], out clock)))
            return default;

        return date is { } day ? Write(day.ToDateTime(clock), zone, plain, kind) : new(0, doubt);
    }

    // A spreadsheet may show a date with midnight after it.
    private static PlainForm Write(DateTime time, ReadOnlySpan<char> zone, Span<byte> plain, ValueKind kind)
    {
        if (kind == ValueKind.DateOnly)
            return time.TimeOfDay == TimeSpan.Zero ? new(TimeText.WriteDate(DateOnly.FromDateTime(time), plain)) : default;

        int length = TimeText.Write(time, null, plain);
        return new(length + Encoding.ASCII.GetBytes(zone, plain[length..]));
    }

    private static bool TryReadClock(ReadOnlySpan<char> text, out TimeOnly clock) =>
        TimeOnly.TryParseExact(text.Trim(), Clocks, CultureInfo.InvariantCulture, DateTimeStyles.None, out clock);

    private static ReadOnlySpan<char> TakeZone(ref ReadOnlySpan<char> clock)
    {
        int offset = clock.LastIndexOfAny("+-Z");
        bool isUtc = clock.EndsWith("UTC") || clock.EndsWith("GMT");
        ReadOnlySpan<char> zone = isUtc ? "Z" : offset > 0 ? clock[offset..] : "";
        clock = clock[..^(isUtc ? 3 : zone.Length)].TrimEnd();
        return zone;
    }

    private static DateOnly? ReadDate(ref ReadOnlySpan<char> text, CultureInfo? culture, out string? doubt)
    {
        doubt = null;
        Part first = Part.Take(ref text, culture);
        if (first.Digits == 8)
            return Create(first.Number / 10_000, first.Number / 100 % 100, first.Number % 100);

        char separator = SkipSeparator(ref text);
        Part second = Part.Take(ref text, culture);
        SkipSeparator(ref text);
        Part third = Part.Take(ref text, culture);
        if (first.Digits == 4)
            return third.IsDay && second.Digits <= 2 ? Create(first.Number, second.Number, third.Number) : null;
        if (first.Number <= 0 || second.Number <= 0 || first.Digits > 2 || second.Digits > 2 || !(first.IsDay || second.IsDay))
            return null;
        if (third.Digits == 2 && culture is not null && IsDayFirst(culture) is not null)
            third = new(CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(third.Number), 4);
        if (third.Digits != 4)
        {
            doubt = third.Digits == 2 ? ShortYear : null;
            return null;
        }

        bool? isDayFirst = !first.IsDay || !second.IsDay ? first.IsDay
            : separator == '.' ? true
            : culture is not null && IsDayFirst(culture) is { } order ? order
            : first.Number > 12 || first.Number == second.Number ? true
            : second.Number > 12 ? false
            : null;
        doubt = isDayFirst is null ? TwoOrders : null;
        return isDayFirst switch
        {
            true => Create(third.Number, second.Number, first.Number),
            false => Create(third.Number, first.Number, second.Number),
            null => null,
        };
    }

    /// <summary>Null for a culture that starts with the year, since it has no habit for dates that do not.</summary>
    private static bool? IsDayFirst(CultureInfo culture)
    {
        ReadOnlySpan<char> pattern = culture.DateTimeFormat.ShortDatePattern;
        int first = pattern.IndexOfAny("dMy");
        return first < 0 || pattern[first] == 'y' ? null : pattern[first] == 'd';
    }

    private static char SkipSeparator(ref ReadOnlySpan<char> text)
    {
        char separator = text is ['.' or '/' or '-' or ',' or ' ', ..] ? text[0] : '\0';
        text = separator == 0 ? text : text[1..].TrimStart(' ');
        return separator;
    }

    private static DateOnly? Create(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    /// <summary>A number, or the name of a month, which has no digits. Anything else has the number 0.</summary>
    private readonly record struct Part(int Number, int Digits)
    {
        public bool IsDay => Digits is 1 or 2;

        public static Part Take(ref ReadOnlySpan<char> text, CultureInfo? culture)
        {
            bool isNumber = text is [>= '0' and <= '9', ..];
            int length = 0;
            while (length < text.Length && (isNumber ? char.IsAsciiDigit(text[length]) : char.IsLetter(text[length])))
                length++;

            ReadOnlySpan<char> word = text[..length];
            text = text[length..];
            return isNumber
                ? new(length <= 8 ? int.Parse(word, CultureInfo.InvariantCulture) : 0, length)
                : new(MonthNamed(word, culture), 0);
        }

        /// <summary>A name in the culture's language, or the start of an English one.</summary>
        private static int MonthNamed(ReadOnlySpan<char> word, CultureInfo? culture)
        {
            DateTimeFormatInfo? own = culture?.DateTimeFormat is { Calendar: GregorianCalendar } format ? format : null;
            for (int month = 1; month <= 12 && word.Length >= 3; month++)
            {
                if (DateTimeFormatInfo.InvariantInfo.GetMonthName(month).StartsWith(word, AnyCase)
                    || word.Equals(own?.GetMonthName(month), AnyCase)
                    || word.Equals(own?.GetAbbreviatedMonthName(month).TrimEnd('.'), AnyCase))
                {
                    return month;
                }
            }

            return 0;
        }
    }
}
