namespace TagGen.Tests.Protobuf;

public sealed class ProtobufContract : CodecContract
{
    protected override Codec Codec => ProtobufCodec.Default;

    protected override IReadOnlyCollection<string> Refused =>
        ["NullElements", "Optionals.Null", "Dynamic", "Externals", "Documents"];
}
