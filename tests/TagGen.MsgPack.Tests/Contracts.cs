namespace TagGen.MsgPack.Tests;

public sealed class MapContract : CodecContract
{
    protected override Codec Codec => Maps;
}

public sealed class CompactArrayContract : CodecContract
{
    protected override Codec Codec => Arrays;
}
