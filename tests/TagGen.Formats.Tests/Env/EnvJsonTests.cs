namespace TagGen.Tests.Env;

/// <summary>A list, a dictionary or an object as JSON in one variable.</summary>
public sealed partial class EnvJsonTests
{
    private static readonly EnvCodec Codec = new() { Lookup = null, RejectUnknown = true };

    [Theory]
    [InlineData("""TAGS=["a","b, c"]""")]
    [InlineData("""TAGS='["a","b, c"]'""")]
    [InlineData("""TAGS="[ \"a\", \"b,\\u0020c\" ]" # why""")]
    [InlineData("TAGS='[\n  \"a\",\n  \"b, c\"\n]'")]
    public void A_list_is_read_from_a_file(string text) => Assert.Equal(["a", "b, c"], Codec.Decode<Site>(text).Tags);

    [Fact]
    public void Each_kind_of_member_takes_it()
    {
        Site site = Site.FromEnv("", FromEnvTests.Set(
            "TAGS=[]", "PORTS=[80, null, \"443\"]", """LABELS={"A.b":"1","":"x:y,z"}""", """FIGURE={"r":2,"kind":"circle"}""",
            """MAIN={"addr":"h","tags":["t"]}""", "MAIN_PORT=1", """MIRRORS=[{"port":2},{"ADDR":"i"}]""",
            """EXTRA={"n":1,"l":[true,1.5,null,{"k":"v"}]}""", "NOTE=[1]"));

        Assert.Equal(
            """
            {"Tags":[],"Ports":[80,null,443],"Labels":{"A.b":"1","":"x:y,z"},"Main":{"addr":"h","Port":1,"Tags":["t"]},
            "Mirrors":[{"addr":"","Port":2,"Tags":[]},{"addr":"i","Port":0,"Tags":[]}],
            "Extra":{"n":1,"l":[true,1.5,null,{"k":"v"}]},"Figure":{"kind":"circle","r":2},"Note":"[1]"}
            """.ReplaceLineEndings(""),
            site.ToJson(),
            ignoreCase: true);
        Assert.Equal("A.b", site.Labels.Keys.First());
    }

    [Fact]
    public void It_merges_as_variables_do()
    {
        var site = new Site { Main = new() { Host = "kept" }, Labels = { ["old"] = "1" } };

        Codec.DecodeInto("MAIN={\"port\":1}\nLABELS={\"new\":\"2\"}", ref site);

        Assert.Equal(("kept", 1, 2), (site.Main.Host, site.Main.Port, site.Labels.Count));
    }

    [Theory]
    [InlineData("[::1]:80,[::2]", "[::1]:80", "[::2]")]
    [InlineData("[2001:db8::1],[a]", "[2001:db8::1]", "[a]")]
    [InlineData("{a},{b}", "{a}", "{b}")]
    public void Other_brackets_are_text(string text, string first, string second) =>
        Assert.Equal([first, second], Codec.Decode<Site>($"TAGS={text}").Tags);

    [Theory]
    [InlineData("TAGS=['a','b']", "TAGS looks like JSON but is not valid")]
    [InlineData("TAGS=[\"\\ud800\"]", "TAGS looks like JSON but is not valid")]
    [InlineData("TAGS=[[\"a\"]]", "TAGS[0] must be a string, not a list")]
    [InlineData("TAGS=[null]", "TAGS[0] must not be null")]
    [InlineData("PORTS=[1,\"x\"]", "PORTS[1] must be a 32-bit integer")]
    [InlineData("MIRRORS=[5]", "MIRRORS[0] must be an object, not a number")]
    [InlineData("MAIN={\"prot\":1}", "MAIN_prot is not a known key")]
    [InlineData("MAIN={\"port\":1,\"port\":2}", "MAIN_PORT is set twice")]
    [InlineData("TAGS=[\"a\"]\nTAGS_0=b", "TAGS is set both as a whole and by index")]
    public void A_mistake_names_its_place(string text, string start)
    {
        TagError error = Assert.Single(Assert.Throws<TagException>(() => Codec.Decode<Site>("\n" + text)).Errors);

        Assert.StartsWith(start, error.Message);
        Assert.Equal(2, error.Line);
    }

    [Theory]
    [InlineData("TAGS='[1,2]'", "[1", "2]")]
    [InlineData("TAGS='[\"a\"]'", "[\"a\"]")]
    [InlineData("TAGS='[]'", "[]")]
    public void Strings_that_look_like_it_come_back(string released, params string[] tags)
    {
        string written = Codec.EncodeToString(new Site { Tags = [.. tags] });
        var lines = (Dictionary<string, object?>)Codec.DecodeDynamic(written)!;
        Dictionary<string, string> sourced = lines.ToDictionary(pair => pair.Key, pair => (string)pair.Value!);

        Assert.Equal(tags, Codec.Decode<Site>(released).Tags);
        Assert.Equal(tags, Codec.Decode<Site>(written).Tags);
        Assert.Equal(tags, Site.FromEnv("", sourced).Tags);
    }

    [Tagged]
    public sealed partial class Site
    {
        public List<string> Tags { get; set; } = [];
        public List<int?> Ports { get; set; } = [];
        public Dictionary<string, string> Labels { get; set; } = [];
        public Node Main { get; set; } = new();
        public List<Node> Mirrors { get; set; } = [];
        public Dictionary<string, object?> Extra { get; set; } = [];
        public Figure? Figure { get; set; }
        public string Note { get; set; } = "";
    }

    [Tagged]
    public sealed partial class Node
    {
        [Tag("addr")] public string Host { get; set; } = "";
        public int Port { get; set; }
        public List<string> Tags { get; set; } = [];
    }
}
