using System.Collections.Immutable;

namespace TagGen.Corpus;

/// <summary>A value of some tagged type, which every format carries unchanged or refuses.</summary>
public abstract class Sample(string name)
{
    public string Name => name;

    public abstract byte[] Encode(Codec codec);

    /// <summary>Decodes bytes as this sample's type, and gives the places where the result is not the sample.</summary>
    public abstract IReadOnlyList<TagDifference> Compare(Codec codec, ReadOnlySpan<byte> encoded);

    public abstract void Accept(ISampleVisitor visitor);
}

public interface ISampleVisitor
{
    void Visit<T>(T value)
        where T : ITagged<T>;
}

public sealed class Sample<T>(string name, T value) : Sample(name)
    where T : ITagged<T>
{
    public override byte[] Encode(Codec codec) => codec.Encode(value);

    public override IReadOnlyList<TagDifference> Compare(Codec codec, ReadOnlySpan<byte> encoded) =>
        value.Diff(codec.Decode<T>(encoded));

    public override void Accept(ISampleVisitor visitor) => visitor.Visit(value);
}

public static class Samples
{
    public static ImmutableArray<Sample> All { get; } =
    [
        Of("Order", Order.Example),
        Of("Shipment", Shipment.Example),
        Of("Row", Row.Example),
        Of("Integers.Least", Integers.Least),
        Of("Integers.Greatest", Integers.Greatest),
        Of("Integers.Zero", new Integers()),
        Of("WideIntegers", WideIntegers.Example),
        Of("Floats", Floats.Example),
        Of("Texts", Texts.Example),
        Of("Times", Times.Example),
        Of("Blobs", Blobs.Example),
        Of("Enums", Enums.Example),
        Of("Nullables.Null", new Nullables()),
        Of("Nullables.Zero", Nullables.Zeros),
        Of("Styled", Styled.Example),
        Of("Sequences", Sequences.Example),
        Of("Sequences.Empty", new Sequences()),
        Of("Grids", Grids.Example),
        Of("NullElements", NullElements.Example),
        Of("Dictionaries", Dictionaries.Example),
        Of("Recursive", Employee.Example),
        Of("Struct", new Point(3, -4)),
        Of("ReadonlyStruct", new Range(1, 5)),
        Of("Constructed", new Account("ada", 7) { Notes = { "a", "b" } }),
        Of("Initialized", new Settings { Name = "app", Port = 0, IsOn = false }),
        Of("Derived", new Manager { Id = 1, Name = "Kim", Reports = 3 }),
        Of("Generic.Tagged", new Page<Point>([new(1, 2), new(3, 4)], 2)),
        Of("Generic.Scalar", new Page<int>([1, 2, 3], 3)),
        Of("Generic.Collection", new Box<List<string>>(["x", "y"])),
        Of("Nested", new Outer<string>.Inner("in")),
        Of<Figure>("Union", new Circle(2)),
        Of("Unions", Drawing.Example),
        Of("Wrappers", Wrappers.Example),
        Of("Inline", Person.Example),
        Of("CatchAll", Extensible.Example),
        Of("Optionals", new Patch { Age = 0, Nick = "n" }),
        Of("Optionals.Null", new Patch { Nick = null }),
        Of("Converted", Priced.Example),
        Of("Dynamic", Untyped.Example),
        Of("AwkwardNames", Awkward.Example),
        Of("OpenUnions", OpenUnions.Example),
        Of("NamedEnums", NamedEnums.Example),
        Of("DeclaredConverters", DeclaredConverters.Example),
        Of("Externals", Externals.Example),
        Of("Externals.Generic", new Box<Envelope<int>>(new() { Body = 7, Stamps = { "air" } })),
        Of("Tuples", Tuples.Example),
        Of("TupleLists", TupleLists.Example),
        Of("Documents", Documents.Example),
    ];

    public static Sample Named(string name) => All.Single(sample => sample.Name == name);

    private static Sample<T> Of<T>(string name, T value)
        where T : ITagged<T> => new(name, value);
}
