using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

#pragma warning disable TAG0031 // An initializer shows that an omitted member was really absent.

[Tagged]
public sealed partial record Labelled(
    [Tag(",omitempty")] List<string> Tags, [Tag(MsgPack = "n,omitempty,alias:old")] int Count = 7);

[Tagged(Discriminator = "kind")]
[TaggedCase(typeof(Dog), "dog")]
public abstract partial record Pet;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Dog(int Age, string Kind) : Pet;

public sealed class ObjectTests
{
    [Theory]
    [InlineData("82 'Y' 02 'X' 01")]
    [InlineData("82 'x' 01 'y' 02")]
    [InlineData("de0002 d90158 01 da000159 02")]
    [InlineData("df00000002 db0000000158 01 c40159 02")]
    [InlineData("86 05 c0 'X' 01 9101 80 c0 c2 d40700 d40700 'Y' 02")]
    public void Keys_are_found_in_any_order_and_encoding_among_keys_of_any_type(string spelling) =>
        Assert.Equal(new Point(1, 2), Read<Point>(spelling));

    [Fact]
    public void Members_that_are_left_out_are_not_counted()
    {
        Assert.Equal(Bytes("80"), Maps.Encode(new Labelled([], 0)));
        AssertTravels(new Labelled(["a"], 1), "82 'Tags' 91 'a' 'n' 01");
        AssertTravels(new Patch { Admin = true }, "81 'admin' c3");
    }

    [Theory]
    [InlineData(14, "8f")]
    [InlineData(15, "de0010")]
    [InlineData(65_535, "df00010000")]
    public void Inline_entries_widen_the_header(int count, string header)
    {
        var value = new Extensible { Rest = Enumerable.Range(0, count).ToDictionary(index => $"k{index}", _ => "v") };
        byte[] bytes = Maps.Encode(value);

        Assert.Equal(Bytes(header), bytes[..(header.Length / 2)]);
        Assert.True(value.DeepEquals(Maps.Decode<Extensible>(bytes)));
    }

    [Fact]
    public void Duplicates_and_unknown_keys_follow_the_options()
    {
        Assert.Equal(TagErrorKind.Duplicate, Refusal<Point>("83 'Y' 01 'X' 01 'Y' 02").Kind);
        Assert.Equal(TagErrorKind.Duplicate, Refusal<Labelled>("83 'Tags' 90 'old' 01 'n' 02").Kind);
        Assert.Equal(new Point(2, 0), Read<Point>("83 'X' 01 'Y' 00 'X' 02", Maps with { AllowDuplicates = true }));
        Assert.Contains(
            "did you mean 'Tags'", Refusal<Labelled>("82 'Tags' 90 'Tagz' 01", Maps with { RejectUnknown = true }).Message);
    }

    [Fact]
    public void Errors_are_collected_with_their_paths_and_offsets()
    {
        Assert.False(Maps.TryDecode<Point>(Bytes("82 'X' 92 01 02 'Y' d40700"), out _, out TagErrors errors));
        Assert.Equal([("X", 3L), ("Y", 8L)], errors.Select(error => (error.Path, error.Offset)));
        Assert.Contains("extension of type 7", errors[1].Message);
    }

    [Fact]
    public void The_discriminator_may_stand_anywhere() => Assert.Equal(new Circle(2), Read<Figure>("82 'r' 02 'kind' 'circle'"));

    [Fact]
    public void A_compact_array_has_a_slot_for_each_member()
    {
        AssertTravels(new Labelled([], 0), "92 90 00", Arrays);
        AssertTravels(new Patch { Nick = null }, "93 d40000 c0 d40000", Arrays);
        AssertTravels(new Person("Al", new("a", "b")), "93 'Al' 92 'a' 'b' c0", Arrays);
        AssertTravels(new Account("ada", 7), "94 'ada' 07 90 c3", Arrays);
        AssertTravels<Pet>(new Dog(3, "dog"), "92 'dog' 03", Arrays);
    }

    [Fact]
    public void A_compact_array_may_come_from_an_older_or_a_newer_type()
    {
        Assert.Equal(7, Read<Labelled>("91 90", Arrays).Count);
        Assert.Equal(new Point(1, 2), Read<Point>("94 01 02 81 'a' 01 c0", Arrays));
        Assert.Equal(TagErrorKind.Unknown, Refusal<Point>("93 01 02 03", Arrays with { RejectUnknown = true }).Kind);
        Assert.Equal(TagErrorKind.Missing, Refusal<Settings>("90", Arrays).Kind);
    }

    [Theory]
    [InlineData("90", TagErrorKind.Missing)]
    [InlineData("91 01", TagErrorKind.Missing)]
    [InlineData("92 'square' 01", TagErrorKind.Type)]
    [InlineData("91", TagErrorKind.Syntax)]
    public void A_compact_case_needs_its_name(string spelling, TagErrorKind kind) =>
        Assert.Equal(kind, Refusal<Figure>(spelling, Arrays).Kind);

    [Fact]
    public void The_other_layout_is_refused_with_the_name_of_the_option()
    {
        Assert.Contains("CompactArrays", Refusal<Point>("92 01 02").Message);
        Assert.Contains("CompactArrays", Refusal<Point>("80", Arrays).Message);
    }

    [Fact]
    public void Reading_the_same_value_again_allocates_nothing()
    {
        byte[] bytes = Maps.Encode(Order.Example);
        Order order = Order.Example;

        Assert.Equal(0, Allocations.Of(() => Maps.DecodeInto(bytes, ref order)));
    }
}
