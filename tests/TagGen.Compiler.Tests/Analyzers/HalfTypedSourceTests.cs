using Microsoft.CodeAnalysis.CSharp;

namespace TagGen.Tests.Analyzers;

/// <summary>Whatever stands in the editor, nothing crashes and the generated code compiles.</summary>
public sealed class HalfTypedSourceTests
{
    private const string Others = """
        public enum E { A, [Tag("b")] B }
        [Tagged] public partial record N(int A, string? B);
        [Tagged] public partial record struct S(int A);
        [Tagged(Transparent = true)] public partial record W(string A);
        """;

    private static readonly string[] Types =
    [
        "int", "byte?", "ulong", "nint", "Int128", "System.Numerics.BigInteger", "Half", "float", "double?", "decimal", "bool",
        "char", "string",
        "string?", "byte[]", "ReadOnlyMemory<byte>", "Guid", "DateTime", "DateTimeOffset?", "DateOnly", "TimeOnly", "TimeSpan",
        "Uri",
        "System.Net.IPAddress", "E", "E?", "N", "N?", "S", "S?", "W", "object", "RawJson", "Optional<int?>",
        "Optional<List<string>>", "int[]", "List<N>",
        "List<S?>", "HashSet<E>", "IEnumerable<string>", "System.Collections.Immutable.ImmutableArray<W>",
        "Dictionary<string, N>",
        "IReadOnlyDictionary<int, List<int>>", "Action", "Missing", "dynamic", "(int, int)", "int[,]",
    ];

    private static readonly string[] Options =
    [
        "", "a", "-", "omitempty", "omitzero", "string", "inline", "required", "alias:x", "prefix:{0}", "format:unix",
        "format:'dd,MM", "format:", "attr",
        "zigzag", "1", " ", "\"", "\\", "\n", "a>b", "'", ":", "\uD800",
    ];

    private static readonly string[] Rules =
    [
        "required", "isdefault", "notblank", "omitempty", "omitnil", "omitzero", "dive", "dive,keys,min=1,endkeys", "structonly",
        "unique", "unique=A", "gt",
        "min=", "max=", "len=", "eq=", "ne=", "oneof=", "oneofci=", "eqfield=", "necsfield=", "gtfield=", "fieldcontains=",
        "required_if=M0 ", "excluded_with=",
        "contains=", "containsrune=", "regexp=", "datetime=", "call=", "validateFn=", "email", "port", "latitude", "number",
        "uuid|url", "-", "|",
    ];

    private static readonly string[] Values =
    [
        "", "1", "-1", "1.5", "1e999", "NaN", "A", "b", "true", "1h", "2020-01-01", "12:00", "M0", "M1", "M0.A", "M1.B", "nil",
        "a:1", "1,2", "(", "\"{1}\\", "'",
        "99999999999999999999", "ToString",
    ];

    private static readonly string[] Declarations =
    [
        """
        namespace Shop.System;
        [Tagged(Naming = Naming.SnakeCase, Name = "x")] public partial record Order<T>([property: Tag("a,omitempty")] int A = 1, T? B = default) : Base<T>(A)
        { [Tag(Default = "1", Validate = "min=1,eqfield=A")] public required int C { get; init; } public List<T> D { get; } = []; }
        public abstract record Base<T>(int Z) { public T? Y { get; init; } }
        """,
        """
        [Tagged(Discriminator = "k"), TaggedCase(typeof(P.Q), "q")] public partial interface I { }
        public static partial class P { [Tagged] public readonly partial struct Q(long x) : I { [StructTag("json:\"x\"")] public long X { get; } = x; } }
        [Tagged(Transparent = true)] partial class V { public V(E[] a) { A = a; } public E[] A { get; private set; } }
        """,
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Random_and_truncated_tags(int seed)
    {
        var random = new Random(seed);
        IEnumerable<string> types = Enumerable.Range(0, 150).Select(type =>
            $"[Tagged] public partial class T{type} {{\n{string.Join('\n', Enumerable.Range(0, 4).Select(member => Member(random, member)))}\n}}");

        await AssertSurvivesAsync(new Build(Others, string.Join('\n', types)));
    }

    [Fact]
    public async Task Declarations_that_are_cut_off_or_lack_a_word()
    {
        var random = new Random(1);
        foreach (string whole in Declarations)
        {
            Assert.NotNull(new Build(Others, whole).Load());
            SyntaxToken[] tokens = [.. SyntaxFactory.ParseTokens(whole)];
            for (int i = 0; i < 30; i++)
            {
                SyntaxToken token = tokens[random.Next(tokens.Length)];
                await AssertSurvivesAsync(
                    new Build(Others, i % 2 == 0 ? whole[..token.SpanStart] : whole.Remove(token.SpanStart, token.Span.Length)));
            }
        }
    }

    private static async Task AssertSurvivesAsync(Build build)
    {
        Assert.DoesNotContain(await build.AnalyzeAsync(), found => !found.Id.StartsWith("TAG", StringComparison.Ordinal));
        string errors = string.Join('\n', build.InGeneratedCode.DistinctBy(found => found.Id).Select(found =>
            $"{found} in {found.Location.SourceTree!.GetText().Lines[found.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim()}"));
        Assert.True(errors.Length == 0, $"{errors}\n{string.Concat(build.Output.SyntaxTrees.ElementAt(1).ToString().Take(500))}");
    }

    private static string Member(Random random, int index)
    {
        string Pick(string[] words) => words[random.Next(words.Length)];
        string Several(Func<string> one) => string.Join(',', Enumerable.Range(0, random.Next(1, 4)).Select(_ => one()));
        string Quote(string text) =>
            SymbolDisplay.FormatLiteral(random.Next(8) == 0 ? text[..random.Next(text.Length + 1)] : text, quote: true);

        string options = Several(() => Pick(Options)), rules =
            Several(() => Pick(Rules) is var rule && rule[^1] is '=' or ' ' ? rule + Pick(Values) : rule);
        string attribute = random.Next(5) == 0
            ? $"StructTag({Quote($"json:\"{options}\" validate:\"{rules}\"")})"
            : $"Tag({Pick(["", "Json = ", "Xml = ", "Proto = "])}{Quote(options)}, Validate = {Quote(rules)}, Default = {Quote(Pick(Values))})";
        return $"[{attribute}] public {Pick(Types)} M{index} {Pick(["{ get; set; }", "{ get; init; }", "{ get; }", ";", "=> default;"])}";
    }
}
