namespace TagGen.Tests.Env;

public sealed class EnvContract : CodecContract
{
    protected override Codec Codec => EnvCodec.Default with { Lookup = null };

    protected override IReadOnlyCollection<string> Refused => ["Dynamic", "Documents"];

    protected override bool CarriesLists => false;
}
