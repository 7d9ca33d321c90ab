using static TagGen.Tests.Protobuf.Hex;

namespace TagGen.Tests.Protobuf;

#pragma warning disable TAG0007, TAG0008 // These tests are about the errors that the same mistakes give at run time.

public sealed partial class ErrorTests
{
    [Theory]
    [InlineData("0801 10", 2, "ends in the middle of a field")]
    [InlineData("0801 1080", 2, "ends in the middle of a field")]
    [InlineData("0801 61 01020304050607", 2, "ends in the middle of a field")]
    [InlineData("0801 ca01 02 0880 1001", 5, "ends in the middle of a field")]
    [InlineData("0801 7a02 0180 1001", 5, "ends in the middle of a field")]
    [InlineData("0801 ba01 03 010203", 5, "ends in the middle of a field")]
    [InlineData("0801 e303 0801", 6, "ends in the middle of a field")]
    [InlineData("0801 10 ffffffffffffffffff02", 2, "longer than 64 bits")]
    [InlineData("0801 10 8080808080808080808000", 2, "longer than 64 bits")]
    [InlineData("0801 7205 61", 2, "more than the bytes that are left")]
    [InlineData("0801 72 ffffffffffffffffff01", 2, "more than the bytes that are left")]
    [InlineData("0801 0001", 2, "field number")]
    [InlineData("0801 8880808010 01", 2, "field number")]
    [InlineData("0801 0e", 2, "wire type that does not exist")]
    [InlineData("0801 e403", 2, "group ends that has not begun")]
    [InlineData("0801 e303 ec03", 4, "group ends that has not begun")]
    [InlineData("0801 7203 61c328", 5, "not valid UTF-8")]
    [InlineData("0801 7203 eda080", 4, "not valid UTF-8")]
    public void Malformed_bytes_are_a_syntax_error_at_their_offset(string hex, int offset, string cause)
    {
        TagError error = ReadError<Everything>(hex);

        Assert.Equal((TagErrorKind.Syntax, offset), (error.Kind, error.Offset));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("0a00", 1, "Small must have the wire type VARINT, not LEN")]
    [InlineData("7001", 1, "Text must have the wire type LEN, not VARINT")]
    [InlineData("7d01020304", 1, "Packed[0] must have the wire type VARINT, not I32")]
    [InlineData("ca01 00 c801 01", 5, "Points[1] must have the wire type LEN, not VARINT")]
    [InlineData("d001 01", 2, "Counts must have the wire type LEN, not VARINT")]
    [InlineData("08 8080808010", 1, "Small must be a 32-bit integer")]
    [InlineData("18 ffffffffffffffffff01", 1, "SmallCount must be an unsigned 32-bit integer")]
    [InlineData("8801 8080808010", 2, "Color must be a 32-bit integer")]
    [InlineData("a201 07 088083d1ffaf07", 2, "At must be a valid Timestamp within the years 1 to 9999")]
    [InlineData("a201 06 108094ebdc03", 2, "At must be a valid Timestamp within the years 1 to 9999")]
    [InlineData("aa01 0d 0801 10ffffffffffffffffff01", 2, "Took must be a valid Duration that fits a TimeSpan")]
    [InlineData("aa01 0a 08ffffffffffffffff7f", 2, "Took must be a valid Duration that fits a TimeSpan")]
    public void A_value_that_does_not_fit_is_a_type_error_with_its_path(string hex, int offset, string message)
    {
        TagError error = ReadError<Everything>(hex);

        Assert.Equal((TagErrorKind.Type, offset, message), (error.Kind, error.Offset, error.Message));
    }

    [Fact]
    public void Type_errors_are_collected()
    {
        Assert.False(Proto.TryDecode<Order>(Bytes("1201 78 5a00 5a03 220178"), out _, out TagErrors errors));
        Assert.Equal(["customerId", "lines[1].unitPrice"], errors.Select(error => error.Path));
        Assert.Equal("F16 must be a number that fits a Half", ReadError<Floats>("0d 00247449").Message);
    }

    [Fact]
    public void What_is_read_from_damaged_input_travels_again()
    {
        var nesting = new WireTests.Nesting { Tags = new List<string> { "a", "" }, Deep = { [1] = new() { [2] = new(3, 4) } } };
        byte[] relayed = Bytes("33 0801 34 faffffff0f 05 7801 7201 61 1005 2201ff");

        AssertTravelsAgain<WireTests.Nesting>(Proto.Encode(nesting));
        AssertTravelsAgain<Relay>(relayed);
        AssertTravelsAgain<Grids>(Proto.Encode(Grids.Example));
        AssertTravelsAgain<Drawing>(Proto.Encode(Drawing.Example));
        AssertTravelsAgain<Times>(Proto.Encode(Times.Example));
    }

    [Fact]
    public void A_length_beyond_the_input_allocates_nothing_of_its_size()
    {
        byte[] input = Bytes("8201 ffffff7f 00");

        Assert.InRange(Allocations.Of(() => Assert.False(Proto.TryDecode<Everything>(input, out _, out _))), 0, 10_000);
    }

    [Fact]
    public void RejectUnknown_names_the_field_unless_it_is_kept()
    {
        ProtobufCodec strict = Proto with { RejectUnknown = true };
        TagError error = Assert.Throws<TagException>(() => strict.Decode<Order>(Bytes("5202 7801"))).Errors[0];

        Assert.Equal((TagErrorKind.Unknown, 2), (error.Kind, error.Offset));
        Assert.Equal("shipTo has an unknown field with the number 15", error.Message);
        Assert.Throws<TagException>(() => strict.DecodeList<Point>(Bytes("1001")));
        Assert.Throws<TagException>(() => strict.Decode<Figure>(Bytes("0a00 7801")));
        Assert.Equal([0x78, 1], strict.Decode<Relay>(Bytes("7801")).Unknown);
        Assert.Equal(7, strict.Decode<Account>(Proto.Encode(new Account("ada", 7))).Level);
    }

    [Fact]
    public void Rules_are_reported_with_their_offset()
    {
        ProtobufCodec validating = Proto with { Validate = true };
        TagError error = Assert.Throws<TagException>(() => validating.Decode<OrderQuery>(Bytes("7801 0800"))).Errors[0];

        Assert.Equal(("gt", 3), (error.Rule, error.Offset));
    }

    [Fact]
    public void Depth_is_limited_also_while_skipping()
    {
        byte[] groups = [.. Enumerable.Repeat((byte)0x7b, 300), .. Enumerable.Repeat((byte)0x7c, 300)];
        ProtobufCodec deep = Proto with { MaxDepth = 400 };
        Employee chain = Enumerable.Range(0, 300).Aggregate(new Employee(), (boss, _) => new Employee { Boss = boss });

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => Proto.Decode<Point>(groups)).Errors[0].Kind);
        Assert.Equal(TagErrorKind.Limit, ReadError<Employee>(Convert.ToHexString(deep.Encode(chain))).Kind);
        Assert.Equal(default, deep.Decode<Point>(groups));
    }

    [Theory]
    [InlineData("020801 80", TagErrorKind.Syntax, 3)]
    [InlineData("020801 0208", TagErrorKind.Syntax, 5)]
    [InlineData("020801 ffffffffffffffffff7f", TagErrorKind.Syntax, 3)]
    [InlineData("020801 ffffffff7f", TagErrorKind.Limit, 3)]
    [InlineData("020801 020a00", TagErrorKind.Type, 5)]
    public void A_bad_stream_gives_its_good_items_and_then_the_offset(string hex, TagErrorKind kind, int offset)
    {
        using IEnumerator<Point> points = Proto.DecodeStream<Point>(new TrickleStream(Bytes(hex), 1)).GetEnumerator();

        Assert.True(points.MoveNext());
        TagError error = Assert.Throws<TagException>(() => points.MoveNext()).Errors[0];
        Assert.Equal((kind, offset), (error.Kind, error.Offset));
    }

    [Fact]
    public void Values_that_cannot_travel_are_refused()
    {
        Assert.StartsWith("Items[1] is null, which a Protobuf list", WriteError(new Page<Sku>([new("a"), null!], 0)).Message);
        Assert.Equal("nick is null, which Protobuf cannot tell from absent", WriteError(new Patch { Nick = null }).Message);
        Assert.Equal("the value must not be null", WriteError<Order>(null!).Message);
        Assert.Contains("surrogate", WriteError(new Sku("\ud800")).Message);
    }

    [Fact]
    public void Types_that_cannot_travel_are_refused_whatever_their_values()
    {
        AssertRefused(new Unnumbered(1, 2), "Unnumbered.B has no Protobuf field number");
        AssertRefused(new Page<Unnumbered>([], 0), "Unnumbered.B has no Protobuf field number");
        AssertRefused(new Twice(1, 2), "Twice.B has the Protobuf field number 1, as A does");
        AssertRefused(new Reserved(1), "Reserved.A must have a Protobuf field number from 1 to 536870911");
        AssertRefused(new Lifted(default), "Lifted.A is inline");
        AssertRefused(new Misplaced(""), "Misplaced.A must be a byte[]");
        AssertRefused(new Untyped(null, default), "Untyped.Any is a dynamic value");
        Assert.Throws<TagException>(() => Proto.EncodeDynamic(1));
        Assert.Throws<TagException>(() => Proto.DecodeDynamic([]));
    }

    private static void AssertTravelsAgain<T>(byte[] valid)
        where T : ITagged<T>
    {
        int accepted = 0;
        foreach (byte[] damaged in Mutations.Prefixes(valid).Concat(Mutations.Seeded([.. valid, .. valid], 2000)))
        {
            if (!Proto.TryDecode<T>(damaged, out T? value, out _))
                continue;

            Assert.Empty(value.Diff(Proto.Decode<T>(Proto.Encode(value))));
            accepted++;
        }

        Assert.InRange(accepted, 20, 2000);
    }

    private static void AssertRefused<T>(T value, string start)
        where T : ITagged<T>
    {
        Assert.StartsWith(start, WriteError(value).Message);
        Assert.StartsWith(start, ReadError<T>("").Message);
        Assert.StartsWith(start, Assert.Throws<TagException>(() => ProtobufSchema.For<T>()).Errors[0].Message);
    }

    // The analyzer reports these too, but it can be switched off.
#pragma warning disable TAG0014
    [Tagged]
    public sealed partial record Unnumbered([Tag(Proto = "1")] int A, int B);

    [Tagged]
    public sealed partial record Twice([Tag(Proto = "1")] int A, [Tag(Proto = "1")] int B);

    [Tagged]
    public sealed partial record Reserved([Tag(Proto = "19000")] int A);

    [Tagged]
    public sealed partial record Lifted([Tag(Proto = "1,inline")] Point A);

    [Tagged]
    public sealed partial record Misplaced([Tag(Proto = ",unknown")] string A);
}
