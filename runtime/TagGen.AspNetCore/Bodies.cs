using Microsoft.AspNetCore.Http;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen;

/// <summary>Reads and writes bodies, for minimal APIs and MVC alike.</summary>
internal static class Bodies
{
    public static async ValueTask<(T? Value, Problem? Refusal)> ReadAsync<T, TShape>(HttpContext context)
        where TShape : IShape<T>
    {
        TagGenOptions options = TagGenOptions.Of(context.RequestServices);
        if (options.ReaderFor(context.Request) is not { } codec
            || (codec is ProtobufCodec && ProtoPlanner.ProblemOf(TShape.Info.Root(codec.Profile)) is not null))
        {
            return (default, Problem.Offering(StatusCodes.Status415UnsupportedMediaType, "Content-Type", options));
        }

        try
        {
            return context.Request.ContentLength > codec.MaxBytes
                ? throw codec.TooLong()
                : (await codec.FromStreamAsync<T, TShape>(
                    context.Request.BodyReader.AsStream(leaveOpen: true), context.RequestAborted).ConfigureAwait(false), null);
        }
        catch (TagException refusal)
        {
            return (default, refusal.Errors[0].Message == codec.TooLong().Errors[0].Message
                ? new Problem(StatusCodes.Status413PayloadTooLarge, $"The body is longer than {codec.MaxBytes} bytes.")
                : new Problem(StatusCodes.Status400BadRequest, "The body is not valid.", refusal.Errors));
        }
        catch (BadHttpRequestException refusal)
        {
            return (default, new Problem(refusal.StatusCode, refusal.Message));
        }
    }

    public static async Task WriteAsync<T, TShape>(HttpContext context, T value)
        where TShape : IShape<T>
    {
        if (await ChooseAsync(context, format => format.Codec.ToPooled<T, TShape>(value))
            .ConfigureAwait(false) is not var (_, bytes))
        {
            return;
        }

        using (bytes)
        {
            context.Response.ContentLength = bytes.Memory.Length;
            await context.Response.Body.WriteAsync(bytes.Memory, context.RequestAborted).ConfigureAwait(false);
        }
    }

    /// <summary>A text is streamed. A binary list begins with its count, so it is written whole.</summary>
    public static Task WriteListAsync<T, TShape>(HttpContext context, IEnumerable<T> values)
        where TShape : IShape<T> =>
        TagGenOptions.Of(context.RequestServices).WritersFor(context.Request).FirstOrDefault()?.Codec is TextCodec
            ? WriteStreamAsync<T, TShape>(context, values.ToAsyncEnumerable())
            : WriteAsync<List<T>, ListShape<T, TShape>>(context, [.. values]);

    /// <summary>The first item decides whether a format can carry the type, since nothing can be taken back after it.</summary>
    public static async Task WriteStreamAsync<T, TShape>(HttpContext context, IAsyncEnumerable<T> values)
        where TShape : IShape<T>
    {
        IAsyncEnumerator<T> items = values.GetAsyncEnumerator(context.RequestAborted);
        await using (items.ConfigureAwait(false))
        {
            List<T> first = await items.MoveNextAsync().ConfigureAwait(false) ? [items.Current] : [];
            if (await ChooseAsync(context, format => format.Codec.ToPooled<List<T>, ListShape<T, TShape>>(first))
                .ConfigureAwait(false) is not var (chosen, trial))
            {
                return;
            }

            trial.Dispose();
            var writer = new ItemWriter<T>(
                chosen.Codec, BoxedShape<T, TShape>.Instance, asList: chosen.MediaType != MediaFormat.JsonLines);
            await writer.WriteAllAsync(context.Response.Body, Rest(items, first.Count > 0), context.RequestAborted)
                .ConfigureAwait(false);
        }
    }

    private static async IAsyncEnumerable<T> Rest<T>(IAsyncEnumerator<T> items, bool hasCurrent)
    {
        for (; hasCurrent; hasCurrent = await items.MoveNextAsync().ConfigureAwait(false))
            yield return items.Current;
    }

    /// <summary>Finds the most wanted format that can carry the value, or else answers 406.</summary>
    private static async ValueTask<(MediaFormat, PooledBytes)?> ChooseAsync(
        HttpContext context, Func<MediaFormat, PooledBytes> encode)
    {
        TagGenOptions options = TagGenOptions.Of(context.RequestServices);
        context.Response.Headers.Append("Vary", "Accept");
        foreach (MediaFormat format in options.WritersFor(context.Request))
        {
            try
            {
                PooledBytes bytes = encode(format);
                context.Response.ContentType = format.ContentType;
                return (format, bytes);
            }
            catch (TagException) when (!ReferenceEquals(format, options.Formats[0]))
            {
                // What the default format cannot write is the service's fault. For any other, the client may accept another.
            }
        }

        await Problem.Offering(StatusCodes.Status406NotAcceptable, "Accept", options).ExecuteAsync(context).ConfigureAwait(false);
        return null;
    }
}
