using System.Net.Http.Headers;
using TagGen.CompilerServices;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>Tagged values as the bodies of <see cref="HttpClient"/>'s requests and responses.</summary>
public static partial class HttpExtensions
{
    /// <summary>Encodes a value as a body, with the format's media type.</summary>
    /// <param name="value">The value.</param>
    /// <param name="codec">By default, JSON.</param>
    public static HttpContent ToHttpContent<T>(this T value, Codec? codec = null)
        where T : ITagged<T> => CreateContent(codec ?? JsonCodec.Default, value);

    /// <summary>Encodes a value of any supported type as a body, with the format's media type.</summary>
    public static HttpContent CreateContent<T>(this Codec codec, T value) => new ByteArrayContent(codec.Encode(value))
    {
        Headers = { ContentType = new MediaTypeHeaderValue(MediaTypes.Of(codec), MediaTypes.CharsetOf(codec)) },
    };

    /// <summary>Decodes a body, in the charset that its header names.</summary>
    /// <param name="content">The body.</param>
    /// <param name="codec">By default, JSON.</param>
    /// <param name="cancel">Ends the reading.</param>
    /// <exception cref="TagException">The body is bad, or its Content-Type names another format, HTML or a problem.</exception>
    public static Task<T> DecodeAsync<T>(this HttpContent content, Codec? codec = null, CancellationToken cancel = default)
        where T : ITagged<T> => HttpBodies.DecodeAsync(ShapeBox.For<T>(), content, codec ?? JsonCodec.Default, cancel);

    /// <summary>Decodes a successful response with the codec that its Content-Type names, or else with the first.</summary>
    /// <exception cref="HttpRequestException">The status is not one of success.</exception>
    public static async Task<T> DecodeAsync<T>(
        this HttpResponseMessage response, IReadOnlyList<Codec> codecs, CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(codecs.Count);
        HttpContent content = response.EnsureSuccessStatusCode().Content;
        string mediaType = content.Headers.ContentType?.MediaType ?? "";
        Codec codec = codecs.FirstOrDefault(offered => MediaTypes.Names(mediaType, offered)) ?? codecs[0];
        return await HttpBodies.DecodeAsync(TaggedTypes.ShapeOf<T>(), content, codec, cancel).ConfigureAwait(false);
    }

    /// <summary>Gets a value, asking for the codec's format.</summary>
    /// <param name="client">The client.</param>
    /// <param name="requestUri">The address.</param>
    /// <param name="codec">By default, JSON.</param>
    /// <param name="cancel">Ends the request.</param>
    /// <exception cref="HttpRequestException">The status is not one of success.</exception>
    public static async Task<T> GetDecodedAsync<T>(
        this HttpClient client, Uri? requestUri, Codec? codec = null, CancellationToken cancel = default)
    {
        codec ??= JsonCodec.Default;
        using var request = new HttpRequestMessage(HttpMethod.Get, requestUri);
        request.Version = client.DefaultRequestVersion;
        request.VersionPolicy = client.DefaultVersionPolicy;
        request.Headers.Accept.Add(new MediaTypeWithQualityHeaderValue(MediaTypes.Of(codec)));
        using HttpResponseMessage response = await client.SendAsync(request, cancel).ConfigureAwait(false);
        return await DecodeAsync<T>(response, [codec], cancel).ConfigureAwait(false);
    }

    /// <inheritdoc cref="GetDecodedAsync{T}(HttpClient, Uri, Codec, CancellationToken)"/>
    public static Task<T> GetDecodedAsync<T>(
        this HttpClient client, string? requestUri, Codec? codec = null, CancellationToken cancel = default)
    {
        Uri? address = string.IsNullOrEmpty(requestUri) ? null : new Uri(requestUri, UriKind.RelativeOrAbsolute);
        return GetDecodedAsync<T>(client, address, codec, cancel);
    }
}
