using TagGen.Tests.Analyzers;

namespace TagGen.Tests.Generator;

public sealed class ConverterTests
{
    private const string Code = """
        [TagConverter(typeof(CodeText))] public sealed record Code(string Text);
        """;

    [Fact]
    public void The_member_wins_over_the_type_and_that_over_the_assembly()
    {
        string source = $$"""
            [assembly: TagConverter(typeof(ForAssembly))]
            {{Code}}
            {{Converter("CodeText", "type")}}
            {{Converter("ForAssembly", "assembly")}}
            {{Converter("ForMember", "member")}}
            [Tagged] partial record Box<T>(T Content);
            [Tagged] partial record T(Code A, [Tag(Converter = typeof(ForMember))] Code B, Dictionary<Code, Code?[]> C, Box<Code> D);
            """;

        AssertRoundTrip(source, """{"A":"type:a","B":"member:b","C":{"type:c":["type:d",null]},"D":{"Content":"type:e"}}""");
    }

    [Fact]
    public void A_converter_for_an_assembly_replaces_built_in_forms_and_is_not_applied_to_its_own_result()
    {
        const string Source = """
            [assembly: TagConverter(typeof(Wires))]
            class Wires : ITagConverter<string, string>, ITagConverter<TimeSpan, long>
            {
                public static string ToWire(string value) => value + "!";
                public static string FromWire(string wire) => wire[..^1];
                public static long ToWire(TimeSpan value) => value.Ticks;
                public static TimeSpan FromWire(long wire) => new(wire);
            }

            [Tagged] partial record T([Tag(Validate = "len=1")] string A, TimeSpan? B);
            """;

        AssertRoundTrip(Source, """{"A":"a!","B":5}""");
    }

    [Fact]
    public void An_open_converter_takes_the_arguments_of_its_type()
    {
        const string Source = """
            [TagConverter(typeof(IdValue<>))] readonly record struct Id<X>(X Value);
            class IdValue<X> : ITagConverter<Id<X>, X>
            {
                public static X ToWire(Id<X> value) => value.Value;
                public static Id<X> FromWire(X wire) => new(wire);
            }

            [Tagged] partial record T(Id<int> A, List<Id<string>> B);
            """;

        AssertRoundTrip(Source, """{"A":1,"B":["b"]}""");
    }

    [Fact]
    public async Task A_library_brings_its_converters_if_they_are_public()
    {
        const string Program = """
            [Tagged] partial record T(Code A);
            public static class Program { public static string Run() => new T(new Code("a")).ToJson(); }
            """;
        Build hidden = new Library(Code + Converter("CodeText", "type")).BuildProgram(Program);

        Assert.Equal("""{"A":"type:a"}""", new Library($"{Code} public {Converter("CodeText", "type")}").Run(Program));
        Assert.Equal("TAG0020", Assert.Single(await hidden.AnalyzeAsync()).Id);
        Assert.Empty(hidden.InGeneratedCode);
    }

    [Theory]
    [InlineData(
        "[assembly: «TagConverter(typeof(string))»] class C;", "The converter 'string' must implement ITagConverter<TValue, TWire>")]
    [InlineData("[«TagConverter(typeof(K))»] class C;", "The converter 'K' must implement ITagConverter<C, TWire>")]
    [InlineData(
        "[assembly: TagConverter(typeof(K)), «TagConverter(typeof(K))»] class C;",
        "The converter 'K' is the second one for 'Code'; remove one of the two")]
    public Task A_wrong_converter_is_reported_where_it_is_declared(string marked, string message) =>
        Marked.AssertReportsAsync($"{marked} record Code(string Text); {Converter("K", "k")}", "TAG0020", message);

    private static string Converter(string name, string prefix) => $$"""
        class {{name}} : ITagConverter<Code, string>
        {
            public static string ToWire(Code value) => "{{prefix}}:" + value.Text;
            public static Code FromWire(string wire) => new(wire.Split(':')[1]);
        }
        """;

    private static void AssertRoundTrip(string source, string json)
    {
        var build = new Build(source, """
            public static class Program
            {
                public static Func<string, string> Run() => json => T.FromJson(json).DeepClone() is var value && value.IsValid()
                    ? value.ToJson()
                    : "not valid";
            }
            """);

        Assert.Equal(json, build.Run<Func<string, string>>()(json));
    }
}
