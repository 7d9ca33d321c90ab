using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TagGen.Tests.AspNetCore;

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Signup([Tag(Validate = "required,email")] string EmailAddress, List<Seat> Seats);

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Seat([Tag(Validate = "min=1")] int RowNumber);

public sealed record Untagged(string SomeName, Seat Seat);

/// <summary>Kestrel on loopback, with the same endpoints as minimal APIs and as MVC actions.</summary>
public sealed class Server : IAsyncLifetime
{
    public const int MaxBytes = 200_000;

    private WebApplication app = null!;

    public HttpClient Client { get; } = new();

    /// <summary>Each time that the endless stream's source was disposed of.</summary>
    public Channel<bool> StreamEnds { get; } = Channel.CreateUnbounded<bool>();

    public static IEnumerable<Row> Rows => Enumerable.Range(0, 3).Select(Row.Numbered);

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddTagGen(options => options.Add(YamlCodec.Default).Add(JsonCodec.Default with { MaxBytes = MaxBytes }))
            .AddOpenApi();
        builder.Services.AddControllers().AddApplicationPart(typeof(Server).Assembly);
        app = builder.Build();
        app.MapOpenApi();
        app.MapControllers();
        app.MapPost("/minimal/row", (Body<Row> body) => TagResults.Ok(body.Value));
        app.MapPost("/minimal/signup", (Body<Signup> body) => TagResults.Ok(body.Value));
        app.MapPost("/minimal/seat", (Body<Seat> body) => TagResults.Created("/seats/1", body.Value));
        app.MapGet("/minimal/list", () => TagResults.Ok(Rows));
        app.MapGet("/minimal/stream", () => TagResults.Ok(Rows.ToAsyncEnumerable()));
        app.MapGet("/minimal/untagged", () => new Untagged("a", new(1)));
        app.MapGet("/endless", () => TagResults.Ok(Endless()));
        await app.StartAsync();
        Client.BaseAddress = new Uri(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    private async IAsyncEnumerable<Row> Endless()
    {
        try
        {
            for (int id = 0; ; id++)
            {
                yield return Row.Numbered(id);
                await Task.Delay(1);
            }
        }
        finally
        {
            StreamEnds.Writer.TryWrite(true);
        }
    }
}

[ApiController]
[Route("mvc")]
public sealed class EchoController : ControllerBase
{
    [HttpPost("row")]
    public ActionResult<Row> EchoRow(Row row) => Ok(row);

    [HttpPost("rows")]
    public ActionResult<Row[]> EchoRows(Row[] rows) => Ok(rows);

    [HttpPost("signup")]
    public ActionResult<Signup> EchoSignup(Signup signup) => Ok(signup);

    [HttpGet("seat")]
    public ActionResult<Seat> EchoSeat([FromQuery] Seat seat) => Ok(seat);

    [HttpPost("untagged")]
    public IActionResult EchoUntagged(Untagged body) => Ok(body);

    [HttpGet("list")]
    public IActionResult List() => Ok(Server.Rows);

    [HttpGet("stream")]
    public IActionResult Stream() => Ok(Server.Rows.ToAsyncEnumerable());

    [HttpGet("untagged")]
    public IActionResult Other() => Ok(new Untagged("a", new(1)));
}
