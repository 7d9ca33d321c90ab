using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace TagGen.Tests.AspNetCore;

public sealed partial class ContentTests
{
    [Fact]
    public async Task A_body_is_read_as_a_union_that_no_assembly_registers()
    {
        using var content = new StringContent("""{"type":"ok","Id":1}""");

        Assert.Equal(new Accepted(1), await content.DecodeAsync<Outcome>());
    }

    [Fact]
    public async Task An_endpoint_reads_and_writes_such_a_union()
    {
        byte[] json = """{"type":"ok","Id":1}"""u8.ToArray();
        using var written = new MemoryStream();
        await using ServiceProvider services = new ServiceCollection().AddLogging().AddTagGen().BuildServiceProvider();
        var context = new DefaultHttpContext { RequestServices = services };
        context.Request.ContentType = "application/json";
        context.Request.ContentLength = json.Length;
        context.Request.Body = new MemoryStream(json);
        context.Response.Body = written;
        Func<Body<Outcome>, Outcome> handler = body => body.Value;

        Outcome read = handler((await Body<Outcome>.BindAsync(context, handler.Method.GetParameters()[0]))!);
        await TagResults.Ok(read).ExecuteAsync(context);

        Assert.Equal(new Accepted(1), read);
        Assert.Equal(json, written.ToArray());
    }

    [Tagged, TaggedCase(typeof(Accepted), "ok")]
    private abstract partial record Outcome;

    [Tagged]
    private sealed partial record Accepted(int Id) : Outcome;
}
