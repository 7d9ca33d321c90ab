using System.Buffers;
using System.Numerics;
using System.Text;

namespace TagGen.Tests.Engine;

public sealed partial class RootTests
{
    private static int finalized;

    private static JsonCodec Json => JsonCodec.Default;

    [Fact]
    public void A_nullable_root_does_not_change_the_layout_of_a_generic_type()
    {
        Assert.Null(Json.Decode<string?>("null"));
        Assert.Equal([1, 0, 0, 0, (byte)'a'], BinaryCodec.Default.Encode(new Box<string>("a")));
    }

    [Fact]
    public async Task Every_call_takes_a_root_that_is_not_tagged()
    {
        const string Text = """{"a":[{"X":1,"Y":2}]}""";
        var value = new Dictionary<string, Point[]> { ["a"] = [new(1, 2)] };
        byte[] bytes = Encoding.UTF8.GetBytes(Text), room = new byte[100];
        var buffer = new ArrayBufferWriter<byte>();
        using var stream = new MemoryStream();
        Dictionary<string, Point[]> target = [];

        Json.Encode(buffer, value);
        Json.Encode(stream, value);
        await Json.EncodeAsync(stream, value);
        Json.DecodeInto(Text, ref target);

        Assert.True(Json.TryEncode(room, value, out int written));
        Assert.All([Json.Encode(value), buffer.WrittenSpan.ToArray(), room[..written]], output => Assert.Equal(bytes, output));
        Assert.True(Json.TryDecode(Text, out Dictionary<string, Point[]>? tried, out _));
        Assert.All(
            [
                target, tried, Json.Decode<Dictionary<string, Point[]>>(bytes),
                Json.Decode<Dictionary<string, Point[]>>(new ReadOnlySequence<byte>(bytes)),
                await Json.DecodeAsync<Dictionary<string, Point[]>>(new MemoryStream(bytes)),
            ],
            read => Assert.Equal(Text, Json.EncodeToString(read)));
        Assert.Equal([value, value], Json.DecodeStream<Dictionary<string, Point[]>>(new MemoryStream(stream.ToArray())));
    }

    [Fact]
    public void Each_format_carries_a_root_unchanged_or_refuses_it()
    {
        Codec[] all =
        [
            Json, YamlCodec.Default, MsgPackCodec.Default, GobCodec.Default, BinaryCodec.Default, ProtobufCodec.Default,
            XmlCodec.Default, TomlCodec.Default, CsvCodec.Default, EnvCodec.Default,
        ];
        List<string> refused = [];
        foreach (Codec codec in all)
        {
            Check(codec, 5);
            Check(codec, "a, b");
            Check(codec, Color.Green);
            Check(codec, (int?)null);
            Check(codec, new List<int> { 1, 2 });
            Check(codec, new[] { new Point(1, 2) });
            Check(codec, new List<List<string>> { new() { "a" }, new() { "b", "c" } });
            Check(codec, new Dictionary<string, int> { ["A"] = 1 });
            Check(codec, new Dictionary<string, Point> { ["A"] = new(1, 2) });
        }

        // gob has no null, a CSV cell no object, and TOML and env no root but a table.
        Assert.Equal(
            ["GobCodec 1", "TomlCodec 7", "CsvCodec 1", "EnvCodec 7"],
            refused.CountBy(name => name).Select(count => $"{count.Key} {count.Value}"));

        void Check<T>(Codec codec, T value)
        {
            if (Record.Exception(() => codec.Encode(value)) is TagException)
                refused.Add(codec.GetType().Name);
            else
                Assert.Equal(Json.EncodeToString(value), Json.EncodeToString(codec.Decode<T>(codec.Encode(value))));
        }
    }

    [Theory]
    [InlineData(typeof(Point), """{"X":1,"Y":2}""")]
    [InlineData(typeof(IReadOnlyList<Point?>), """[{"X":1,"Y":2},null]""")]
    [InlineData(typeof(IDictionary<int, Guid[]>), """{"1":[]}""")]
    [InlineData(typeof(Finalized[]), """[{"Id":1}]""")]
    [InlineData(typeof(object), """[1,"a"]""")]
    public void A_type_that_is_known_only_at_run_time_is_a_root(Type type, string json)
    {
        object? value = Json.DecodeObject(json, type);

        Assert.IsAssignableFrom(type, value);
        Assert.Equal(json, Encoding.UTF8.GetString(Json.EncodeObject(value, type)));
    }

    [Theory]
    [InlineData(typeof(Random))]
    [InlineData(typeof(List<Random>))]
    [InlineData(typeof(Dictionary<Point, int>))]
    [InlineData(typeof(List<>))]
    public void A_type_without_a_shape_is_named(Type type) =>
        Assert.Contains("is not known", Assert.Throws<TagException>(() => Json.DecodeObject("[]", type)).Message);

    [Fact]
    public void A_value_of_another_type_is_refused() =>
        Assert.Throws<TagException>(() => Json.EncodeObject("text", typeof(Point)));

    [Theory]
    [InlineData(typeof(BigInteger))]
    [InlineData(typeof(Int128))]
    [InlineData(typeof(UInt128))]
    [InlineData(typeof(nint))]
    public void Every_number_is_known_as_an_argument(Type number)
    {
        Type box = typeof(Box<>).MakeGenericType(number);

        Assert.Equal("""{"Content":5}"""u8, Json.EncodeObject(Json.DecodeObject("""{"Content":5}""", box), box));
    }

    [Fact]
    public void Finding_a_shape_finalizes_no_instance()
    {
        Assert.True(new TaggedJsonConverter().CanConvert(typeof(Finalized)));
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.Equal(0, finalized);
    }

    [Tagged]
    private sealed partial class Finalized
    {
        ~Finalized() => finalized += Id == 0 ? 1 : 0;

        public int Id { get; set; }
    }
}
