using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>The formats in which a service reads and writes tagged types.</summary>
public sealed class TagGenOptions
{
    private readonly List<MediaFormat> formats = [];

    /// <summary>Starts with JSON, which is the default, and with XML, MessagePack, Protobuf and CSV.</summary>
    public TagGenOptions() => Add(JsonCodec.Default, "application/json", MediaFormat.JsonLines)
        .Add(XmlCodec.Default, "application/xml", "text/xml")
        .Add(MsgPackCodec.Default, "application/msgpack", "application/x-msgpack", "application/vnd.msgpack")
        .Add(ProtobufCodec.Default, "application/protobuf", "application/x-protobuf")
        .Add(CsvCodec.Default);

    internal IReadOnlyList<MediaFormat> Formats => formats;

    /// <summary>
    /// Serves media types with a codec. Without any, it takes those that its format has, or else the usual one.
    /// </summary>
    public TagGenOptions Add(Codec codec, params string[] mediaTypes)
    {
        string[] held =
            [.. formats.Where(format => format.Codec.GetType() == codec.GetType()).Select(format => format.MediaType)];
        foreach (string mediaType in mediaTypes.Length > 0 ? mediaTypes : held.Length > 0 ? held : [MediaTypes.Of(codec)])
        {
            var format = new MediaFormat(mediaType, codec);
            if (formats.FindIndex(other =>
                other.MediaType.Equals(mediaType, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index)
            {
                formats[index] = format;
            }
            else
            {
                formats.Add(format);
            }
        }

        return this;
    }

    /// <summary>Stops serving a format.</summary>
    public TagGenOptions Remove<TCodec>()
        where TCodec : Codec
    {
        formats.RemoveAll(format => format.Codec is TCodec);
        return this;
    }

    internal static TagGenOptions Of(IServiceProvider services) => services.GetRequiredService<IOptions<TagGenOptions>>().Value;

    /// <summary>The validating codec for a request's body, or null if its type or charset is not served.</summary>
    internal Codec? ReaderFor(HttpRequest request) =>
        MediaTypeHeaderValue.TryParse(request.ContentType, out MediaTypeHeaderValue? type)
        && formats.Find(format => format.Reads(type)) is { } found
            ? MediaTypes.ForCharset(found.Validating, type.Charset.Value)
            : null;

    /// <summary>The formats that a request accepts, the most wanted first.</summary>
    internal IEnumerable<MediaFormat> WritersFor(HttpRequest request)
    {
        // A browser prefers XML to anything else that it has not named, which no one who opens an API in one wants.
        if (!MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out IList<MediaTypeHeaderValue>? ranges)
            || (ranges.Any(range => range.MediaType == "text/html") && ranges.Any(range => range.MatchesAllTypes)))
        {
            return formats.Take(1);
        }

        return formats.Select(format => (Format: format, Range: ranges.Where(format.IsWithin).MinBy(Vagueness)))
            .Where(offer => offer.Range is { Quality: null or > 0 })
            .OrderByDescending(offer => offer.Range!.Quality ?? 1).ThenBy(offer => Vagueness(offer.Range!))
            .ThenBy(offer => ranges.IndexOf(offer.Range!))
            .Select(offer => offer.Format);
    }

    private static int Vagueness(MediaTypeHeaderValue range) => range.MatchesAllTypes ? 2 : range.MatchesAllSubTypes ? 1 : 0;
}

/// <summary>One media type and its codec.</summary>
internal sealed record MediaFormat(string MediaType, Codec Codec)
{
    public const string JsonLines = "application/x-ndjson";

    public Codec Validating { get; } = Codec with { Validate = true };

    public string ContentType { get; } =
        MediaTypes.CharsetOf(Codec) is { } charset ? $"{MediaType}; charset={charset}" : MediaType;

    /// <summary>A type such as <c>application/merge-patch+json</c> is read as its suffix says.</summary>
    public bool Reads(MediaTypeHeaderValue type) =>
        type.MediaType.Equals(MediaType, StringComparison.OrdinalIgnoreCase)
            || $"application/{type.Suffix}".Equals(MediaType, StringComparison.OrdinalIgnoreCase);

    public bool IsWithin(MediaTypeHeaderValue range) =>
        range.MatchesAllTypes
            || (range.MatchesAllSubTypes
                ? MediaType.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase)
                : Reads(range));
}
