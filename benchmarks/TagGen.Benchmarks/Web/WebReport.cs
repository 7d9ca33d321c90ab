using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TagGen.Benchmarks;

/// <summary>
/// Requests a second on loopback, beside the same endpoints in a service that uses System.Text.Json's generator.
/// </summary>
public sealed class WebReport : IReport
{
    private const int WarmUpRounds = 5;
    private const int Rounds = 9;

    private static readonly TimeSpan Round = TimeSpan.FromMilliseconds(120);
    private static readonly string[] Paths = ["/plain/one", "/plain/hundred", "/result/one", "/result/hundred"];

    public void Print() => PrintAsync().GetAwaiter().GetResult();

    private static async Task PrintAsync()
    {
        Order one = Order.Example;
        List<Order> hundred = Orders.Thousand()[..100];
        await using WebApplication ours = Create(services => services.AddTagGen(), one, hundred);
        ours.MapGet("/result/one", () => TagResults.Ok(one));
        ours.MapGet("/result/hundred", () => TagResults.Ok(hundred));
        await using WebApplication theirs = Create(UseGenerator, one, hundred);
        theirs.MapGet("/result/one", () => TypedResults.Ok(one));
        theirs.MapGet("/result/hundred", () => TypedResults.Ok(hundred));
        await Task.WhenAll(ours.StartAsync(), theirs.StartAsync());

        var rates = Paths.ToDictionary(path => path, _ => new List<(double Ours, double Theirs)>());
        foreach (string path in Paths)
            await CheckSameAsync(Address(ours, path), Address(theirs, path));

        for (int round = 0; round < WarmUpRounds + Rounds; round++)
        {
            foreach (string path in Paths)
                rates[path].Add(await RaceAsync(Address(ours, path), Address(theirs, path), oursFirst: round % 2 == 0));
        }

        foreach (string path in Paths)
            PrintRow(path, rates[path][WarmUpRounds..]);
    }

    private static void UseGenerator(IServiceCollection services) => services.ConfigureHttpJsonOptions(json =>
    {
        json.SerializerOptions.TypeInfoResolverChain.Insert(0, CamelCaseContext.Default);

        // The framework's own encoder turns off the generator's fast path.
        json.SerializerOptions.Encoder = null;
    });

    private static WebApplication Create(Action<IServiceCollection> configure, Order one, List<Order> hundred)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        configure(builder.Services);
        WebApplication app = builder.Build();
        app.MapGet("/plain/one", () => one);
        app.MapGet("/plain/hundred", () => hundred);
        return app;
    }

    private static Uri Address(WebApplication app, string path) => new(app.Urls.Single() + path);

    private static async Task CheckSameAsync(Uri ours, Uri theirs)
    {
        using var client = new HttpClient();
        if (Normalized(await client.GetStringAsync(ours)) != Normalized(await client.GetStringAsync(theirs)))
            throw new InvalidOperationException($"The two services answer {ours.AbsolutePath} differently.");

        // The two differ in which characters they escape, and in how they write a time in UTC.
        static string Normalized(string json) =>
            JsonCodec.Default.EncodeListToString(JsonCodec.Default.DecodeList<Order>(json[0] == '[' ? json : $"[{json}]"));
    }

    private static async Task<(double Ours, double Theirs)> RaceAsync(Uri ours, Uri theirs, bool oursFirst)
    {
        double first = await Load.RequestsPerSecondAsync(oursFirst ? ours : theirs, Round);
        double second = await Load.RequestsPerSecondAsync(oursFirst ? theirs : ours, Round);
        return oursFirst ? (first, second) : (second, first);
    }

    private static void PrintRow(string path, List<(double Ours, double Theirs)> rounds)
    {
        double ours = Median(rounds.Select(round => round.Ours));
        double theirs = Median(rounds.Select(round => round.Theirs));
        double ratio = Median(rounds.Select(round => round.Ours / round.Theirs));
        Console.WriteLine(
            FormattableString.Invariant($"{path,-16} TagGen {ours,7:N0}/s, System.Text.Json {theirs,7:N0}/s: {ratio:F2}"));
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);
}
