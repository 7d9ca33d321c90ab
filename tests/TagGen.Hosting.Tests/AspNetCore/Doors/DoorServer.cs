using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TagGen.Tests.AspNetCore.Doors;

public sealed class TagGenFirst() : DoorServer(addsTagGenFirst: true);

public sealed class TagGenLast() : DoorServer(addsTagGenFirst: false);

/// <summary>Kestrel on loopback, with every way into and out of a service.</summary>
public abstract class DoorServer(bool addsTagGenFirst) : IAsyncLifetime
{
    private WebApplication app = null!;

    public HttpClient Client { get; } = new();

    public Guestbook Guestbook { get; } = new();

    public IServiceProvider Services => app.Services;

    public static User AsUser(UserRecord user) => new()
    {
        EmailAddress = user.EmailAddress,
        IsAdmin = user.IsAdmin,
        Password = user.Password is "none" or null ? null : user.Password,
    };

    public static string Describe(Search search) =>
        $"{search.PageSize}|{search.Order}|{search.Trace}|{search.TeamId}|{search.Explicit}|{search.Everything}";

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        if (addsTagGenFirst)
            AddTagGen(builder.Services);

        AddFramework(builder.Services);
        if (!addsTagGenFirst)
            AddTagGen(builder.Services);

        app = builder.Build();
        app.UseAntiforgery();
        app.MapOpenApi();
        app.MapControllers();
        app.MapRazorPages();
        app.MapRazorComponents<SignupComponent>();
        app.MapHub<DoorHub>("/hub");
        MapDoors(app.MapGroup("/minimal").DisableAntiforgery());
        MapConventions(app.MapGroup("/minimal").DisableAntiforgery());
        app.MapPost("/guarded", ([FromForm] User user) => user);
        await StoreUserAsync();
        await app.StartAsync();
        Client.BaseAddress = new Uri(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    private static void AddTagGen(IServiceCollection services) =>
        services.AddTagGen(options => options.Add(JsonCodec.Default with { Redact = true }));

    private void AddFramework(IServiceCollection services)
    {
        string database = Guid.NewGuid().ToString();
        services.AddSingleton(Guestbook);
        services.AddDbContext<Users>(options => options.UseLazyLoadingProxies().UseInMemoryDatabase(database));
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, DoorJson.Default));
        services.AddProblemDetails(options =>
            options.CustomizeProblemDetails = context => context.ProblemDetails.Instance = "ours");
        services.AddControllers().AddXmlSerializerFormatters().AddApplicationPart(typeof(DoorServer).Assembly);
        services.AddRazorPages().PartManager.ApplicationParts.Add(new CompiledRazorAssemblyPart(typeof(DoorServer).Assembly));
        services.AddRazorComponents();
        services.AddDataProtection().Services.AddSingleton<Microsoft.AspNetCore.DataProtection.IDataProtectionProvider>(
            new Microsoft.AspNetCore.DataProtection.EphemeralDataProtectionProvider());
        services.AddSignalR();
        services.AddOpenApi();
    }

    private void MapDoors(RouteGroupBuilder doors)
    {
        doors.MapPost("body", (Body<User> user, Users users) => TagResults.Ok(users.Admit(user.Value, Guestbook)));
        doors.MapPost("body/pet", (Body<Pet> pet) => TagResults.Ok(pet.Value));
        doors.MapPost("plain", (User user, Users users) => users.Admit(user, Guestbook));
        doors.MapPost("plain/pet", (Pet pet) => Task.FromResult(pet));
        doors.MapPost("typed", (User user, Users users) => TypedResults.Ok(users.Admit(user, Guestbook)));
        doors.MapPost("typed/pet", (Pet pet) => TypedResults.Ok(pet));
        doors.MapPost("untyped", (User user, Users users) => Results.Ok((object)users.Admit(user, Guestbook)));
        doors.MapPost("untyped/pet", (Pet pet) => Results.Ok(pet));
        doors.MapPost("form", ([FromForm] User user, Users users) => users.Admit(user, Guestbook));
        doors.MapPost("record", ([FromForm] UserRecord user, Users users) => users.Admit(AsUser(user), Guestbook));
        doors.MapPost("nested", ([FromForm] Envelope envelope, Users users) => users.Admit(envelope.Users[0], Guestbook));
        doors.MapGet("query", ([AsParameters] User user, Users users) => users.Admit(user, Guestbook));
        doors.MapGet("record", ([AsParameters] UserRecord user, Users users) => users.Admit(AsUser(user), Guestbook));
    }

    private void MapConventions(RouteGroupBuilder group)
    {
        group.MapGet("search/{team_id}", ([AsParameters] Search search) => Describe(search));
        group.MapPost("booking", ([FromForm] Booking booking) => booking);
        group.MapPost("beside", ([FromForm] User user, [FromForm] string password, HttpRequest request) =>
            $"{user.Password}|{password}|{string.Join(',', request.Form.Keys)}");
        group.MapPost("optional", (Body<User>? user) => user?.Value.EmailAddress ?? "nobody");
        group.MapPost("list", (Body<List<Cat>> cats) => TagResults.Ok(cats.Value));
        group.MapPost("late", IResult (Body<User> user) => TagResults.Ok(Guestbook.Last = user.Value));
        group.MapGet("cat", () => new Cat(9));
        group.MapGet("only-json", [Produces("application/vnd.shop+json")] () => TagResults.Ok(new Cat(9)));
        group.MapGet("listing", () => TagResults.Ok(new Listing(Order.NewestFirst, Users.Password)));
        group.MapGet("shelf", () => new Shelf(Order.NewestFirst, null, new() { ["a"] = new(Order.NewestFirst, "") }));
        group.MapGet("proxies", (Users users) => new { all = users.All.ToList(), one = (object)users.All.Single() });
    }

    private async Task StoreUserAsync()
    {
        await using AsyncServiceScope scope = app.Services.CreateAsyncScope();
        Users users = scope.ServiceProvider.GetRequiredService<Users>();
        users.Add(new StoredUser { EmailAddress = "stored@example.com", Password = Users.Password, Team = new() });
        await users.SaveChangesAsync();
    }
}

/// <summary>A service's own context, which knows the tagged types too, and is put first.</summary>
[JsonSerializable(typeof(User))]
[JsonSerializable(typeof(Cat))]
[JsonSerializable(typeof(Shelf))]
internal sealed partial class DoorJson : JsonSerializerContext;
