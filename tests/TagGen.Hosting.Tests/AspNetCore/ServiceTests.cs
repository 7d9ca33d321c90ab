using System.Text.Json;

namespace TagGen.Tests.AspNetCore;

public sealed class ServiceTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_stream_arrives_item_by_item_and_ends_when_the_client_leaves()
    {
        using (var client =
            new HttpClient(new SocketsHttpHandler { MaxResponseDrainSize = 0 }) { BaseAddress = server.Client.BaseAddress })
        {
            await using Stream body = await client.GetStreamAsync("endless");
            Assert.Equal(Server.Rows, await JsonCodec.Default.DecodeStreamAsync<Row>(body).Take(3).ToListAsync());
        }

        Assert.True(await server.StreamEnds.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task The_OpenAPI_document_has_the_names_and_the_rules()
    {
        JsonElement document = JsonElement.Parse(await server.Client.GetStringAsync("openapi/v1.json"));
        string At(string path) => path.Split('|').Aggregate(document, (element, name) =>
            element.TryGetProperty(name, out JsonElement inner) ? inner : throw new KeyNotFoundException($"{path}: {element}"))
                .ToString();

        Assert.All(
            ["minimal", "mvc"],
            area => Assert.Equal(
                "#/components/schemas/Signup", At($"paths|/{area}/signup|post|requestBody|content|application/xml|schema|$ref")));
        Assert.Equal(
            "#/components/schemas/Row", At("paths|/minimal/list|get|responses|200|content|application/json|schema|items|$ref"));
        Assert.Equal(
            "#/components/schemas/Seat", At("paths|/minimal/seat|post|responses|201|content|application/json|schema|$ref"));
        Assert.Equal("email", At("components|schemas|Signup|properties|email_address|format"));
        Assert.Equal("#/components/schemas/Seat", At("components|schemas|Signup|properties|seats|items|$ref"));
        Assert.Equal("1", At("components|schemas|Seat|properties|row_number|minimum"));
    }

    [Fact]
    public void The_converter_makes_the_serializer_follow_the_tags()
    {
        var options = new JsonSerializerOptions { Converters = { new TaggedJsonConverter() } };
        List<Figure> figures = [new Circle(2)];

        Assert.Equal("""[{"kind":"circle","r":2}]""", JsonSerializer.Serialize(figures, options));
        Assert.Equal(figures, JsonSerializer.Deserialize<List<Figure>>("""[{"r":2,"kind":"circle"}]""", options));
        Assert.Equal([7], JsonSerializer.Deserialize<Page<int>>("""{"Items":[7]}""", options)!.Items);
        Assert.Null(JsonSerializer.Deserialize<Seat>("null", options));
        Assert.IsType<TagException>(
            Assert.Throws<JsonException>(() =>
                JsonSerializer.Deserialize<Seat>("""{"row_number":"x"}""", options)).InnerException);
    }

    [Fact]
    public async Task The_converter_alone_resolves_collections_of_tagged_types()
    {
        var options = new JsonSerializerOptions { TypeInfoResolver = new TaggedJsonConverter() };
        const string Json = """[{"row_number":1}]""";
        Seat[] seats = [new(1)];
        using var stream = new MemoryStream();
        await JsonSerializer.SerializeAsync(stream, seats.ToAsyncEnumerable(), options);

        Assert.Equal(Json, System.Text.Encoding.UTF8.GetString(stream.ToArray()));
        Assert.Equal(Json, JsonSerializer.Serialize(seats.AsEnumerable(), options));
        Assert.Equal(seats, JsonSerializer.Deserialize<Seat[]>(Json, options));
        Assert.Equal(seats, JsonSerializer.Deserialize<List<Seat>>(Json, options));
        Assert.Equal(seats, JsonSerializer.Deserialize<IEnumerable<Seat>>(Json, options));
        Assert.False(options.TryGetTypeInfo(typeof(Lazy<Seat>), out _));
    }
}
