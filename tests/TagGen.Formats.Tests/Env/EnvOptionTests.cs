namespace TagGen.Tests.Env;

/// <summary>The options and defaults of Go's libraries.</summary>
public sealed partial class EnvOptionTests
{
    private static string[] ErrorsOf<T>(params string[] lines)
        where T : ITagged<T>
    {
        TagErrors errors = Assert.Throws<TagException>(() => EnvExtensions.FromEnv<T>("", FromEnvTests.Set(lines))).Errors;
        return [.. errors.Select(error => error.Message)];
    }

    [Fact]
    public void NotEmpty_needs_a_value_or_a_default()
    {
        Assert.Equal(new Filled("a", 1, "d"), Filled.FromEnv("", FromEnvTests.Set("TEXT=a", "COUNT=1", "OTHER=")));
        Assert.Equal(["COUNT is missing", "TEXT is missing"], ErrorsOf<Filled>().Order());
        Assert.Equal(["TEXT must not be empty", "COUNT must not be empty"], ErrorsOf<Filled>("TEXT=", "COUNT="));
    }

    [Fact]
    public void Expand_replaces_references_in_the_value_and_in_the_default()
    {
        Assert.Equal(
            new Expanded("h:80/ $ ${", 80, "$HOST"),
            Expanded.FromEnv("", FromEnvTests.Set("URL=$HOST:${PORT}/$UNSET $ ${", "HOST=h", "PORT=$P", "P=80", "RAW=$HOST")));
        Assert.Equal("h/x", Expanded.FromEnv("", FromEnvTests.Set("HOST=h")).Url);
        Assert.Contains("nest deeper", ErrorsOf<Expanded>("URL=$URL")[0]);
        Assert.Throws<TagException>(() => EnvCodec.Default.Encode(new Expanded("$a", 1, "")));
    }

    [Fact]
    public void File_reads_the_file_that_the_variable_names()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["password"], "hunter2\n");
        File.WriteAllText(folder["port"], "80\n");
        File.WriteAllBytes(folder["binary"], [0xFF]);

        Assert.Equal(
            new Filed("hunter2\n", 80),
            Filed.FromEnv("", FromEnvTests.Set($"PASSWORD_FILE={folder["password"]}", $"PORT={folder["port"]}")));
        Assert.Equal(new Filed("", 0), Filed.FromEnv("", FromEnvTests.Set()));
        Assert.Equal(
            ["PASSWORD names a file that does not exist", "PORT names a file that is not valid UTF-8"],
            ErrorsOf<Filed>($"PASSWORD={folder["hunter2"]}", $"PORT={folder["binary"]}"));
        Assert.Throws<TagException>(() => EnvCodec.Default.Encode(new Filed("hunter2", 1)));
    }

    [Fact]
    public void Under_the_dialect_envconfig_s_bare_name_is_the_fallback()
    {
        var merged = new Service();
        (EnvCodec.Default with { Prefix = "app" }).DecodeInto("DB_PORT=3", ref merged);
        Service bare = Service.FromEnv("app", FromEnvTests.Set("SVC_HOST=bare", "NAME=not ours", "DB_PORT=1"));
        Service both = Service.FromEnv("app", FromEnvTests.Set("SVC_HOST=bare", "APP_SVC_HOST=whole", "APP_STORE_DB_PORT=2"));

        Assert.Equal(("bare", "", 1), (bare.Host, bare.Name, bare.Store.Port));
        Assert.Equal(("whole", 2, 3), (both.Host, both.Store.Port, merged.Store.Port));
    }

    [Fact]
    public void Other_separators_are_read_and_written()
    {
        const string Text = "PATHS='/a,b::\"c\"::d'\nLIMITS='a:b=1 c=2'\n";
        Separated read = EnvCodec.Default.Decode<Separated>(Text);

        Assert.Equal(["/a,b", "\"c\"", "d"], read.Paths);
        Assert.Equal(new Dictionary<string, int> { ["a:b"] = 1, ["c"] = 2 }, read.Limits);
        Assert.Equal(Text, EnvCodec.Default.EncodeToString(read));
    }

    [Fact]
    public void An_item_that_would_complete_a_separator_is_quoted_or_else_refused()
    {
        const string Text = "PATHS='/a,b::\"c:\"::d'\n";
        Quotable read = EnvCodec.Default.Decode<Quotable>(Text);

        Assert.Equal(["/a,b", "c:", "d"], read.Paths);
        Assert.Equal(Text, EnvCodec.Default.EncodeToString(read));
        Assert.Throws<TagException>(() => EnvCodec.Default.Encode(new Separated(read.Paths, [])));
    }

    [Fact]
    public void A_file_mode_is_octal() =>
        Assert.Equal((UnixFileMode)0b110_100_100, Moded.FromEnv("", FromEnvTests.Set("MODE=0644")).Mode);

    [Tagged]
    public sealed partial record Filled(
        [StructTag("""env:"TEXT,notEmpty" """)] string Text,
        [StructTag("""env:"COUNT,notEmpty" """)] int Count,
        [Tag(Env = ",notEmpty", Default = "d")] string Other);

    [Tagged]
    public sealed partial record Expanded(
        [Tag(Env = ",expand", Default = "${HOST}/x")] string Url, [Tag(Env = ",expand")] int Port, string Raw = "");

    [Tagged]
    public sealed partial record Filed(
        [Tag(Env = ",file,expand", Default = "${PASSWORD_FILE}")] string Password, [Tag(Env = ",file")] int Port);

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial class Service
    {
        [StructTag("""envconfig:"SVC_HOST" """)] public string Host { get; set; } = "";
        public string Name { get; set; } = "";
        public Store Store { get; set; } = new();
    }

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial class Store
    {
        [StructTag("""envconfig:"db_port" """)] public int Port { get; set; }
    }

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial record Separated(
        [StructTag("""env:"PATHS" envSeparator:"::" """)] List<string> Paths,
        [StructTag("""env:"LIMITS" envSeparator:" " envKeyValSeparator:"=" """)] Dictionary<string, int> Limits);

    [Tagged]
    public sealed partial record Quotable([Tag(Env = ",separator:'::'")] List<string> Paths);

    [Tagged]
    public sealed partial record Moded(UnixFileMode Mode);
}
