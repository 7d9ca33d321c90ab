using System.Text;
using TagGen.Engine.Outside;
using TagGen.Tags;

namespace TagGen.Features.Interop;

/// <summary>What the formats are called in HTTP.</summary>
internal static class MediaTypes
{
    public static string Of(Codec codec) => codec.Profile.Key switch
    {
        _ when codec.Profile is OutsideProfile outside => outside.MediaType,
        TagKeys.Json => "application/json",
        TagKeys.Xml => "application/xml",
        TagKeys.Yaml => "application/yaml",
        TagKeys.Toml => "application/toml",
        TagKeys.Csv => "text/csv",
        TagKeys.MsgPack => "application/msgpack",
        TagKeys.Proto => "application/protobuf",
        _ when codec.Profile is OutsideProfile outside => outside.MediaType,
        _ => codec is TextCodec ? "text/plain" : "application/octet-stream",
    };

    /// <summary>The tag key of the format that a media type names, also by a suffix such as <c>+json</c>; null if none.</summary>
    public static string? FormatOf(string mediaType) => Ending(mediaType) switch
    {
        "json" or "x-ndjson" => TagKeys.Json,
        "xml" => TagKeys.Xml,
        "yaml" or "x-yaml" => TagKeys.Yaml,
        "toml" => TagKeys.Toml,
        "csv" => TagKeys.Csv,
        "msgpack" or "x-msgpack" or "vnd.msgpack" => TagKeys.MsgPack,
        "protobuf" or "x-protobuf" => TagKeys.Proto,
        "cbor" => "cbor",
        _ => null,
    };

    /// <summary>Whether a media type names the codec's format.</summary>
    public static bool Names(string mediaType, Codec codec) =>
        FormatOf(mediaType) == codec.Profile.Key || mediaType.Equals(Of(codec), StringComparison.OrdinalIgnoreCase);

    public static string? CharsetOf(Codec codec) => codec is TextCodec text ? (text.Encoding ?? Encoding.UTF8).WebName : null;

    /// <summary>The codec that reads a body in this charset, or null if the charset is unknown.</summary>
    public static Codec? ForCharset(Codec codec, string? charset)
    {
        if (codec is not TextCodec text || charset?.Trim('"') is not { Length: > 0 } name
            || name.ToUpperInvariant() is "UTF-8" or "UTF8")
        {
            return codec;
        }

        try
        {
            return text with { Encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name) };
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static string Ending(string mediaType) => mediaType[(mediaType.LastIndexOfAny(['/', '+']) + 1)..].ToLowerInvariant();
}
