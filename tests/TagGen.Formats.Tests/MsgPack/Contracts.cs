using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

public sealed class MsgPackContract : CodecContract
{
    protected override Codec Codec => Maps;
}

public sealed class CompactMsgPackContract : CodecContract
{
    protected override Codec Codec => Arrays;
}
