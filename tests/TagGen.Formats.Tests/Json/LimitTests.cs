using System.Text;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed class LimitTests
{
    private const int Depth = 100_000;

    [Theory]
    [InlineData(256)]
    [InlineData(int.MaxValue)]
    public void Deep_nesting_is_refused_on_a_small_stack(int maxDepth)
    {
        JsonCodec codec = Plain with { MaxDepth = maxDepth };
        var cycle = new Employee();
        cycle.Boss = cycle;
        Func<object?>[] walks =
        [
            () => codec.Decode<Employee>(Repeat("{\"Boss\":")),
            () => codec.Decode<Employee>("{\"unknown\":" + Repeat("[")),
            () => codec.Decode<Figure>(Repeat("{\"kind\":\"group\",\"parts\":[")),
            () => codec.Decode<Figure>(Repeat("{\"parts\":[")),
            () => codec.Decode<Untyped>("{\"raw\":" + Repeat("[")),
            () => codec.DecodeDynamic(Repeat("[")),
            () => codec.Encode(cycle),
            () => cycle.DeepClone(),
            () => cycle.DeepEquals(new Employee { Boss = new() { Boss = cycle } }.DeepClone()),
            () => cycle.ToMap(),
            () => cycle.ZeroPaths(),
        ];
        List<Exception?> outcomes = [];
        var thread = new Thread(() => outcomes.AddRange(walks.Select(Record.Exception)), 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.All(outcomes, outcome => Assert.Equal(TagErrorKind.Limit, Assert.IsType<TagException>(outcome).Errors[0].Kind));
    }

    [Fact]
    public void A_million_digits_meet_a_stated_limit()
    {
        string number = new('7', 1_000_000);

        Assert.Contains("4096", ErrorOf<WideIntegers>($$"""{"Big":{{number}}}""").Message);
        Assert.Contains("4096", Refusal(() => Plain.DecodeDynamic(number)).Message);
        Assert.Equal(TagErrorKind.Type, ErrorOf<WideIntegers>("""{"Big":1e999999999}""").Kind);
    }

    [Fact]
    public void Colliding_keys_get_another_hash()
    {
        // A long's hash is the exclusive or of its halves, so all of these have the hash 0.
        long[] keys = [.. Enumerable.Range(1, 50_000).Select(half => ((long)half << 32) | (uint)half)];
        IReadOnlyDictionary<long, Point> map =
            Dictionaries.FromJson($$$"""{"ByNumber":{{{{string.Join(',', keys.Select(key => $"\"{key}\":{{}}"))}}}}}""").ByNumber;
        HashSet<long> set = Sequences.FromJson($$"""{"Set":[{{string.Join(',', keys)}}]}""").Set;

        Assert.Equal(keys, map.Keys);
        Assert.True(keys.DistinctBy(((Dictionary<long, Point>)map).Comparer.GetHashCode).Count() > 49_000);
        Assert.True(keys.DistinctBy(set.Comparer.GetHashCode).Count() > 49_000);
    }

    [Fact]
    public void An_endless_stream_is_refused_at_MaxBytes()
    {
        JsonCodec codec = Plain with { MaxBytes = 1000 };
        var endless = new MemoryStream(Encoding.UTF8.GetBytes("{\"Name\":\"" + new string('a', 10_000_000)));

        Assert.Contains("MaxBytes", Refusal(() => codec.Decode<Employee>(endless)).Message);
        endless.Position = 0;
        Assert.Contains("MaxBytes", Refusal(() => codec.DecodeStream<Employee>(endless).ToList()).Message);
        Assert.True(endless.Position < 100_000);
    }

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, Depth));
}
