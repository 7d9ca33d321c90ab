using System.Text;

namespace TagGen.Tests.Yaml;

public sealed class YamlQuickParserTests
{
    [Fact]
    public void What_it_reads_is_what_the_full_parser_reads()
    {
        var documents = new RandomYaml(new Random(1));
        int read = 0;
        for (int round = 0; round < 3000; round++)
        {
            byte[] input = documents.Next();
            read += Mutations.Seeded(input, 4, round).Append(input).Count(ParserComparison.Compare);
        }

        Assert.InRange(read, 2000, 13_000);
    }

    [Theory]
    [InlineData("# note\r\n---\r\na:\r\n- 1 # one\r\n-\r\n- - b: c\r\n    d:\r\n\r\ne: {f: [g, 'h'], \"i\":2}\r\n...\r\n")]
    [InlineData("a: |\n  one\n\n   two\nb: >-\n  three\n  four\nc: five\n  six\nd: \"seven\\n\n  eight\"")]
    [InlineData("a: &a\n  b: &b 1\nc:\n  <<: *a\n  d: [*b]\n--- 1\n--- {}\n---\n")]
    [InlineData("{\n  \"a\": [\n    1,\n    {\"b\": null}\n  ]\n}\n")]
    public void It_reads_the_usual_forms_by_itself(string yaml) =>
        Assert.True(ParserComparison.Compare(Encoding.UTF8.GetBytes(yaml)));

    [DataTheory]
    [InlineData("docker-compose.yml")]
    [InlineData("github-workflow.yaml")]
    [InlineData("kubernetes.yaml")]
    [InlineData("openapi.yaml")]
    public void It_reads_real_files_by_itself(string name) =>
        Assert.True(ParserComparison.Compare(TestData.Read($"real/{name}")));

    [DataFact]
    public void It_agrees_on_the_public_suite() => Assert.InRange(
        TestData.Cases("yaml/yaml-test-suite.jsonl").Count(test => ParserComparison.Compare(test.Input)), 60, 250);

    [Fact]
    public void Documents_that_it_leaves_are_read_among_the_others() => Assert.Equal(
        [1, 2, 3],
        YamlCodec.Default.DecodeDocuments<Server>("port: 1\n---\ntls: 1\nport: !!int 2\n---\nport: 3").Select(one => one.Port));
}
