using TagGen;

namespace WebApi;

/// <summary>The request body, the reply, the table's row and the CSV line.</summary>
[Tagged(Name = "orders", Naming = Naming.SnakeCase)]
public sealed partial record Order
{
    [Tag(Db = "id,key,generated")]
    public long Id { get; init; }

    [Tag(Validate = "required,email")]
    public required string Customer { get; init; }

    [Tag(Validate = "required,max=40")]
    public required string Item { get; init; }

    [Tag(Default = "1", Validate = "min=1,max=999")]
    public int Quantity { get; init; }

    [Tag(Validate = "gt=0")]
    public decimal UnitPrice { get; init; }

    [Tag(Validate = "max=200")]
    public string? Note { get; init; }
}

/// <summary>What a PATCH may change. An absent note stays, and a null one is cleared.</summary>
[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record OrderPatch(Optional<int> Quantity, Optional<string?> Note)
{
    public Order ApplyTo(Order order) =>
        order with { Quantity = Quantity.GetValueOrDefault(order.Quantity), Note = Note.GetValueOrDefault(order.Note) };
}
