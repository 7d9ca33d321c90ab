namespace TagGen.Tests.Protobuf;

/// <summary>One member for each way to travel. Protos/everything.proto is its schema.</summary>
[Tagged]
public sealed partial class Everything
{
    [Tag(Proto = "1", Doc = "A plain number.\nNegative ones take ten bytes.")] public int Small { get; set; } = 7;
    [Tag(Proto = "2")] public long Large { get; set; }
    [Tag(Proto = "3")] public uint SmallCount { get; set; }
    [Tag(Proto = "4")] public ulong LargeCount { get; set; }
    [Tag(Proto = "5,zigzag")] public int SmallDelta { get; set; }
    [Tag(Proto = "6,zigzag")] public long LargeDelta { get; set; }
    [Tag(Proto = "7,fixed")] public uint SmallHash { get; set; }
    [Tag(Proto = "8,fixed")] public ulong LargeHash { get; set; }
    [Tag(Proto = "9,fixed")] public int SmallFixed { get; set; }
    [Tag(Proto = "10,fixed")] public long LargeFixed { get; set; }
    [Tag(Proto = "11")] public float Ratio { get; set; }
    [Tag(Proto = "12")] public double Score { get; set; }
    [Tag(Proto = "13")] public bool IsOn { get; set; } = true;
    [Tag(Proto = "14")] public string Text { get; set; } = "unset";
    [Tag(Proto = "15")] public List<int> Packed { get; set; } = [1];
    [Tag(Proto = "16")] public required byte[] Blob { get; set; }
    [Tag(Proto = "17")] public Color Color { get; set; }
    [Tag(Proto = "18")] public int? MaybeNumber { get; set; }
    [Tag(Proto = "19")] public string? MaybeText { get; set; } = "";
    [Tag(Proto = "20")] public DateTimeOffset? At { get; set; }
    [Tag(Proto = "21")] public TimeSpan? Took { get; set; }
    [Tag(Proto = "22,unpacked,zigzag")] public long[] Unpacked { get; set; } = [];
    [Tag(Proto = "23")] public List<double> Samples { get; set; } = [];
    [Tag(Proto = "24")] public List<string> Words { get; set; } = [];
    [Tag(Proto = "25")] public List<Point> Points { get; set; } = [];
    [Tag(Proto = "26")] public Dictionary<string, int> Counts { get; set; } = [];
    [Tag(Proto = "27")] public Dictionary<long, Point> Places { get; set; } = [];
    [Tag(Proto = "536870911")] public Everything? Next { get; set; }
    [Tag(Proto = "28")] public Figure? Figure { get; set; }
    [Tag(Proto = "300")] public List<List<int>> Grid { get; set; } = [];
}

/// <summary>An earlier version of <see cref="Everything"/>, which passes on what it does not know.</summary>
[Tagged]
public sealed partial class Relay
{
    [Tag(Proto = ",unknown")] public byte[] Unknown { get; set; } = [];
    [Tag(Proto = "2")] public long Large { get; set; }
    [Tag(Proto = "14")] public string Text { get; set; } = "";
    [Tag(Proto = "536870911")] public Relay? Next { get; set; }
}
