using System.Globalization;
using System.Text;

namespace TagGen.Formats.Csv;

/// <summary>A value spelt again in its plain form. No length and no doubt means that it is left as it was.</summary>
/// <param name="Length">The length of the plain form.</param>
/// <param name="Doubt">Why the value can be read in two ways, and which option decides.</param>
internal readonly record struct PlainForm(int Length, string? Doubt = null);

/// <summary>Whether a file has had a number like 1,5 or 1.250.000, and one like 1.234. None may have both.</summary>
internal struct DecimalMarks
{
    private bool hasComma;
    private bool hasDoubtfulPoint;

    public bool AddCommaHabit()
    {
        hasComma = true;
        return !hasDoubtfulPoint;
    }

    public bool AddDoubtfulPoint()
    {
        hasDoubtfulPoint = true;
        return !hasComma;
    }
}

/// <summary>Reads decimal commas, separators between thousands, and the ways in which accountants write a minus.</summary>
internal static class CsvNumbers
{
    /// <summary>Twice the length of the longest text that is spelt again.</summary>
    public const int Room = 256;

    private const string TwoReadings =
        "has a separator that may be a decimal or a thousands separator; set the Culture option";
    private const string TwoHabits =
        "is in a file where a point before three digits may be a decimal or a thousands separator; set the Culture option";
    private const string Rounded =
        "has an exponent in place of its last digits, which a spreadsheet dropped; format the column as text and export it again";

    public static PlainForm ToPlain(
        ReadOnlySpan<byte> text, Span<byte> plain, CsvCodec codec, bool isInteger, ref DecimalMarks marks)
    {
        Span<char> characters = stackalloc char[Room / 2];
        ReadOnlySpan<char> amount = CsvCurrency.Remove(characters[..Encoding.UTF8.GetChars(text, characters)], codec.Culture);
        if (CsvCurrency.Complaint(amount, codec.Culture) is { } complaint)
            return new(0, complaint);

        ReadOnlySpan<char> number = WithoutSign(amount.Trim(), out bool isNegative);
        if (number is not [(>= '0' and <= '9') or '.' or ',', ..])
            return default;

        int end = number.IndexOfAny('e', 'E') is >= 0 and int exponent ? exponent : number.Length;
        if (FindPoint(number, end, codec, isInteger, ref marks, out int point) is { } doubt)
            return new(0, doubt);
        if (isInteger && IsRounded(number, point, end))
            return new(0, Rounded);

        int length = isNegative ? 1 : 0, whole = point < 0 ? end : point;
        plain[0] = (byte)'-';
        if (!TryCopyWhole(number[..whole], plain, ref length) || !Ascii.IsValid(number[whole..]))
            return default;

        // Points between thousands speak against 12.000 being twelve just as a decimal comma does.
        bool hasCommaHabit = number[..whole].Contains('.') || (point >= 0 && number[point] == ',');
        if (hasCommaHabit && codec.Culture is null && !marks.AddCommaHabit())
            return new(0, TwoHabits);

        Ascii.FromUtf16(number[whole..], plain[length..], out int rest);
        if (point >= 0)
            plain[length] = (byte)'.';

        return new(length + rest);
    }

    /// <summary>Finds the decimal separator before <paramref name="end"/>, or -1. Gives a doubt, or else null.</summary>
    private static string? FindPoint(
        ReadOnlySpan<char> number, int end, CsvCodec codec, bool isInteger, ref DecimalMarks marks, out int point)
    {
        point = number[..end].LastIndexOfAny('.', ',');
        if (point >= 0 && number[..end].Count(number[point]) > 1)
            point = -1;

        bool couldGroup = point is >= 1 and <= 3 && number.Length == point + 4 && end == number.Length && number[0] != '0'
            && IsDigits(number[..point]);
        if (!couldGroup)
            return null;

        // 1,234 and 1.234: only a culture can tell. Without one a point is decimal, unless something speaks against it.
        bool isComma = number[point] == ',';
        if (codec.Culture is null && (isComma || isInteger))
            return TwoReadings;
        if (codec.Culture is null && !marks.AddDoubtfulPoint())
            return TwoHabits;

        point = isComma == codec.HasDecimalComma ? point : -1;
        return null;
    }

    /// <summary>
    /// Whether the exponent stands for digits that are not there, as in <c>1.23457E+11</c>. A spreadsheet writes that from
    /// twelve digits on, or with two decimals if asked to; a short <c>1e5</c> is exact.
    /// </summary>
    private static bool IsRounded(ReadOnlySpan<char> number, int point, int end)
    {
        const int LeastRoundedExponent = 11;
        int decimals = point < 0 ? 0 : end - point - 1;
        return end < number.Length
            && int.TryParse(number[(end + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int exponent)
            && exponent > decimals && number[..end].ContainsAnyInRange('1', '9')
            && (exponent >= LeastRoundedExponent || (decimals >= 2 && number[end] == 'E'));
    }

    private static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text, out bool isNegative)
    {
        const char Minus = '\u2212';
        ReadOnlySpan<char> number = text switch
        {
            ['-' or '+' or Minus, .. var rest] => rest,
            ['(', .. var inner, ')'] => inner,
            [.. var front, '-' or Minus] => front,
            _ => text,
        };
        isNegative = number.Length < text.Length && text[0] != '+';
        return number;
    }

    /// <summary>Copies digits that stand alone, in threes, or as in India in twos before the last three.</summary>
    private static bool TryCopyWhole(ReadOnlySpan<char> whole, Span<byte> plain, ref int length)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9'), size = 0;
        char separator = first < 0 ? '\0' : whole[first];
        if (first >= 0 && (first is 0 or > 3 || whole[0] == '0' || !",.' \u2019\u00A0\u202F\u2009".Contains(separator)))
            return false;

        foreach (Range range in whole.Split(separator))
        {
            ReadOnlySpan<char> group = whole[range];
            bool isFirst = range.Start.Value == 0, isLast = range.End.Value == whole.Length;
            size = isFirst || isLast || size > 0 ? size : group.Length;
            if (!IsDigits(group) || !(isFirst || (isLast ? group.Length == 3 : group.Length == size && size is 2 or 3)))
                return false;

            length += Encoding.ASCII.GetBytes(group, plain[length..]);
        }

        return size != 2 || (separator == ',' && first <= 2);
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');
}
