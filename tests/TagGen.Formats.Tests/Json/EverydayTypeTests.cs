using System.Text.Json;

namespace TagGen.Tests.Json;

public sealed partial class EverydayTypeTests
{
    [Fact]
    public void Collections_behind_getters_are_read_and_copied()
    {
        const string Json = """{"Lazy":["a"],"Guarded":["b"],"view":["c"],"pair":[4,5],"Fixed":["x"]}""";
        Entity entity = Entity.FromJson(Json.Replace("x", "ignored", StringComparison.Ordinal));
        entity.DeepClone().Add("d");

        Assert.Equal(Json, entity.ToJson());
    }

    [Fact]
    public void A_pattern_that_says_UTC_writes_UTC() => Assert.Equal(
        """{"At":"2020-01-01T10:00:00Z"}""", new Stamped(new(2020, 1, 1, 12, 0, 0, TimeSpan.FromHours(2))).ToJson());

    [Theory]
    [InlineData("37:30:00", 37.5)]
    [InlineData("-24:00:00", -24.0)]
    [InlineData("37:30", null)]
    [InlineData("37:60:00", null)]
    [InlineData("1.37:00:00", null)]
    public void A_duration_may_have_many_hours(string text, double? hours) => Assert.Equal(
        hours,
        JsonCodec.Default.TryDecode($$"""{"Content":"{{text}}"}""", out Box<TimeSpan>? box, out _)
            ? box.Content.TotalHours
            : null);

    [Fact]
    public void A_bad_key_is_named_as_the_cause() => Assert.Equal(
        "Content has a key that is not a 32-bit integer",
        Assert.Throws<TagException>(() => Box<Dictionary<int, int>>.FromJson("""{"Content":{"x":1}}""")).Errors[0].Message);

    [Fact]
    public void A_wrapper_is_a_key_for_the_other_serializer_too()
    {
        var options = new JsonSerializerOptions { Converters = { new TaggedJsonConverter() } };
        Dictionary<Number, int> counts = new() { [new(7)] = 1 };

        Assert.Equal("""{"7":1}""", JsonSerializer.Serialize(counts, options));
        Assert.Equal(counts, JsonSerializer.Deserialize<Dictionary<Number, int>>("""{"7":1}""", options));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<Number, int>>("""{"x":1}""", options));
    }

    [Fact]
    public void A_difference_shows_what_differs()
    {
        DateTime noon = new(2020, 1, 1, 12, 0, 0, DateTimeKind.Utc);

        Assert.Equal(
            "A: [1, 2] -> 2020-01-01T12:00:00.0010000Z",
            $"{new TagDifference("A", new HashSet<int> { 1, 2 }, noon.AddMilliseconds(1))}");
    }

    [Tagged]
    public sealed partial class Entity
    {
        private readonly List<string> viewed = [];
        private List<string>? lazy;
        private List<string>? guarded;

        public List<string> Lazy => lazy ??= [];

        public List<string> Guarded
        {
            get
            {
                guarded ??= [];
                return guarded;
            }
        }

        [Tag("view")] public IReadOnlyList<string> View => viewed.AsReadOnly();

        [Tag("pair")] public int[] Pair { get; } = new int[2];

        public IReadOnlyList<string> Fixed { get; } = ["x"];

        public void Add(string item) => viewed.Add(item);
    }

    [Tagged]
    public sealed partial record Stamped([Tag(",format:'yyyy-MM-ddTHH:mm:ssZ'")] DateTimeOffset At);

    [Tagged(Transparent = true)]
    public readonly partial record struct Number(int Value);
}
