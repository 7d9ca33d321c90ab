using System.Globalization;
using System.Reflection;

namespace TagGen.Tests.Analyzers;

public sealed class ForeignCallTests
{
    private const string Types = """
        [Tagged(Naming = Naming.SnakeCase)]
        public partial class User { public string FullName { get; set; } = ""; [Tag("-")] public string? Password { get; set; } }
        [Tagged(Naming = Naming.SnakeCase)] public partial record Seat(int RowNumber);
        [Tagged(Naming = Naming.CamelCase)] public partial record Camel([Tag(",omitempty", Validate = "min=1")] int RowNumber);
        [Tagged] public partial record Quoted([Tag(",string")] long Id);
        [Tagged] public partial record Agreed([property: JsonPropertyName("a")] int A, [property: JsonIgnore] int B);
        [Tagged, TaggedCase(typeof(Cat), "cat")] public abstract partial record Pet;
        [Tagged] public partial record Cat : Pet;
        #pragma warning disable TAG0036
        [Tagged, JsonConverter(typeof(TaggedJsonConverter))] public partial record Bridged([Tag("-")] int A);
        public class Proxy : User;
        public record Wrapper(Dictionary<string, User[]> Users, Wrapper? Next);
        """;

    /// <summary>ASP.NET Core and TagGen's package for it, as the tests themselves have them.</summary>
    private static readonly MetadataReference[] Web =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(Assembly.Load("Microsoft.AspNetCore.Http").Location)!, "Microsoft.*.dll")
            .Append(typeof(TagResults).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("JsonSerializer.Serialize(new Seat(1))", "'Seat.RowNumber' is named 'row_number', but JsonSerializer.Serialize")]
    [InlineData("JsonSerializer.Serialize(new Camel(1))", "'Camel.RowNumber' is named 'rowNumber'")]
    [InlineData("JsonSerializer.Serialize(new Quoted(1))", "'Quoted.Id' has a form of its own")]
    [InlineData("JsonSerializer.Serialize<Pet>(new Cat())", "'Pet' is a union")]
    [InlineData("JsonSerializer.Serialize(new Proxy())", "'User.Password' is hidden")]
    [InlineData("JsonSerializer.Serialize(new { user })", "'User.Password' is hidden")]
    [InlineData("JsonSerializer.Serialize<object>(user)", "'User.Password' is hidden")]
    [InlineData("""JsonSerializer.Deserialize("", typeof(Wrapper))""", "'User.Password' is hidden")]
    [InlineData("JsonSerializer.Serialize(user, JsonSerializerOptions.Web)", "'User.Password' is hidden")]
    [InlineData("JsonSerializer.Serialize(user, new JsonSerializerOptions { WriteIndented = true })",
        "'User.Password' is hidden")]
    [InlineData("JsonSerializer.Serialize(user, Settings.Plain)", "'User.Password' is hidden")]
    [InlineData("Results.Json(user, Settings.Plain)", "add a TaggedJsonConverter to its options")]
    [InlineData("""cache.SetAsync("key", user)""", "call AddSerializerFactory<TaggedCacheSerializer>()")]
    [InlineData("""cache.GetOrCreateAsync("key", _ => ValueTask.FromResult(user))""",
        "HybridCache.GetOrCreateAsync ignores tags")]
    [InlineData("new ServiceCollection().AddControllers().AddXmlSerializerFormatters()", "a serializer that ignores tags")]
    public async Task A_call_that_would_get_the_tags_wrong_is_reported(string call, string expected)
    {
        Diagnostic found = Assert.Single(await Compile(call).AnalyzeAsync());

        Assert.Equal(DiagnosticSeverity.Warning, found.Severity);
        Assert.Contains(expected, found.GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("JsonSerializer.Serialize(new { Name = user.FullName })")]
    [InlineData("JsonSerializer.Serialize(new Agreed(1, 2))")]
    [InlineData("JsonSerializer.Serialize(new Bridged(1))")]
    [InlineData("JsonContent.Create(new Camel(1))")]
    [InlineData("JsonSerializer.Serialize(user, new JsonSerializerOptions { Converters = { new TaggedJsonConverter() } })")]
    [InlineData("JsonSerializer.Serialize(user, Bridge.Options)")]
    [InlineData("JsonSerializer.Serialize(user, given)")]
    [InlineData("Results.Json(user)")]
    [InlineData("Results.Ok(user)")]
    [InlineData("""(new TaggedCacheSerializer(), cache.SetAsync("key", user))""")]
    public async Task A_call_that_may_be_right_is_not(string call) => Assert.Empty(await Compile(call).AnalyzeAsync());

    [Theory]
    [InlineData("JsonSerializer.Serialize(user)", "JsonCodec.Default.EncodeToString(user)")]
    [InlineData("JsonSerializer.SerializeToUtf8Bytes(new[] { user })", "JsonCodec.Default.Encode(new[] { user })")]
    [InlineData("JsonSerializer.SerializeAsync(body, user)", "JsonCodec.Default.EncodeAsync(body, user)")]
    [InlineData("""JsonSerializer.Deserialize<List<User>>("")""", """JsonCodec.Default.Decode<List<User>>("")""")]
    [InlineData("JsonSerializer.Deserialize<User>(new byte[1])", "JsonCodec.Default.Decode<User>(new byte[1])")]
    [InlineData(
        "JsonSerializer.DeserializeAsync<User>(body, cancellationToken: stop)",
        "JsonCodec.Default.DecodeAsync<User>(body, cancel: stop)")]
    [InlineData("JsonContent.Create(user)", "JsonCodec.Default.CreateContent(user)")]
    [InlineData("""new StringContent("").ReadFromJsonAsync<User>(stop)""",
        """(new StringContent("")).DecodeAsync<User>(cancel: stop)""")]
    [InlineData("""new StringContent("").ReadFromJsonAsync<List<User>>(stop)""", null)]
    [InlineData("""client.GetFromJsonAsync<User[]>("users")""", """client.GetDecodedAsync<User[]>("users")""")]
    [InlineData(
        """client.PutAsJsonAsync("users", user, stop)""",
        """client.PutAsync("users", JsonCodec.Default.CreateContent(user), stop)""")]
    [InlineData("JsonSerializer.Serialize(user, Settings.Plain)", null)]
    [InlineData("JsonSerializer.Serialize(new { user })", null)]
    public async Task The_fix_is_a_call_of_ours_that_builds(string call, string? expected)
    {
        Diagnostic found = Assert.Single(await Compile(call).AnalyzeAsync());

        Assert.Contains(found.Id, new CodeFixes.TagCodeFixProvider().FixableDiagnosticIds);
        Assert.Equal(call, found.Location.SourceTree!.GetText().ToString(found.Location.SourceSpan));
        Assert.Equal(expected, found.Properties.GetValueOrDefault("Replacement"));
        if (expected is not null)
            Assert.Empty(await Compile(expected).AnalyzeAsync());
    }

    private static Build Compile(string call)
    {
        var build = new Build(Build.Parse($$"""
            using System.IO;
            using System.Net.Http;
            using System.Net.Http.Json;
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using System.Threading;
            using System.Threading.Tasks;
            using Microsoft.AspNetCore.Http;
            using Microsoft.Extensions.Caching.Hybrid;
            using Microsoft.Extensions.DependencyInjection;

            {{Types}}
            static class Settings { public static readonly JsonSerializerOptions Plain = new(JsonSerializerDefaults.Web); }
            static class Bridge
            {
                public static readonly JsonSerializerOptions Options = new();
                static Bridge() => Options.Converters.Add(new TaggedJsonConverter());
            }
            static class Program
            {
                static object? Run(
                    User user, Stream body, HttpClient client, HybridCache cache, JsonSerializerOptions given,
                        CancellationToken stop)
                    => {{call}};
            }
            """).AddReferences(Web));

        Assert.DoesNotContain(build.Output.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return build;
    }
}
