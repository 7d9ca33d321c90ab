using TagGen.Tests.Analyzers;

namespace TagGen.Tests.Generator;

public sealed class ExternalTypeTests
{
    private const string Foreign = """
        public record Address(string City, List<string> Lines) { public int Floor { get; init; } = 1; }

        public class Account
        {
            private readonly List<int> codes;
            protected Account() => codes = [];
            public Account(string owner, IReadOnlyList<int> codes) { Owner = owner; this.codes = [.. codes]; }
            public string Owner { get; } = "";
            public IReadOnlyList<int> Codes => codes;
        }

        public readonly record struct Id<TOwner>(int Value);

        public class Result<T> where T : class
        {
            public T? Value { get; init; }
            public Result<T>? Next { get; set; }
            public (T, int)? Ranked { get; set; }
            [System.Text.Json.Serialization.JsonPropertyName("why")] public string? Reason { get; set; }
        }
        """;

    [Theory]
    [InlineData(Referenced.Whole)]
    [InlineData(Referenced.ReferenceAssembly)]
    [InlineData(Referenced.Source)]
    public void Types_of_a_library_are_read_copied_checked_and_written(Referenced referenced)
    {
        const string Json = """
            {"home":{"city":"c","lines":["l"],"floor":1},"account":{"owner":"o","codes":[1]},"id":{"value":2},
            "result":{"value":{"name":""},"next":null,"ranked":[{"name":"n"},3],"why":null}}
            """;
        string program = $$""""
            [assembly: TagDefaults(Naming = Naming.CamelCase)]
            [assembly: TaggedExternal(typeof(Address)), TaggedExternal(typeof(Account)), TaggedExternal(typeof(Account))]
            [assembly: TaggedExternal(typeof(Id<>)), TaggedExternal(typeof(Result<>))]

            [Tagged] partial record Name([Tag("name", Validate = "required")] string Text);
            [Tagged] partial record T(Address Home, Account Account, Id<Action> Id, Result<Name> Result);

            public static class Program
            {
                static readonly T Read = T.FromJson("""{{Json.ReplaceLineEndings("").Replace(",\"floor\":1", "", StringComparison.Ordinal)}}""");
                public static string Run() => $"{Read.DeepClone().ToJson()} {Read.Validate()[0].Member}";
            }
            """";

        Assert.Equal(
            $"{Json.ReplaceLineEndings("")} T.Result.Value.Text",
            new Library(Build.Parse(Foreign), referenced).Run(program));
    }

    [Theory]
    [InlineData(
        "typeof(IDisposable)",
        "TAG0022",
        "'IDisposable' cannot be external: it is no concrete class or struct; give it a [TagConverter]")]
    [InlineData("typeof(Guid)", "TAG0022", "'Guid' cannot be external: it is supported already; remove the attribute")]
    [InlineData("typeof(List<>)", "TAG0022", "'List<>' cannot be external: its elements would be lost; give it a [TagConverter]")]
    [InlineData(
        "typeof(Random)", "TAG0002", "'Random' has no member that can be set, so it is read empty; give it a [TagConverter]")]
    [InlineData(
        "typeof(C)",
        "TAG0018",
        "'Color' in 'Ink' cannot be serialized; add [assembly: TaggedExternal(typeof(Color))] or an [assembly: TagConverter], "
            + "have it implement IParsable, or skip it with [Tag(\"-\")]")]
    public Task What_is_wrong_with_an_external_type_is_reported_at_its_attribute(string type, string id, string message) =>
        Marked.AssertReportsAsync(
            $"[assembly: «TaggedExternal({type})»] class C {{ public System.Drawing.Color Ink; }}", id, message);
}
