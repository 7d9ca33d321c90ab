using System.Globalization;

namespace TagGen.Engine;

/// <summary>A date, or else why its text has more than one reading.</summary>
internal readonly record struct SpeltDate(DateOnly? Day, TimeDoubt Doubt = TimeDoubt.None, bool HasMonthName = false);

/// <summary>Reads dates such as <c>31.01.2024</c>, <c>2024/1/31</c>, <c>Wed, 31 Jan 2024</c> and <c>20240131</c>.</summary>
internal static class DateSpellings
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Takes a date off the front of the text.</summary>
    public static SpeltDate Take(ref ReadOnlySpan<char> text, CultureInfo? culture)
    {
        bool hasWeekday = SkipWeekday(ref text);
        Part first = Part.Take(ref text, culture);
        if (first.Digits == 8)
            return new(Create(first.Number / 10_000, first.Number / 100 % 100, first.Number % 100));

        char separator = SkipSeparator(ref text);
        Part second = Part.Take(ref text, culture);
        SkipSeparator(ref text);
        Part third = Part.Take(ref text, culture);
        char? cultureStart = FirstPartIn(culture);
        if (first.Digits == 4 || (first.Digits == 2 && cultureStart == 'y' && second.IsDay && third.IsDay))
            return third.IsDay && second.Digits <= 2 ? new(Create(first.AsYear, second.Number, third.Number)) : default;

        bool hasDayAndMonth = first is { Number: > 0, Digits: <= 2 } && second is { Number: > 0, Digits: <= 2 }
            && (first.IsDay || second.IsDay);
        if (!hasDayAndMonth || third.Digits is not (2 or 4) || text is [':', ..])
            return default;

        // After a weekday the order is that of RFC 822, whose years had two digits.
        bool hasMonthName = !first.IsDay || !second.IsDay;
        if (third.Digits == 2 && cultureStart is null or 'y' && !(hasWeekday && hasMonthName))
            return new(null, TimeDoubt.ShortYear);

        return IsDayFirst(first, second, separator, cultureStart) switch
        {
            true => new(Create(third.AsYear, second.Number, first.Number), HasMonthName: hasMonthName),
            false => new(Create(third.AsYear, first.Number, second.Number), HasMonthName: hasMonthName),
            null => new(null, TimeDoubt.DayOrMonth),
        };
    }

    private static bool? IsDayFirst(Part first, Part second, char separator, char? cultureStart)
    {
        if (!first.IsDay || !second.IsDay)
            return first.IsDay;
        if (separator == '.')
            return true;
        if (cultureStart is 'd' or 'M')
            return cultureStart == 'd';
        if (first.Number > 12 || first.Number == second.Number)
            return true;

        return second.Number > 12 ? false : null;
    }

    /// <summary>What a culture's dates start with: <c>d</c>, <c>M</c> or <c>y</c>.</summary>
    private static char? FirstPartIn(CultureInfo? culture)
    {
        ReadOnlySpan<char> pattern = culture?.DateTimeFormat.ShortDatePattern;
        return pattern.IndexOfAny("dMy") is >= 0 and int first ? pattern[first] : null;
    }

    // As in Go, the weekday is not checked against the date: feeds get it wrong, and it adds nothing.
    private static bool SkipWeekday(ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> word = FirstWord(text);
        for (DayOfWeek day = DayOfWeek.Sunday; day <= DayOfWeek.Saturday && word.Length >= 3; day++)
        {
            if (DateTimeFormatInfo.InvariantInfo.GetDayName(day).StartsWith(word, AnyCase))
            {
                text = text[word.Length..];
                SkipSeparator(ref text);
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]))
            length++;

        return text[..length];
    }

    private static char SkipSeparator(ref ReadOnlySpan<char> text)
    {
        if (text is not ['.' or '/' or '-' or ',' or ' ', ..])
            return '\0';

        char separator = text[0];
        text = text[1..].TrimStart(' ');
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

        public int AsYear => Digits == 2 ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(Number) : Number;

        public static Part Take(ref ReadOnlySpan<char> text, CultureInfo? culture)
        {
            int number = ClockSpellings.TakeNumber(ref text, out int digits);
            if (digits > 0)
                return new(number, digits);

            ReadOnlySpan<char> word = FirstWord(text);
            text = text[word.Length..];
            return new(MonthNamed(word, culture), 0);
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
