using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TagGen.Tests.AspNetCore;

public sealed partial class GinTagTests
{
    [Fact]
    public async Task Queries_and_forms_follow_the_tags_of_gin()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddTagGen();
        builder.Services.AddControllers()
            .ConfigureApplicationPartManager(parts => parts.FeatureProviders.Add(new OnlyListings()));
        await using WebApplication app = builder.Build();
        app.MapControllers();
        app.MapGet("/query", ([AsParameters] Listing listing) => listing.Summary());
        app.MapPost("/form", ([FromForm] Listing listing) => listing.Summary()).DisableAntiforgery();
        await app.StartAsync();
        using var client = new HttpClient { BaseAddress = new Uri(app.Urls.Single()) };
        const string Sent = "q=tea&ids=1,2&day=15.01.2024&Role=admin";
        using var form = new StringContent(Sent, null, "application/x-www-form-urlencoded");

        string[] answers =
        [
            await client.GetStringAsync("/query?" + Sent),
            await client.GetStringAsync("/mvc?" + Sent),
            await (await client.PostAsync("/form", form)).Content.ReadAsStringAsync(),
        ];

        Assert.All(answers, answer => Assert.Equal("tea 7 1+2 2024-01-15 ", answer));
        Assert.StartsWith("tea 2 ", await client.GetStringAsync("/mvc?page=2&" + Sent));
    }

    [Tagged(Dialect = TagDialect.Go)]
    public sealed partial class Listing
    {
        [StructTag("""form:"q" json:"text" """)] public string? Text { get; set; }
        [StructTag("""form:"page,default=7" """)] public int Number { get; set; }
        [StructTag("""form:"ids" collection_format:"csv" """)] public int[] Ids { get; set; } = [];
        [StructTag("""form:"day" time_format:"02.01.2006" """)] public DateOnly Day { get; set; }
        [StructTag("""form:"-" """)] public string? Role { get; set; }

        public string Summary() =>
            string.Create(CultureInfo.InvariantCulture, $"{Text} {Number} {string.Join('+', Ids)} {Day:O} {Role}");
    }

    // Nested, so that the servers of other tests do not find it.
    public sealed class ListingsController : ControllerBase
    {
        [HttpGet("/mvc")]
        public ContentResult Get([FromQuery] Listing listing) => Content(listing.Summary());
    }

    private sealed class OnlyListings : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(System.Reflection.IntrospectionExtensions.GetTypeInfo(typeof(ListingsController)));
        }
    }
}
