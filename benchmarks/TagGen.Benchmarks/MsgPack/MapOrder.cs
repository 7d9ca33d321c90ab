using MessagePack;

namespace TagGen.Benchmarks.MsgPack;

/// <summary><see cref="Order"/>, marked so that all three libraries write it as a map.</summary>
[Tagged, MessagePackObject(keyAsPropertyName: true)]
public sealed partial class MapOrder
{
    public long Id { get; set; }
    public Guid CustomerId { get; set; }
    public string Number { get; set; } = null!;
    public DateTime PlacedAt { get; set; }
    public OrderStatus Status { get; set; }
    public bool IsGift { get; set; }
    public string Currency { get; set; } = null!;
    public decimal Total { get; set; }
    public string Email { get; set; } = null!;
    public MapAddress ShipTo { get; set; } = null!;
    public List<MapLine> Lines { get; set; } = null!;
}

[Tagged, MessagePackObject(keyAsPropertyName: true)]
public sealed partial class MapAddress
{
    public string Name { get; set; } = null!;
    public string Street { get; set; } = null!;
    public string City { get; set; } = null!;
    public string PostalCode { get; set; } = null!;
    public string Country { get; set; } = null!;
}

[Tagged, MessagePackObject(keyAsPropertyName: true)]
public sealed partial class MapLine
{
    public string Sku { get; set; } = null!;
    public string Title { get; set; } = null!;
    public int Quantity { get; set; }
    public decimal UnitPrice { get; set; }
    public double Weight { get; set; }
}
