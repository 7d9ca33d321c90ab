using TagGen.CompilerServices;

namespace TagGen.Tests.Validation.Formats;

public class DatetimeFormatTests
{
    [Theory]
    [InlineData("2006-01-02", "2028-02-29", "2100-02-29")]
    [InlineData("2006-01-02", "0000-02-29", "2030-2-03")]
    [InlineData("02.01.2006", "30.04.2030", "31.04.2030")]
    [InlineData("1/2/06", "12/5/30", "13/5/30")]
    [InlineData("01-02", "02-29", "02-00")]
    [InlineData("15:04", "7:05", "24:00")]
    [InlineData("3:04PM", "12:30AM", "12:30am")]
    [InlineData("Jan", "dec", "December")]
    [InlineData("Monday, January 2", "Friday, MAY   3", "Fri, May 3")]
    [InlineData("Jan _2", "Mar  7", "Mar7")]
    [InlineData("2006-002", "2028-366", "2029-366")]
    [InlineData("__2 01-02", " 32 02-01", " 32 02-02")]
    [InlineData("2006-01-02T15:04:05Z07:00", "2030-06-01T08:00:59.25Z", "2030-06-01T08:00:60Z")]
    [InlineData("15:04Z07:00", "08:00-03:30", "08:00-0330")]
    [InlineData("15:04 -0700", "08:00 +0545", "08:00 Z")]
    [InlineData("15:04 MST", "08:00 GMT+2", "08:00 ABCD")]
    [InlineData("05.000", "09,123", "09.12")]
    [InlineData("05.999", "09", "09.")]
    [InlineData("added_2006", "added_2030", "added_2030 ")]
    public void A_Go_layout_reads_as_in_Go(string layout, string valid, string invalid) => AssertVerdicts(layout, valid, invalid);

    [Theory]
    [InlineData("yyyy-MM-dd", "2028-02-29", "2029-02-29")]
    [InlineData("yyyy-MM-01", "2030-06-01", "2030-06-02")]
    [InlineData("d MMM", "7 Mar", "7 Mär")]
    [InlineData("H:m", "23:5", " 23:5")]
    [InlineData("HH:mmzzz", "08:00+02:00", "08:00")]
    [InlineData("s", "2030-06-01T08:00:00", "2030-06-01")]
    public void Any_other_layout_is_a_dotnet_pattern(string layout, string valid, string invalid) =>
        AssertVerdicts(layout, valid, invalid);

    [Theory]
    [InlineData("")]
    [InlineData("q")]
    [InlineData("%")]
    [InlineData("yyyy'")]
    [InlineData("yyyy\\")]
    public void A_malformed_pattern_matches_nothing(string layout) => Assert.False(TextRules.IsDatetime("2030", layout));

    private static void AssertVerdicts(string layout, string valid, string invalid)
    {
        Assert.True(TextRules.IsDatetime(valid, layout));
        Assert.False(TextRules.IsDatetime(invalid, layout));
    }
}
