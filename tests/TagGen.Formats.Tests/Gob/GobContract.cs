namespace TagGen.Tests.Gob;

public sealed class GobContract : CodecContract
{
    protected override Codec Codec => GobCodec.Default;

    protected override IReadOnlyCollection<string> Refused => ["NullElements", "Optionals.Null"];
}
