using System.Text;

namespace TagGen.Tests.Binary;

/// <summary>Holds the reading of members in order, and of counted lists, against the careful pass.</summary>
public sealed partial class InOrderTests
{
    private static readonly Dictionary<string, Codec> Codecs = new()
    {
        ["little-endian"] = BinaryCodec.Default,
        ["big-endian"] = BinaryCodec.Default with { BigEndian = true },
        ["shallow"] = BinaryCodec.Default with { MaxDepth = 3 },
        ["arrays"] = MsgPackCodec.Default with { CompactArrays = true },
        ["maps"] = MsgPackCodec.Default,
    };

    public static TheoryData<string> CodecNames => [.. Codecs.Keys];

    private static Mixed Example => new(-7, "Zoë", [new("a", 1.5m), new(null, 0)], 'é')
    {
        Numbers = [1, -70_000, 0],
        Ratios = [0.5, -0.0],
        Flags = [true, false],
        Gaps = [null, 3],
        Shape = new Circle(2),
        Partly = new(1, "x"),
        Even = 4,
        Tags = { "t" },
        Wide = new(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
    };

    [Theory]
    [MemberData(nameof(CodecNames))]
    public void Damaged_input_is_read_alike_or_refused(string name)
    {
        Codec codec = Codecs[name];
        byte[] valid = codec.Encode(Example);
        IEnumerable<byte[]> damaged = Mutations.Prefixes(valid).Concat(Mutations.Seeded(valid, 3000));

        Assert.Empty(Example.Diff(codec.Decode<Mixed>(valid)));
        Assert.True(SinglePass.AssertAgree<Mixed>(codec, valid));
        Assert.InRange(damaged.Count(input => SinglePass.AssertAgree<Mixed>(codec, input)), 20, 2000);
    }

    [Theory]
    [InlineData("Name,Price\na,1.5\n\"b, c\",-2\n,0\n")]
    [InlineData("price;extra;NAME\r\n1;x;Zoë\r\n20;y;'=sum\r\n")]
    public void Damaged_rows_are_read_alike_or_refused(string table)
    {
        byte[] valid = Encoding.UTF8.GetBytes(table);
        IEnumerable<byte[]> damaged = Mutations.Prefixes(valid).Concat(Mutations.Seeded(valid, 1500));

        Assert.InRange(damaged.Count(ReadsAlike), 20, 1400);

        // Neither option changes anything here, except that the members are not taken in one run.
        static bool ReadsAlike(byte[] input)
        {
            if (!CsvCodec.Default.TryDecode(input, out List<Row>? quick, out _))
                return false;

            Assert.Equal((CsvCodec.Default with { Lenient = true }).DecodeList<Row>(input), quick);
            Assert.Equal((CsvCodec.Default with { OmitNulls = true }).EncodeList(quick), CsvCodec.Default.EncodeList(quick));
            return true;
        }
    }

    [Theory]
    [InlineData("little-endian", 1024)]
    [InlineData("little-endian", 1025)]
    [InlineData("arrays", 9000)]
    public void A_long_list_ends_up_at_its_exact_size(string name, int count)
    {
        Item[] items = [.. Enumerable.Range(0, count).Select(i => new Item(null, i))];
        byte[] bytes = Codecs[name].EncodeList(items);
        List<Item> read = Codecs[name].DecodeList<Item>(bytes);

        Assert.Equal(items, read);
        Assert.Equal(count, read.Capacity);
        Assert.Equal(items, Codecs[name].Decode<Box<Item[]>>(Codecs[name].Encode(new Box<Item[]>(items))).Content);
    }

    [Fact]
    public void Nested_lists_that_each_claim_all_of_the_input_get_no_room_for_it()
    {
        const int Claimed = 1_000_000;
        IEnumerable<byte[]> counts = Enumerable.Repeat(BitConverter.GetBytes(Claimed), 100);
        byte[] input = [.. counts.SelectMany(count => count), .. new byte[Claimed]];

        Assert.InRange(Allocations.Of(() => SinglePass.TryRead<Tree>(BinaryCodec.Default, input, false, out _)), 0, 40 * Claimed);
    }

    [Fact]
    public void An_array_from_another_version_of_the_type_is_still_read()
    {
        Codec arrays = Codecs["arrays"];

        Assert.Equal(new Item("a", 0), arrays.Decode<Item>([0x91, 0xA1, (byte)'a']));
        Assert.Equal(new Item("a", 1), arrays.Decode<Item>([0x93, 0xA1, (byte)'a', 1, 2]));
    }

    [Fact]
    public void Short_text_is_read_as_the_base_library_reads_it()
    {
        byte[][] pieces =
        [
            .. "a|bc|0123456789abcdefg|é|\u07FF|\u0800|東|\uFFFF|😀".Split('|').Select(System.Text.Encoding.UTF8.GetBytes),
            [0x80], [0xC3], [0xC1, 0x81], [0xE6, 0x9D], [0xE0, 0x9F, 0xBF], [0xED, 0xA0, 0x80],
        ];
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            byte[] text = [.. random.GetItems(pieces[..(round % 2 == 0 ? 9 : ^0)], random.Next(9)).SelectMany(piece => piece)];
            byte[] input = [1, .. text, .. Enumerable.Repeat((byte)0x80, random.Next(70))];
            string? expected = System.Text.Unicode.Utf8.IsValid(text) ? System.Text.Encoding.UTF8.GetString(text) : null;

            Assert.Equal(expected, TagGen.Engine.CountedText.Read(input, 1, text.Length, null));
        }
    }

    [Tagged]
    public sealed partial record Mixed(short Id, string Name, List<Item> Items, char Letter, [Tag("-")] string Note = "none")
    {
        public int[] Numbers { get; init; } = [];
        public List<double> Ratios { get; init; } = [];
        public bool[] Flags { get; init; } = [];
        public List<int?> Gaps { get; init; } = [];
        public Figure? Shape { get; init; }
        public Partly? Partly { get; init; }
        public int Even { get; set => field = value % 2 == 0 ? value : throw new ArgumentException("It is odd."); }
        public List<string> Tags { get; } = [];
        public Wide? Wide { get; init; }
        [Tag("-")] public string Hidden { get; set; } = "kept";
    }

    [Tagged]
    public sealed partial record Item(string? Name, decimal Price);

    /// <summary>Its slots differ between the formats.</summary>
    [Tagged]
    public sealed partial record Partly(int A, string B, [StructTag("""binary:"-" """)] int C = 0, Optional<int> D = default);

    [Tagged]
    public sealed partial record Wide(
        int A, int B, int C, int D, int E, int F, int G, int H, int I, int J, int K, int L, int M, int N, int O, int P);

    [Tagged]
    public sealed partial record Tree(List<Tree> Branches);

    [Tagged]
    public sealed partial record Row(string? Name, decimal Price);
}
