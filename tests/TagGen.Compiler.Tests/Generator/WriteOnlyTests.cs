using TagGen.Tests.Analyzers;

namespace TagGen.Tests.Generator;

public sealed class WriteOnlyTests
{
    private const string Report = """
        [Tagged] partial class Report(int[] values) { public int Total { get; } = values.Sum(); public List<int> Log { get; } = [1]; }
        """;

    [Fact]
    public async Task A_type_without_a_constructor_that_binds_is_written_and_refused_where_generic_code_reads_it()
    {
        var build = new Build(Report, """
            [Tagged] partial record Summary { public Report Computed => new([2]); }

            public static class Program
            {
                static string Read<T>() where T : ITagged<T> =>
                    JsonCodec.Default.TryDecode<T>("{}"u8, out _, out TagErrors errors) ? "read" : errors[0].Message;

                public static string Run() => $"{new Report([1, 2]).DeepClone().ToJson()} {Summary.FromJson("{}").ToJson()} {Read<Report>()}";
            }
            """);

        Assert.Empty(await build.AnalyzeAsync());
        Assert.Equal(
            """{"Total":3,"Log":[1]} {"Computed":{"Total":2,"Log":[1]}} Report has no constructor whose parameters match its members""",
            build.Run<string>());
    }

    [Theory]
    [InlineData("Report.FromJson(\"\")")]
    [InlineData("JsonCodec.Default.DecodeList<Report>(\"\")")]
    [InlineData("XmlCodec.Default.Decode<Holder>(\"\")")]
    public Task Reading_it_is_a_build_error(string call) => Marked.AssertReportsAsync(
        $"{Report} [Tagged] partial record Holder(List<(int, Report?)> All); class P {{ object M() => «{call}»; }}",
        "TAG0019",
        "'Report' can be written, but not read: the parameter 'values' matches no public member; "
            + "add one of its name and type, or give it a default value");
}
