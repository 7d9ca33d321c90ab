namespace TagGen.Json.Tests;

public sealed class JsonContract : CodecContract
{
    protected override Codec Codec => JsonCodec.Default;
}
