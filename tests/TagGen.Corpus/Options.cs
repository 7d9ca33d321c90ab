namespace TagGen.Corpus;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Place([Tag(Proto = "1")] string Street = "", [Tag(Proto = "2")] string City = "");

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Person(
    [Tag(Proto = "1")] string Name,
    [Tag("address,inline", Proto = "2")] Place Address,
    [Tag(",inline,prefix:ship_", Proto = "3")] Place? Shipping = null)
{
    public static Person Example => new("Al", new("1 Main St", "Bern"), new("2 Side St", "Chur"));
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial class Extensible
{
    public static Extensible Example => new() { Id = 1, Rest = { ["x"] = "one", ["y"] = "two" } };

    [Tag(Proto = "1")] public int Id { get; set; }
    [Tag(",inline", Proto = "2")] public Dictionary<string, string> Rest { get; set; } = [];
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial class Patch
{
    [Tag(Proto = "1")] public Optional<int> Age { get; set; }
    [Tag(Proto = "2")] public Optional<string?> Nick { get; set; }
    [Tag(Proto = "3")] public Optional<bool> Admin { get; set; }
}

public readonly record struct Money(decimal Amount);

public sealed class Cents : ITagConverter<Money, long>
{
    public static long ToWire(Money value) => (long)(value.Amount * 100);

    public static Money FromWire(long wire) =>
        wire >= 0 ? new(wire / 100m) : throw new ArgumentException("money is never negative");
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Priced(
    [Tag(Converter = typeof(Cents), Proto = "1")] Money Price,
    [Tag(Converter = typeof(Cents), Proto = "2")] Money? Discount,
    [Tag(Converter = typeof(Cents), Proto = "3")] List<Money> History)
{
    public static Priced Example => new(new(12.5m), null, [new(1), new(0.99m)]);
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Untyped([Tag(Proto = "1")] object? Any, [Tag(Proto = "2")] RawJson Raw)
{
    public static Untyped Example => new(
        new Dictionary<string, object?> { ["n"] = 9007199254740993, ["list"] = new List<object?> { true, 1.5, "s" } },
        new RawJson("""{"a":[1,"b"]}"""));
}

[Tagged]
public sealed partial record Awkward(
    [Tag("x-id", Proto = "1")] int @class,
    [Tag("unit price", Xml = "unit-price", Proto = "2")] int value,
    [Tag("a\"b", Xml = "a.b", Proto = "3")] int reader,
    [Tag("größe", Proto = "4")] int writer,
    [Tag("a_name_that_is_longer_than_one_vector_of_bytes", Proto = "5")] int members)
{
    public static Awkward Example => new(1, 2, 3, 4, 5);
}
