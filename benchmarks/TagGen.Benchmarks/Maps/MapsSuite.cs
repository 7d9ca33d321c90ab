using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using Map = System.Collections.Generic.Dictionary<string, object?>;

namespace TagGen.Benchmarks;

/// <summary>An order to a map and back, and its deep copy.</summary>
public sealed class MapsSuite : ISuite
{
    private static readonly ConcurrentDictionary<Type, (string Key, PropertyInfo Property)[]> Properties = new();

    public IEnumerable<Race> Races()
    {
        Order order = Order.Example;
        Map map = order.ToMap();
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web);
        yield return new Race(
            "to map",
            "order",
            () => Suites.Sink = order.ToMap(),
            new Entrant("cached reflection", () => Suites.Sink = ToMap(order)),
            new Entrant("by hand", () => Suites.Sink = ToMapByHand(order), IsReference: true),
            new Entrant(
                "JSON round trip",
                () => Suites.Sink = JsonSerializer.Deserialize<Map>(
                    JsonSerializer.SerializeToUtf8Bytes(order, CamelCaseContext.Default.Order), options)));
        yield return new Race(
            "from map",
            "order",
            () => Suites.Sink = Order.FromMap(map),
            new Entrant("cached reflection", () => Suites.Sink = FromMap(map, typeof(Order))),
            new Entrant(
                "JSON round trip",
                () => Suites.Sink = JsonSerializer.Deserialize(
                    JsonSerializer.SerializeToUtf8Bytes(map, options), CamelCaseContext.Default.Order)));
        yield return new Race(
            "clone",
            "order",
            () => Suites.Sink = order.DeepClone(),
            new Entrant("by hand", () => Suites.Sink = CloneByHand(order)));
    }

    private static (string Key, PropertyInfo Property)[] PropertiesOf(Type type) => Properties.GetOrAdd(type, static type =>
        [.. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Select(property => (JsonNamingPolicy.CamelCase.ConvertName(property.Name), property))]);

    private static object? ToMap(object? value)
    {
        if (value is null or string or ValueType)
            return value;
        if (value is IList items)
        {
            var list = new List<object?>(items.Count);
            for (int i = 0; i < items.Count; i++)
                list.Add(ToMap(items[i]));

            return list;
        }

        (string Key, PropertyInfo Property)[] properties = PropertiesOf(value.GetType());
        var map = new Map(properties.Length);
        foreach ((string key, PropertyInfo property) in properties)
            map[key] = ToMap(property.GetValue(value));

        return map;
    }

    private static object? FromMap(object? held, Type type)
    {
        if (held is not (Map or List<object?>))
            return held;

        object result = Activator.CreateInstance(type)!;
        if (held is List<object?> items)
        {
            Type element = type.GenericTypeArguments[0];
            foreach (object? item in items)
                ((IList)result).Add(FromMap(item, element));

            return result;
        }

        foreach ((string key, PropertyInfo property) in PropertiesOf(type))
        {
            if (((Map)held).TryGetValue(key, out object? member))
                property.SetValue(result, FromMap(member, property.PropertyType));
        }

        return result;
    }

    private static Map ToMapByHand(Order order) => new(11)
    {
        ["id"] = order.Id,
        ["customerId"] = order.CustomerId,
        ["number"] = order.Number,
        ["placedAt"] = order.PlacedAt,
        ["status"] = order.Status,
        ["isGift"] = order.IsGift,
        ["currency"] = order.Currency,
        ["total"] = order.Total,
        ["email"] = order.Email,
        ["shipTo"] = new Map(5)
        {
            ["name"] = order.ShipTo.Name,
            ["street"] = order.ShipTo.Street,
            ["city"] = order.ShipTo.City,
            ["postalCode"] = order.ShipTo.PostalCode,
            ["country"] = order.ShipTo.Country,
        },
        ["lines"] = order.Lines.ConvertAll<object?>(line => new Map(5)
        {
            ["sku"] = line.Sku,
            ["title"] = line.Title,
            ["quantity"] = line.Quantity,
            ["unitPrice"] = line.UnitPrice,
            ["weight"] = line.Weight,
        }),
    };

    private static Order CloneByHand(Order order)
    {
        var lines = new List<OrderLine>(order.Lines.Count);
        foreach (OrderLine line in order.Lines)
        {
            lines.Add(
                new()
                {
                    Sku = line.Sku,
                    Title = line.Title,
                    Quantity = line.Quantity,
                    UnitPrice = line.UnitPrice,
                    Weight = line.Weight
                });
        }

        PostalAddress to = order.ShipTo;
        return new()
        {
            Id = order.Id,
            CustomerId = order.CustomerId,
            Number = order.Number,
            PlacedAt = order.PlacedAt,
            Status = order.Status,
            IsGift = order.IsGift,
            Currency = order.Currency,
            Total = order.Total,
            Email = order.Email,
            ShipTo = new()
            {
                Name = to.Name,
                Street = to.Street,
                City = to.City,
                PostalCode = to.PostalCode,
                Country = to.Country
            },
            Lines = lines,
        };
    }
}
