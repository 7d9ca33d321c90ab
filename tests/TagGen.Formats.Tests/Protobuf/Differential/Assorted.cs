namespace TagGen.Tests.Protobuf;

/// <summary>With <see cref="Everything"/>, one member for each case that direct code tells apart.</summary>
[Tagged]
public sealed partial class Assorted
{
    public static Assorted Example => new()
    {
        Tiny = -3,
        Narrow = 60_000,
        Delta = -300,
        Price = -19.90m,
        Id = new Guid("00112233-4455-6677-8899-aabbccddeeff"),
        Day = new DateOnly(2024, 12, 31),
        At = new DateTime(2024, 1, 2, 3, 4, 5, 6, DateTimeKind.Utc),
        Spot = new Point(1, -1),
        MaybeSpot = new Point(0, 2),
        MaybeColor = Color.Blue,
        MaybeBytes = [],
        Flags = [true, false],
        Colors = [Color.Blue, 0],
        Shorts = [.. Enumerable.Range(-20, 60).Select(i => (short)(i * i * i / 2))],
        Longs = [.. Enumerable.Range(0, 64).Select(bits => (1L << bits) - (bits % 3))],
        Counts = [.. Enumerable.Range(0, 40).Select(i => uint.MaxValue >> i)],
        Ratios = [0.5f, -0f],
        Prices = [1.5m, 0],
        Waits = [TimeSpan.FromSeconds(-1.5), TimeSpan.Zero],
        Names = ["", "Zoë", new string('a', 130)],
        Parts = [new("a", 1), new("", 5)],
        Part = new("b", 2) { Tags = { "x" } },
        Set = [3],
        ByName = { ["a"] = new("c", 3), ["b"] = new("d", 0) },
        Patch = 0,
        Sku = new("s"),
        Page = new([1, 2], 2),
        Relay = new() { Large = 1, Unknown = [0x08, 1] },
        Tries = 0,
        Even = 2,
    };

    [Tag(Proto = "1")] public sbyte Tiny { get; set; }
    [Tag(Proto = "2")] public ushort Narrow { get; init; } = 7;
    [Tag(Proto = "3,zigzag")] public short Delta { get; set; }
    [Tag(Proto = "4", Default = "2.5")] public decimal Price { get; set; }
    [Tag(Proto = "5")] public Guid Id { get; set; }
    [Tag(Proto = "6")] public DateOnly? Day { get; set; }
    [Tag(Proto = "7")] public DateTime At { get; set; }
    [Tag(Proto = "8")] public Point Spot { get; set; }
    [Tag(Proto = "9")] public Point? MaybeSpot { get; set; }
    [Tag(Proto = "10")] public Color? MaybeColor { get; set; } = Color.Green;
    [Tag(Proto = "11")] public byte[]? MaybeBytes { get; set; }
    [Tag(Proto = "12")] public bool[] Flags { get; set; } = [];
    [Tag(Proto = "13")] public List<Color>? Colors { get; set; }
    [Tag(Proto = "14,zigzag")] public List<short> Shorts { get; set; } = [1];
    [Tag(Proto = "15")] public long[] Longs { get; set; } = [];
    [Tag(Proto = "16")] public List<uint> Counts { get; set; } = [];
    [Tag(Proto = "17,unpacked")] public float[] Ratios { get; set; } = [];
    [Tag(Proto = "18")] public List<decimal> Prices { get; set; } = [];
    [Tag(Proto = "19")] public TimeSpan[] Waits { get; set; } = [];
    [Tag(Proto = "20")] public string[] Names { get; set; } = [];
    [Tag(Proto = "21")] public Piece[] Parts { get; set; } = [];
    [Tag(Proto = "22")] public Piece Part { get; set; } = new("initial", 9);
    [Tag(Proto = "23")] public HashSet<int> Set { get; set; } = [4];
    [Tag(Proto = "24")] public Dictionary<string, Piece> ByName { get; } = [];
    [Tag(Proto = "25")] public Optional<int> Patch { get; set; }
    [Tag(Proto = "26")] public Sku? Sku { get; set; }
    [Tag(Proto = "27")] public Page<int>? Page { get; set; }
    [Tag(Proto = "28")] public Relay? Relay { get; set; }
    [Tag(Proto = "29,default:3")] public int Tries { get; set; }
    [Tag(Proto = "-")] public string Skipped { get; set; } = "kept";
    [Tag(Proto = "5000")] public int Computed => Tiny + 1;

    [Tag(Proto = "30")]
    public int Even { get; set => field = value % 2 == 0 ? value : throw new ArgumentException("It is odd."); }

    [Tagged]
    public sealed partial record Piece(
        [Tag(Proto = "2")] string Name, [Tag(Proto = "1")] int Count = 5, [Tag(Proto = "-")] string Note = "none")
    {
        [Tag(Proto = "3")] public List<string> Tags { get; } = [];
    }
}
