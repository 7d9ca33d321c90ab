using System.Net.Http.Headers;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>Tagged values as the bodies of <see cref="HttpClient"/>'s requests and responses.</summary>
public static class HttpExtensions
{
    /// <summary>Encodes a value as a body, with the format's media type.</summary>
    /// <param name="value">The value.</param>
    /// <param name="codec">By default, JSON.</param>
    public static HttpContent ToHttpContent<T>(this T value, Codec? codec = null)
        where T : ITagged<T>
    {
        codec ??= JsonCodec.Default;
        return new ByteArrayContent(codec.Encode(value))
        {
            Headers = { ContentType = new MediaTypeHeaderValue(MediaTypes.Of(codec), MediaTypes.CharsetOf(codec)) }
        };
    }

    /// <summary>Decodes a body, in the charset that its header names.</summary>
    /// <param name="content">The body.</param>
    /// <param name="codec">By default, JSON.</param>
    /// <param name="cancel">Ends the reading.</param>
    public static async Task<T> DecodeAsync<T>(this HttpContent content, Codec? codec = null, CancellationToken cancel = default)
        where T : ITagged<T>
    {
        Codec reader = MediaTypes.ForCharset(codec ?? JsonCodec.Default, content.Headers.ContentType?.CharSet)
            ?? throw new TagException(TagErrorKind.Syntax, "the body is in a charset that is not known");
        return await reader.DecodeAsync<T>(await content.ReadAsStreamAsync(cancel).ConfigureAwait(false), cancel)
            .ConfigureAwait(false);
    }
}
