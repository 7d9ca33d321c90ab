namespace TagGen.Tests.Cbor;

public sealed class CborContract : CodecContract
{
    protected override Codec Codec => CborCodec.Default;
}
