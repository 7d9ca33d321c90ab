using System.Text;
using TagGen.Tags;

namespace TagGen.Features.StringFormats;

/// <summary>Decides whether Go's <c>time.Parse</c> would read a text. No .NET pattern can say all that a layout can.</summary>
internal ref struct GoTimeReader
{
    private const string MonthNames = "January February March April May June July August September October November December";
    private const string DayNames = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
    private const int Absent = -1;

    private ReadOnlySpan<char> _rest;
    private int _year;
    private int _month = Absent;
    private int _day = Absent;
    private int _dayOfYear = Absent;

    private GoTimeReader(ReadOnlySpan<char> text) => _rest = text;

    public static bool Matches(ReadOnlySpan<char> text, ReadOnlySpan<char> layout)
    {
        var reader = new GoTimeReader(text);
        while (!layout.IsEmpty)
        {
            int length = GoLayout.MeasureToken(layout);
            if (!(length > 0 ? reader.ReadToken(layout[..length], layout[length..]) : reader.ReadLiteral(layout[0])))
                return false;
            layout = layout[0] == ' ' ? layout.TrimStart(' ') : layout[Math.Max(length, 1)..];
        }

        return reader._rest.IsEmpty && reader.DateExists();
    }

    private bool ReadToken(ReadOnlySpan<char> token, ReadOnlySpan<char> laterLayout) => token switch
    {
        "2006" => ReadNumber(4, 4, 9999, out _year),

        // Go puts these in 1969 to 2068, where the century makes no difference to leap years.
        "06" => ReadNumber(2, 2, 99, out _year),
        "January" or "Jan" => ReadName(MonthNames, isShort: token.Length == 3, out _month),
        "Monday" or "Mon" => ReadName(DayNames, isShort: token.Length == 3, out _),
        "1" or "01" => ReadNumber(token.Length, 2, 12, out _month) && _month > 0,
        "2" or "02" => ReadNumber(token.Length, 2, 31, out _day),
        "_2" => ReadSpacePadded(2, 31, out _day),
        "002" => ReadNumber(3, 3, 366, out _dayOfYear),
        "__2" => ReadSpacePadded(3, 366, out _dayOfYear),
        "15" => ReadNumber(1, 2, 23, out _),
        "3" or "03" => ReadNumber(token.Length, 2, 12, out _),
        "4" or "04" => ReadNumber(token.Length, 2, 59, out _),
        "5" or "05" => ReadSeconds(token.Length, laterLayout),
        "PM" => _rest.SkipPrefix("AM") || _rest.SkipPrefix("PM"),
        "pm" => _rest.SkipPrefix("am") || _rest.SkipPrefix("pm"),
        "MST" => ReadZoneName(),
        ['Z', ..] => _rest.SkipPrefix("Z") || ReadOffset(token),
        ['-', ..] => ReadOffset(token),
        [_, '0', ..] => MeasureFraction() >= token.Length && Advance(token.Length),
        _ => Advance(MeasureFraction()),
    };

    // One space in a layout stands for any number of them.
    private bool ReadLiteral(char literal) =>
        literal == ' '
            ? _rest is [] or [' ', ..] && Advance(_rest.Length - _rest.TrimStart(' ').Length)
            : _rest.StartsWith(literal) && Advance(1);

    private bool Advance(int length)
    {
        _rest = _rest[length..];
        return true;
    }

    private bool ReadNumber(int minDigits, int maxDigits, int maximum, out int value)
    {
        int digits = DecimalDigits.CountLeading(_rest[..Math.Min(maxDigits, _rest.Length)]);
        value = DecimalDigits.Read(_rest[..digits], maximum);
        return digits >= minDigits && value >= 0 && Advance(digits);
    }

    private bool ReadSpacePadded(int width, int maximum, out int value)
    {
        for (int i = 1; i < width; i++)
            _rest.SkipPrefix(" ");
        return ReadNumber(1, width, maximum, out value);
    }

    private bool ReadName(ReadOnlySpan<char> names, bool isShort, out int position)
    {
        position = 0;
        foreach (Range range in names.Split(' '))
        {
            position++;
            ReadOnlySpan<char> name = isShort ? names[range][..3] : names[range];
            if (_rest.Length >= name.Length && Ascii.EqualsIgnoreCase(_rest[..name.Length], name))
                return Advance(name.Length);
        }

        return false;
    }

    // A fraction may follow the seconds even when the layout has none.
    private bool ReadSeconds(int minDigits, ReadOnlySpan<char> laterLayout) =>
        ReadNumber(minDigits, 2, 59, out _)
        && (GoLayout.FindToken(laterLayout) is ['.' or ',', ..] || Advance(MeasureFraction()));

    private readonly int MeasureFraction() =>
        _rest is ['.' or ',', >= '0' and <= '9', ..] ? 1 + DecimalDigits.CountLeading(_rest[1..]) : 0;

    private bool ReadOffset(ReadOnlySpan<char> token)
    {
        if (_rest is not ['+' or '-', ..] || !Advance(1) || !ReadNumber(2, 2, 24, out _))
            return false;

        for (token = token[3..]; !token.IsEmpty; token = token[2..])
        {
            if ((token.SkipPrefix(":") && !_rest.SkipPrefix(":")) || !ReadNumber(2, 2, 60, out _))
                return false;
        }

        return true;
    }

    // No list of abbreviations is complete, so Go goes by their shape.
    private bool ReadZoneName()
    {
        if (_rest.SkipPrefix("UTC") || _rest.SkipPrefix("ChST") || _rest.SkipPrefix("MeST"))
            return true;
        if (_rest.SkipPrefix("GMT"))
            return Advance(MeasureSignedHours());
        if (_rest.Length >= 3 && MeasureSignedHours() is > 0 and int signed)
            return Advance(signed);

        int end = _rest.IndexOutside('A', 'Z');
        ReadOnlySpan<char> name = end < 0 ? _rest : _rest[..end];
        return name is { Length: 3 } or "WITA" or ({ Length: 4 or 5 } and [.., 'T']) && Advance(name.Length);
    }

    private readonly int MeasureSignedHours()
    {
        if (_rest is not ['+' or '-', ..])
            return 0;
        int digits = DecimalDigits.CountLeading(_rest[1..]);
        return DecimalDigits.Read(_rest.Slice(1, digits), 23) >= 0 ? 1 + digits : 0;
    }

    private readonly bool DateExists()
    {
        // The calendar repeats every 400 years; the shift brings Go's year zero into DateOnly's range.
        int year = 2000 + (_year % 400);
        if (_dayOfYear == Absent)
            return _day == Absent || (_day > 0 && _day <= DateTime.DaysInMonth(year, Math.Max(_month, 1)));

        DateOnly date = new DateOnly(year, 1, 1).AddDays(_dayOfYear - 1);
        return date.Year == year && (_month == Absent || _month == date.Month) && (_day == Absent || _day == date.Day);
    }
}
