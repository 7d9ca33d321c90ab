namespace TagGen.Tests.Json;

public sealed class JsonContract : CodecContract
{
    protected override Codec Codec => JsonCodec.Default;
}
