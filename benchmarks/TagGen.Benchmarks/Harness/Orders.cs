namespace TagGen.Benchmarks;

public static class Orders
{
    /// <summary>A thousand orders that differ in their numbers, texts and counts of lines.</summary>
    public static List<Order> Thousand()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 1000).Select(_ => Varied(random))];
    }

    /// <summary>Copies an order into a type with the same members, which carries a peer's attributes.</summary>
    public static T As<T>(this Order order)
        where T : ITagged<T> => JsonCodec.Default.Decode<T>(JsonCodec.Default.Encode(order));

    private static Order Varied(Random random)
    {
        Order order = Order.Example;
        order.Id = random.NextInt64(1L << random.Next(8, 40));
        order.PlacedAt = order.PlacedAt.AddMilliseconds(random.Next());
        order.Total = random.Next(1_000_000) / 100m;
        order.Email = order.Email[random.Next(10)..];
        order.ShipTo.City = random.GetItems(["London", "Zürich", "San Francisco", "Oslo", "Leeds"], 1)[0];
        order.Lines = [.. random.GetItems([.. order.Lines], random.Next(1, 6))];
        return order;
    }
}
