namespace TagGen.Tests.Generator;

/// <summary>Each program is an assembly of its own, since what one call registers would serve the others.</summary>
public sealed class RootTests
{
    private const string Types = """
        public enum Color { Red, Blue }
        [Tagged] public partial record Item(int Id);
        [Tagged] public partial record Envelope<T>(T Data);
        """;

    [Theory]
    [InlineData("Codec.EncodeToString(Codec.Decode<HashSet<Color>>(\"[1]\"))", """["Blue"]""")]
    [InlineData("Codec.EncodeToString(new Queue<Item>([new(1)]))", """[{"Id":1}]""")]
    [InlineData("Codec.EncodeListToString(new[] { Color.Blue })", """["Blue"]""")]
    [InlineData("Codec.DecodeList<Color>(\"[1]\")[0].ToString()", "Blue")]
    [InlineData("Codec.DecodeObject(\"[1]\", typeof(Stack<Color>)) is Stack<Color> s ? s.Pop().ToString() : \"\"", "Blue")]
    [InlineData("Wrap(new HashSet<Item> { new(1) }).ToJson()", """{"Data":[{"Id":1}]}""")]
    [InlineData("Wrap(Wrap(Color.Blue))?.ToJson()!", """{"Data":{"Data":"Blue"}}""")]
    [InlineData("Send(Color.Blue)", """{"Data":"Blue"}""")]
    [InlineData("SendLater(new SortedSet<Color> { Color.Red })", """{"Data":["Red"]}""")]
    [InlineData("new Store<Queue<Color>>().Load(\"[0]\").Peek().ToString()", "Red")]
    [InlineData("new SortedList<Color, Item> { [Color.Red] = new(1) }.ToJson()", """{"Red":{"Id":1}}""")]
    [InlineData("Dictionary<Color, Item>.FromJson(\"{\\\"Red\\\":{}}\")[Color.Red].ToJson()", """{"Id":0}""")]
    [InlineData("List<Item>.FromJson(\"[{}]\").ToArray().ToJson()", """[{"Id":0}]""")]
    [InlineData("Codec.EncodeToString(new List<Hidden> { new(1) })", """[{"Id":1}]""")]
    [InlineData("Codec.Decode<Color?>(\"null\")?.ToString() ?? Codec.Decode<List<Item>?>(\"null\")?.ToJson() ?? \"\"", "")]
    public async Task A_type_is_found_at_the_call_that_names_or_infers_it(string expression, string expected)
    {
        var build = new Build(Types, Program($"return {expression};"));

        Assert.Empty(await build.AnalyzeAsync());
        Assert.Equal(expected, build.Run<string>());
    }

    [Theory]
    [InlineData("Codec.Decode<List<Program>>(\"\");", "'Program' in 'List<Program>' cannot be serialized; mark it [Tagged]")]
    [InlineData("Codec.Encode(new Random());", "'Random' cannot be serialized; add an [assembly: TaggedExternal]")]
    [InlineData("Codec.Encode(new { Id = 1 });", "declare a [Tagged] partial record")]
    [InlineData("Codec.Encode(new Dictionary<Item, int>());", "its keys must be scalars")]
    [InlineData("Codec.Encode(new HashSet<Hidden>());", "make the types in it internal or public")]
    [InlineData("Codec.Encode(new[] { Item.FromJson(\"{}\") }.ToHashSet());", "write it as the call's type argument")]
    public async Task A_root_that_would_fail_is_an_error_at_the_call(string statement, string expected)
    {
        Diagnostic error = Assert.Single(await new Build(Types, Program($"{statement} return \"\";")).AnalyzeAsync());

        Assert.Equal(DiagnosticSeverity.Error, error.Severity);
        Assert.Contains(expected, error.GetMessage(null));
    }

    [Fact]
    public void A_root_that_may_be_null_does_not_let_a_generic_type_hold_null()
    {
        var build = new Build(Types, Program("""
            Codec.TryDecode("{}", out Item? item, out _);
            Codec.Encode(item?.ToString());
            Codec.TryDecode("{\"Data\":null}", out Envelope<Item>? envelope, out TagErrors errors);
            return errors[0].Message;
            """));

        Assert.StartsWith("Data must not be null", build.Run<string>());
    }

    [Fact]
    public void ToJson_is_not_offered_on_unrelated_types() => Assert.Equal(
        2,
        new Build(Program("return new List<int>().ToJson() + new Dictionary<int, int>().ToJson();"), Types).Output
            .GetDiagnostics().Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

    private static string Program(string body) => $$"""
        public partial class Program
        {
            private static JsonCodec Codec => JsonCodec.Default;

            public static string Run() { {{body}} }

            private static Envelope<T> Wrap<T>(T data) => new(data);
            private static string Send<T>(T data) => new Envelope<T>(data).ToJson();
            private static string SendLater<T>(T data) => Send(data);

            [Tagged] private partial record Hidden(int Id);
        }

        public class Store<T> { public T Load(string json) => JsonCodec.Default.Decode<T>(json); }
        """;
}
