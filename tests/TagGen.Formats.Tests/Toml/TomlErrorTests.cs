namespace TagGen.Tests.Toml;

public sealed class TomlErrorTests
{
    public static TheoryData<string, TagErrorKind, string, string> Faults => new()
    {
        { "[main]\nport = 'hunter2'", TagErrorKind.Type, "main.port at 2:8", "not a string" },
        { "title = 1.10", TagErrorKind.Type, "title at 1:9", "put it in quotes" },
        { "deny = ['é😀', 5]", TagErrorKind.Type, "deny[1] at 1:15", "must be a string" },
        { "[spares]", TagErrorKind.Type, "spares at 1:1", "must be a list" },
        { "[main]\r\nprot = 1", TagErrorKind.Unknown, "main.prot at 2:1", "did you mean 'port'" },
        { "[[spares]]\n[main]\n[[spares]]\nport = 0", TagErrorKind.Rule, "spares[1].port at 4:8", "1" },
        { "[main]\nport = 1\nport = 2", TagErrorKind.Duplicate, "main.port at 3:1", "set twice" },
        { "[main]\n[main]", TagErrorKind.Duplicate, "main at 2:1", "defined twice" },
        { "main = {}\nmain.port = 1", TagErrorKind.Duplicate, "main at 2:1", "cannot be added to" },
        { "title =\u00A0'a'", TagErrorKind.Syntax, "title at 1:8", "no-break space" },
        { "title = True", TagErrorKind.Syntax, "title at 1:9", "write true" },
        { "deny = [FALSE]", TagErrorKind.Syntax, "deny[0] at 1:9", "write false" },
        { "owner = null", TagErrorKind.Syntax, "owner at 1:9", "leave the key out" },
        { "[main]\n\u3000port = 1", TagErrorKind.Syntax, "main at 2:1", "U+3000" },
        { "title = 1.2.3", TagErrorKind.Syntax, "title at 1:9", "needs quotes" },
        { "title = 'a'\rowner = 'b'", TagErrorKind.Syntax, "title at 1:12", "carriage return" },
        { "title = hunter2", TagErrorKind.Syntax, "title at 1:9", "needs quotes" },
        { "title = \"hunter2\nowner = 1", TagErrorKind.Syntax, "title at 1:9", "not closed" },
        { "title = \"C:\\hunter2\"", TagErrorKind.Syntax, "title at 1:13", "backslash" },
        { "title = \"hunter2\\", TagErrorKind.Syntax, "title at 1:18", "ends inside a string" },
        { "title = 2024-02-30T00:00:00.123456789Z", TagErrorKind.Syntax, "title at 1:9", "date or time" },
        { "main.port = 99999999999999999999", TagErrorKind.Syntax, "main.port at 1:13", "64 bits" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_has_a_place_and_a_cause(string toml, TagErrorKind kind, string place, string cause)
    {
        var codec = new TomlCodec { RejectUnknown = true, Validate = true };
        TagError fault = Assert.Single(Assert.Throws<TagException>(() => codec.Decode<Policy>(toml)).Errors);

        Assert.Equal((kind, place), (fault.Kind, $"{fault.Path} at {fault.Line}:{fault.Column}"));
        Assert.Contains(cause, fault.Message);
        Assert.DoesNotContain("hunter2", fault.Message);
    }

    [Theory]
    [InlineData("x = ", "[", "")]
    [InlineData("x = ", "{a = ", "")]
    [InlineData("", "a.", "a = 1")]
    [InlineData("[", "a.", "a]")]
    public void Deep_nesting_is_a_limit_error_whatever_the_limit(string start, string level, string end)
    {
        string toml = start + string.Concat(Enumerable.Repeat(level, 50_000)) + end;
        var unlimited = new TomlCodec { MaxDepth = int.MaxValue };

        Assert.Contains("MaxDepth (256)", Assert.IsType<TagException>(SmallThread.Thrown(() => Policy.FromToml(toml))).Message);
        Assert.Contains("stack", Assert.IsType<TagException>(SmallThread.Thrown(() => unlimited.DecodeDynamic(toml))).Message);
    }

    [Fact]
    public void A_repeated_key_is_found_in_a_long_table()
    {
        string toml = string.Concat(Enumerable.Range(0, 100).Append(3).Select(i => $"k{i} = {i}\n"));

        Assert.Equal(101, Assert.Throws<TagException>(() => TomlCodec.Default.DecodeDynamic(toml)).Errors[0].Line);
    }

    [Fact]
    public async Task What_TOML_cannot_carry_is_refused()
    {
        TomlCodec codec = TomlCodec.Default;

        Assert.All(new object?[] { null, 1, "text", new List<object?>() }, root =>
            Assert.Contains("is a table", Assert.Throws<TagException>(() => codec.EncodeDynamic(root)).Message));
        Assert.Contains("is a table", Assert.Throws<TagException>(() => codec.DecodeList<Policy>("")).Message);
        Assert.Equal("v[1]", Assert.Throws<TagException>(() => new Holder<int?[]>([1, null]).ToToml()).Errors[0].Path);
        Assert.Contains("64 bits", Assert.Throws<TagException>(() => new Holder<object>(ulong.MaxValue).ToToml()).Message);
        await Assert.ThrowsAsync<TagException>(
            () => codec.EncodeStreamAsync(Stream.Null, new Policy[] { new(), new() }.ToAsyncEnumerable()));
    }
}
