using MessagePack;
using Slot = Nerdbank.MessagePack.KeyAttribute;

namespace TagGen.Benchmarks.MsgPack;

/// <summary><see cref="Order"/>, marked so that all three libraries write it as an array.</summary>
[Tagged, MessagePackObject]
public sealed partial class ArrayOrder
{
    [Key(0), Slot(0)] public long Id { get; set; }
    [Key(1), Slot(1)] public Guid CustomerId { get; set; }
    [Key(2), Slot(2)] public string Number { get; set; } = null!;
    [Key(3), Slot(3)] public DateTime PlacedAt { get; set; }
    [Key(4), Slot(4)] public OrderStatus Status { get; set; }
    [Key(5), Slot(5)] public bool IsGift { get; set; }
    [Key(6), Slot(6)] public string Currency { get; set; } = null!;
    [Key(7), Slot(7)] public decimal Total { get; set; }
    [Key(8), Slot(8)] public string Email { get; set; } = null!;
    [Key(9), Slot(9)] public ArrayAddress ShipTo { get; set; } = null!;
    [Key(10), Slot(10)] public List<ArrayLine> Lines { get; set; } = null!;
}

[Tagged, MessagePackObject]
public sealed partial class ArrayAddress
{
    [Key(0), Slot(0)] public string Name { get; set; } = null!;
    [Key(1), Slot(1)] public string Street { get; set; } = null!;
    [Key(2), Slot(2)] public string City { get; set; } = null!;
    [Key(3), Slot(3)] public string PostalCode { get; set; } = null!;
    [Key(4), Slot(4)] public string Country { get; set; } = null!;
}

[Tagged, MessagePackObject]
public sealed partial class ArrayLine
{
    [Key(0), Slot(0)] public string Sku { get; set; } = null!;
    [Key(1), Slot(1)] public string Title { get; set; } = null!;
    [Key(2), Slot(2)] public int Quantity { get; set; }
    [Key(3), Slot(3)] public decimal UnitPrice { get; set; }
    [Key(4), Slot(4)] public double Weight { get; set; }
}
