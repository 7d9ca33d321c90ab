using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using TagGen.CompilerServices;

namespace TagGen.AspNetCore;

/// <summary>Reads bodies, for minimal APIs and MVC alike.</summary>
internal static class Requests
{
    public static bool HasNoBody(HttpContext context) =>
        context.Request.ContentLength == 0 || context.Features.Get<IHttpRequestBodyDetectionFeature>()?.CanHaveBody == false;

    public static async ValueTask<(T? Value, Problem? Refusal)> ReadAsync<T>(
        ShapeBox<T> shape, HttpContext context, bool validates)
    {
        ServedFormats formats = TagGenOptions.FormatsOf(context.RequestServices);
        if (formats.ReaderFor(context.Request, shape.Info, validates) is not { } codec)
            return (default, formats.Unsupported());
        if (context.Request.ContentLength > codec.MaxBytes)
            return (default, TooLarge(codec));

        try
        {
            Stream body = context.Request.BodyReader.AsStream(leaveOpen: true);
            return (await codec.FromStreamAsync(shape, body, context.RequestAborted).ConfigureAwait(false), null);
        }
        catch (TagException refusal)
        {
            bool isTooLong = refusal.Errors[0].Message == codec.TooLong().Errors[0].Message;
            return (default, isTooLong ? TooLarge(codec) : Problem.Invalid(refusal.Errors));
        }
        catch (BadHttpRequestException refusal)
        {
            return (default, new Problem(refusal.StatusCode, refusal.Message));
        }
    }

    private static Problem TooLarge(Codec codec) =>
        new(StatusCodes.Status413PayloadTooLarge, $"The body is longer than {codec.MaxBytes} bytes.");
}
