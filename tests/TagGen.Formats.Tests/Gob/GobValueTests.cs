using System.Net;
using System.Numerics;

namespace TagGen.Tests.Gob;

public sealed partial class GobValueTests
{
    private static readonly GobCodec Gob = GobCodec.Default;

    [Fact]
    public void An_absent_member_is_zero_whatever_its_initializer_or_default()
    {
        Eager read = Gob.Decode<Eager>(Gob.Encode(new Named("n")));

        Assert.Equal(("n", 0, false, null), (read.Name, read.Port, read.IsOn, read.Limit));
        Assert.Empty(read.Hosts);
        Assert.Equal(new Place("", ""), read.Home);
    }

    [Fact]
    public void A_required_member_may_be_zero_but_the_sender_must_have_it()
    {
        Assert.Equal("", Gob.Decode<Settings>(Gob.Encode(new Settings { Name = "" })).Name);
        TagError error = Assert.Single(Errors<Settings>(Gob.Encode(new PortOnly(1))));
        Assert.Equal((TagErrorKind.Missing, "Name"), (error.Kind, error.Path));
    }

    [Fact]
    public void A_member_without_a_zero_is_missing_instead_of_null()
    {
        Assert.Equal(TagErrorKind.Missing, Assert.Single(Errors<Box<Figure>>(Gob.Encode(new MaybeFigure(null)))).Kind);
        Assert.Equal(TagErrorKind.Missing, Assert.Single(Errors<Box<IPAddress>>(Gob.Encode(new Box<string>("")))).Kind);
    }

    [Fact]
    public void A_merge_zeroes_what_the_sender_has_and_keeps_the_rest()
    {
        var target = new Eager { Name = "kept" };
        Gob.DecodeInto(Gob.Encode(new PortOnly(0)), ref target);

        Assert.Equal(("kept", 0, true), (target.Name, target.Port, target.IsOn));
    }

    [Fact]
    public void Reading_the_same_again_into_a_value_allocates_nothing()
    {
        byte[] bytes = Gob.Encode(Order.Example);
        Order target = Order.Example;

        Assert.Equal(0, Allocations.Of(() => Gob.DecodeInto(bytes, ref target)));
    }

    [Fact]
    public void Encoding_unions_and_wide_numbers_allocates_nothing()
    {
        Drawing drawing = Drawing.Example;
        WideIntegers wide = WideIntegers.Example;
        Times times = Times.Example;
        byte[] span = new byte[4096];

        Assert.Equal(0, Allocations.Of(() => Gob.TryEncode(span, drawing, out _)));
        Assert.Equal(0, Allocations.Of(() => Gob.TryEncode(span, wide, out _)));
        Assert.Equal(0, Allocations.Of(() => Gob.TryEncode(span, times, out _)));
    }

    [Fact]
    public void Numbers_of_every_width_come_back()
    {
        for (int bits = 0; bits < 128; bits++)
        {
            foreach (Int128 number in (Int128[])[Int128.One << bits, (Int128.One << bits) - 1, -(Int128.One << bits)])
            {
                double sameBits = BitConverter.Int64BitsToDouble((long)number);
                var value = new Widths((long)number, (ulong)number, number, (UInt128)number, number, sameBits);
                Assert.Equal(value, Gob.Decode<Widths>(Gob.Encode(value)));
            }
        }
    }

    [Theory]
    [InlineData("x")]
    [InlineData("é")]
    public void Strings_come_back_around_each_size_of_length(string letter)
    {
        foreach (int length in Enumerable.Range(0, 270).Concat([32767, 32768, 65535, 65536]))
        {
            var value = new Box<string>(string.Concat(Enumerable.Repeat(letter, length)));
            Assert.Equal(value, Gob.Decode<Box<string>>(Gob.Encode(value)));
        }
    }

    [Fact]
    public void Zeros_that_differ_from_the_default_are_kept()
    {
        Assert.True(double.IsNegative(Again(new Box<double>(-0.0))));
        Assert.Equal(2, Again(new Box<decimal>(0.00m)).Scale);
        Assert.Equal('\0', Again(new Box<char>('\0')));
        Assert.Equal(double.NaN, Again(new Box<double>(double.NaN)));
        Assert.Equal(DateTime.MaxValue, Again(new Box<DateTime>(DateTime.MaxValue)));
        Assert.Empty(Gob.Decode<MaybeList>(Gob.Encode(new MaybeList([]))).Content!);
        Assert.Null(Gob.Decode<MaybeList>(Gob.Encode(new MaybeList(null))).Content);
    }

    [Fact]
    public void A_number_that_does_not_fit_is_an_error()
    {
        AssertUnfit<Box<byte>>(Gob.Encode(new Box<int>(300)));
        AssertUnfit<Box<uint>>(Gob.Encode(new Box<int>(-1)));
        AssertUnfit<Box<ulong>>(Gob.Encode(new Box<long>(-1)));
        AssertUnfit<Box<long>>(Gob.Encode(new Box<ulong>(ulong.MaxValue)));
        AssertUnfit<Box<float>>(Gob.Encode(new Box<double>(1e300)));
        AssertUnfit<Box<int>>(Gob.Encode(new Box<double>(1.5)));
        AssertUnfit<Box<decimal>>(Gob.Encode(new Box<double>(double.NaN)));
        AssertUnfit<Box<int>>(Gob.Encode(new Box<string>("1")));
        AssertUnfit<Box<UInt128>>(Gob.Encode(new Box<BigInteger>(-1)));
        AssertUnfit<Box<Int128>>(Gob.Encode(new Box<BigInteger>(BigInteger.Pow(2, 127))));
        AssertUnfit<Box<Int128>>(Gob.Encode(new Box<BigInteger>(-BigInteger.Pow(2, 127) - 1)));
        AssertUnfit<Box<Int128>>(Gob.Encode(new Box<BigInteger>(BigInteger.Pow(2, 127) - BigInteger.Pow(2, 136))));
        AssertUnfit<Box<UInt128>>(Gob.Encode(new Box<BigInteger>(-BigInteger.Pow(2, 135))));
        AssertUnfit<Box<BigInteger>>(Gob.Encode(new Box<BigInteger>(BigInteger.Pow(2, 40_000))));
        AssertUnfit<Box<TimeOnly>>(Gob.Encode(new Box<TimeSpan>(TimeSpan.FromDays(1))));
        AssertUnfit<Box<DateOnly>>(Gob.Encode(new Box<DateTime>(DateTime.UnixEpoch.AddHours(1))));
        AssertUnfit<Box<Guid>>(Gob.Encode(new Box<DateTime>(DateTime.UnixEpoch)));
    }

    [Fact]
    public void Every_member_of_the_wrong_type_is_reported_with_its_offset()
    {
        byte[] bytes = Gob.Encode(new Misfit("x", [1]));
        TagErrors errors = Errors<Point>(bytes);

        Assert.Equal(
            ["X must be a 32-bit integer, not a string", "Y must be a 32-bit integer, not a list"],
            errors.Select(error => error.Message));
        Assert.Equal([bytes.Length - 6, bytes.Length - 3], errors.Select(error => error.Offset));
    }

    [Fact]
    public void A_struct_with_no_field_in_common_is_the_wrong_type() =>
        Assert.Equal(
            "the value has no field in common with Point", Assert.Single(Errors<Point>(Gob.Encode(new Named("n")))).Message);

    [Fact]
    public void Only_the_gob_key_renames_and_a_name_beside_its_alias_is_a_duplicate()
    {
        Assert.Equal(new Renamed(1, 0), Gob.Decode<Renamed>(Gob.Encode(new Point(1, 0))));
        Assert.Equal(new Point(5, 0), Gob.Decode<Point>(Gob.Encode(new Renamed(5, 6))));
        Assert.Equal(TagErrorKind.Duplicate, Assert.Single(Errors<Renamed>(Gob.Encode(new Point(1, 2)))).Kind);
        Assert.Equal(2, (Gob with { AllowDuplicates = true }).Decode<Renamed>(Gob.Encode(new Point(1, 2))).First);
    }

    [Fact]
    public void A_case_is_found_by_the_name_that_Go_registers_and_an_unknown_one_is_named()
    {
        Assert.Equal(new Circle(2), Gob.Decode<Figure>(Gob.Encode<IForeign>(new Round(2))));
        Assert.Equal(
            "the value must be one of circle, rectangle, group",
            Assert.Single(Errors<Figure>(Gob.Encode<IFill>(new Clear()))).Message);
    }

    [Fact]
    public void Nil_interface_values_stand_for_null_elements()
    {
        var value = new Holes([null, new Circle(1)], [null, 1L]);

        Assert.Empty(value.Diff(Gob.Decode<Holes>(Gob.Encode(value))));
    }

    [Fact]
    public void A_tagged_object_in_a_dynamic_value_becomes_a_map()
    {
        object? read = Gob.DecodeDynamic(Gob.EncodeDynamic(new Box<Dictionary<int, Color>>(new() { [1] = Color.Blue })));

        Assert.Equal(new Dictionary<string, object?> { ["Content"] = new Dictionary<string, object?> { ["1"] = "Blue" } }, read);
    }

    [Fact]
    public void What_gob_cannot_carry_is_refused_with_its_path()
    {
        var nearlyUtc = new Box<DateTimeOffset>(DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromMinutes(-1)));

        Assert.Equal("Numbers[1]", Assert.Throws<TagException>(() => Gob.Encode(NullElements.Example)).Errors[0].Path);
        Assert.Contains("292 years", Assert.Throws<TagException>(() => Again(new Box<TimeSpan>(TimeSpan.MaxValue))).Message);
        Assert.Contains("surrogate", Assert.Throws<TagException>(() => Again(new Box<string>("a\ud800"))).Message);
        Assert.Contains("-00:01", Assert.Throws<TagException>(() => Again(nearlyUtc)).Message);
    }

    private static TagErrors Errors<T>(byte[] bytes)
        where T : ITagged<T> => Assert.Throws<TagException>(() => Gob.Decode<T>(bytes)).Errors;

    private static T Again<T>(Box<T> value) => Gob.Decode<Box<T>>(Gob.Encode(value)).Content;

    private static void AssertUnfit<T>(byte[] bytes)
        where T : ITagged<T>
    {
        TagError error = Assert.Single(Errors<T>(bytes));
        Assert.Equal((TagErrorKind.Type, "Content"), (error.Kind, error.Path));
    }

    [Tagged]
    private sealed partial class Eager
    {
        public string Name { get; set; } = "unnamed";
        [Tag(Default = "8080")] public int Port { get; set; } = 80;
        public bool IsOn { get; init; } = true;
        public int? Limit { get; init; } = 10;
        public List<string> Hosts { get; init; } = ["localhost"];
        public Place Home { get; init; } = new("a", "b");
    }

    [Tagged]
    private sealed partial record Named(string Name);

    [Tagged]
    private sealed partial record PortOnly(int Port);

    [Tagged]
    private sealed partial record MaybeFigure(Figure? Content);

    [Tagged]
    private sealed partial record MaybeList(List<int>? Content);

    [Tagged]
    private sealed partial record Misfit(string X, int[] Y);

    [Tagged]
    private sealed partial record Renamed([Tag("first", Gob = "X,alias:Y")] int First, [Tag(Gob = "-")] int Hidden);

    [Tagged]
    private sealed partial record Widths(
        long Signed, ulong Unsigned, Int128 Wide, UInt128 WideUnsigned, BigInteger Big, double Bits);

    [Tagged]
    private sealed partial record Holes(List<Figure?> Figures, List<object?> Values);

    [Tagged]
    [TaggedCase(typeof(Round), "*main.Circle")]
    private partial interface IForeign;

    [Tagged]
    private sealed partial record Round(double R) : IForeign;
}
