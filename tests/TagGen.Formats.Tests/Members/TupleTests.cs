using System.Text.Json;

namespace TagGen.Tests.Members;

public sealed partial class TupleTests
{
    [Fact]
    public void An_absent_tuple_that_would_hold_a_forbidden_null_is_missing()
    {
        Assert.False(JsonCodec.Default.TryDecode("""{"Classic":[true,[]]}""", out Tuples? _, out TagErrors errors));
        Assert.Equal(["Pair", "Entry"], errors.Where(error => error.Kind == TagErrorKind.Missing).Select(error => error.Path));
    }

    [Fact]
    public void A_tuple_is_a_list_and_a_pair_an_object() => Assert.Equal(
        """{"Pair":[7,"seven"],"Nested":[{"X":1,"Y":2},["InTransit",0.5]],"Classic":[true,[1,2]],"Entry":{"Key":"k","Value":3}}""",
        Tuples.Example.ToJson());

    [Fact]
    public void Where_lists_cannot_mix_types_the_items_are_members()
    {
        var span = new Span((1, "b"));

        Assert.Contains("<Range><Item1>1</Item1><Item2>b</Item2></Range>", XmlCodec.Default.EncodeToString(span));
        Assert.StartsWith("Range.Item1,Range.Item2", CsvCodec.Default.EncodeToString(span));
        Assert.Equal("0A050801120162", Convert.ToHexString(ProtobufCodec.Default.Encode(span)));
    }

    [Theory]
    [InlineData("[1]", "Range", "must be a list of 2, not of 1")]
    [InlineData("""[1,"b",[3]]""", "Range", "must be a list of 2, not of 3")]
    [InlineData("null", "Range", "must be a list of 2, not of 0")]
    [InlineData("[1,2]", "Range[1]", "must be a string")]
    [InlineData("[1,null]", "Range[1]", "must not be null")]
    [InlineData("{}", "Range", "must be a list")]
    public void A_list_that_does_not_fit_is_one_error(string json, string path, string message)
    {
        TagError error = Assert.Single(Assert.Throws<TagException>(() => Span.FromJson($$"""{"Range":{{json}}}""")).Errors);

        Assert.Equal(path, error.Path);
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Long_generic_and_single_tuples_and_pairs_with_a_naming_come_back()
    {
        const string Json = """{"long":[1,2,3,4,5,6,7,"8",9],"one":[1],"own":["a",1],"pair":{"key":[1,2],"value":null}}""";

        Assert.Equal(Json, Odd<string>.FromJson(Json).DeepClone().ToJson());
    }

    [Fact]
    public void Copies_differences_and_rules_reach_the_items()
    {
        var original = new Logins([("a", new Login("", "hunter2"))]);
        Logins copy = original.DeepClone();

        Assert.NotSame(original.All[0].Item2, copy.All[0].Item2);
        Assert.Equal("Logins.All[0].Item1", Assert.Single(original.Diff(new Logins([("b", copy.All[0].Item2)]))).Path);
        Assert.Equal("All[0].Item2.Name", Assert.Single(original.Validate()).Path);
        Assert.Equal(Codec.Redacted, Assert.Single(new Logins([]).Diff(original)).New);
    }

    [Fact]
    public void The_schema_has_the_type_of_each_item()
    {
        JsonElement range = JsonElement.Parse(JsonSchema.For<Span>()).GetProperty("properties").GetProperty("Range");

        Assert.Equal(
            ["integer", "string"],
            range.GetProperty("prefixItems").EnumerateArray().Select(item => $"{item.GetProperty("type")}"));
        Assert.Equal(2, range.GetProperty("maxItems").GetInt32());
    }

    [Fact]
    public void Writing_a_tuple_allocates_nothing()
    {
        byte[] room = new byte[1000];
        Tuples value = Tuples.Example;

        Assert.Equal(0, Allocations.Of(() => JsonCodec.Default.TryEncode(room, value, out _)));
    }

    [Tagged]
    private sealed partial record Span([Tag(Proto = "1")] (int From, string To) Range);

    [Tagged(Naming = Naming.CamelCase)]
    private sealed partial record Odd<T>(
        (int, int, int, int, int, int, int, string, int) Long,
        ValueTuple<int> One,
        (T, int) Own,
        KeyValuePair<(int, int), T?> Pair);

    [Tagged]
    private sealed partial record Login([Tag(Validate = "required")] string Name, [Tag(Secret = true)] string Password);

    [Tagged]
    private sealed partial record Logins(List<(string, Login)> All);
}
