namespace TagGen.Tests.Xml;

public class XmlContract : CodecContract
{
    protected override Codec Codec => XmlCodec.Default;

    // The type's own tag keeps this member out of XML.
    protected override IReadOnlyDictionary<string, string[]> Lossy { get; } =
        new Dictionary<string, string[]> { ["Shipment"] = ["Shipment.Fees[customs]", "Shipment.Fees[fuel]"] };
}

public class IndentedXmlContract : XmlContract
{
    protected override Codec Codec { get; } = XmlCodec.Default with { Indent = "  ", Declaration = true, RejectUnknown = true };
}
