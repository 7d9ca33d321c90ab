using System.Globalization;
using TagGen.CompilerServices;

namespace TagGen.Tests.Validation.Formats;

public class FormatTests
{
    public static TheoryData<string> Methods => [.. FormatCatalog.All.Keys.Except(FormatCatalog.PathFormats)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_format_accepts_its_valid_examples_and_refuses_the_others(string method)
    {
        Format format = FormatCatalog.All[method];
        FormatExamples.Example example = FormatExamples.ByMethod[method];

        Assert.All(example.Valid, text => Assert.True(format(text)));
        Assert.All(example.Invalid, text => Assert.False(format(text)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_format_allocates_nothing_for_a_valid_value(string method)
    {
        Format format = FormatCatalog.All[method];
        string[] values = FormatExamples.ByMethod[method].Valid;

        // The first pass fills the tables and the buffer pool.
        long allocated = Enumerable.Range(0, 3).Min(_ => MeasureAllocation(format, values));

        Assert.Equal(0, allocated);
    }

    [Fact]
    public void The_rules_share_no_static_constructor() => Assert.Null(typeof(TextRules).TypeInitializer);

    [Fact]
    public void Json_may_nest_as_deep_as_in_Go()
    {
        Assert.True(TextRules.IsJson(new string('[', 10_000) + new string(']', 10_000)));
        Assert.False(TextRules.IsJson(new string('[', 10_001) + new string(']', 10_001)));
    }

    [Fact]
    public void Integers_are_checked_by_value()
    {
        long[] values = [long.MinValue, -250, 0, 8, 18, 250, 578, 978, 1250, 65_535, 65_536, long.MaxValue];

        Assert.Equal([8, 250, 578], values.Where(TextRules.IsIso31661AlphaNumeric));
        Assert.Equal([8, 250, 578], values.Where(TextRules.IsCountryCode));
        Assert.Equal([250], values.Where(TextRules.IsIso31661AlphaNumericEu));
        Assert.Equal([250], values.Where(TextRules.IsEuCountryCode));
        Assert.Equal([8, 578, 978], values.Where(TextRules.IsIso4217Numeric));
        Assert.Equal([18], values.Where(TextRules.IsLuhnChecksum));
        Assert.Equal([8, 18, 250, 578, 978, 1250, 65_535], values.Where(TextRules.IsPort));
    }

    [Fact]
    public void The_search_finds_every_country_in_each_form()
    {
        string[] letters = [.. Enumerable.Range('A', 26).Select(letter => $"{(char)letter}")];
        string[] pairs = [.. letters.SelectMany(_ => letters, string.Concat)];
        string[] triples = [.. pairs.SelectMany(_ => letters, string.Concat)];

        Assert.Equal(250, pairs.Count(code => TextRules.IsIso31661Alpha2(code)));
        Assert.Equal(250, triples.Count(code => TextRules.IsIso31661Alpha3(code)));
        Assert.Equal(250, Enumerable.Range(0, 1000).Count(code => TextRules.IsIso31661AlphaNumeric(code)));
        Assert.Equal(27, pairs.Count(code => TextRules.IsIso31661Alpha2Eu(code)));
    }

    [Fact]
    public void Code_points_are_counted_and_matched_whole()
    {
        Assert.Equal(0, TextRules.CountCodePoints(""));
        Assert.Equal(4, TextRules.CountCodePoints("a😀ñ😀"));
        Assert.Equal(3, TextRules.CountCodePoints("\ude00\ud83d\ud83d"));

        Assert.True(TextRules.ContainsAny("a!", "?!"));
        Assert.True(TextRules.ContainsAny("a😀", "?😀"));
        Assert.False(TextRules.ContainsAny("a😁", "?😀"));
        Assert.False(TextRules.ContainsAny("😀", "\ud83d"));
        Assert.False(TextRules.ContainsAny("a", ""));
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("Title", "tITLE", true)]
    [InlineData("ΟΔΟΣ", "οδος", true)]
    [InlineData("\u212aſ", "ks", true)]
    [InlineData("𐐀", "𐐨", true)]
    [InlineData("İ", "i", false)]
    [InlineData("ı", "I", false)]
    [InlineData("ß", "ss", false)]
    [InlineData("[", "{", false)]
    public void Case_is_folded_one_code_point_at_a_time(string text, string other, bool equal) =>
        Assert.Equal(equal, TextRules.EqualsIgnoringCase(text, other));

    [Fact]
    public void The_current_culture_changes_no_verdict()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.DateTimeFormat.DateSeparator = ".";
        culture.NumberFormat.NegativeSign = "0";
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.True(TextRules.IsDatetime("2030/01/31", "yyyy/MM/dd"));
            Assert.False(TextRules.IsLuhnChecksum(-18));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    private static long MeasureAllocation(Format format, string[] values)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (string value in values)
            format(value);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
