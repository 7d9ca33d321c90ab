using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>Writes one reply, for minimal APIs and MVC alike, in the most wanted format that can carry it.</summary>
internal readonly struct Reply
{
    /// <summary>A longer list is streamed, so that its text is never held whole.</summary>
    private const int MostItemsAtOnce = 1000;

    private readonly HttpContext context;
    private readonly ServedFormats served;
    private readonly MediaFormat[] wanted;

    /// <param name="context">The request.</param>
    /// <param name="chosen">The format, where the framework has chosen one.</param>
    public Reply(HttpContext context, MediaFormat? chosen = null)
    {
        this.context = context;
        served = TagGenOptions.FormatsOf(context.RequestServices);
        wanted = chosen is null ? served.WritersFor(context) : [chosen];

        // The handler has done its work by now, and a refusal would say that it has not.
        if (!ServedFormats.IsSafe(context.Request.Method) && served.All is [var fallback, ..] && !wanted.Contains(fallback))
            wanted = [.. wanted, fallback];
    }

    public MediaFormat? MostWanted => wanted.Length > 0 ? wanted[0] : null;

    public Task WriteAsync<T>(T value) => WriteWholeAsync(TaggedTypes.ShapeOf<T>(), value, isList: false);

    /// <summary>A text may be streamed. A binary list begins with its count, so it is written whole.</summary>
    public Task WriteListAsync<T>(IEnumerable<T> values)
    {
        bool isShort = values is IReadOnlyCollection<T> { Count: <= MostItemsAtOnce };
        if (MostWanted is { Codec: TextCodec } text && (!isShort || text.MediaType == MediaFormat.JsonLines))
            return WriteStreamAsync(values.ToAsyncEnumerable());

        return WriteWholeAsync(TaggedTypes.ListOf<T>(), values as List<T> ?? [.. values], isList: true);
    }

    /// <summary>The first item decides whether a format can carry the type, since nothing can be taken back after it.</summary>
    public async Task WriteStreamAsync<T>(IAsyncEnumerable<T> values)
    {
        IAsyncEnumerator<T> items = values.GetAsyncEnumerator(context.RequestAborted);
        await using (items.ConfigureAwait(false))
        {
            List<T> first = await items.MoveNextAsync().ConfigureAwait(false) ? [items.Current] : [];
            if (Encode(TaggedTypes.ListOf<T>(), first, isList: true, out PooledBytes trial) is not { } format)
            {
                await served.NotAcceptable().ExecuteAsync(context).ConfigureAwait(false);
                return;
            }

            trial.Dispose();
            bool asList = format.MediaType != MediaFormat.JsonLines;
            var writer = new ItemWriter<T>(format.Codec, TaggedTypes.ShapeOf<T>(), asList);
            await writer.WriteAllAsync(context.Response.Body, Rest(items, first.Count > 0), context.RequestAborted)
                .ConfigureAwait(false);
        }
    }

    private static async IAsyncEnumerable<T> Rest<T>(IAsyncEnumerator<T> items, bool hasCurrent)
    {
        for (; hasCurrent; hasCurrent = await items.MoveNextAsync().ConfigureAwait(false))
            yield return items.Current;
    }

    private Task WriteWholeAsync<T>(ShapeBox<T> shape, T value, bool isList) =>
        Encode(shape, value, isList, out PooledBytes bytes) is null
            ? served.NotAcceptable().ExecuteAsync(context)
            : SendAsync(bytes);

    private async Task SendAsync(PooledBytes bytes)
    {
        using (bytes)
        {
            context.Response.ContentLength = bytes.Memory.Length;
            await context.Response.Body.WriteAsync(bytes.Memory).ConfigureAwait(false);
        }
    }

    /// <summary>Encodes in the first format that can, and sets the headers. Null means that none can.</summary>
    private MediaFormat? Encode<T>(ShapeBox<T> shape, T value, bool isList, out PooledBytes bytes)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.Vary = StringValues.Concat(headers.Vary, "Accept");
        foreach (MediaFormat format in wanted)
        {
            try
            {
                bytes = (isList ? format.ForLists : format.Codec).ToPooled(shape, value);
                headers.ContentType = format.ContentType;
                return format;
            }
            catch (TagException) when (format.Codec != served.All[0].Codec)
            {
                // What the default format cannot write is the service's fault. For any other, the client may accept another.
            }
        }

        bytes = default;
        return null;
    }
}
