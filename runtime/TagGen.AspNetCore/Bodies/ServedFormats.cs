using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using TagGen.CompilerServices;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>Chooses among a service's formats by the headers of a request.</summary>
internal sealed class ServedFormats(MediaFormat[] formats, bool redacts)
{
    private readonly MediaFormat[] onlyDefault = [.. formats.Take(1)];

    /// <summary>The default format first.</summary>
    public MediaFormat[] All => formats;

    /// <summary>The validating codec for the JSON that the framework reads and writes itself.</summary>
    public JsonCodec Json { get; } = formats.Select(format => format.Validating).OfType<JsonCodec>().FirstOrDefault()
        ?? new() { Validate = true, Redact = redacts };

    /// <summary>Whether a request changes nothing, so that it may still be refused after its handler ran.</summary>
    public static bool IsSafe(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method);

    /// <summary>The media types in which a reply of this type can be sent.</summary>
    public string[] ReplyTypes(ValueInfo? type) => MediaTypesOf(format => type is null || format.CanWrite(type));

    /// <summary>
    /// The media types in which a body of this type can be read. A body is one document, so no list is JSON Lines.
    /// </summary>
    public string[] BodyTypes(ValueInfo type, bool isList) =>
        MediaTypesOf(format => format.CanRead(type) && !(isList && format.MediaType == MediaFormat.JsonLines));

    /// <summary>The format of a media type that the service itself names, such as <c>application/vnd.shop+json</c>.</summary>
    public MediaFormat? Named(string contentType)
    {
        if (!MediaTypeHeaderValue.TryParse(contentType, out MediaTypeHeaderValue? type))
            return null;

        string mediaType = type.MediaType.ToString();
        if (Array.Find(formats, format => format.MediaType.Equals(mediaType, StringComparison.OrdinalIgnoreCase)) is { } served)
            return served;

        string? key = MediaTypes.FormatOf(mediaType);
        return Array.Find(formats, format => format.Codec.Profile.Key == key) is { } kin ? new(mediaType, kin.Codec) : null;
    }

    /// <summary>The codec for a request's body, or null if its type or charset is not served.</summary>
    public Codec? ReaderFor(HttpRequest request, ValueInfo type, bool validates)
    {
        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out MediaTypeHeaderValue? sent))
            return null;

        MediaFormat? found = Array.Find(formats, format => format.Reads(sent));
        return found?.CanRead(type) == true
            ? MediaTypes.ForCharset(validates ? found.Validating : found.Codec, sent.Charset.Value)
            : null;
    }

    /// <summary>The formats that a request accepts and its endpoint produces, the most wanted first.</summary>
    public MediaFormat[] WritersFor(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<ProducesAttribute>() is { } produces
            && produces.ContentTypes.Select(Named).OfType<MediaFormat>().ToArray() is [var first, ..] offered)
        {
            return Accepted(context.Request.Headers.Accept, offered) is [_, ..] accepted ? accepted : [first];
        }

        return Accepted(context.Request.Headers.Accept, formats) ?? onlyDefault;
    }

    /// <summary>The 406 for a request that accepts no format which can carry the type, or else null.</summary>
    public Problem? RefuseUnacceptable(HttpContext context, ValueInfo type) =>
        Array.Exists(WritersFor(context), format => format.CanWrite(type)) ? null : NotAcceptable();

    public Problem NotAcceptable() => Offer(StatusCodes.Status406NotAcceptable, HeaderNames.Accept);

    public Problem Unsupported() => Offer(StatusCodes.Status415UnsupportedMediaType, HeaderNames.ContentType);

    /// <summary>Null when the first of the offered formats is the answer.</summary>
    private static MediaFormat[]? Accepted(StringValues accept, MediaFormat[] offered)
    {
        if (accept.Count == 0 || accept == "*/*" || (offered is [var first, ..] && accept == first.MediaType))
            return null;

        // A browser prefers XML to anything else that it has not named, which no one who opens an API in one wants.
        if (!MediaTypeHeaderValue.TryParseList(accept, out IList<MediaTypeHeaderValue>? ranges)
            || (ranges.Any(range => range.MediaType == "text/html") && ranges.Any(range => range.MatchesAllTypes)))
        {
            return null;
        }

        return
        [
            .. offered.Select(format => (Format: format, Range: ranges.Where(format.IsWithin).MinBy(Vagueness)))
                .Where(offer => offer.Range is { Quality: null or > 0 })
                .OrderByDescending(offer => offer.Range!.Quality ?? 1)
                .ThenBy(offer => Vagueness(offer.Range!))
                .ThenBy(offer => ranges.IndexOf(offer.Range!))
                .Select(offer => offer.Format),
        ];
    }

    private static int Vagueness(MediaTypeHeaderValue range) => range switch
    {
        { MatchesAllTypes: true } => 2,
        { MatchesAllSubTypes: true } => 1,
        _ => 0,
    };

    private string[] MediaTypesOf(Func<MediaFormat, bool> isWanted) =>
        [.. formats.Where(isWanted).Select(format => format.MediaType)];

    private Problem Offer(int status, string header) =>
        new(status, $"{header} must be one of {string.Join(", ", ReplyTypes(null))}, and fit the value.");
}
