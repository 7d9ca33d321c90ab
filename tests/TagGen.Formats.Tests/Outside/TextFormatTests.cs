using System.Text;

namespace TagGen.Tests.Outside;

/// <summary>What a text format from outside gets for nothing.</summary>
public sealed partial class TextFormatTests
{
    private static readonly WordsCodec Words = new();

    [Fact]
    public void The_corpus_comes_back_through_the_writers_defaults() =>
        Assert.All(Samples.All, sample => Assert.Empty(sample.Compare(Words, sample.Encode(Words))));

    [Fact]
    public void Strings_encodings_and_streams_work()
    {
        var job = new Job("a b", 2, DayOfWeek.Monday);
        WordsCodec wide = Words with { Encoding = Encoding.Unicode };
        string line = Words.EncodeToString(job);

        Assert.Equal("{ 'n 'a%20b 'Runs 2 'Day 'Monday }\n", line);
        Assert.Equal(job, Words.Decode<Job>(wide.Encode(job)));
        Assert.Equal([job, job], Words.DecodeStream<Job>(new TrickleStream(Encoding.UTF8.GetBytes($"{line}{line} \n"), 1)));
    }

    [Fact]
    public void A_copy_with_other_options_has_readers_of_its_own()
    {
        Assert.False(Words.TryDecode<Job>("{ 'n 1 }", out _, out _));
        Assert.Equal(
            new Job("1", 2, DayOfWeek.Friday), (Words with { IsUntyped = true }).Decode<Job>("{ n 1 Runs 2 Day friday }"));
        Assert.Equal(Words, new WordsCodec());
    }

    [Theory]
    [InlineData("{ 'n 'a\n  'Runs 0 }", "line 2, column 9: Runs must be at least 1")]
    [InlineData("{ }", "line 1, column 1: n is missing")]
    [InlineData("{ 'n }", "line 1, column 3: a key has no value")]
    [InlineData("{ 'n 'a } 1", "line 1, column 11: more follows the value; use DecodeStream for one value after another")]
    [InlineData(" ", "line 1, column 1: the input holds no value")]
    public void An_error_has_its_line_and_column(string input, string message) => Assert.Equal(
        message,
        Assert.Throws<TagException>(() => (Words with { Validate = true }).Decode<Job>(input)).Message);

    [Fact]
    public void A_readers_own_exception_and_its_recursion_end_in_errors()
    {
        string deep = string.Concat(Enumerable.Repeat("[ ", 200_000));

        Assert.Equal(TagErrorKind.Syntax, Assert.Throws<TagException>(() => Words.Decode<Job>("{ 'n 'a")).Errors[0].Kind);
        Assert.Equal(
            TagErrorKind.Limit,
            Assert.Throws<TagException>(() => (Words with { MaxDepth = int.MaxValue }).DecodeDynamic(deep)).Errors[0].Kind);
    }

    [Fact]
    public void What_the_writer_refuses_has_its_path() => Assert.Equal(
        "Value[1] is not finite, which Words cannot carry",
        Assert.Throws<TagException>(() => Words.Encode(new Series([1, double.NaN]))).Message);

    [Tagged]
    public sealed partial record Series(double[] Value);

    [Tagged]
    public sealed partial record Job(
        [StructTag("""words:"n,own_option" """)] string Name, [Tag(Validate = "min=1")] int Runs = 1, DayOfWeek Day = default);
}
