namespace TagGen.Tests.Go;

/// <summary>Variables as caarlos0/env and envconfig read them.</summary>
public sealed partial class VariableTests
{
    [Fact]
    public void Every_member_of_a_name_gets_the_variable()
    {
        App app = Read<App>("DEBUG=0", "MAIN_HOST=db");

        Assert.Equal(("0", false, false), (app.Debug, app.Store.Debug, app.Log.Debug));
        Assert.Equal(new Store("db", true, ""), app.Main);
        Assert.True(Read<App>("DEBUG=1").Log.Debug);
    }

    [Fact]
    public void A_member_without_a_tag_has_no_variable() =>
        Assert.Equal(new Store("localhost", true, ""), Read<Store>("PATH=/bin"));

    [Fact]
    public void An_empty_variable_is_as_good_as_unset()
    {
        Assert.Equal("localhost", Read<Store>("HOST=").Host);
        Assert.Equal(new Log(false, null, ""), Read<Log>("FILE=", "KEY=k"));
    }

    [Fact]
    public void Items_are_taken_as_they_are()
    {
        Lists lists = Read<Lists>("NAMES= a ,\"b\",", "PAIRS=a=1:2;b= ", "BYTES=3,4");

        Assert.Equal([" a ", "\"b\"", ""], lists.Names);
        Assert.Equal(["1:2", " "], lists.Pairs.Values);
        Assert.Equal([3, 4], lists.Bytes);
        Assert.Equal(["[1]"], Read<Lists>("NAMES=[1]").Names);
        Assert.Empty(lists.Diff(EnvCodec.Default.Decode<Lists>(EnvCodec.Default.Encode(lists))));
        Assert.Contains(
            "cannot quote", Assert.Throws<TagException>(() => EnvCodec.Default.Encode(lists with { Names = ["a,b"] })).Message);
    }

    [Fact]
    public void A_default_is_read_as_its_variable_would_be()
    {
        Lists lists = Read<Lists>();

        Assert.Equal(["a,b", "c"], lists.Paths);
        Assert.Equal(["a", " b"], lists.Names);
        Assert.Equal("v", lists.Pairs["k"]);
        Assert.Equal([1, 2], lists.Bytes);
        Assert.Equal(new Expanded(81, "81"), Read<Expanded>("BASE=81"));
    }

    [Fact]
    public void Envconfig_reads_integers_in_any_base_and_bytes_as_text()
    {
        Spec spec = Read<Spec>("PORT=0x50", "CODES=010,1_000,-0b11,0", "SALT=ab");

        Assert.Equal((420u, 80, 80), (spec.Mode, spec.Port, spec.Common.Port));
        Assert.Equal([8, 1000, -3, 0], spec.Codes);
        Assert.Equal("ab"u8, spec.Salt);
        Assert.Equal("x"u8, Read<Spec>().Salt);
        Assert.Throws<TagException>(() => Read<Spec>("PORT=0x"));
    }

    private static T Read<T>(params string[] lines)
        where T : ITagged<T> =>
        EnvExtensions.FromEnv<T>("", lines.Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]));

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Store(
        [StructTag("""env:"HOST" envDefault:"localhost" """)] string Host,
        [StructTag("""env:"DEBUG" envDefault:"t" """)] bool Debug,
        string Path);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Log(
        [StructTag("""env:"DEBUG" """)] bool Debug,
        [StructTag("""env:"FILE" """)] string? File,
        [StructTag("""env:"KEY,-" """)] string Key);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record App(
        [StructTag("""envPrefix:"MAIN_" """)] Store Main,
        [Tag(",embed")] Store Store,
        Log Log,
        [StructTag("""env:"DEBUG" """)] string Debug);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Lists(
        [StructTag("""env:"NAMES" envDefault:"a, b" """)] string[] Names,
        [StructTag("""env:"PATHS" envSeparator:":" envDefault:"a,b:c" """)] string[] Paths,
        [StructTag("""env:"PAIRS" envSeparator:";" envKeyValSeparator:"=" envDefault:"k=v" """)] Dictionary<string, string> Pairs,
        [StructTag("""env:"BYTES" envDefault:"1,2" """)] byte[] Bytes);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Expanded(
        [StructTag("""env:"PORT" envDefault:"${BASE}" envExpand:"true" """)] int Port,
        [StructTag("""env:"BASE" """)] string Base);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Common([StructTag("""desc:"Where to listen" """)] int Port);

    [Tagged(Dialect = TagDialect.Go)]
    private sealed partial record Spec(
        [Tag(",embed")] Common Common,
        [StructTag("""default:"0644" """)] uint Mode,
        int Port,
        int[] Codes,
        [StructTag("""envconfig:"salt" default:"x" """)] byte[] Salt);
}
