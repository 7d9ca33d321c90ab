namespace TagGen.Tests.Yaml;

public sealed class YamlErrorTests
{
    [Theory]
    [InlineData("server:\n  port: hunter2", TagErrorKind.Type, "server.port", 2, 9, "32-bit integer")]
    [InlineData("server: {port: \"80\"}", TagErrorKind.Type, "server.port", 1, 16, "remove the quotes")]
    [InlineData("{name: é😀, hosts: [a, null]}", TagErrorKind.Type, "hosts[1]", 1, 23, "must not be null")]
    [InlineData("name: [hunter2]", TagErrorKind.Type, "name", 1, 7, "not a list")]
    [InlineData("name: a\r\nNAME: b", TagErrorKind.Duplicate, "name", 2, 1, "set twice")]
    [InlineData("server:\n  prot: 1", TagErrorKind.Unknown, "server.prot", 2, 3, "did you mean 'port'")]
    [InlineData("mirrors:\n  - tls: on\n  - port: 0", TagErrorKind.Rule, "mirrors[1].port", 3, 11, "1")]
    [InlineData("name: a\nserver:\n\tport: 1", TagErrorKind.Syntax, "", 3, 1, "tab")]
    [InlineData("server:\n\u00A0\u00A0port: 1", TagErrorKind.Syntax, "", 2, 1, "no-break space")]
    [InlineData("name:\u00A0a\nhosts: []", TagErrorKind.Syntax, "", 1, 6, "no-break space")]
    [InlineData("server:\n\u3000port: 1", TagErrorKind.Syntax, "", 2, 1, "ideographic space (U+3000)")]
    [InlineData("server:\n  tls: on\n\u3000\u3000port: 1", TagErrorKind.Syntax, "", 3, 1, "plain spaces only")]
    [InlineData("server:\n  \u2003port: 1", TagErrorKind.Syntax, "server", 2, 3, "U+2003")]
    [InlineData("name:\u3000a\nhosts: []", TagErrorKind.Syntax, "", 1, 6, "U+3000")]
    [InlineData("server:\n  port:587", TagErrorKind.Type, "server", 2, 3, "a colon needs a space")]
    [InlineData("server:\n  port:587\n\n  tls: on", TagErrorKind.Syntax, "", 2, 8, "a colon needs a space")]
    [InlineData("server:\n  tls: on\n  port:587\nname: a", TagErrorKind.Syntax, "server", 3, 8, "a colon needs a space")]
    [InlineData("server:\r\n  tls: on\r\n  port:587\r\n", TagErrorKind.Syntax, "server", 3, 8, "a colon needs a space")]
    [InlineData("server: {port:587}", TagErrorKind.Syntax, "server", 1, 10, "a colon needs a space")]
    [InlineData("name: \"C:\\Users\\x\"", TagErrorKind.Syntax, "", 1, 7, "write a backslash twice")]
    [InlineData("name: !hunter2-x\nhosts: []", TagErrorKind.Syntax, "name", 1, 7, "put it in quotes")]
    [InlineData("hosts: [!hunter2 ]", TagErrorKind.Syntax, "hosts[0]", 1, 9, "put it in quotes")]
    [InlineData("name: hunter2: x", TagErrorKind.Syntax, "", 1, 14, "in quotes")]
    [InlineData("name: \"hunter2", TagErrorKind.Syntax, "", 1, 7, "end of stream")]
    [InlineData("hosts:\n  - *hunter2", TagErrorKind.Syntax, "hosts", 2, 5, "no anchor")]
    [InlineData("!!str name: a\nserver:\n  a, *b: 1", TagErrorKind.Syntax, "", 3, 3, "needs quotes")]
    [InlineData("server: {<<: 5}", TagErrorKind.Syntax, "server", 1, 14, "merge key")]
    [InlineData("name: !!int hunter2", TagErrorKind.Syntax, "name", 1, 7, "its tag")]
    [InlineData("name: a\0", TagErrorKind.Syntax, "", 1, 8, "control character")]
    [InlineData("---\n\uFEFFname: a", TagErrorKind.Syntax, "", 2, 1, "byte-order mark")]
    [InlineData("name: a\n---\nname: b", TagErrorKind.Syntax, "", 3, 1, "DecodeDocuments")]
    [InlineData("hosts: &a [*a]", TagErrorKind.Limit, "hosts", 1, 12, "its own anchor")]
    public void An_error_says_where_and_why(string yaml, TagErrorKind kind, string path, int line, int column, string words)
    {
        var codec = new YamlCodec { RejectUnknown = true, Validate = true };
        Assert.False(codec.TryDecode<Config>(yaml, out _, out TagErrors errors));

        TagError error = Assert.Single(errors);
        Assert.Equal((kind, path, line, column), (error.Kind, error.Path, error.Line, error.Column));
        Assert.Contains(words, error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    [Fact]
    public void All_type_errors_are_collected() => Assert.Equal(
        ["server.port", "server.tls", "hosts"],
        Assert.Throws<TagException>(() => Config.FromYaml("server: {port: x, tls: q}\nhosts: z"))
            .Errors.Select(error => error.Path));

    [Fact]
    public void An_error_in_a_stream_has_its_line_in_the_whole()
    {
        using var input = new MemoryStream("port: 1\n---\n---\nport: x\n"u8.ToArray());

        Assert.Equal(4, Assert.Throws<TagException>(() => YamlCodec.Default.DecodeStream<Server>(input).ToList()).Errors[0].Line);
    }

    [Fact]
    public void A_repeated_key_is_an_error_in_a_dynamic_value_only()
    {
        Assert.Equal(TagErrorKind.Duplicate, Refusal(YamlCodec.Default, "{a: 1, a: 2}").Kind);
        Assert.Equal(
            new Dictionary<string, object?> { ["a"] = 2L },
            new YamlCodec { AllowDuplicates = true }.DecodeDynamic("{a: 1, a: 2}"));
        Assert.Equal(2, One<Dictionary<string, int>>.FromYaml("v: {a: 1, a: 2}").V["a"]);
    }

    [Theory]
    [InlineData("[*{0}, *{0}, *{0}, *{0}]")]
    [InlineData("{{a: *{0}, b: *{0}, <<: [*{0}, *{0}]}}")]
    public void Aliases_that_multiply_meet_the_budget(string pattern)
    {
        IEnumerable<string> lines = Enumerable.Range(1, 60).Select(i => $"k{i}: &{i} {string.Format(null, pattern, i - 1)}");

        Assert.Contains("MaxAliasBytes", Refusal(YamlCodec.Default, "k0: &0 {x: y}\n" + string.Join('\n', lines)).Message);
    }

    [Fact]
    public void The_budget_counts_text_and_can_be_set()
    {
        string yaml = $"[&a {new string('x', 1000)}, *a, *a]";

        Assert.Equal(TagErrorKind.Limit, Refusal(new YamlCodec { MaxAliasBytes = 2000 }, yaml).Kind);
        Assert.Equal(3, Assert.IsType<List<object?>>(new YamlCodec { MaxAliasBytes = 2100 }.DecodeDynamic(yaml)).Count);
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{a: ")]
    [InlineData("- ")]
    [InlineData("? ")]
    public void Deep_nesting_is_a_limit_error_also_under_an_unknown_key(string opening)
    {
        string yaml = "unknown:\n  " + string.Concat(Enumerable.Repeat(opening, 100_000));

        Assert.Contains("MaxDepth", Assert.IsType<TagException>(SmallThread.Thrown(() => Config.FromYaml(yaml))).Message);
    }

    [Fact]
    public void Nesting_through_aliases_or_past_the_stack_is_a_limit_error()
    {
        string chain = "- &0 []\n" + string.Concat(Enumerable.Range(1, 300).Select(i => $"- &{i} [*{i - 1}]\n"));
        string deep = string.Concat(Enumerable.Repeat("- ", 20_000));

        Assert.Contains("MaxDepth", Refusal(YamlCodec.Default, chain).Message);
        Assert.Contains("stack", Refusal(new YamlCodec { MaxDepth = int.MaxValue }, deep).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("!list ")]
    public void Deep_brackets_are_refused_under_a_raised_limit_too(string start) => Assert.Equal(
        TagErrorKind.Limit, Refusal(new YamlCodec { MaxDepth = int.MaxValue }, start + new string('[', 20_000)).Kind);

    [Theory]
    [InlineData("1")]
    [InlineData("0x")]
    public void A_number_has_a_longest_length(string start) =>
        Assert.Equal(TagErrorKind.Limit, Refusal(YamlCodec.Default, start + new string('7', 1_000_000)).Kind);

    private static TagError Refusal(YamlCodec codec, string yaml) =>
        Assert.IsType<TagException>(SmallThread.Thrown(() => codec.DecodeDynamic(yaml))).Errors[0];
}
