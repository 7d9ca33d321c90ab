using System.Text;

namespace TagGen.Tests.Yaml;

public sealed class YamlWritingTests
{
    [Fact]
    public void The_text_of_a_rich_value_is_frozen() => Assert.Equal(
        """
        id: 9007199254740993
        note: |-
          Fragile: "glass" <b> & café 😀
          second line
        express: true
        sent: 2024-03-01T12:30:45.5+02:00
        tags:
          - "no"
          - "0123"
          - "1.0"
          - a, b
        to:
          street: "1 Quay Rd #4"
          city: Tromsø
          zip: "0901"
        parcels:
          - sku: A-1
            count: 3
            weight: 0.25
            label: cups
          - sku: B-2
            count: -1
            weight: 1200
            label: "null"
        fees:
          customs: -70000
          fuel: 5

        """,
        Shipment.Example.ToYaml());

    [Theory]
    [InlineData("NO")]
    [InlineData("on")]
    [InlineData("y")]
    [InlineData("0755")]
    [InlineData("0b101")]
    [InlineData("1_000")]
    [InlineData("1.10")]
    [InlineData("123456")]
    [InlineData(".inf")]
    [InlineData("~")]
    [InlineData("=")]
    [InlineData("<<")]
    [InlineData("")]
    [InlineData("12:30:45")]
    [InlineData("2001-12-14 21:59:43.10 -5")]
    public void What_either_version_reads_as_another_type_is_quoted(string text) =>
        Assert.Equal($"v:\n  \"{text}\": \"{text}\"\n", new One<Dictionary<string, string>>(new() { [text] = text }).ToYaml());

    [Theory]
    [InlineData("1 Main St")]
    [InlineData("http://example.com:80/a#b")]
    [InlineData("/usr/bin")]
    [InlineData("東京")]
    public void Ordinary_text_is_not(string text) => Assert.Equal($"v: {text}\n", new One<string>(text).ToYaml());

    [Fact]
    public void Scalars_are_spelled_for_both_versions()
    {
        Assert.Equal(
            "v:\n  - 1.0e+21\n  - -0.0\n  - .nan\n  - -.inf\n",
            new One<double[]>([1e21, -0.0, double.NaN, double.NegativeInfinity]).ToYaml());
        Assert.Equal("v: \"12:30:45\"\n", new One<TimeOnly>(new(12, 30, 45)).ToYaml());
        Assert.Equal("v:\n  -1: true\n", new One<Dictionary<int, bool>>(new() { [-1] = true }).ToYaml());
        Assert.Equal(
            "- 1200.0\n- !!binary AQI=\n- null\n",
            Encoding.UTF8.GetString(YamlCodec.Default.EncodeDynamic(new object?[] { 1200.0, new byte[] { 1, 2 }, null })));
    }

    [Fact]
    public void Containers_nest_in_block_and_flow_style()
    {
        object value =
            new object[] { new[] { "a,b", "c\nd" }, Array.Empty<int>(), new Server(), new Dictionary<string, object>() };

        Assert.Equal(
            "v:\n    - - a,b\n      - |-\n        c\n        d\n    - []\n    - port: 80\n      tls: false\n    - {}\n",
            new YamlCodec { Indent = "    " }.EncodeToString(new One<object>(value)));
        Assert.Equal("v: [[\"a,b\", \"c\\nd\"], [], {port: 80, tls: false}, {}]\n", new Flowing(value).ToYaml());
    }

    [Fact]
    public void A_long_key_comes_back()
    {
        Dictionary<string, object?> map = new() { [new string('k', 5000)] = new List<object?> { 1L }, ["next"] = true };

        Assert.True(RandomValues.AreSame(map, One<object>.FromYaml(new One<object>(map).ToYaml()).V));
        Assert.True(RandomValues.AreSame(map, Flowing.FromYaml(new Flowing(map).ToYaml()).V));
    }

    [Fact]
    public void What_cannot_be_written_is_refused()
    {
        Assert.Equal("v[1]", Assert.Throws<TagException>(() => new One<string[]>(["a", "b\uD800"]).ToYaml()).Errors[0].Path);
        Assert.Contains(
            "Indent",
            Assert.Throws<TagException>(() => new YamlCodec { Indent = "\t" }.Encode(new Server())).Message);
    }
}
