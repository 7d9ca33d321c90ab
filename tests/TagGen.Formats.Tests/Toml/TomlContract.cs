namespace TagGen.Tests.Toml;

public sealed class TomlContract : CodecContract
{
    protected override Codec Codec => TomlCodec.Default;

    protected override IReadOnlyCollection<string> Refused => ["NullElements"];

    protected override IReadOnlyDictionary<string, string[]> Lossy =>
        new Dictionary<string, string[]> { ["Optionals.Null"] = ["Patch.Nick"] };

    protected override bool CarriesLists => false;
}
