using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Caching.Hybrid;
using Microsoft.Extensions.DependencyInjection;
using TagGen.Tests.AspNetCore.Doors;

namespace TagGen.Tests.AspNetCore;

[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Fault(string Title, string? Detail);

[Tagged]
public abstract partial class Entity
{
    public int Id { get; set; }
}

[Tagged]
public abstract partial record Account([Tag("-")] string Password);

public sealed class PlainEntity : Entity;

public sealed record PlainAccount(string Password) : Account(Password);

public sealed class ClientTests(Server server) : IClassFixture<Server>
{
    private static readonly JsonSerializerOptions WithConverter = new() { Converters = { new TaggedJsonConverter() } };

    [Theory]
    [InlineData("application/problem+json", "the body is application/problem+json, which reports an error, and not the value")]
    [InlineData("application/xml", "the body is application/xml, and not JSON")]
    [InlineData("text/html", "the body is text/html, and not JSON")]
    public async Task A_body_of_another_kind_is_an_error(string mediaType, string expected)
    {
        using var body = new StringContent("""{"title":"Bad Request"}""", Encoding.UTF8, mediaType);

        Assert.Equal(expected, (await Assert.ThrowsAsync<TagException>(() => body.DecodeAsync<User>())).Errors[0].Message);
    }

    [Theory]
    [InlineData("application/problem+json")]
    [InlineData("application/vnd.shop+json")]
    [InlineData("text/plain")]
    public async Task A_body_that_may_be_the_value_is_read(string mediaType)
    {
        using var body = new StringContent("""{"title":"Gone"}""", Encoding.UTF8, mediaType);

        Assert.Equal(new Fault("Gone", null), await body.DecodeAsync<Fault>());
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("text/xml")]
    [InlineData("application/x-msgpack")]
    [InlineData("application/protobuf")]
    [InlineData("text/csv")]
    public async Task A_response_picks_its_codec(string accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "minimal/list") { Headers = { { "Accept", accept } } };
        using HttpResponseMessage response = await server.Client.SendAsync(request);

        Assert.Equal(Server.Rows, await response.DecodeAsync<List<Row>>());
    }

    [Fact]
    public async Task A_value_is_fetched_in_one_call()
    {
        Assert.Equal(Server.Rows, await server.Client.GetDecodedAsync<Row[]>("minimal/list", MsgPackCodec.Default));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await Assert.ThrowsAsync<HttpRequestException>(() => server.Client.GetDecodedAsync<Row>("nowhere"))).StatusCode);
    }

    [Fact]
    public void An_untagged_subclass_never_passes_a_hidden_member()
    {
        Assert.Equal("""{"email_address":""}""", JsonSerializer.Serialize(new StoredUser { Password = "p" }, WithConverter));
        Assert.Contains(
            "mark it [Tagged]",
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<StoredUser>("{}", WithConverter)).Message);
        Assert.Throws<TagException>(() => JsonSerializer.Serialize(new PlainAccount("p"), WithConverter));
        Assert.Equal("""{"Id":0}""", JsonSerializer.Serialize(new PlainEntity(), WithConverter));
    }

    [Fact]
    public async Task The_cache_stores_tagged_values_by_their_tags_and_others_as_before()
    {
        var services = new ServiceCollection();
        services.AddHybridCache().AddSerializerFactory<TaggedCacheSerializer>();
        await using ServiceProvider provider = services.BuildServiceProvider();
        HybridCache cache = provider.GetRequiredService<HybridCache>();
        await cache.SetAsync("users", new Envelope { Users = [new() { EmailAddress = "a", Password = "p" }] });
        await cache.SetAsync<Pet>("pet", new Cat(3));
        await cache.SetAsync("team", new Team { Id = 7 });

        User user = Assert.Single((await cache.GetOrCreateAsync("users", _ => ValueTask.FromResult(new Envelope()))).Users);
        Assert.Equal(("a", null), (user.EmailAddress, user.Password));
        Assert.Equal(new Cat(3), await cache.GetOrCreateAsync("pet", _ => ValueTask.FromResult<Pet>(new Cat(0))));
        Assert.Equal(7, (await cache.GetOrCreateAsync("team", _ => ValueTask.FromResult(new Team()))).Id);
    }
}
