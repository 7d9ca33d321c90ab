namespace TagGen.Corpus;

/// <summary>A small API payload.</summary>
[Tagged(Naming = Naming.CamelCase)]
public sealed partial class Order
{
    // SharpYaml's generator, a peer in the benchmarks, would take a static property for a member.
    [System.Text.Json.Serialization.JsonIgnore]
    public static Order Example => new()
    {
        Id = 9_182_736_450,
        CustomerId = new Guid("7f3c2a90-5b1e-4d68-9c47-0e8a6b2d1f35"),
        Number = "SO-2026-004217",
        PlacedAt = new DateTimeOffset(2026, 3, 14, 9, 26, 53, 589, TimeSpan.Zero),
        Status = OrderStatus.Shipped,
        IsGift = true,
        Currency = "EUR",
        Total = 1384.47m,
        Email = "ada.lovelace@example.com",
        ShipTo = new()
        {
            Name = "Ada Lovelace",
            Street = "12 St James's Square",
            City = "London",
            PostalCode = "SW1Y 4JH",
            Country = "GB"
        },
        Lines =
        [
            new()
            {
                Sku = "KB-1042",
                Title = "Mechanical keyboard, tenkeyless",
                Quantity = 1,
                UnitPrice = 129.99m,
                Weight = 0.86
            },
            new() { Sku = "MN-2770", Title = "27-inch monitor with stand", Quantity = 2, UnitPrice = 612.25m, Weight = 6.4 },
            new() { Sku = "CB-0007", Title = "USB-C cable, 2 m", Quantity = 2, UnitPrice = 14.99m, Weight = 0.075 },
        ],
    };

    [Tag(Proto = "1")] public long Id { get; set; }
    [Tag(Proto = "2")] public Guid CustomerId { get; set; }
    [Tag(Proto = "3")] public string Number { get; set; } = "";
    [Tag(Proto = "4")] public DateTimeOffset PlacedAt { get; set; }
    [Tag(Proto = "5")] public OrderStatus Status { get; set; }
    [Tag(Proto = "6")] public bool IsGift { get; set; }
    [Tag(Proto = "7")] public string Currency { get; set; } = "";
    [Tag(Proto = "8")] public decimal Total { get; set; }
    [Tag(Proto = "9")] public string Email { get; set; } = "";
    [Tag(Proto = "10")] public PostalAddress ShipTo { get; set; } = null!;
    [Tag(Proto = "11")] public List<OrderLine> Lines { get; set; } = null!;
}

public enum OrderStatus
{
    Placed,
    Paid,
    Shipped,
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class PostalAddress
{
    [Tag(Proto = "1")] public string Name { get; set; } = "";
    [Tag(Proto = "2")] public string Street { get; set; } = "";
    [Tag(Proto = "3")] public string City { get; set; } = "";
    [Tag(Proto = "4")] public string PostalCode { get; set; } = "";
    [Tag(Proto = "5")] public string Country { get; set; } = "";
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial class OrderLine
{
    [Tag(Proto = "1")] public string Sku { get; set; } = "";
    [Tag(Proto = "2")] public string Title { get; set; } = "";
    [Tag(Proto = "3")] public int Quantity { get; set; }
    [Tag(Proto = "4")] public decimal UnitPrice { get; set; }
    [Tag(Proto = "5")] public double Weight { get; set; }
}

/// <summary>A flat type that every format can carry, also as a list or a stream.</summary>
[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Row
{
    public static Row Example => Numbered(7);

    [Tag(Proto = "1")] public int Id { get; set; }
    [Tag(Proto = "2")] public string Name { get; set; } = "";
    [Tag(Proto = "3")] public double Score { get; set; }
    [Tag(Proto = "4")] public bool IsActive { get; set; }
    [Tag(Proto = "5", Secret = true)] public string Token { get; set; } = "";

    public static Row Numbered(int id) =>
        new() { Id = id, Name = $"Zoë \"{id}\", 東京", Score = id / 4.0, IsActive = id % 2 == 1, Token = "hunter2" };
}
