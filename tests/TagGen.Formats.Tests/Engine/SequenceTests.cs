using System.Collections.Concurrent;
using System.Collections.ObjectModel;

namespace TagGen.Tests.Engine;

/// <summary>Collections that change, or yield only once, while they are written.</summary>
public sealed partial class SequenceTests
{
    private const long Own = 1_000, Foreign = 666;

    [Fact]
    public void A_sequence_that_yields_once_is_written_whole_under_omitempty()
    {
        Assert.Equal("""{"Items":[1,2,3]}""", new Lazy(Once(1, 2, 3)).ToJson());
        Assert.Equal("{}", new Lazy(Once()).ToJson());
        Assert.Equal([1, 2], MsgPackCodec.Default.Decode<Lazy>(MsgPackCodec.Default.Encode(new Lazy(Once(1, 2)))).Items!);
        Assert.Equal("""{"Value":[1]}""", new Omitting<IEnumerable<double>>(Once(1)).ToJson());
        Assert.Equal("[1,2]", JsonCodec.Default.EncodeListToString(Once(1, 2)));
    }

    [Fact]
    public void An_error_in_a_sequence_that_yields_once_is_not_lost()
    {
        Assert.Contains("NaN", Assert.Throws<TagException>(() => new Lazy(Once(1, double.NaN)).ToJson()).Message);
        Assert.Throws<TagException>(() => JsonCodec.Default.Encode(Once(double.NaN)));
    }

    [Fact]
    public void An_error_of_a_setter_that_fails_once_is_not_lost() =>
        Assert.False(MsgPackCodec.Default.TryDecode(MsgPackCodec.Default.Encode(new Flaky()), out Flaky? _, out _));

    [Fact]
    public async Task Concurrent_collections_give_only_their_own_entries()
    {
        var shared = new Shared();
        var other = new Shared();
        for (int key = 0; key < 60; key++)
            other.Map[key] = Foreign;

        using var stop = new CancellationTokenSource();
        Task changing = Task.Factory.StartNew(() => Change(shared, stop.Token), TaskCreationOptions.LongRunning);
        try
        {
            Codec[] codecs = [JsonCodec.Default, MsgPackCodec.Default, BinaryCodec.Default with { SortKeys = true }];
            for (int round = 0; round < 3_000; round++)
            {
                Codec codec = codecs[round % codecs.Length];
                codec.Encode(other);

                AssertOwn(codec.Decode<Shared>(codec.Encode(shared)));
                AssertOwn(shared.DeepClone());
                Assert.Empty(shared.Validate());
            }
        }
        finally
        {
            await stop.CancelAsync();
            await changing;
        }
    }

    private static void AssertOwn(Shared value) => Assert.All(
        [.. value.Map.Values, .. value.View.Values, .. value.Queue, .. value.Bag, .. value.Pairs.Values.Select(item => item.Amount)],
        amount => Assert.Equal(Own, amount));

    private static void Change(Shared value, CancellationToken stop)
    {
        var random = new Random(15);
        while (!stop.IsCancellationRequested)
        {
            int key = random.Next(40);
            if (random.Next(2) == 0 && value.Queue.Count < 40)
            {
                value.Map[key] = Own;
                value.Pairs[key] = new(Own);
                value.Queue.Enqueue(Own);
                value.Bag.Add(Own);
            }
            else
            {
                value.Map.TryRemove(key, out _);
                value.Pairs.TryRemove(key, out _);
                value.Queue.TryDequeue(out _);
                value.Bag.TryTake(out _);
            }
        }
    }

    private static IEnumerable<double> Once(params double[] items)
    {
        var left = new Queue<double>(items);
        return Drain();

        IEnumerable<double> Drain()
        {
            while (left.TryDequeue(out double item))
                yield return item;
        }
    }

    [Tagged]
    internal sealed partial record Omitting<T>([Tag(",omitempty")] T Value);

    [Tagged]
    private sealed partial record Lazy([Tag(",omitempty")] IEnumerable<double>? Items);

    [Tagged]
    private sealed partial class Flaky
    {
        private static int calls;

        public int Value
        {
            get;
            set => field = calls++ == 0 ? throw new InvalidOperationException() : value;
        }
    }

    [Tagged]
    private partial record struct Money([Tag(Validate = "eq=1000")] long Amount);

    [Tagged]
    private sealed partial class Shared
    {
        public Shared() => View = new(Map);

        public ConcurrentDictionary<int, long> Map { get; init; } = [];
        public ReadOnlyDictionary<int, long> View { get; init; }
        public ConcurrentDictionary<int, Money> Pairs { get; init; } = [];
        [Tag(Validate = "dive,eq=1000")] public ConcurrentQueue<long> Queue { get; init; } = [];
        public ConcurrentBag<long> Bag { get; init; } = [];
    }
}
