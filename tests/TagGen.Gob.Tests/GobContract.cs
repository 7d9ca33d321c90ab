namespace TagGen.Gob.Tests;

public sealed class GobContract : CodecContract
{
    protected override Codec Codec => GobCodec.Default;

    protected override IReadOnlyCollection<string> Refused => ["NullElements", "Optionals.Null"];
}
