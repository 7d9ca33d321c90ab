using System.Numerics;
using System.Text;
using static TagGen.Tests.Protobuf.Hex;

namespace TagGen.Tests.Protobuf;

public sealed partial class WireTests
{
    [Fact]
    public void The_worked_examples_have_their_bytes()
    {
        AssertTravelsAs("0a044461766510231a1064617665406578616d706c652e636f6d", new Contact("Dave", 35, "dave@example.com"));
        AssertTravelsAs("0a03777968100c1801", new Pupil("wyh", 12, Color.Green));
    }

    [Fact]
    public void A_rich_value_keeps_its_bytes() => AssertTravelsAs(
        "08c2e0d59a22122437663363326139302d356231652d346436382d396334372d3065386136623264316633351a0e534f2d323032362d3030"
        + "34323137220c08ddd3d4cd0610c0daed9802280230013a034555524207313338342e34374a186164612e6c6f76656c616365406578616d70"
        + "6c652e636f6d523a0a0c416461204c6f76656c61636512143132205374204a616d65732773205371756172651a064c6f6e646f6e22085357"
        + "315920344a482a0247425a3d0a074b422d31303432121f4d656368616e6963616c206b6579626f6172642c2074656e6b65796c6573731801"
        + "22063132392e39392985eb51b81e85eb3f5a380a074d4e2d32373730121a32372d696e6368206d6f6e69746f722077697468207374616e64"
        + "180222063631322e3235299a999999999919405a2d0a0743422d3030303712105553422d43206361626c652c2032206d1802220531342e39"
        + "3929333333333333b33f",
        Order.Example);

    [Fact]
    public void Values_without_a_Protobuf_type_are_strings()
    {
        AssertTravelsAs(Text("-19.90"), new Box<decimal>(-19.90m));
        AssertTravelsAs(Text("0"), new Box<decimal>(0));
        AssertTravelsAs(Text("00112233-4455-6677-8899-aabbccddeeff"), new Box<Guid>(new("00112233-4455-6677-8899-aabbccddeeff")));
        AssertTravelsAs(Text("2024-12-31"), new Box<DateOnly>(new(2024, 12, 31)));
        AssertTravelsAs(Text("07:05:00"), new Box<TimeOnly>(new(7, 5)));
        AssertTravelsAs("0a 8301 31" + string.Concat(Enumerable.Repeat("30", 130)), new Box<BigInteger>(BigInteger.Pow(10, 130)));
        Assert.Equal(Guid.Empty, Read<Box<Guid>>("0a00").Content);
    }

    [Fact]
    public void Times_are_timestamps_and_durations()
    {
        AssertTravelsAs("0a00", new Box<DateTime>(DateTime.UnixEpoch));
        AssertTravelsAs("0a11 08ffffffffffffffffff01 1080cab5ee01", new Box<DateTime>(DateTime.UnixEpoch.AddSeconds(-0.5)));
        AssertTravelsAs("0a02 0801", new Box<TimeSpan>(TimeSpan.FromSeconds(1)));
        AssertWrites("0a02 0801", new Box<DateTimeOffset>(new(1970, 1, 1, 2, 0, 1, TimeSpan.FromHours(2))));
        AssertWrites("0a02 0801", new Box<DateTime>(new(1970, 1, 1, 0, 0, 1, DateTimeKind.Unspecified)));
        Assert.Equal(DateTimeKind.Utc, Read<Box<DateTime>>("0a00").Content.Kind);
        Assert.Equal(default, Read<Box<DateTime>>("").Content);
        Assert.All([TimeSpan.MinValue, TimeSpan.MaxValue], span => Assert.Equal(span, Back(new Box<TimeSpan>(span)).Content));
        Assert.All([DateTime.MinValue, DateTime.MaxValue], time => Assert.Equal(time, Back(new Box<DateTime>(time)).Content));
    }

    [Fact]
    public void Zeros_are_left_out_unless_presence_counts()
    {
        AssertTravelsAs("", new Integers());
        AssertTravelsAs("0800 1000 1a00 2000 2a00 310000000000000000", Nullables.Zeros);
        AssertTravelsAs("0800", new Patch { Age = 0 });
        AssertTravelsAs("0800", new Insisting(0));
        AssertWrites("09 0000000000000080", new Circle(-0.0));
        Assert.Equal(TagErrorKind.Missing, ReadError<Insisting>("").Kind);
    }

    [Fact]
    public void An_absent_member_is_zero_whatever_it_starts_as()
    {
        Preset preset = Read<Preset>("");

        Assert.Equal((false, 0, "", null), (preset.On, preset.Port, preset.Name, preset.Nick));
        Assert.Equal(("", 0m), (preset.Sku.Code, preset.Price.Amount));
        Assert.Equal((0, false, "kept"), (preset.Inner.Port, preset.Inner.IsOn, preset.Inner.Cache));
        Assert.Empty(preset.Ports);
        Assert.Empty(preset.Filled);
        Assert.Equal(new Place(), Read<Person>("").Address);
    }

    [Fact]
    public void A_member_without_a_zero_is_missing()
    {
        TagError[] errors = [ReadError<Drawing>(""), ReadError<Endless>("0a00")];

        Assert.Equal(["Drawing.Fill", "Endless.Next.Next"], errors.Select(error => error.Member));
        Assert.All(errors, error => Assert.Equal(TagErrorKind.Missing, error.Kind));
    }

    [Fact]
    public void DecodeInto_keeps_what_the_input_does_not_mention()
    {
        Order order = Order.Example;
        Proto.DecodeInto(Bytes("0801 5203 1a0142 5a02 1807"), ref order);

        Assert.Equal((1, "EUR", "B", "GB"), (order.Id, order.Currency, order.ShipTo.City, order.ShipTo.Country));
        Assert.Empty(new OrderLine { Quantity = 7 }.Diff(Assert.Single(order.Lines)));
    }

    [Theory]
    [InlineData("0a03 010203")]
    [InlineData("0801 0802 0803")]
    [InlineData("0a01 01 0a00 0802 0a01 03")]
    [InlineData("0801 1005 0a02 0203")]
    [InlineData("8800 8100 8a00 8200 0203")]
    public void Numbers_are_read_packed_unpacked_scattered_and_padded(string hex) =>
        Assert.Equal([1, 2, 3], Read<Page<int>>(hex).Items);

    [Theory]
    [InlineData("0a05 0a0161 1002", "a", 2)]
    [InlineData("0a05 1002 0a0161", "a", 2)]
    [InlineData("0a02 1002", "", 2)]
    [InlineData("0a03 0a0161", "a", 0)]
    [InlineData("0a00", "", 0)]
    [InlineData("0a0c 0a0162 1001 1807 0a0161 1002", "a", 2)]
    [InlineData("0a05 0a0161 1001 0a05 0a0161 1002", "a", 2)]
    public void A_map_entry_is_read_as_any_message(string hex, string key, int value) =>
        Assert.Equal(new(key, value), Assert.Single(Read<Dictionaries>(hex).ByName));

    [Fact]
    public void Only_the_last_case_of_a_union_counts_and_its_parts_merge()
    {
        AssertTravelsAs<Figure>("1202 0802", new Rectangle(2, 0));
        Assert.Equal(new Rectangle(2, 3), Read<Figure>("1202 0802 7801 1202 1003"));
        Assert.Equal(new Rectangle(0, 3), Read<Figure>("1202 0802 0a00 1202 1003"));
        Assert.Equal(new Rectangle(0, 3), Read<Figure>("0a01ff 1202 1003"));
        Assert.Equal("the value holds no known case of Figure", ReadError<Figure>("7a00").Message);
    }

    [Fact]
    public void A_collection_where_none_can_stand_has_a_message_around_it()
    {
        AssertTravelsAs("0a04 0a020102 0a00 1208 0a0161 1203 0a0178", new Grids([[1, 2], []], new() { ["a"] = ["x"] }));
        AssertTravelsAs("0a00", new Nesting { Tags = new List<string>() });
        AssertTravelsAs("", new Nesting());
        AssertTravelsAs("120c 0801 1208 0a06 0802 1202 0803", new Nesting { Deep = { [1] = new() { [2] = new(3, 0) } } });
    }

    [Fact]
    public void The_value_of_a_map_entry_is_never_null()
    {
        AssertTravelsAs("1a03 0a0161", new Nesting { Sparse = { ["a"] = 0 } });
        Assert.Equal("Sparse.a", WriteError(new Nesting { Sparse = { ["a"] = null } }).Path);
    }

    [Fact]
    public void A_root_that_is_no_message_is_field_one()
    {
        AssertTravelsAs("0807", new UserId(7));
        Assert.Equal(new Sku(""), Read<Sku>(""));
        Assert.Equal(Bytes("0a02 0801 0a00"), Proto.EncodeList<Point>([new(1, 0), default]));
        Assert.Equal([new(7), new(0)], Proto.DecodeList<UserId>(Proto.EncodeList<UserId>([new(7), new(0)])));
        Assert.Equal([new(1, 0), default], Proto.DecodeList<Point>(Bytes("1001 0a02 0801 1001 0a00")));
    }

    [Fact]
    public void Unknown_fields_of_every_wire_type_are_skipped_or_kept()
    {
        const string Unknown = "7801 19 0102030405060708 2201ff 2d01020304 33 0801 3b3c 34";

        Assert.Equal(new Point(0, 5), Read<Point>(Unknown + "1005"));
        Assert.Equal(Bytes(Unknown), Read<Relay>(Unknown + "1005").Unknown);
        AssertWrites("1005" + Unknown, Read<Relay>(Unknown + "1005"));
        Assert.Contains("does not hold Protobuf fields", WriteError(new Relay { Unknown = [0x0a, 5] }).Message);
    }

    [Fact]
    public void An_unknown_enum_number_is_kept_in_spite_of_a_fallback() => AssertTravelsAs("0863", new Box<Mood>((Mood)99));

    [Theory]
    [InlineData(64)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(16_384)]
    [InlineData(2_097_152)]
    public void Lengths_of_any_width_come_back(int length)
    {
        var boss = new Employee { Boss = new() { Name = new('a', length), Boss = new() { Name = new('é', length) } } };

        Assert.Empty(boss.Diff(Back(boss)));
    }

    private static T Back<T>(T value)
        where T : ITagged<T> => Proto.Decode<T>(Proto.Encode(value));

    private static string Text(string text) => $"0a{text.Length:x2}{Convert.ToHexStringLower(Encoding.ASCII.GetBytes(text))}";

    public enum Mood
    {
        [Tag(",fallback")] Unsure,
        Glad,
    }

    [Tagged]
    public sealed partial record Contact(
        [Tag(Proto = "1")] string Name, [Tag(Proto = "2")] int Age, [Tag(Proto = "3")] string Email);

    [Tagged]
    public sealed partial record Pupil(
        [Tag(Proto = "1")] string Name, [Tag(Proto = "2")] int Age, [Tag(Proto = "3")] Color House);

    [Tagged]
    public sealed partial record Insisting([Tag(Proto = "1,required")] int Count);

    [Tagged]
    public sealed partial record Endless([Tag(Proto = "1")] Endless Next, [Tag(Proto = "2")] int Id);

    [Tagged]
    public sealed partial class Preset
    {
        [Tag(Proto = "1")] public bool On { get; init; } = true;
        [Tag(Proto = "2", Default = "8080")] public int Port { get; init; }
        [Tag(Proto = "3")] public required string Name { get; init; }
        [Tag(Proto = "4")] public string? Nick { get; init; } = "";
        [Tag(Proto = "5")] public List<int> Ports { get; init; } = [80];
        [Tag(Proto = "6")] public List<int> Filled { get; } = [1];
        [Tag(Proto = "7")] public Settings Inner { get; init; } = new() { Name = "inner" };
        [Tag(Proto = "8")] public Sku Sku { get; init; } = new("none");
        [Tag(Proto = "9", Converter = typeof(Cents))] public Money Price { get; init; } = new(5);

        public int Computed => Port + 1;
    }

    [Tagged]
    public sealed partial class Nesting
    {
        [Tag(Proto = "1")] public Optional<List<string>> Tags { get; init; }
        [Tag(Proto = "2")] public Dictionary<int, Dictionary<int, Point>> Deep { get; init; } = [];
        [Tag(Proto = "3")] public Dictionary<string, int?> Sparse { get; init; } = [];
    }
}
