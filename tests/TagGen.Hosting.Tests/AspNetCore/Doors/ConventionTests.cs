using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;

namespace TagGen.Tests.AspNetCore.Doors;

/// <summary>What the framework does for every type goes on working for tagged ones.</summary>
public sealed class ConventionTests(TagGenFirst server) : IClassFixture<TagGenFirst>
{
    private const string Ada = """{"email_address":"ada@example.com"}""";

    [Theory]
    [InlineData("minimal/search/7?page_size=5&sort=newest_first&Explicit=e&Everything=true", "5|NewestFirst|t|7|e|")]
    [InlineData("minimal/search/7?PageSize=5&order_by=1", "5|NewestFirst|t|7||")]
    [InlineData("api/search/7?page_size=5&team_id=7&sort=newest_first&Explicit=e&Everything=true", "5|NewestFirst|t|7|e|")]
    [InlineData("api/search/7?PageSize=5&order_by=1", "5|NewestFirst|t|||")]
    public async Task A_query_a_route_and_a_header_bind_by_either_name(string path, string expected) =>
        Assert.Equal(expected, (await SendAsync(path, null, ("x-trace", "t"))).Text);

    [Theory]
    [InlineData("minimal/search/7?PageSize=500")]
    [InlineData("api/search/7?PageSize=500")]
    public async Task A_query_that_breaks_a_rule_is_refused_through_the_problem_details_service(string path)
    {
        Sent sent = await SendAsync(path, null);

        Assert.Equal((HttpStatusCode.BadRequest, "ours"), (sent.Status, sent.At("instance")));
        Assert.Equal("""{"page_size":["page_size must be at most 100"]}""", sent.At("errors"));
    }

    [Theory]
    [InlineData("minimal/body", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("api/json", "application/json", HttpStatusCode.BadRequest)]
    [InlineData("minimal/body", "application/json; charset=none", HttpStatusCode.UnsupportedMediaType)]
    [InlineData("api/json", "image/png", HttpStatusCode.UnsupportedMediaType)]
    public async Task A_body_is_refused_through_the_problem_details_service(string path, string type, HttpStatusCode expected)
    {
        using var body = new ByteArrayContent([.. "{}"u8]);
        body.Headers.Add("Content-Type", type);
        Sent sent = await SendAsync(path, body);

        Assert.Equal((expected, "application/problem+json", "ours"), (sent.Status, sent.Type, sent.At("instance")));
    }

    [Theory]
    [InlineData("minimal/booking")]
    [InlineData("view/booking")]
    public async Task A_form_binds_nested_and_inline_members_by_their_tags(string path)
    {
        const string Places = "other_places[0].zip_code=1000&OtherPlaces[1].zip_code=2000&home_zip_code=3000";
        Sent sent = await SendAsync(path, Form($"guests=2&guest_name=Ada&note=n&{Places}"));

        Assert.Equal("""[{"zip_code":"1000"},{"zip_code":"2000"}]""", sent.At("other_places"));
        Assert.Equal(("Ada", "3000"), (sent.At("guest_name"), sent.At("home_zip_code")));
    }

    [Fact]
    public async Task A_view_gets_the_errors_of_rules_and_attributes_under_the_CSharp_names()
    {
        Sent booked = await SendAsync("view/booking", Form("Guests=0&GuestName=&Note=&OtherPlaces[0].ZipCode=1"));
        Sent tried = await SendAsync("view/check", null);

        Assert.Equal(["GuestName", "Guests", "OtherPlaces[0].ZipCode"], booked.Keys.Order());
        Assert.Equal(["Users[0].EmailAddress"], tried.Keys);
        Assert.Equal(["EmailAddress"], (await SendAsync("view/json", Json("""{"email_address":1}"""))).Keys);
    }

    [Fact]
    public async Task An_attribute_of_a_record_fails_once_wherever_it_is_written()
    {
        Sent nested = await SendAsync("api/review", Json("""{"Stars":1,"Replies":[{"Stars":9}]}"""));
        Sent many = await SendAsync("api/review", Json("""{"Stars":1,"Replies":[{"Stars":1},{"Stars":1}]}"""));

        Assert.Equal("""{"Replies[0].Stars":["The field Stars must be between 1 and 5."]}""", nested.At("errors"));
        Assert.StartsWith("""{"Replies":[""", many.At("errors"));
    }

    [Fact]
    public async Task A_controller_may_refuse_a_value_itself()
    {
        Sent sent = await SendAsync("api/invalid", null);

        Assert.Single(sent.Keys, "errors");
        Assert.Equal(("""{"email_address":["email_address is required"]}""", "ours"), (sent.At("errors"), sent.At("instance")));
    }

    [Fact]
    public async Task A_handler_gets_the_form_as_it_was_sent() => Assert.Equal(
        "|mine|email_address,password",
        (await SendAsync("minimal/beside", Form("email_address=a@example.com&password=mine"))).Text);

    [Fact]
    public async Task The_framework_still_refuses_a_forged_form_and_one_beyond_its_limits()
    {
        string tooMany = string.Join('&', Enumerable.Range(0, 2000).Select(number => $"k{number}=1"));

        Assert.Equal(HttpStatusCode.BadRequest, (await SendAsync("guarded", Form("email_address=a@example.com"))).Status);
        Assert.Equal(
            HttpStatusCode.BadRequest, (await SendAsync("minimal/form", Form($"EmailAddress=a@example.com&{tooMany}"))).Status);
    }

    [Theory]
    [InlineData("minimal/optional")]
    [InlineData("api/optional")]
    public async Task An_optional_body_may_be_absent(string path)
    {
        using HttpResponseMessage absent = await server.Client.PostAsync(path, null);

        Assert.Equal("nobody", await absent.Content.ReadAsStringAsync());
        Assert.Equal("ada@example.com", (await SendAsync(path, Json(Ada))).Text);
    }

    [Fact]
    public async Task A_body_may_be_a_list()
    {
        Assert.Equal("""[{"lives_left":1}]""", (await SendAsync("minimal/list", Json("""[{"lives_left":1}]"""))).Text);
        Assert.Contains("[1].lives_left", (await SendAsync("minimal/list", Json("""[{},{"lives_left":10}]"""))).At("errors"));
    }

    [Theory]
    [InlineData("minimal/only-json", "application/vnd.shop+json")]
    [InlineData("api/only-json", "application/vnd.shop+json")]
    [InlineData("api/cat.json", "application/json")]
    [InlineData("api/cat.csv", "text/csv")]
    public async Task The_service_may_fix_the_format(string path, string expected)
    {
        Sent sent = await SendAsync(path, null, ("Accept", "application/xml"));

        Assert.Equal(expected, sent.Type);
        Assert.Contains("lives_left", sent.Text);
    }

    [Theory]
    [InlineData("minimal/body", HttpStatusCode.NotAcceptable)]
    [InlineData("api/json", HttpStatusCode.NotAcceptable)]
    [InlineData("minimal/late", HttpStatusCode.OK)]
    public async Task A_post_is_never_refused_after_its_handler_ran(string path, HttpStatusCode expected)
    {
        server.Guestbook.Last = null;
        Sent sent = await SendAsync(path, Json(Ada), ("Accept", "text/plain"));

        Assert.Equal((expected, expected == HttpStatusCode.OK), (sent.Status, server.Guestbook.Last is not null));
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    [InlineData("text/csv")]
    [InlineData("application/msgpack")]
    public async Task One_codec_that_redacts_makes_all_of_them_redact(string accept)
    {
        Sent sent = await SendAsync("minimal/listing", null, ("Accept", accept));

        Assert.Contains("***", sent.Text);
        Assert.DoesNotContain(Users.Password, sent.Text);
    }

    [Fact]
    public async Task A_case_that_is_declared_as_itself_has_no_discriminator() =>
        Assert.Equal("""{"lives_left":9}""", await server.Client.GetStringAsync("minimal/cat"));

    [Fact]
    public async Task A_proxy_within_an_untagged_reply_is_written_as_its_tagged_base() => Assert.Equal(
        """{"all":[{"email_address":"stored@example.com"}],"one":{"email_address":"stored@example.com"}}""",
        await server.Client.GetStringAsync("minimal/proxies"));

    [Fact]
    public async Task A_SignalR_client_sends_a_union_with_the_converter()
    {
        await using HubConnection hub = new HubConnectionBuilder()
            .WithUrl(new Uri(server.Client.BaseAddress!, "hub"))
            .AddJsonProtocol(json =>
                json.PayloadSerializerOptions.Converters.Add(new TaggedJsonConverter { AlwaysWriteDiscriminator = true }))
            .Build();
        await hub.StartAsync();

        Assert.Equal(new Cat(3), await hub.InvokeAsync<Pet>(nameof(DoorHub.EchoPet), new Cat(3)));
    }

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");

    private static StringContent Form(string text) => new(text, Encoding.UTF8, "application/x-www-form-urlencoded");

    private async Task<Sent> SendAsync(string path, HttpContent? body, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path) { Content = body };
        foreach ((string name, string value) in headers)
            request.Headers.Add(name, value);

        using HttpResponseMessage response = await server.Client.SendAsync(request);
        return new Sent(
            response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync());
    }

    private sealed record Sent(HttpStatusCode Status, string? Type, string Text)
    {
        public IEnumerable<string> Keys => JsonElement.Parse(Text).EnumerateObject().Select(property => property.Name);

        public string At(string name) => JsonElement.Parse(Text).GetProperty(name).ToString();
    }
}
