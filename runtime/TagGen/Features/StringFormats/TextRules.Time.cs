using System.Globalization;
using TagGen.Features.StringFormats;
using TagGen.Tags;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const string StandardDateFormats = "dDfFgGmMoOrRstTuUyY";

    /// <summary>A date or time in a Go layout such as <c>2006-01-02</c>, or a .NET pattern in the invariant culture.</summary>
    public static bool IsDatetime(ReadOnlySpan<char> text, string layout)
    {
        if (GoLayout.IsOne(layout))
            return GoTimeReader.Matches(text, layout);

        // TryParseExact throws for a single letter that names no standard format.
        if (layout.Length == 1 && !StandardDateFormats.Contains(layout[0]))
            return false;

        // Staying in UTC keeps the machine's own zone out of the verdict.
        const DateTimeStyles InUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParseExact(text, layout, CultureInfo.InvariantCulture, InUtc, out _);
    }

    /// <summary>A name in the IANA time zone database, such as <c>Europe/Paris</c> or <c>UTC</c>.</summary>
    public static bool IsTimezone(ReadOnlySpan<char> text) => SortedWords.Contains(TimeZoneNames.All, text);
}
