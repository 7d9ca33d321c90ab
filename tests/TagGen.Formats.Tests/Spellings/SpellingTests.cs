using System.Globalization;
using System.Text;
using static TagGen.Tests.Spellings.TextFormats;

namespace TagGen.Tests.Spellings;

/// <summary>Times, bools and enum names have the same spellings in every text format.</summary>
public sealed class SpellingTests
{
    [Theory]
    [InlineData("Fri, 11 Feb 2022 22:03:07 +0100", "2022-02-11T22:03:07+01:00")]
    [InlineData("Fri, 11 Feb 2022 22:03 GMT", "2022-02-11T22:03:00Z")]
    [InlineData("Tues, 1 Feb 22 2:03:07 PST", "2022-02-01T02:03:07-08:00")]
    [InlineData("Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06T08:49:37Z")]
    [InlineData("Fri Feb 11 2022 22:03:07 GMT+0100 (Central European Standard Time)", "2022-02-11T22:03:07+01:00")]
    [InlineData("2019-03-22 20:18:42 +0100", "2019-03-22T20:18:42+01:00")]
    [InlineData("2009-11-10 23:00:00.5 -0700 MST", "2009-11-10T23:00:00.5-07:00")]
    [InlineData("2001-12-14 21:59:43.10 -5", "2001-12-14T21:59:43.1-05:00")]
    [InlineData("2015-03-26+01:00", "2015-03-26T00:00:00+01:00")]
    [InlineData("/Date(1418924498000+0800)/", "2014-12-19T01:41:38+08:00")]
    [InlineData("/Date(-1000)/", "1969-12-31T23:59:59Z")]
    [InlineData("31.01.2024 9:05 PM UTC", "2024-01-31T21:05:00Z")]
    public void A_time_with_one_reading_gets_it(string text, string expected)
    {
        DateTimeOffset time = DateTimeOffset.Parse(expected, CultureInfo.InvariantCulture);

        AssertReads(time, text);
        AssertReads(time.UtcDateTime, text);
        Assert.Equal(time.Offset, One<DateTimeOffset>.FromJson(new One<string>(text).ToJson()).V.Offset);
    }

    [Theory]
    [InlineData("2024-01-31T00:00:00")]
    [InlineData("2024-01-31T00:00:00.000Z")]
    [InlineData("2024-01-31+01:00")]
    [InlineData("2024-01-31Z")]
    [InlineData("1/31/2024")]
    [InlineData("Jan 31, 2024")]
    [InlineData("/Date(1706659200000)/")]
    public void A_date_may_have_midnight_or_a_zone(string text) => AssertReads(new DateOnly(2024, 1, 31), text);

    [Theory]
    [InlineData("03/04/2024", "could be swapped")]
    [InlineData("31.01.24", "two digits")]
    [InlineData("2024-01-31 10:00:00 CST", "zone name")]
    [InlineData("Wed, 31 Jan 2024 10:00:00 IST", "zone name")]
    [InlineData("2024-01-31-05", "must be a time")]
    [InlineData("2024-01-31 13:00 AM", "must be a time")]
    [InlineData("30 Feb 2024", "must be a time")]
    [InlineData("/Date(999999999999999999)/", "must be a time")]
    public void Any_other_time_is_refused_with_its_cause(string text, string words) => AssertRefuses<DateTime>(text, words);

    [Fact]
    public void No_part_of_a_time_is_dropped()
    {
        AssertReads(new TimeOnly(10, 0), "10:00:00Z");
        AssertReads(new TimeOnly(0, 5), "12:05 am");
        AssertRefuses<TimeOnly>("10:00:00+01:00", "has an offset");
        AssertRefuses<DateOnly>("2024-01-31T09:00:00", "must be a date");
    }

    [Fact]
    public void A_duration_may_have_zero_years_and_months()
    {
        AssertReads(TimeSpan.FromHours(26), "P0Y0M1DT2H0M0.000S");
        AssertRefuses<TimeSpan>("P0Y1M", "must be a duration");
    }

    [Fact]
    public void A_duration_on_a_clock_reads_as_the_base_library_reads_it()
    {
        var random = new Random(1);
        string[] pieces = ["0", "00", "7", "23", "59", "60", "10675199", "4775807", ":", ":", ":", ".", "-", " "];
        List<string> texts = [TimeSpan.MinValue.ToString(), TimeSpan.MaxValue.ToString()];
        texts.AddRange(Enumerable.Range(0, 50_000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(3, 10)))));

        foreach (string text in texts)
        {
            if (text.Contains(':') && TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out TimeSpan expected))
                Assert.Equal(expected, One<TimeSpan>.FromJson($$"""{"V":"{{text}}"}""").V);
        }

        Assert.All(["1:60", "36:00", "1.24:00:00", "1:2:3:4", ":30", "10675200.00:00:00"], text =>
            AssertRefuses<TimeSpan>(text, "must be a duration"));
    }

    [Fact]
    public void Reading_a_duration_or_a_feed_time_allocates_nothing()
    {
        byte[] json = Encoding.UTF8.GetBytes("""{"Wait":"00:00:05","Keep":"36:00:00","At":"Fri, 11 Feb 2022 22:03:07 +0100"}""");

        Assert.Equal(0, Allocations.Of(() => JsonCodec.Default.Decode<Timings>(json)));
    }

    [Theory]
    [InlineData("Y", true)]
    [InlineData("t", true)]
    [InlineData("n", false)]
    [InlineData("F", false)]
    public void A_letter_can_be_a_bool(string text, bool expected)
    {
        Assert.Equal(expected, CsvCodec.Default.Decode<One<bool>>($"V\n{text}").V);
        Assert.Equal(expected, XmlCodec.Default.Decode<One<bool>>($"<a><V>{text}</V></a>").V);
        Assert.Equal(expected, EnvCodec.Default.Decode<One<bool>>($"V={text}").V);
    }

    [Fact]
    public void The_words_of_an_enum_name_may_be_joined_in_any_way()
    {
        Assert.All(["in_progress", "In Progress", "IN-PROGRESS"], text => AssertReads(Stage.InProgress, text));
        Assert.All(["OnHold", "PUT_ASIDE"], text => AssertReads(Stage.OnHold, text));
        AssertReads(Rights.ReadOnly | Rights.RunAs, "read_only | run as");
        AssertReads(Stage.Unknown, "in_progress_now");
        Assert.Equal(Stage.Unknown, new JsonCodec { CaseSensitive = true }.Decode<One<Stage>>("""{"V":"In_Progress"}""").V);
    }

    [Theory]
    [InlineData("A-")]
    [InlineData("1-2")]
    [InlineData("re-sign")]
    public void An_enum_name_is_not_guessed(string text) => AssertRefuses<Grade>(text, "must be one of");
}

[Tagged]
public readonly partial record struct Timings(TimeSpan Wait, TimeSpan Keep, DateTimeOffset At);
