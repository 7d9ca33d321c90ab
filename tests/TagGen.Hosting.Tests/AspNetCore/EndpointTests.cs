using System.Net;
using System.Text;
using System.Text.Json;

namespace TagGen.Tests.AspNetCore;

public sealed class MinimalApiTests(Server server) : EndpointTests(server, "minimal");

public sealed class MvcTests(Server server) : EndpointTests(server, "mvc")
{
    [Theory]
    [InlineData(0, HttpStatusCode.BadRequest)]
    [InlineData(1, HttpStatusCode.OK)]
    public async Task The_rules_hold_in_a_query_and_within_an_untagged_body(int row, HttpStatusCode expected)
    {
        using HttpResponseMessage queried = await SendAsync($"seat?rowNumber={row}", null);
        using HttpResponseMessage posted =
            await SendAsync("untagged", Text($$$"""{"someName":"a","seat":{"row_number":{{{row}}}}}""", "application/json"));

        Assert.Equal((expected, expected), (queried.StatusCode, posted.StatusCode));
    }

    [Fact]
    public async Task A_list_is_read_too()
    {
        using HttpResponseMessage reply =
            await SendAsync("rows", Text(CsvCodec.Default.EncodeListToString(Server.Rows), "text/csv"));

        Assert.Equal(Server.Rows, JsonCodec.Default.DecodeList<Row>(await reply.Content.ReadAsByteArrayAsync()));
    }
}

public abstract class EndpointTests(Server server, string area) : IClassFixture<Server>
{
    private static readonly Dictionary<string, Codec> Codecs = new()
    {
        ["application/json"] = JsonCodec.Default,
        ["application/xml"] = XmlCodec.Default,
        ["application/msgpack"] = MsgPackCodec.Default,
        ["application/protobuf"] = ProtobufCodec.Default,
        ["text/csv"] = CsvCodec.Default,
        ["application/yaml"] = YamlCodec.Default,
    };

    public static TheoryData<string> MediaTypes => [.. Codecs.Keys];

    [Theory]
    [MemberData(nameof(MediaTypes))]
    public async Task Each_format_is_read_and_written(string mediaType)
    {
        Codec codec = Codecs[mediaType];
        Row row = Row.Example with { Token = "" };
        using HttpResponseMessage one = await SendAsync("row", row.ToHttpContent(codec), mediaType);
        using HttpResponseMessage list =
            await SendAsync("list", null, mediaType), stream = await SendAsync("stream", null, mediaType);

        Assert.Equal(mediaType, one.Content.Headers.ContentType?.MediaType);
        Assert.Equal(row, await one.Content.DecodeAsync<Row>(codec));
        Assert.Equal(Server.Rows, codec.DecodeList<Row>(await list.Content.ReadAsByteArrayAsync()));
        byte[] streamed = await stream.Content.ReadAsByteArrayAsync();
        Assert.Equal(
            Server.Rows,
            codec is MsgPackCodec ? codec.DecodeStream<Row>(new MemoryStream(streamed)) : codec.DecodeList<Row>(streamed));
    }

    [Theory]
    [InlineData(null, "application/json")]
    [InlineData("*/*", "application/json")]
    [InlineData("text/html,application/xml;q=0.9,*/*;q=0.8", "application/json")]
    [InlineData("application/json;q=0.5, text/xml", "text/xml")]
    [InlineData("text/csv, application/protobuf, application/msgpack;q=0.1", "application/msgpack")]
    [InlineData("text/csv", "application/problem+json")]
    [InlineData("image/png", "application/problem+json")]
    public async Task Accept_chooses_among_the_formats_that_can_carry_the_type(string? accept, string expected)
    {
        using HttpResponseMessage reply =
            await SendAsync("signup", new Signup("a@example.com", [new(1)]).ToHttpContent(), accept);

        Assert.Equal(expected, reply.Content.Headers.ContentType?.MediaType);
        Assert.Equal(expected.Contains("problem") ? HttpStatusCode.NotAcceptable : HttpStatusCode.OK, reply.StatusCode);
    }

    [Theory]
    [InlineData(
        """{"email_address":"x","seats":[{"row_number":0}]}""",
        """{"email_address":["email_address must be a valid email address"],"seats[0].row_number":["seats[0].row_number must be at least 1"]}""")]
    [InlineData(
        """{"email_address":1}""",
        """{"email_address":["email_address must be a string, not a number"],"seats":["seats is missing"]}""")]
    [InlineData("", """{"":["line 1, column 1: the input is empty"]}""")]
    public async Task A_bad_body_gets_every_error_under_its_path(string json, string errors)
    {
        using HttpResponseMessage reply = await SendAsync("signup", Text(json, "application/json"));

        Assert.Equal(
            (HttpStatusCode.BadRequest, "application/problem+json"),
            (reply.StatusCode, reply.Content.Headers.ContentType?.MediaType));
        Assert.Equal(errors, JsonElement.Parse(await reply.Content.ReadAsStringAsync()).GetProperty("errors").GetRawText());
    }

    [Fact]
    public async Task Other_refusals_have_their_own_status()
    {
        byte[] oversized = Encoding.UTF8.GetBytes(new string(' ', Server.MaxBytes) + "{}");

        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await SendAsync("row", Text("{}", "image/png"))).StatusCode);
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await SendAsync("row", new ByteArrayContent([.. "{}"u8]))).StatusCode);
        Assert.Equal(
            HttpStatusCode.RequestEntityTooLarge,
            (await SendAsync("row", Text(Encoding.UTF8.GetString(oversized), "application/json"))).StatusCode);
        Assert.Equal(
            HttpStatusCode.RequestEntityTooLarge, (await SendAsync("row", new ChunkedContent(oversized, 50_000))).StatusCode);
    }

    [Fact]
    public async Task A_slow_chunked_body_a_suffix_and_a_legacy_charset_are_read()
    {
        using HttpResponseMessage slow = await SendAsync("row", new ChunkedContent(JsonCodec.Default.Encode(Row.Example), 3));
        using HttpResponseMessage legacy =
            await SendAsync("row", new StringContent("""{"name":"Zoë"}""", Encoding.Latin1, "application/merge-patch+json"));

        Assert.Equal(Row.Example, await slow.Content.DecodeAsync<Row>());
        Assert.Equal("Zoë", (await legacy.Content.DecodeAsync<Row>()).Name);
    }

    [Fact]
    public async Task Parallel_requests_and_abandoned_ones_mix_up_no_buffers() =>
        await Parallel.ForAsync(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (id, _) =>
    {
        Row row = Row.Numbered(id) with { Name = new string((char)('a' + (id % 26)), id * 300) };
        if (id % 10 == 0)
        {
            await Assert.ThrowsAsync<HttpRequestException>(() =>
                SendAsync("row", new ChunkedContent(JsonCodec.Default.Encode(row), 30, breaks: true)));
        }

        using HttpResponseMessage reply = await SendAsync("row", row.ToHttpContent());
        Assert.Equal(row, await reply.Content.DecodeAsync<Row>(cancel: CancellationToken.None));
    });

    [Fact]
    public async Task A_tagged_type_within_another_keeps_its_tags() =>
        Assert.Equal("""{"someName":"a","seat":{"row_number":1}}""", await server.Client.GetStringAsync($"{area}/untagged"));

    protected static StringContent Text(string text, string mediaType) => new(text, Encoding.UTF8, mediaType);

    protected async Task<HttpResponseMessage> SendAsync(string path, HttpContent? body, string? accept = null)
    {
        using var request =
            new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, $"{area}/{path}") { Content = body };
        if (accept is not null)
            request.Headers.Add("Accept", accept);

        return await server.Client.SendAsync(request);
    }

    private sealed class ChunkedContent : HttpContent
    {
        private readonly byte[][] chunks;
        private readonly bool breaks;

        public ChunkedContent(byte[] json, int chunkSize, bool breaks = false)
        {
            chunks = [.. json.Chunk(chunkSize)];
            this.breaks = breaks;
            Headers.ContentType = new("application/json");
        }

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            foreach (byte[] chunk in chunks)
            {
                await stream.WriteAsync(chunk);
                await stream.FlushAsync();
                await Task.Delay(2);
                if (breaks)
                    throw new IOException("The client goes away.");
            }
        }

        protected override bool TryComputeLength(out long length)
        {
            length = 0;
            return false;
        }
    }
}
