using System.Diagnostics;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Tests.Validation.Formats;

public class FormatRobustnessTests
{
    private const int Seed = 4122;
    private const string Noise = "aAfxXTZ01259 .-_:/@%#?&=+,[]()<>\"'\\*\0\né\ud83d\ud83d\ude00\uffff";

    private static readonly string[] Layouts =
    [
        "2006-01-02T15:04:05.999Z07:00", "Monday January _2 3:4:5.000PM MST 06", "002 __2 -07:00:00",
        "yyyy-MM-dd HH:mm:ss.FFFzzz", "dddd MMMM d h:m tt K", "o", "R",
    ];

    public static TheoryData<string> Methods => [.. FormatCatalog.All.Keys];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_format_throws_for_no_damaged_value(string method)
    {
        var random = new Random(Seed);
        Format format = FormatCatalog.All[method];
        string[] seeds = FormatExamples.ByMethod.TryGetValue(method, out FormatExamples.Example? example)
            ? [.. example.Valid, .. example.Invalid]
            : ["", "logs/notes.txt"];

        // Refusing malformed JSON costs an exception inside the reader.
        int rounds = method == nameof(TextRules.IsJson) ? 500 : 5000;
        for (int round = 0; round < rounds; round++)
        {
            string text = Damage(seeds[random.Next(seeds.Length)], random);
            Assert.True(Record.Exception(() => format(text)) is null, $"Threw for '{text}'.");
        }
    }

    [Fact]
    public void A_rule_with_a_parameter_throws_for_no_damaged_value_or_parameter()
    {
        var random = new Random(Seed);
        string[] seeds = ["2030-06-01T08:00:59.25+02:00", "Friday May  3 1:2:3.456PM GMT+2 30", "2030-06-01 08:00:59.25+02:00"];
        for (int round = 0; round < 50_000; round++)
        {
            string text = Damage(seeds[random.Next(seeds.Length)], random);
            string parameter = Damage(Layouts[random.Next(Layouts.Length)], random);
            Exception? error = Record.Exception(() => (
                TextRules.IsDatetime(text, parameter),
                TextRules.ContainsAny(text, parameter),
                TextRules.EqualsIgnoringCase(text, Damage(text, random)),
                TextRules.CountCodePoints(text)));
            Assert.True(error is null, $"Threw for '{text}' and '{parameter}': {error}");
        }
    }

    // A quadratic pass over a million characters takes minutes, so the limit can be generous to a busy machine.
    [Theory]
    [InlineData("", "a")]
    [InlineData("", "0")]
    [InlineData("", "<a")]
    [InlineData("", "[")]
    [InlineData("", "1:")]
    [InlineData("", "&")]
    [InlineData("a@", "é.")]
    [InlineData("http://", "%c3")]
    [InlineData("en", "-u-aa")]
    [InlineData("1.2.3-", "a.")]
    [InlineData("mongodb://", "a,")]
    [InlineData("@every ", "1s")]
    public void Every_format_gets_through_a_million_characters(string prefix, string unit)
    {
        string text = prefix + string.Concat(Enumerable.Repeat(unit, 1_000_000 / unit.Length));
        foreach ((string method, Format format) in FormatCatalog.All)
        {
            long start = Stopwatch.GetTimestamp();
            format(text);
            Assert.True(Stopwatch.GetElapsedTime(start) < TimeSpan.FromSeconds(10), $"{method} is too slow.");
        }
    }

    private static string Damage(string seed, Random random)
    {
        var text = new StringBuilder(seed);
        for (int edits = random.Next(4); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            int left = text.Length - at;
            text.Remove(at, random.Next(8) == 0 ? left : Math.Min(left, random.Next(2)));
            text.Insert(at, random.GetItems<char>(Noise, random.Next(3)));
        }

        return text.ToString();
    }
}
