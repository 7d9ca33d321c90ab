namespace TagGen.Tests.Csv;

public sealed class CsvContract : CodecContract
{
    protected override Codec Codec => CsvCodec.Default;

    protected override IReadOnlyCollection<string> Refused =>
        ["Order", "Shipment", "Sequences", "Grids", "Dictionaries", "Recursive", "Generic.Tagged", "Unions", "Optionals.Null",
            "Dynamic", "TupleLists", "Documents"];
}
