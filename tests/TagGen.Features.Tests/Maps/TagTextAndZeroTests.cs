namespace TagGen.Tests.Maps;

public sealed partial class TagTextAndZeroTests
{
    [Fact]
    public void A_member_gives_its_whole_tag()
    {
        TaggedType<Trip> type = Trip.Describe();

        Assert.Equal("""json:"name,omitempty"  note:"a \"b\"" """.Trim(), type["Name"].TagText);
        Assert.Equal("""json:"legs" db:"-" """.Trim(), type["Legs"].TagText);
        Assert.Equal("", type["Start"].TagText);
        Assert.Equal(["json", "note"], type["Name"].Tags.Keys);
    }

    [Fact]
    public void Set_can_make_the_objects_on_its_way()
    {
        var trip = new Trip();
        TaggedMember<Trip> city = Trip.Describe()["Start.Next.City"];

        Assert.Throws<TagException>(() => city.Set(ref trip, "Bern"));

        city.Set(ref trip, "Bern", createParents: true);

        Assert.Equal(new Stop("", new Stop("Bern")), trip.Start);
    }

    [Fact]
    public void FlatValues_puts_the_values_of_nested_objects_in_their_place()
    {
        var trip = new Trip { Name = "n", Start = new("a", new("b")), Fares = new() { ["x"] = 1 } };

        Assert.Equal(["n", "a", "b", null, 5, 5, trip.Legs, trip.Fares, 0, 1], trip.FlatValues());
    }

    [Fact]
    public void Zeros_are_found_within_collections_and_by_a_type_s_own_test()
    {
        var trip = new Trip { Name = "n", Start = null, Legs = [new("", new("b"))], Fares = new() { ["x"] = 0, ["y"] = 1 } };

        Assert.Equal(["Trip.Start", "Trip.Cost.Amount"], trip.ZeroPaths());
        Assert.Equal(
            ["Trip.Start", "Trip.Legs[0].City", "Trip.Legs[0].Next.Next", "Trip.Fares[x]", "Trip.Cost"],
            trip.ZeroPaths(ZeroChecks.Elements | ZeroChecks.OwnIsZero));
        Assert.False(new Trip().IsZero());
        Assert.True(new Trip().IsZero(ZeroChecks.OwnIsZero));
        Assert.True(new Box<int[]>([1, 0]).HasZero(ZeroChecks.Elements));
        Assert.False(new Box<int[]>([1, 0]).HasZero());
    }

    [Tagged]
    private sealed partial record Stop(string City, Stop? Next = null, int Minutes = 5);

    [Tagged]
    private sealed partial record Money(int Amount, int Currency)
    {
        public bool IsZero() => Amount == 0;
    }

    [Tagged]
    private sealed partial class Trip
    {
        [StructTag("""json:"name,omitempty"  note:"a \"b\"" """)] public string Name { get; set; } = "";
        public Stop? Start { get; set; }
        [Tag("stops", Json = "legs", Db = "-")] public List<Stop> Legs { get; set; } = [];
        public Dictionary<string, int> Fares { get; set; } = [];
        public Money Cost { get; set; } = new(0, 1);
    }
}
