namespace TagGen.Tests.Yaml;

public sealed class YamlTagTests
{
    private static readonly YamlCodec Codec = new()
    {
        ResolveTag = (tag, text) => (tag, text) switch
        {
            ("!secret", "db") => "null",
            ("!env", "PORT") => "0x50",
            ("!host", "") => "höst",
            ("!file", _) => throw new IOException("hunter2"),
            _ => null,
        },
    };

    [Fact]
    public void By_default_a_tag_is_ignored() => Assert.Equal("db", Config.FromYaml("name: !secret db").Name);

    [Fact]
    public void The_resolved_text_is_read_as_the_member_s_type()
    {
        Config config = Codec.Decode<Config>("name: &n !secret 'db'\nserver: {port: !env PORT}\nhosts:\n- *n\n- !host");

        Assert.Equal(("null", 80), (config.Name, config.Server.Port));
        Assert.Equal(["null", "höst"], config.Hosts);
        Assert.Equal("0x50", Codec.DecodeDynamic("!env PORT"));
    }

    [Theory]
    [InlineData("name: !vault hunter2", "name has the tag !vault")]
    [InlineData("name: !file hunter2", "name has the tag !file")]
    [InlineData("name: !hunter2 more", "name has a tag")]
    [InlineData("other: &a !vault x\nserver: {port: *a}", "server.port has the tag !vault")]
    public void A_refusal_names_the_tag_and_the_option(string yaml, string start)
    {
        TagError error = Assert.Single(Assert.Throws<TagException>(() => Codec.Decode<Config>(yaml)).Errors);

        Assert.StartsWith(start, error.Message);
        Assert.Contains("ResolveTag", error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    [Fact]
    public void A_tag_that_no_member_takes_is_no_error() =>
        Assert.Equal("a", Codec.Decode<Config>("other: !vault x\nmore: !bare\nname: a").Name);

    [Fact]
    public void A_dictionary_keeps_a_key_that_starts_with_a_wide_space()
    {
        var map = new Dictionary<string, int> { ["a"] = 1, ["\u3000b"] = 2 };

        Assert.Equal(map, One<Dictionary<string, int>>.FromYaml("v:\n  a: 1\n  \u3000b: 2\n").V);
        Assert.Contains("\"\u3000b\"", new One<Dictionary<string, int>>(map).ToYaml());
    }
}
