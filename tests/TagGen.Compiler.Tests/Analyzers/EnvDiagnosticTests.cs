namespace TagGen.Tests.Analyzers;

public sealed class EnvDiagnosticTests
{
    [Theory]
    [InlineData("notEmpty", "notEmpty")]
    [InlineData("file", "file")]
    [InlineData("expand", "expand")]
    [InlineData("unprefixed", "unprefixed")]
    [InlineData("separator:;", "separator")]
    [InlineData("keyseparator:=", "keyseparator")]
    public async Task An_option_of_variables_belongs_under_their_key(string option, string name)
    {
        await Marked.AssertReportsAsync(
            $"""[Tag(Json = "a,«{option}»")] public Dictionary<string, int>? A;""",
            "TAG0007",
            $"'{name}' is an option of Env, and has no effect under this key; move it there");
        await Marked.AssertSilentAsync($"""[Tag(Env = "A,{option}")] public Dictionary<string, int>? A;""");
    }

    [Theory]
    [InlineData("int", "«separator:;»", "TAG0008", "'separator' has no effect on an int: it needs a list or a dictionary")]
    [InlineData("int", "«keyseparator:=»", "TAG0008", "'keyseparator' has no effect on an int: it needs a dictionary")]
    [InlineData("List<int>?", "«separator»", "TAG0003", "'separator' needs a value after a colon")]
    [InlineData("int", "«file:a»", "TAG0003", "'file' takes no value")]
    [InlineData("int", "«expnd»", "TAG0003", "There is no option 'expnd'; write 'expand'")]
    public Task A_mistake_is_marked(string type, string option, string id, string message) =>
        Marked.AssertReportsAsync($"""[Tag(Env = "A,{option}")] public {type} A;""", id, message);

    [Fact]
    public async Task Two_members_share_a_variable_only_under_the_dialect()
    {
        const string Members = """partial record C([StructTag("env:\"X\"")] int A, [StructTag("env:\"«X»\"")] int B);""";

        await Marked.AssertReportsAsync(
            $"[Tagged] {Members}", "TAG0013", "'B' and 'A' both take the name 'X' in env; rename or skip one of the two");
        await Marked.AssertSilentAsync($"[Tagged(Dialect = TagDialect.Go)] {Members.Replace("«X»", "X")}");
    }
}
