using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace TagGen.Corpus;

[Tagged]
public sealed partial class Sequences
{
    public static Sequences Example => new()
    {
        Array = [1, -2, 300],
        List = ["a", "", "c"],
        Set = [5, 6],
        ReadOnly = [new(1, 2), new(0, 0)],
        Lazy = [0.5],
        Immutable = [Color.Blue, Color.Red],
        Sorted = ["b", "a"],
        Stack = new([1, 2, 3]),
        Custom = [true, false],
    };

    [Tag(Proto = "1")] public int[] Array { get; init; } = [];
    [Tag(Proto = "2")] public List<string> List { get; init; } = [];
    [Tag(Proto = "3")] public HashSet<long> Set { get; init; } = [];
    [Tag(Proto = "4")] public IReadOnlyList<Point> ReadOnly { get; init; } = [];
    [Tag(Proto = "5")] public IEnumerable<double> Lazy { get; init; } = [];
    [Tag(Proto = "6")] public ImmutableArray<Color> Immutable { get; init; } = [];
    [Tag(Proto = "7")] public ImmutableSortedSet<string> Sorted { get; init; } = [];
    [Tag(Proto = "8")] public Stack<int> Stack { get; init; } = new();
    [Tag(Proto = "9")] public Collection<bool> Custom { get; init; } = [];
}

[Tagged]
public sealed partial record Grids(
    [Tag(Proto = "1")] List<int[]> Rows, [Tag(Proto = "2")] Dictionary<string, List<string>> Groups)
{
    public static Grids Example => new([[1, 2], [], [3]], new() { ["a"] = ["x", "y"], ["b"] = [] });
}

[Tagged]
public sealed partial record NullElements([Tag(Proto = "1")] List<int?> Numbers, [Tag(Proto = "2")] string?[] Texts)
{
    public static NullElements Example => new([1, null, 0], [null, "a"]);
}

[Tagged]
public sealed partial class Dictionaries
{
    public static Dictionaries Example => new()
    {
        ByName = new() { ["b"] = 2, ["a key: \"é\""] = 1, ["zero"] = 0 },
        ByNumber = new Dictionary<long, Point> { [-5] = new(1, 2), [0] = default },
        ByEnum = new() { [Color.Green] = "g" },
        ById = ImmutableDictionary<Guid, bool>.Empty.Add(new Guid("00112233-4455-6677-8899-aabbccddeeff"), true),
    };

    [Tag(Proto = "1")] public Dictionary<string, int> ByName { get; init; } = [];
    [Tag(Proto = "2")] public IReadOnlyDictionary<long, Point> ByNumber { get; init; } = new Dictionary<long, Point>();
    [Tag(Proto = "3")] public SortedDictionary<Color, string> ByEnum { get; init; } = [];
    [Tag(Proto = "4")] public ImmutableDictionary<Guid, bool> ById { get; init; } = ImmutableDictionary<Guid, bool>.Empty;
}
