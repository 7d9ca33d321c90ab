namespace TagGen;

public static partial class HttpExtensions
{
    /// <summary>Decodes a successful response by its Content-Type: JSON, XML, MessagePack, Protobuf or CSV.</summary>
    /// <exception cref="HttpRequestException">The status is not one of success.</exception>
    public static Task<T> DecodeAsync<T>(this HttpResponseMessage response, CancellationToken cancel = default) => DecodeAsync<T>(
        response, [JsonCodec.Default, XmlCodec.Default, MsgPackCodec.Default, ProtobufCodec.Default, CsvCodec.Default], cancel);
}
