namespace TagGen.Corpus;

/// <summary>The type behind the files that Go's libraries wrote.</summary>
[Tagged(Naming = Naming.LowerCase)]
public partial record Shipment
{
    public static Shipment Example => new()
    {
        Id = 9007199254740993,
        Note = "Fragile: \"glass\" <b> & café 😀\nsecond line",
        Express = true,
        Sent = DateTimeOffset.Parse("2024-03-01T12:30:45.5+02:00", System.Globalization.CultureInfo.InvariantCulture),
        Tags = ["no", "0123", "1.0", "a, b"],
        To = new("1 Quay Rd #4", "Tromsø", "0901"),
        Parcels = [new("A-1", 3, 0.25, "cups"), new("B-2", -1, 1200, "null")],
        Fees = new() { ["customs"] = -70000, ["fuel"] = 5 },
    };

    [Tag(Json = "id,string", Xml = "id,attr", Proto = "1")] public long Id { get; init; }
    [Tag(Proto = "2")] public string Note { get; init; } = "";
    [Tag(",omitempty", Proto = "3")] public bool Express { get; init; }
    [Tag(Proto = "4")] public DateTimeOffset Sent { get; init; }
    [Tag(Xml = "tags>tag", Proto = "5")] public List<string> Tags { get; init; } = [];
    [Tag(Proto = "6")] public Address To { get; init; } = new();
    [Tag(",omitempty", Proto = "7")] public Address? Return { get; init; }
    [Tag(Xml = "parcel", Proto = "8")] public List<Parcel> Parcels { get; init; } = [];
    [Tag(Xml = "-", Proto = "9")] public Dictionary<string, long> Fees { get; init; } = [];
}

[Tagged(Naming = Naming.LowerCase)]
public partial record Address(
    [Tag(Proto = "1")] string Street = "",
    [Tag(Proto = "2")] string City = "",
    [Tag(",omitempty", Xml = "zip,attr,omitempty", Proto = "3")] string Zip = "");

[Tagged(Naming = Naming.LowerCase)]
public partial record Parcel(
    [Tag(Xml = "sku,attr", Proto = "1")] string Sku = "",
    [Tag(Xml = "count,attr", Proto = "2")] int Count = 0,
    [Tag(Xml = "weight,attr", Proto = "3")] double Weight = 0,
    [Tag(Xml = ",chardata", Proto = "4")] string Label = "");
