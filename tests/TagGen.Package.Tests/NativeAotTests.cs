using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace TagGen.Tests.Packages;

[Collection(nameof(Checkout))]
public sealed class NativeAotTests(Checkout checkout)
{
    [SlowFact]
    public async Task The_corpus_gives_the_same_as_a_native_binary()
    {
        string native = await Processes.SucceedAsync(checkout.Folder.Root, await PublishAsync("tests/TagGen.Aot"));

        Assert.Equal(
            await Processes.SucceedAsync(await checkout.Root, "dotnet", "run", "--project", "tests/TagGen.Aot", "-c", "Release"),
            native);
        Assert.Equal(Corpus.Samples.All.Length, Regex.Count(native, "JsonCodec: .* 0 differences"));
        Assert.Equal(8, Regex.Count(native, "Dialect of .*: True"));
    }

    [SlowFact]
    public async Task The_web_sample_serves_orders_as_a_native_binary()
    {
        using Process service =
            Processes.Start(checkout.Folder.Root, await PublishAsync("samples/WebApi"), "--urls", "http://127.0.0.1:0");
        try
        {
            using var client = new HttpClient { BaseAddress = await AddressAsync(service) };
            using HttpResponseMessage created = await client.PostAsync(
                "orders", Json("""{"customer":"a@example.com","item":"=Tea","unit_price":2.25,"note":"n"}"""));
            using HttpResponseMessage patched = await client.PatchAsync("orders/1", Json("""{"note":null}"""));
            using HttpResponseMessage refused = await client.PatchAsync("orders/1", Json("""{"quantity":0}"""));

            Assert.Equal(
                [HttpStatusCode.Created, HttpStatusCode.OK, HttpStatusCode.BadRequest],
                [created.StatusCode, patched.StatusCode, refused.StatusCode]);
            Assert.Equal(
                """[{"id":1,"customer":"a@example.com","item":"=Tea","quantity":1,"unit_price":2.25,"note":null}]""",
                await client.GetStringAsync("orders"));
            Assert.Contains("1,a@example.com,'=Tea,1,2.25,", await client.GetStringAsync("orders.csv"));
            Assert.Equal("/orders/1", created.Headers.Location?.ToString());
            Assert.Matches("(?s)\"201\".*\"unit_price\"", await client.GetStringAsync("openapi/v1.json"));
        }
        finally
        {
            service.Kill();
            await service.WaitForExitAsync();
        }
    }

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");

    internal static async Task<Uri> AddressAsync(Process service)
    {
        while (await service.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"http://127\.0\.0\.1:\d+") is { Success: true } address)
                return new Uri(address.Value);
        }

        throw new InvalidOperationException(await service.StandardError.ReadToEndAsync());
    }

    private async Task<string> PublishAsync(string project)
    {
        string name = Path.GetFileName(project);
        string output =
            await Processes.SucceedAsync(await checkout.Root, "dotnet", "publish", project, "-o", checkout.Folder[name]);

        Assert.DoesNotMatch(@"IL\d{4}", output);
        Assert.False(File.Exists(checkout.Folder[$"{name}/{name}.dll"]));
        return checkout.Folder[$"{name}/{name}"];
    }
}
