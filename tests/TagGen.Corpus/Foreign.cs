using System.Numerics;
using System.Text.Json;
using NodaTime;
using TagGen;
using TagGen.Corpus;

[assembly: TagConverter(typeof(InstantTime))]
[assembly: TaggedExternal(typeof(System.Drawing.Point))]
[assembly: TaggedExternal(typeof(Vector2))]
[assembly: TaggedExternal(typeof(Envelope<>))]

namespace TagGen.Corpus;

public sealed class InstantTime : ITagConverter<Instant, DateTime>
{
    public static DateTime ToWire(Instant value) => value.ToDateTimeUtc();

    public static Instant FromWire(DateTime wire) => Instant.FromDateTimeUtc(DateTime.SpecifyKind(wire, DateTimeKind.Utc));
}

[TagConverter(typeof(VoucherText))]
public sealed record Voucher(string Code);

public sealed class VoucherText : ITagConverter<Voucher, string>
{
    public static string ToWire(Voucher value) => value.Code;

    public static Voucher FromWire(string wire) => new(wire);
}

[Tagged]
public sealed partial record DeclaredConverters(
    [Tag(Proto = "1")] Instant At,
    [Tag(Proto = "2")] Instant? Until,
    [Tag(Proto = "3")] List<Voucher> Vouchers,
    [Tag(Proto = "4")] Dictionary<Voucher, Instant> Redeemed,
    [Tag(Proto = "5")] Box<Instant> Boxed)
{
    private static Instant Noon => Instant.FromUtc(2024, 1, 15, 12, 0);

    public static DeclaredConverters Example => new(Noon, null, [new("A-1")], new() { [new("B2")] = Noon }, new(Noon));
}

public enum Leg
{
    AtDepot,
    InTransit,
}

[Tagged(EnumNaming = Naming.SnakeCase)]
public sealed partial record NamedEnums([Tag(Proto = "1")] Leg Leg, [Tag(Proto = "2")] List<Leg> Past)
{
    public static NamedEnums Example => new(Leg.InTransit, [Leg.AtDepot]);
}

/// <summary>Like a type of a library: neither tagged nor partial.</summary>
public sealed class Envelope<T>
{
    [Tag(Proto = "1")] public required T Body { get; init; }
    [Tag(Proto = "2")] public List<string> Stamps { get; } = [];
}

[Tagged]
public sealed partial record Externals(System.Drawing.Point Corner, Vector2? Direction, Envelope<Point> Letter)
{
    public static Externals Example => new(new(3, 4), new(0.5f, -1), new() { Body = new(1, 2), Stamps = { "air" } });
}

[Tagged]
public sealed partial record Tuples(
    [Tag(Proto = "1")] (int Id, string Name) Pair,
    [Tag(Proto = "2")] (Point, (Leg, double?))? Nested,
    [Tag(Proto = "3")] Tuple<bool, List<int>> Classic,
    [Tag(Proto = "4")] KeyValuePair<string, int> Entry)
{
    public static Tuples Example =>
        new((7, "seven"), (new(1, 2), (Leg.InTransit, 0.5)), Tuple.Create(true, new List<int> { 1, 2 }), new("k", 3));
}

[Tagged]
public sealed partial record TupleLists(
    [Tag(Proto = "1")] List<(string, Point)> Rows, [Tag(Proto = "2")] KeyValuePair<string, int>[] Entries)
{
    public static TupleLists Example => new([("a", new(1, 2)), ("b", new(0, 0))], [new("k", 1), new("k", 2)]);
}

[Tagged]
public sealed partial record Documents(dynamic Loose, JsonDocument Document)
{
    public static Documents Example => new("text", JsonDocument.Parse("""{"a":"b"}"""));
}
