namespace TagGen.Tests.Maps;

public sealed partial class FillMapTests
{
    private const int BoxOfInt = 24;

    [Theory]
    [InlineData("", false)]
    [InlineData("p_", true)]
    public void Only_the_values_that_have_changed_are_allocated(string prefix, bool flatten)
    {
        var options = new MapOptions { Prefix = prefix, Flatten = flatten };
        var meter = new Meter();
        Dictionary<string, object?> map = meter.ToMap(options);

        Assert.Equal(0, Allocations.Of(() => meter.FillMap(map, options)));
        Assert.Equal(3 * BoxOfInt, Allocations.Of(() =>
        {
            meter.Count++;
            meter.Last.Value++;
            meter.History[1].Value++;
            meter.FillMap(map, options);
        }));
        Assert.Equal(Text(meter.ToMap(options)), Text(map));
    }

    [Fact]
    public void A_map_ends_up_as_ToMap_would_give_it()
    {
        Action<Meter>[] changes =
        [
            meter => meter.Price = 1.00m, meter => meter.Ratio = -0.0, meter => meter.Limit = null, meter => meter.Limit = 4,
            meter => meter.At = meter.At.ToOffset(TimeSpan.FromHours(1)), meter => meter.Name += "b", meter => meter.Codes = [2],
            meter => meter.History.Add(new()), meter => meter.History.Clear(), meter => meter.Last.Note = "n",
            meter => meter.Last.Note = null, meter => meter.ByName = new() { ["b"] = new() }, meter => meter.Any = new Reading(),
            meter => meter.Any = new List<object?> { 1L, "x" }, meter => meter.Any = 5, meter => meter.Any = null,
        ];
        var random = new Random(1);
        var meter = new Meter();
        var map = new Dictionary<string, object?>();
        for (int round = 0; round < 300; round++)
        {
            changes[random.Next(changes.Length)](meter);
            meter.FillMap(map);

            Assert.Equal(Text(meter.ToMap()), Text(map));
        }
    }

    [Fact]
    public void An_error_leaves_the_map_as_it_was()
    {
        var meter = new Meter();
        Dictionary<string, object?> map = meter.ToMap();
        string before = Text(map);
        meter.Count++;
        meter.Any = meter;

        Assert.Throws<TagException>(() => meter.FillMap(map));
        Assert.Equal(before, Text(map));
    }

    [Fact]
    public void A_nested_map_that_stands_in_two_places_or_belongs_to_the_value_is_not_changed()
    {
        var meter = new Meter();
        Dictionary<string, object?> map = meter.ToMap();
        var history = (List<object?>)map["History"]!;
        history[1] = history[0];
        meter.History[0].Value = 7;
        meter.FillMap(map);

        Assert.Equal(Text(meter.ToMap()), Text(map));

        var own = new Dictionary<string, object?> { ["a"] = new Reading() };
        map["Any"] = meter.Any = own;
        meter.FillMap(map);

        Assert.IsType<Reading>(own["a"]);
        Assert.NotSame(own, map["Any"]);
    }

    [Fact]
    public void A_sequence_that_yields_only_once_is_not_lost()
    {
        Dictionary<string, object?> map = new Feed([new()]).ToMap();
        new Feed(Yielding.Once(new Reading(), new Reading())).FillMap(map);

        Assert.Equal(2, ((List<object?>)map["Readings"]!).Count);
    }

    [Fact]
    public void An_error_that_shows_only_once_is_reported()
    {
        var bad = new Dictionary<string, object?> { ["Readings"] = Yielding.Once<object>("no object") };
        Meter endless = new();
        endless.Any = endless;

        Assert.Throws<TagException>(() => Feed.FromMap(bad));
        Assert.Throws<TagException>(() => new Box<IEnumerable<Meter>>(Yielding.Once(endless)).ToMap());
    }

    [Fact]
    public void Entries_that_yield_only_once_reach_an_inline_member()
    {
        IEnumerable<KeyValuePair<string, object?>> entries =
            Yielding.Once<KeyValuePair<string, object?>>(new("Value", 3), new("Id", 4));
        Labelled read = Labelled.FromMap(entries);

        Assert.Equal((3, 4), (read.Reading.Value, read.Id));
    }

    private static string Text(Dictionary<string, object?> map) =>
        System.Text.Encoding.UTF8.GetString(JsonCodec.Default.EncodeDynamic(map));

    [Tagged]
    private sealed partial class Reading
    {
        public int Value { get; set; }
        [Tag(",omitempty")] public string? Note { get; set; }
    }

    [Tagged]
    private sealed partial class Meter
    {
        public int Count { get; set; }
        public int? Limit { get; set; } = 3;
        public bool IsOn { get; set; }
        public decimal Price { get; set; } = 1.0m;
        public double Ratio { get; set; }
        public DateTimeOffset At { get; set; } = DateTimeOffset.UnixEpoch;
        public Color Shade { get; set; }
        public string Name { get; set; } = "a";
        public List<int> Codes { get; set; } = [1];
        public Reading Last { get; set; } = new();
        public List<Reading> History { get; set; } = [new(), new()];
        public Dictionary<string, Reading> ByName { get; set; } = new() { ["a"] = new() };
        public object? Any { get; set; } = 1L;
    }

    [Tagged]
    private sealed partial record Feed(IEnumerable<Reading> Readings);

    [Tagged]
    private sealed partial record Labelled(int Id, [Tag(",inline")] Reading Reading);
}
