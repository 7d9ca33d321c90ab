using System.Xml.Serialization;

namespace TagGen.Benchmarks;

/// <summary>A document that is mostly attributes and numbers.</summary>
[Tagged]
public sealed partial class Track
{
    public string Name { get; set; } = "";

    [Tag(Xml = "Points>TrackPoint")]
    public List<TrackPoint> Points { get; set; } = [];

    public static Track Create(int count)
    {
        var random = new Random(1);
        var start = new DateTime(2026, 5, 1, 8, 0, 0, DateTimeKind.Utc);
        IEnumerable<TrackPoint> points = Enumerable.Range(0, count).Select(second => new TrackPoint
        {
            Lat = Math.Round(47 + random.NextDouble(), 6),
            Lon = Math.Round(8 + random.NextDouble(), 6),
            Height = random.Next(400, 900),
            Time = start.AddSeconds(second),
        });
        return new Track { Name = "Zürich & back", Points = [.. points] };
    }
}

[Tagged]
public sealed partial class TrackPoint
{
    [Tag(Xml = ",attr"), XmlAttribute] public double Lat { get; set; }
    [Tag(Xml = ",attr"), XmlAttribute] public double Lon { get; set; }
    [Tag(Xml = ",attr"), XmlAttribute] public int Height { get; set; }
    public DateTime Time { get; set; }
}

[Tagged]
public sealed partial class OrderBook
{
    [Tag(Xml = "Order"), XmlElement("Order")]
    public List<Order> Orders { get; set; } = [];
}
