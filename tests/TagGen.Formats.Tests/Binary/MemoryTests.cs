namespace TagGen.Tests.Binary;

/// <summary>What reading costs in memory, in all the formats that are not text.</summary>
public sealed partial class MemoryTests
{
    private static readonly Dictionary<string, Codec> Codecs = new()
    {
        ["Protobuf"] = ProtobufCodec.Default,
        ["MessagePack"] = MsgPackCodec.Default,
        ["compact arrays"] = MsgPackCodec.Default with { CompactArrays = true },
        ["binary"] = BinaryCodec.Default,
        ["gob"] = GobCodec.Default,
    };

    public static TheoryData<string> CodecNames => [.. Codecs.Keys];

    [Theory]
    [MemberData(nameof(CodecNames))]
    public void DecodeInto_of_the_same_shape_allocates_nothing(string name)
    {
        var rich = new Rich
        {
            Orders = [Order.Example, Order.Example],
            Counts = { ["a"] = 1, ["é"] = 0 },
            Places = { [7] = new() { City = "Zürich" } },
            Shape = new Rectangle(2, 3),
            Numbers = [1, -2],
            Blob = [1, 2],
            Digest = [1, 200],
            Letter = 'é',
            Note = "",
        };

        Assert.Equal(0, AllocatedByDecodeInto(Codecs[name], Order.Example));
        Assert.Equal(0, AllocatedByDecodeInto(Codecs[name], Row.Example));
        Assert.Equal(0, AllocatedByDecodeInto(Codecs[name], rich));
    }

    // All that is allocated bounds the peak, and the ratio is the same for a longer list.
    [Theory]
    [MemberData(nameof(CodecNames))]
    public void A_long_list_takes_less_than_eight_times_its_size(string name)
    {
        byte[] bytes = Codecs[name].EncodeList(Enumerable.Range(0, 20_000).Select(Row.Numbered));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Codecs[name].DecodeList<Row>(bytes);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before + bytes.Length, 0, 8L * bytes.Length);
    }

    private static long AllocatedByDecodeInto<T>(Codec codec, T value)
        where T : ITagged<T>
    {
        byte[] bytes = codec.Encode(value);
        T target = codec.Decode<T>(bytes);
        long allocated = Allocations.Of(() => codec.DecodeInto(bytes, ref target));
        Assert.Empty(value.Diff(target));
        return allocated;
    }

    [Tagged]
    public sealed partial class Rich
    {
        [Tag(Proto = "1")] public List<Order> Orders { get; set; } = [];
        [Tag(Proto = "2")] public Dictionary<string, int> Counts { get; set; } = [];
        [Tag(Proto = "3")] public Dictionary<int, PostalAddress> Places { get; set; } = [];
        [Tag(Proto = "4")] public Figure? Shape { get; set; }
        [Tag(Proto = "5")] public long[] Numbers { get; set; } = [];
        [Tag(Proto = "6")] public byte[] Blob { get; set; } = [];
        [Tag(",length:2", Proto = "7")] public byte[] Digest { get; set; } = [0, 0];
        [Tag(Proto = "8")] public char Letter { get; set; }
        [Tag(Proto = "9")] public string? Note { get; set; }
        [Tag(Proto = "10")] public List<int> None { get; set; } = [];
        [Tag(Proto = "11")] public OrderLine Unread => Orders[0].Lines[0];
    }
}
