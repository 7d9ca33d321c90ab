using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace TagGen.Tests.AspNetCore.Doors;

/// <summary>
/// Holds the OpenAPI document against what the endpoints really send and accept, with an independent validator.
/// </summary>
public sealed class OpenApiTests(TagGenLast server) : IClassFixture<TagGenLast>, IAsyncLifetime
{
    private const string Ada = """{"email_address":"ada@example.com"}""";
    private const string Cat = """{"kind":"cat","lives_left":9}""";

    private JsonNode document = null!;

    public async Task InitializeAsync() => document = JsonNode.Parse(await server.Client.GetStringAsync("openapi/v1.json"))!;

    public Task DisposeAsync() => Task.CompletedTask;

    [Theory]
    [InlineData("minimal/body", Ada, 200)]
    [InlineData("minimal/body", "{}", 400)]
    [InlineData("minimal/body/pet", Cat, 200)]
    [InlineData("minimal/plain", Ada, 200)]
    [InlineData("minimal/plain/pet", Cat, 200)]
    [InlineData("minimal/plain/pet", """{"lives_left":9}""", 400)]
    [InlineData("minimal/typed/pet", Cat, 200)]
    [InlineData("minimal/list", """[{"lives_left":9}]""", 200)]
    [InlineData("minimal/list", """[{"lives_left":10}]""", 400)]
    [InlineData("minimal/cat", null, 200)]
    [InlineData("minimal/only-json", null, 200)]
    [InlineData("minimal/listing", null, 200)]
    [InlineData("minimal/shelf", null, 200)]
    [InlineData("minimal/query?email_address=a@example.com", null, 200)]
    [InlineData("minimal/query?email_address=a", null, 400)]
    [InlineData("api/json", Ada, 200)]
    [InlineData("api/json/pet", Cat, 200)]
    [InlineData("api/json/pet", """{"kind":"cat","lives_left":10}""", 400)]
    [InlineData("api/only-json", null, 200)]
    [InlineData("api/query?email_address=a", null, 400)]
    public async Task A_request_and_its_reply_are_as_documented(string path, string? body, int status)
    {
        using HttpResponseMessage response = await SendAsync(path, body, null);
        JsonNode operation = Operation(path, body);
        JsonNode? declared = operation["responses"]![$"{status}"];
        string text = await response.Content.ReadAsStringAsync();

        Assert.Equal(status, (int)response.StatusCode);
        Assert.NotNull(declared);
        if (body is not null)
            Assert.Equal(status == 200, Fits(body, operation["requestBody"]!["content"]!["application/json"]!));
        if (declared["content"] is { } content)
            Assert.True(Fits(text, content[response.Content.Headers.ContentType!.MediaType!]!), $"{text} is no {content}");
    }

    [Theory]
    [InlineData("minimal/body", Ada)]
    [InlineData("minimal/listing", null)]
    [InlineData("api/json", Ada)]
    public async Task The_documented_media_types_are_those_that_are_served(string path, string? body)
    {
        string[] candidates =
        [
            "application/json", "application/x-ndjson", "application/xml", "text/xml", "application/msgpack",
            "application/x-msgpack", "application/vnd.msgpack", "application/protobuf", "application/x-protobuf", "text/csv",
            "text/plain", "text/json",
        ];
        List<string> served = [];
        foreach (string mediaType in candidates)
        {
            using HttpResponseMessage response = await SendAsync(path, body, mediaType);
            if (response.Content.Headers.ContentType?.MediaType == mediaType)
                served.Add(mediaType);
        }

        JsonNode operation = Operation(path, body);
        Assert.Equal(served, Names(operation["responses"]!["200"]!["content"]));
        if (body is not null)
            Assert.Equal(served, Names(operation["requestBody"]!["content"]));
    }

    [Fact]
    public void An_enum_is_a_number_in_an_untagged_type_and_a_name_in_a_tagged_one()
    {
        JsonNode shelf = Operation("minimal/shelf", null)["responses"]!["200"]!["content"]!["application/json"]!;

        Assert.True(Fits("""{"order":1,"first":{"Order":"newest_first","Key":""},"others":{}}""", shelf));
        Assert.False(Fits("""{"order":"newest_first","first":null,"others":{}}""", shelf));
        Assert.False(Fits("""{"order":1,"first":{"Order":1,"Key":""},"others":{}}""", shelf));
    }

    [Theory]
    [InlineData("minimal/search/{team_id}", "query page_size 100, query sort , header x-trace , path team_id , query Explicit ")]
    [InlineData("minimal/query", "query email_address ")]
    [InlineData("api/query", "query email_address ")]
    public void Parameters_have_the_names_and_bounds_of_their_tags(string path, string expected) => Assert.Equal(
        expected,
        string.Join(", ", Operation(path, null)["parameters"]!.AsArray()
            .Select(parameter => $"{parameter!["in"]} {parameter["name"]} {parameter["schema"]!["maximum"]}")));

    [Fact]
    public void No_hidden_member_is_documented() =>
        Assert.DoesNotMatch("(?i)is_?admin|is_?verified|everything", document.ToJsonString());

    private static IEnumerable<string> Names(JsonNode? content) => content!.AsObject().Select(entry => entry.Key);

    private JsonNode Operation(string path, string? body) =>
        document["paths"]![$"/{path.Split('?')[0]}"]![body is null ? "get" : "post"]!;

    private bool Fits(string json, JsonNode mediaType)
    {
        string schema = $$"""{"allOf":[{{mediaType["schema"]}}],"$defs":{{document["components"]!["schemas"]}}}""";
        schema = schema.Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal);
        return Json.Schema.JsonSchema.FromText(schema, new BuildOptions { SchemaRegistry = new() })
            .Evaluate(JsonElement.Parse(json)).IsValid;
    }

    private async Task<HttpResponseMessage> SendAsync(string path, string? body, string? accept)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path);
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        if (accept is not null)
            request.Headers.Add("Accept", accept);

        return await server.Client.SendAsync(request);
    }
}
