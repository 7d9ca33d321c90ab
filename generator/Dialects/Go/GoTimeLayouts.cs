using System.Text;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns Go's layouts, such as <c>2006-01-02</c>, into .NET's patterns.</summary>
internal static class GoTimeLayouts
{
    private const int MostDecimals = 7;

    /// <summary>The layout that a text is, or names as a constant of Go's package time; otherwise null.</summary>
    public static string? Find(string text) => text switch
    {
        "RFC3339" => "2006-01-02T15:04:05Z07:00",
        "RFC3339Nano" => "2006-01-02T15:04:05.999999999Z07:00",
        "DateTime" => "2006-01-02 15:04:05",
        "DateOnly" => "2006-01-02",
        "TimeOnly" => "15:04:05",
        "Kitchen" => "3:04PM",
        "RFC822" or "RFC822Z" or "RFC850" or "RFC1123" or "RFC1123Z" or "ANSIC" or "UnixDate" or "RubyDate" => "MST",
        _ => ValueFormats.Parse(text) == ValueFormat.Pattern && GoLayout.IsOne(text.AsSpan()) ? text : null,
    };

    /// <summary>Null if the layout has a part that .NET lacks, such as a zone's abbreviation.</summary>
    public static string? ToPattern(string layout)
    {
        var pattern = new StringBuilder();
        for (int start = 0; start < layout.Length;)
        {
            int length = GoLayout.MeasureToken(layout.AsSpan(start));
            if (length == 0)
                pattern.Append(layout[start] is '-' or ' ' ? "" : @"\").Append(layout[start]);
            else if (PartFor(layout.Substring(start, length)) is { } part)
                pattern.Append(part);
            else
                return null;

            start += Math.Max(length, 1);
        }

        return pattern.Length == 1 ? "%" + pattern : pattern.ToString();
    }

    private static string? PartFor(string token) => token switch
    {
        "2006" => "yyyy",
        "06" => "yy",
        "January" => "MMMM",
        "Jan" => "MMM",
        "01" => "MM",
        "1" => "M",
        "Monday" => "dddd",
        "Mon" => "ddd",
        "02" => "dd",
        "2" => "d",
        "15" => "HH",
        "03" => "hh",
        "3" => "h",
        "04" => "mm",
        "4" => "m",
        "05" => "ss",
        "5" => "s",
        "PM" => "tt",
        "Z07:00" => "K",
        "-07:00" => "zzz",
        "-07" => "zz",
        ['.', '9', ..] => "." + new string('F', Math.Min(token.Length - 1, MostDecimals)),
        ['.', '0', ..] when token.Length - 1 <= MostDecimals => "." + new string('f', token.Length - 1),
        _ => null,
    };
}
