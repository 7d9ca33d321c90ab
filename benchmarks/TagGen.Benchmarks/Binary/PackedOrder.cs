using MemoryPack;

namespace TagGen.Benchmarks.Binary;

/// <summary><see cref="Order"/>, marked for both libraries.</summary>
[Tagged, MemoryPackable]
public sealed partial class PackedOrder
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
    public PackedAddress ShipTo { get; set; } = null!;
    public List<PackedLine> Lines { get; set; } = null!;
}

[Tagged, MemoryPackable]
public sealed partial class PackedAddress
{
    public string Name { get; set; } = null!;
    public string Street { get; set; } = null!;
    public string City { get; set; } = null!;
    public string PostalCode { get; set; } = null!;
    public string Country { get; set; } = null!;
}

[Tagged, MemoryPackable]
public sealed partial class PackedLine
{
    public string Sku { get; set; } = null!;
    public string Title { get; set; } = null!;
    public int Quantity { get; set; }
    public decimal UnitPrice { get; set; }
    public double Weight { get; set; }
}

[Tagged, MemoryPackable]
public sealed partial record PackedSeries(string Name, long[] Times, List<double> Values);
