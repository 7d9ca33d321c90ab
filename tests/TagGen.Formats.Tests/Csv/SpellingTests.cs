using System.Globalization;

namespace TagGen.Tests.Csv;

public sealed class SpellingTests
{
    private static CsvCodec In(string culture) => new() { Culture = culture == "" ? null : new CultureInfo(culture) };

    private static T ValueOf<T>(string text, string culture = "") => In(culture).Decode<Cell<T>>($"id;value\n1;{text}").Value;

    private static string Refusal<T>(string text, string culture = "") =>
        Assert.Throws<TagException>(() => ValueOf<T>(text, culture)).Message;

    [Theory]
    [InlineData("12,5", "", "12.5")]
    [InlineData("0,125", "", "0.125")]
    [InlineData("1234,567", "", "1234.567")]
    [InlineData("1.234", "", "1.234")]
    [InlineData("1,234.567", "", "1234.567")]
    [InlineData("1.234,567", "", "1234.567")]
    [InlineData("1,234,567", "", "1234567")]
    [InlineData("1.234.567", "", "1234567")]
    [InlineData("1\u00A0234,5", "", "1234.5")]
    [InlineData("1 234", "", "1234")]
    [InlineData("1'234.50", "", "1234.5")]
    [InlineData("12,34,567.5", "", "1234567.5")]
    [InlineData(" +1,5E+03 ", "", "1500")]
    [InlineData(".5", "", "0.5")]
    [InlineData("007", "", "7")]
    [InlineData("\u22127.5", "", "-7.5")]
    [InlineData("7.5-", "", "-7.5")]
    [InlineData("(1,234.5)", "", "-1234.5")]
    [InlineData("1,234", "en-US", "1234")]
    [InlineData("1.234", "en-US", "1.234")]
    [InlineData("1,234", "de-DE", "1.234")]
    [InlineData("-1.234", "de-DE", "-1234")]
    [InlineData("1.5", "de-DE", "1.5")]
    [InlineData("$1,600.00", "en-US", "1600")]
    [InlineData("($300.00)", "en-US", "-300")]
    [InlineData("- $5", "en-US", "-5")]
    [InlineData("$-1,234", "en-US", "-1234")]
    [InlineData("-1.234,50\u00A0€", "de-DE", "-1234.5")]
    [InlineData("¥1,200", "ja-JP", "1200")]
    public void A_number_is_read_where_one_reading_is_possible(string text, string culture, string expected)
    {
        Assert.Equal(decimal.Parse(expected, CultureInfo.InvariantCulture), ValueOf<decimal>(text, culture));
        Assert.Equal(double.Parse(expected, CultureInfo.InvariantCulture), ValueOf<double>(text, culture));
    }

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("12,34.5")]
    [InlineData("1.234.5")]
    [InlineData("1,234 567.5")]
    [InlineData("1 2")]
    [InlineData("192.168.1.1")]
    [InlineData("-(1)")]
    [InlineData("(-1)")]
    [InlineData("$5")]
    [InlineData("5%")]
    [InlineData("-")]
    [InlineData(",")]
    public void What_is_no_number_is_refused(string text) => Assert.Contains("must be a number", Refusal<double>(text));

    [Fact]
    public void A_currency_sign_needs_its_culture()
    {
        Assert.Matches(@"sign \$.*Culture", Refusal<decimal>("$1,600.00"));
        Assert.Matches("sign €.*en-US", Refusal<decimal>("€5", "en-US"));
        Assert.Contains("must be a number", Refusal<decimal>("1$5", "en-US"));
    }

    [Fact]
    public void An_integer_whose_digits_a_spreadsheet_dropped_is_refused()
    {
        Assert.All(["1.23457E+11", "1,23457E+11", "1E+15", "1.23E+05"], text => Assert.Contains("dropped", Refusal<long>(text)));
        Assert.Equal(
            [100_000, 1500, 123_456_789_012],
            ((string[])["1e+05", "1.5E+3", "1.23456789012E+11"]).Select(text => ValueOf<long>(text)));
    }

    [Fact]
    public void A_number_with_two_readings_asks_for_a_culture()
    {
        Assert.All([Refusal<double>("1,234"), Refusal<int>("1,234"), Refusal<int>("1.000")], message =>
            Assert.Contains("Culture", message));
        Assert.Equal((1000, 1234, 12), (ValueOf<int>("1.000", "de-DE"), ValueOf<int>("1,234", "en-US"), ValueOf<int>("12,0")));
        Assert.Contains("Culture", Read.Error<Cell<decimal>>("id;value\n1;12,5\n2;1.234").Message);
        Assert.Contains("Culture", Read.Error<Cell<decimal>>("id;value\n1;1.234\n2;12,5").Message);
    }

    [Theory]
    [InlineData("03.04.2024", "", "2024-04-03T00:00")]
    [InlineData("3. 4. 2024 9:05", "", "2024-04-03T09:05")]
    [InlineData("2024/4/3", "", "2024-04-03T00:00")]
    [InlineData("20240403", "", "2024-04-03T00:00")]
    [InlineData("13/04/2024 17:30:15.25", "", "2024-04-13T17:30:15.25")]
    [InlineData("4/13/2024 5:30 PM", "", "2024-04-13T17:30")]
    [InlineData("04-04-2024", "", "2024-04-04T00:00")]
    [InlineData("3 Apr 2024", "", "2024-04-03T00:00")]
    [InlineData("03-APR-2024", "", "2024-04-03T00:00")]
    [InlineData("April 3, 2024, 12:00:01 am", "", "2024-04-03T00:00:01")]
    [InlineData("2024-04-03 9:05:00 +02:00", "", "2024-04-03T07:05")]
    [InlineData("2024-04-03 09:05:00 UTC", "", "2024-04-03T09:05")]
    [InlineData("03/04/2024", "en-US", "2024-03-04T00:00")]
    [InlineData("3/4/2024 17:30", "en-GB", "2024-04-03T17:30")]
    [InlineData("3/4/24", "en-US", "2024-03-04T00:00")]
    [InlineData("3.4.24", "de-DE", "2024-04-03T00:00")]
    [InlineData("3. März 2024", "de-DE", "2024-03-03T00:00")]
    [InlineData("24/03/04", "ja-JP", "2024-03-04T00:00")]
    [InlineData("2024-04-03", "th-TH", "2024-04-03T00:00")]
    public void A_time_is_read_where_one_reading_is_possible(string text, string culture, string expected) =>
        Assert.Equal(DateTime.Parse(expected, CultureInfo.InvariantCulture), ValueOf<DateTimeOffset>(text, culture).UtcDateTime);

    [Theory]
    [InlineData("03/04/2024", "", "Culture")]
    [InlineData("03-04-2024", "ja-JP", "ja-JP writes the year first")]
    [InlineData("31.01.24", "", "two digits")]
    [InlineData("31/01/2024", "en-US", "must be a date")]
    [InlineData("01.31.2024", "", "must be a date")]
    [InlineData("30.02.2024", "", "must be a date")]
    [InlineData("45322", "", "must be a date")]
    [InlineData("3 April", "en-GB", "must be a date")]
    [InlineData("2024-04-03 09:05", "", "must be a date")]
    public void Any_other_date_is_refused(string text, string culture, string words) =>
        Assert.Contains(words, Refusal<DateOnly>(text, culture));

    [Fact]
    public void The_other_scalars_are_read_as_spreadsheets_show_them()
    {
        Assert.Equal(new DateOnly(2024, 4, 3), ValueOf<DateOnly>("2024-04-03 00:00:00"));
        Assert.Equal(new TimeOnly(21, 5), ValueOf<TimeOnly>("9:05 PM"));
        Assert.Equal(new TimeSpan(1, 30, 0), ValueOf<TimeSpan>("1:30:00"));
        Assert.Equal((true, Color.Green, null), (ValueOf<bool>(" Yes "), ValueOf<Color>(" DARK-GREEN"), ValueOf<int?>("  ")));
    }

    [Fact]
    public void A_decimal_comma_is_written_and_read_back()
    {
        CsvCodec german = In("de-DE") with { Delimiter = ';' };

        Assert.Equal("id;value\n1;-1,234\n", german.EncodeToString(new Cell<double>(1, -1.234)));
        Assert.Equal(1.234m, In("de-DE").Decode<Cell<decimal>>(In("de-DE").Encode(new Cell<decimal>(1, 1.234m))).Value);
        Assert.Equal([1.234, 5], german.Decode<Cell<double[]>>(german.Encode(new Cell<double[]>(1, [1.234, 5]))).Value);
    }
}
