using System.Numerics;
using System.Text;

namespace TagGen.Tests.Yaml;

public sealed class YamlReadingTests
{
    [Fact]
    public void What_Go_wrote_is_read() => Assert.Empty(Shipment.Example.Diff(Shipment.FromYaml(TestData.Shipment("yaml"))));

    [Theory]
    [InlineData("NO")]
    [InlineData("on")]
    [InlineData("true")]
    [InlineData("0755")]
    [InlineData("0x1F")]
    [InlineData("1.10")]
    [InlineData("1_000")]
    [InlineData(".inf")]
    [InlineData("123456")]
    [InlineData("~")]
    [InlineData("12:30:45")]
    [InlineData("a\u0085b\u2028c é 😀")]
    public void A_string_member_gets_the_text_as_typed(string text) => Assert.Equal(text, Config.FromYaml($"name: {text}").Name);

    [Fact]
    public void The_type_of_the_member_decides()
    {
        Assert.Equal([true, false, true, false, true], Read<One<bool[]>>("[yes, No, ON, off, True]").V);
        Assert.Equal([31, 8, 755, 1000, 100, 5, -5], Read<One<int[]>>("[0x1F, 0o10, 0755, 1_000, 1e2, +5, -5]").V);
        Assert.Equal([0.5, 1, double.NegativeInfinity, double.NaN], Read<One<double[]>>("[.5, 1., -.inf, .NaN]").V);
        Assert.Equal([Level.True, Level.First, Level.Sixteen, Level.Sixteen], Read<One<Level[]>>("[true, 1.0, 16, 0x10]").V);
        Assert.Equal(
            new[] { null, null, null, "null" },
            NullElements.FromYaml("numbers:\ntexts:\n- ~\n- null\n-\n- 'null'").Texts);
        Assert.Equal(12345678901234567890.10m, Read<One<decimal>>("12345678901234567890.10").V);
        Assert.Equal(TimeSpan.FromSeconds(90), Read<One<TimeSpan>>("90s").V);
        Assert.Equal(
            new() { [1] = "a", [2] = "b", [16] = "c" },
            Read<One<Dictionary<int, string>>>("{1: a, \"2\": b, 0x10: c}").V);
        Assert.Equal([80], Joined.FromYaml("v: 80").V);
    }

    [Fact]
    public void A_dynamic_value_follows_the_core_schema() => Assert.Equal(
        [
            "yes", "2024-12-31", "1_000", true, null, 755L, 255L, 1.0, 1000.0, 9007199254740993,
            ulong.MaxValue, BigInteger.Pow(2, 64), "1", 1.0, 2L, "1", new byte[] { 1, 2 },
        ],
        (List<object?>)YamlCodec.Default.DecodeDynamic("""
            [yes, 2024-12-31, 1_000, TRUE, ~, 0755, 0xff, 1.0, 1e3, 9007199254740993, 18446744073709551615, 0x10000000000000000,
            !!str 1, !!float 1, !!int "2", !Ref 1, !!binary AQI=]
            """)!);

    [Theory]
    [InlineData("{n: 3, <<: [*a, *b]}")]
    [InlineData("{<<: [*a, *b], n: 3}")]
    [InlineData("{<<: *a, <<: {<<: *b}, n: 3}")]
    public void Own_keys_win_and_then_earlier_sources(string merged) => Assert.Equal(
        new() { ["n"] = 3, ["x"] = 1, ["y"] = 2 },
        One<Dictionary<string, int>>.FromYaml($"a: &a {{n: 1, x: 1}}\nb: &b {{n: 2, x: 2, y: 2}}\nv: {merged}").V);

    [Fact]
    public void Long_maps_merge_like_short_ones()
    {
        string entries = string.Join(", ", Enumerable.Range(0, 100).Select(i => $"k{i}: {i}"));
        Dictionary<string, int> map =
            One<Dictionary<string, int>>.FromYaml($"a: &a {{{entries}}}\nv: {{k70: -1, <<: [*a, *a]}}").V;

        Assert.Equal((100, -1, 99), (map.Count, map["k70"], map["k99"]));
    }

    [Fact]
    public void An_alias_gives_a_copy()
    {
        Config config = Config.FromYaml("server: &s {port: 1}\nmirrors: [*s, {<<: *s, tls: on}]");

        Assert.Equal([new Server { Port = 1 }, new Server { Port = 1, Tls = true }], config.Mirrors);
        Assert.NotSame(config.Server, config.Mirrors[0]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("# only a comment")]
    [InlineData("---\n")]
    [InlineData("server:\n  # port: 1\n")]
    public void Nothing_gives_the_defaults(string yaml) => Assert.Empty(new Config().Diff(Config.FromYaml(yaml)));

    [Fact]
    public void A_key_with_nothing_under_it_is_an_empty_list() => Assert.Empty(Config.FromYaml("hosts:").Hosts);

    [Theory]
    [InlineData("v: [\"a\", ::1]", """{"v":["a","::1"]}""")]
    [InlineData("- [a]\n- :x", """[["a"],":x"]""")]
    [InlineData("{\"a\": ::1, \"b\":c}", """{"a":"::1","b":"c"}""")]
    [InlineData("ssh:\n  Host *:\n    a *b: 1", """{"ssh":{"Host *":{"a *b":1}}}""")]
    [InlineData("{a:}", """{"a":null}""")]
    [InlineData("a: 1\n\t\n\t# note\nb:\n \t\n  c: 2", """{"a":1,"b":{"c":2}}""")]
    [InlineData("a: |\n  x\n  \t# text\nb: 1\n\t\nc: 2", """{"a":"x\n\t# text\n","b":1,"c":2}""")]
    [InlineData("a: \"\\ud83d\\ude00 \\xe9 é\"", """{"a":"😀 é é"}""")]
    [InlineData("? [a, b]\n: 1\n~: 2", """{"[a, b]":1,"~":2}""")]
    public void Rare_spellings_keep_their_meaning(string yaml, string json) =>
        Assert.Equal(json, Encoding.UTF8.GetString(JsonCodec.Default.EncodeDynamic(YamlCodec.Default.DecodeDynamic(yaml))));

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        const string Yaml = "v: |\n  größe\n  two\nw: 1";
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] legacy = Encoding.GetEncoding(1252).GetBytes(Yaml);

        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32], encoding =>
            Assert.Equal(
                "größe\ntwo\n",
                One<string>.FromYaml([.. encoding.Preamble, .. encoding.GetBytes(Yaml.Replace("\n", "\r\n"))]).V));
        Assert.Contains("Encoding option", Assert.Throws<TagException>(() => One<string>.FromYaml(legacy)).Message);
        Assert.Equal("größe\ntwo\n", new YamlCodec { Encoding = Encoding.GetEncoding(1252) }.Decode<One<string>>(legacy).V);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void Documents_are_the_items_of_a_stream(int pieceSize)
    {
        byte[] yaml = "%YAML 1.2\n--- # one\nport: 1\n---\n# empty\n---\r\nport: 2\r\n...\nport: 3\n--- {port: 4}\n---"u8
            .ToArray();

        Assert.Equal(
            [1, 2, 3, 4],
            YamlCodec.Default.DecodeStream<Server>(new TrickleStream(yaml, pieceSize)).Select(server => server.Port));
        Assert.Equal([1, 2, 3, 4], YamlCodec.Default.DecodeDocuments<Server>(yaml).Select(server => server.Port));
        Assert.Equal(
            [false, true, false, false, false, true],
            YamlCodec.Default.DecodeDocuments(yaml).Select(document => document is null));
    }

    private static T Read<T>(string yaml)
        where T : ITagged<T> => YamlCodec.Default.Decode<T>($"v: {yaml}");
}
