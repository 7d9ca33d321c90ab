using System.Text;

namespace TagGen.Tests.Env;

public sealed partial class EnvReadingTests
{
    private static readonly EnvCodec Codec = new() { Lookup = name => name == "OUTER" ? "outer" : null };

    private static TagError ErrorOf<T>(string text, EnvCodec? codec = null)
        where T : ITagged<T> => Assert.Single(Assert.Throws<TagException>(() => (codec ?? Codec).Decode<T>(text)).Errors);

    [Theory]
    [InlineData("A=plain text  ", "plain text")]
    [InlineData("  export\tA = spaced", "spaced")]
    [InlineData("A=x\nexport A", "x")]
    [InlineData("# A=no\n\n  \nA=x # why", "x")]
    [InlineData("A=#fff", "#fff")]
    [InlineData("A= # nothing", "")]
    [InlineData("A=a=b#c'd\"", "a=b#c'd\"")]
    [InlineData("A=pa$$word\\n", "pa$$word\\n")]
    [InlineData("A=' ${B} \\n # '# why", " ${B} \\n # ")]
    [InlineData("A=\"a\\n\\t\\\"\\\\\\${B}\"", "a\n\t\"\\${B}")]
    [InlineData("A=\"C:\\Users\"", "C:\\Users")]
    [InlineData("A=\"one\r\ntwo\"\r\nB=b\r\n", "one\ntwo")]
    [InlineData("A='one\ntwo'", "one\ntwo")]
    [InlineData("B=b\rA=${B}/${OUTER}\r", "b/outer")]
    [InlineData("OUTER=inner\nA=\"${OUTER}\"", "inner")]
    [InlineData("B=\nA=${B:-x}${B-y}${C-z}${C:-${D:-deep}}${OUTER:-${UNSET}}", "xzdeepouter")]
    [InlineData("OTHER=${UNSET}\nA=${OUTER:?must be set}", "outer")]
    [InlineData("A=25\nB=${A}\nA=587${B}", "58725")]
    [InlineData("A=x\nA\nDEBUG # passed on\n", "x")]
    [InlineData("OUTER\nUNSET\nA=${OUTER}${UNSET-!}", "outer!")]
    [InlineData("B=\nA=${OUTER:+x}${B:+y}${B+z}${UNSET:+${UNSET}}${UNSET+w}", "xz")]
    [InlineData("A='Let\\'s go'", "Let's go")]
    [InlineData("A='Let'\\''s go'", "Let's go")]
    [InlineData("A='C:\\dir\\' # why\nB='b'", "C:\\dir\\")]
    [InlineData("A=`'one' \"two\"\r\n${B}\\n` # why", "'one' \"two\"\n${B}\\n")]
    [InlineData("A=`a`b\nB=`", "`a`b")]
    [InlineData("A='\\'one\\'\ntwo'", "'one'\ntwo")]
    public void A_value_is_read(string text, string expected) => Assert.Equal(expected, Codec.Decode<Pair>(text).A);

    [Theory]
    [InlineData("A=1\nB:2", TagErrorKind.Syntax, 2, 4, "NAME=value")]
    [InlineData("A: 1", TagErrorKind.Syntax, 1, 4, "write = for the colon")]
    [InlineData("=1", TagErrorKind.Syntax, 1, 1, "NAME=value")]
    [InlineData("A=1\nB=\"open\\\"\nC=3", TagErrorKind.Syntax, 2, 3, "never closed")]
    [InlineData("A=\"a\"b", TagErrorKind.Syntax, 1, 6, "closing quote")]
    [InlineData("A=${B", TagErrorKind.Syntax, 1, 3, "single quotes")]
    [InlineData("A=${B}\nB=later", TagErrorKind.Missing, 1, 3, "A refers to B")]
    [InlineData("X=${UNSET}\nA=${X}", TagErrorKind.Missing, 2, 3, "not set")]
    [InlineData("B=\nA=${B:?ask the team}", TagErrorKind.Missing, 2, 3, "A refers to B, which has no value: ask the team")]
    [InlineData("A=1\na=2", TagErrorKind.Duplicate, 2, 3, "A is set twice")]
    [InlineData("A\0=\0", TagErrorKind.Syntax, 1, 1, "UTF-16")]
    public void A_mistake_is_placed_and_explained(string text, TagErrorKind kind, int line, int column, string words)
    {
        TagError error = ErrorOf<Pair>(text);

        Assert.Equal((kind, line, column), (error.Kind, error.Line, error.Column));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void A_secret_that_looks_like_a_reference_stays_out_of_the_message() =>
        Assert.DoesNotContain("hunter2", ErrorOf<Tls>("CERTIFICATE=c\nPASSWORD=a${hunter2}").ToString());

    [Fact]
    public void A_name_alone_takes_its_value_from_outside() => Assert.Equal(
        new Pair("from outside"), (Codec with { Lookup = name => name == "A" ? "from outside" : null }).Decode<Pair>("A\nB"));

    [Fact]
    public void Expansion_has_limits()
    {
        string doubling =
            "V0=0123456789\n" + string.Concat(Enumerable.Range(0, 60).Select(i => $"V{i + 1}=${{V{i}}}${{V{i}}}\n"));

        Assert.Equal(TagErrorKind.Limit, ErrorOf<Pair>(doubling).Kind);
        Assert.Equal(TagErrorKind.Limit, ErrorOf<Pair>("A=" + string.Concat(Enumerable.Repeat("${X:-", 100_000))).Kind);
        Assert.Equal(TagErrorKind.Missing, ErrorOf<Pair>("A=${PATH}", Codec with { Lookup = null }).Kind);
    }

    [Fact]
    public void Options_apply()
    {
        Assert.Equal("2", (Codec with { AllowDuplicates = true }).Decode<Pair>("A=1\na=2").A);
        Assert.Equal("", (Codec with { CaseSensitive = true }).Decode<Pair>("a=1").A);
        Assert.Equal(
            "line 2, column 10: APP_PROT is not a known key; did you mean 'PORT'?",
            ErrorOf<Server>("OTHER=1\nAPP_PROT=1", Codec with { Prefix = "APP", RejectUnknown = true }).ToString());
    }

    [Fact]
    public void Marks_and_code_pages_are_handled()
    {
        Assert.Equal("Zoë", Codec.Decode<Pair>([.. Encoding.UTF8.Preamble, .. "A=Zoë"u8]).A);
        Assert.Equal("Zoë", Codec.Decode<Pair>([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("A=Zoë")]).A);
        Assert.Equal("Zoë", (Codec with { Encoding = Encoding.Latin1 }).Decode<Pair>(Encoding.Latin1.GetBytes("A=Zoë")).A);
        Assert.Contains(
            "Encoding", Assert.Throws<TagException>(() => Codec.Decode<Pair>(Encoding.Latin1.GetBytes("A=Zoë"))).Message);
    }

    [Fact]
    public void Names_without_a_member_are_kept_as_they_are()
    {
        Assert.Equal(new Dictionary<string, object?> { ["A_B"] = "1", ["c"] = "" }, Codec.DecodeDynamic("A_B=1\nc="));
        Assert.Equal(FromEnvTests.Set("SERVER_SOFTWARE=x"), Codec.Decode<WithRest>("SERVER_PORT=1\nSERVER_SOFTWARE=x").Rest);
    }

    [DataFact]
    public void Laravel_s_example_is_read()
    {
        byte[] file = TestData.Read("real/laravel.env.example");
        Laravel read = Codec.Decode<Laravel>(file);

        Assert.Equal(new App("Laravel", "", true, new Uri("http://localhost")), read.App);
        Assert.Equal(new Mail(2525, "hello@example.com", "Laravel"), read.Mail);
        Assert.Equal((12, null), (read.BcryptRounds, read.DbHost));
        Assert.Equal(
            Encoding.UTF8.GetString(file).Split('\n').Count(line => line is [not '#', ..]),
            Assert.IsType<Dictionary<string, object?>>(Codec.DecodeDynamic(file)).Count);
    }

    [Tagged]
    public sealed partial record Laravel(App App, Mail Mail, int BcryptRounds, string? DbHost);

    [Tagged]
    public sealed partial record App(string Name, string? Key, bool Debug, Uri Url);

    [Tagged]
    public sealed partial record Mail(int Port, string FromAddress, string FromName);
}
