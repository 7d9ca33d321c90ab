using System.Net;
using System.Text.Json;
using Map = System.Collections.Generic.Dictionary<string, object?>;

namespace TagGen.Tests.Maps;

public sealed class MapTests
{
    private static readonly Resident Al = new("Al", 30, new("Main", "Bern"));

    [Theory]
    [MemberData(nameof(CodecContract.SampleNames), MemberType = typeof(CodecContract))]
    public void A_sample_comes_back_from_its_map_and_from_its_JSON(string name) => Samples.Named(name).Accept(new RoundTrip());

    [Fact]
    public void Tagged_types_become_maps_and_other_values_stay_as_they_are()
    {
        Order order = Order.Example;
        Map map = order.ToMap();

        Assert.Equal<object?>(
            [order.CustomerId, order.PlacedAt, order.Status, order.Total],
            [map["customerId"], map["placedAt"], map["status"], map["total"]]);
        Assert.Equal("London", Assert.IsType<Map>(map["shipTo"])["city"]);
        Assert.Equal(2, Assert.IsType<Map>(Assert.IsType<List<object?>>(map["lines"])[1])["quantity"]);
        Assert.Equal(new Map { ["X"] = 1, ["Y"] = 2 }, Assert.IsType<Map>(Dictionaries.Example.ToMap()["ByNumber"])["-5"]);
        Assert.Equal<object?>([7L, 1250L], [Wrappers.Example.ToMap()["Id"], Priced.Example.ToMap()["price"]]);
    }

    [Fact]
    public void Tag_options_apply()
    {
        var value = new Options(5, new("s", "c"), "", Color.Blue);

        Assert.Equal(new Map { ["Quoted"] = "5", ["Whole"] = value.Whole, ["renamed"] = Color.Blue }, value.ToMap());
        Assert.Contains("Gone", value.ToMap(new() { KeepEmpty = true }).Keys);
        Assert.Equal(value, Options.FromMap(value.ToMap(new() { KeepEmpty = true })));
    }

    [Fact]
    public void Map_options_choose_the_keys()
    {
        var options = new MapOptions { Key = "db", TaggedOnly = true, Prefix = "d_" };

        Assert.Equal(["Field1", "Field2", "Field3", "Field4"], new Fields().ToMap().Keys);
        Assert.Equal(["d_field_1_db", "d_field_2_db", "d_field_3_db"], new Fields().ToMap(options).Keys);
        Assert.Equal(["p3"], new Fields().ToMap(new() { Key = "param", TaggedOnly = true }).Keys);
        Assert.Equal(["address", "age", "name"], Al.ToMap(new() { SortKeys = true }).Keys);
        Assert.Equal(9, Fields.FromMap(new Map { ["d_field_2_db"] = 9, ["field_3_db"] = "not ours" }, options).Field2);
    }

    [Fact]
    public void Ignored_members_are_left_out_and_must_exist()
    {
        Assert.Equal(["Field1", "Field3", "Field4"], new Fields().ToMap(new() { Ignore = ["Field2"] }).Keys);
        Assert.Equal(2, Fields.FromMap(new Map { ["Field2"] = 9 }, new() { Ignore = ["Field2"] }).Field2);
        Assert.Contains(
            "did you mean 'Field2'",
            Assert.Throws<TagException>(() => new Fields().ToMap(new() { Ignore = ["field_2"] })).Message);
    }

    [Fact]
    public void Flatten_lifts_nested_members_and_refuses_a_clash()
    {
        var flat = new MapOptions { Flatten = true };

        Assert.Equal(new Map { ["name"] = "Al", ["age"] = 30, ["street"] = "Main", ["city"] = "Bern" }, Al.ToMap(flat));
        Assert.Equal(Al, Resident.FromMap(Al.ToMap(flat), flat));
        Assert.Equal(
            TagErrorKind.Duplicate,
            Assert.Throws<TagException>(() => (Shipment.Example with { Return = new() }).ToMap(flat)).Errors[0].Kind);
    }

    [Fact]
    public void FillMap_and_Values()
    {
        var map = new SortedDictionary<string, object?> { ["other"] = 1, ["X"] = 0 };
        new Point(3, 4).FillMap(map);

        Assert.Equal([1, 3, 4], map.Values);
        Assert.Equal(["a", 2, true, null], new Fields().Values());
        Assert.Equal([null, "a"], new Fields().Values(["field4", "field1"], new() { Key = "json" }));
    }

    [Fact]
    public void FromMap_converts_when_nothing_is_lost()
    {
        Loose loose = Loose.FromMap(new Dictionary<object, object>
        {
            ["E"] = "192.0.2.1",
            ["names"] = new List<object?> { "a" },
            ["Count"] = 5L,
            ["Ratio"] = 0.1,
            ["Money"] = 2.5,
            ["Color"] = "dark-green",
            [7] = "unknown",
        });

        Assert.Empty(loose.Diff(new Loose(IPAddress.Parse("192.0.2.1"), ["a"], 5, 0.1f, 2.5m, false, Color.Green)));
        Assert.Equal(9007199254740993, Integers.FromMap(JsonCodec.Default.DecodeDynamic("""{"I64":9007199254740993}""")).I64);
    }

    [Fact]
    public void FromMap_reports_every_loss_with_its_path()
    {
        var map = new Map
        {
            ["Names"] = new object?[] { "a", 1, null },
            ["Count"] = 5.5,
            ["Ratio"] = 16777217,
            ["On"] = "true",
            ["E"] = new object()
        };

        Assert.False(Loose.TryFromMap(map, out _, out TagErrors errors));
        Assert.Equal(["Names[1]", "Names[2]", "Count", "Ratio", "On", "E"], errors.Select(error => error.Path));
        Assert.Equal(
            new Loose(Count: 7, On: true),
            Loose.FromMap(new Dictionary<string, string> { ["Count"] = "7", ["On"] = "yes" }, new() { ParseStrings = true }));
    }

    [Fact]
    public void A_map_that_holds_itself_is_a_limit_error()
    {
        var map = new Map();
        map["Boss"] = map;

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => Employee.FromMap(map)).Errors[0].Kind);
    }

    private sealed class RoundTrip : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            var asJson = new MapOptions { Key = "json" };

            Assert.Empty(value.Diff(TagMapExtensions.FromMap<T>(value.ToMap())));
            Assert.Equal(value.ToJson(), TagMapExtensions.FromMap<T>(JsonElement.Parse(value.ToJson()), asJson).ToJson());
        }
    }
}
