namespace TagGen.Tests.Csv;

public sealed class FormulaGuardTests
{
    private static string Written<T>(T value, bool guards = true)
    {
        CsvCodec codec = new() { GuardFormulas = guards };
        var row = new Cell<T>(1, value);
        string text = codec.EncodeToString(row);
        Assert.Empty(row.Diff(codec.Decode<Cell<T>>(text)));
        return text["id,value\n1,".Length..^1];
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+41 44", "'+41 44")]
    [InlineData("-0.12", "-0.12")]
    [InlineData("-1+2", "'-1+2")]
    [InlineData("'-0.12", "''-0.12")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("a longer text; @SUM(A1)", "\"a longer text; @SUM(A1)\"")]
    [InlineData("a\t=1", "\"a\t=1\"")]
    [InlineData("a;b", "a;b")]
    [InlineData("@SUM(A1,A2)", "\"'@SUM(A1,A2)\"")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("\r=1", "\"'\r=1\"")]
    [InlineData(" =1", "' =1")]
    [InlineData("＝1", "'＝1")]
    [InlineData("'=1", "''=1")]
    [InlineData("'Eua", "'Eua")]
    [InlineData("a=b", "a=b")]
    public void Text_that_could_run_is_guarded_and_comes_back(string text, string expected) =>
        Assert.Equal(expected, Written(text));

    [Fact]
    public void Numbers_keep_their_sign()
    {
        Assert.Equal(
            ["-7.5", "-7", "-0.10", "-01:00:00"], [Written(-7.5), Written(-7), Written(-0.10m), Written(TimeSpan.FromHours(-1))]);
        Assert.Equal("\"-1,2\"", Written<int[]>([-1, 2]));
    }

    [Fact]
    public void A_number_that_an_earlier_release_guarded_comes_back() =>
        Assert.Equal("-0.12", CsvCodec.Default.Decode<Cell<string>>("id,value\n1,'-0.12").Value);

    [Fact]
    public void A_comma_hides_no_formula_in_a_file_with_semicolons() =>
        Assert.Equal("id;value\n1;\"a,=1\"\n", new CsvCodec { Delimiter = ';' }.EncodeToString(new Cell<string>(1, "a,=1")));

    [Fact]
    public void Every_place_for_text_is_guarded()
    {
        Assert.Equal("'=", Written('='));
        Assert.Equal("'=a", Written<List<string>>(["=a"]));
        Assert.Equal("'=a:1", Written(new Dictionary<string, int> { ["=a"] = 1 }));
        Assert.Equal(
            "id,\"'=key\"\n0,'=value\n", CsvCodec.Default.EncodeToString(new Extensible { Rest = { ["=key"] = "=value" } }));
    }

    [Fact]
    public void Without_the_guard_text_is_left_alone() =>
        Assert.Equal(["=1", "'=1"], [Written("=1", guards: false), Written("'=1", guards: false)]);
}
