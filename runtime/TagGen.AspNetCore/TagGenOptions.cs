using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using TagGen.AspNetCore;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>The formats in which a service reads and writes tagged types.</summary>
public sealed class TagGenOptions
{
    private readonly List<(string MediaType, Codec Codec)> added = [];
    private ServedFormats? formats;

    /// <summary>Starts with JSON, which is the default, and with XML, MessagePack, Protobuf and CSV.</summary>
    public TagGenOptions() => Add(JsonCodec.Default, "application/json", MediaFormat.JsonLines)
        .Add(XmlCodec.Default, "application/xml", "text/xml")
        .Add(MsgPackCodec.Default, "application/msgpack", "application/x-msgpack", "application/vnd.msgpack")
        .Add(ProtobufCodec.Default, "application/protobuf", "application/x-protobuf")
        .Add(CsvCodec.Default);

    /// <summary>
    /// Whether secret members are written as <c>***</c>, in every format and by SignalR. A codec that redacts turns this on,
    /// since a client could otherwise ask for another format.
    /// </summary>
    public bool Redact
    {
        get => field || added.Exists(format => format.Codec.Redact);
        set
        {
            field = value;
            formats = null;
        }
    }

    internal ServedFormats Formats => formats ??= new ServedFormats(
        [.. added.Select(format => new MediaFormat(format.MediaType, format.Codec with { Redact = Redact }))], Redact);

    /// <summary>
    /// Serves media types with a codec. Without any, it takes those that its format has, or else the usual one.
    /// </summary>
    public TagGenOptions Add(Codec codec, params string[] mediaTypes)
    {
        foreach (string mediaType in mediaTypes.Length > 0 ? mediaTypes : MediaTypesOf(codec))
        {
            int index = added.FindIndex(other => other.MediaType.Equals(mediaType, StringComparison.OrdinalIgnoreCase));
            if (index >= 0)
                added[index] = (mediaType, codec);
            else
                added.Add((mediaType, codec));
        }

        formats = null;
        return this;
    }

    /// <summary>Stops serving a format.</summary>
    public TagGenOptions Remove<TCodec>()
        where TCodec : Codec
    {
        added.RemoveAll(format => format.Codec is TCodec);
        formats = null;
        return this;
    }

    internal static ServedFormats FormatsOf(IServiceProvider services) =>
        services.GetRequiredService<IOptions<TagGenOptions>>().Value.Formats;

    private string[] MediaTypesOf(Codec codec) =>
    [
        .. added.Where(format => format.Codec.GetType() == codec.GetType())
            .Select(format => format.MediaType)
            .DefaultIfEmpty(MediaTypes.Of(codec)),
    ];
}
