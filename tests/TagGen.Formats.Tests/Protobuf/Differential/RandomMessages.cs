using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace TagGen.Tests.Protobuf;

/// <summary>Makes Google.Protobuf's messages, with many zeros, and with numbers and lengths of every width.</summary>
internal sealed class RandomMessages(int seed)
{
    private static readonly string[] Letters = ["a", "Z", " ", "\0", "é", "東", "😀"];
    private static readonly double[] Doubles = [0, 0, 1.5, -1e30, double.Epsilon, double.PositiveInfinity];

    private readonly Random random = new(seed);

    public Peer.Everything Next(int depth = 0)
    {
        var message = new Peer.Everything
        {
            Small = (int)Number(),
            Large = Number(),
            SmallCount = (uint)Number(),
            LargeCount = (ulong)Number(),
            SmallDelta = (int)Number(),
            LargeDelta = Number(),
            SmallHash = (uint)Number(),
            LargeHash = (ulong)Number(),
            SmallFixed = (int)Number(),
            LargeFixed = Number(),
            Ratio = (float)Real(),
            Score = Real(),
            IsOn = Sometimes(),
            Text = Text(),
            Packed = { Several(() => (int)Number()) },
            Blob = ByteString.CopyFrom(Several(() => (byte)random.Next())),
            Color = (Peer.Color)random.Next(-1, 12),
            At = Sometimes() ? Timestamp.FromDateTimeOffset(new(random.NextInt64(DateTime.MaxValue.Ticks), TimeSpan.Zero)) : null,

            // One sign at each depth, since two durations of different signs merge into none.
            Took = Sometimes() ? Duration.FromTimeSpan(new(Math.Abs(Number() / 4) * (depth % 2 == 0 ? 1 : -1))) : null,
            Unpacked = { Several(Number) },
            Samples = { Several(Real) },
            Words = { Several(Text) },
            Points = { Several(Point) },
            Figure = Sometimes() ? Figure(depth) : null,
            Grid = { Several(() => new Peer.Int32List { Items = { Several(() => (int)Number()) } }) },
            Next = depth < 3 && Sometimes() ? Next(depth + 1) : null,
        };
        if (Sometimes())
        {
            message.MaybeNumber = (int)Number();
            message.MaybeText = Text();
        }

        foreach (string key in Several(Text))
            message.Counts[key] = (int)Number();
        foreach (long key in Several(Number))
            message.Places[key] = Point();

        return message;
    }

    /// <summary>The same records in another order, those of the parts that follow each other included.</summary>
    public byte[] Shuffle(byte[] message)
    {
        using var input = new CodedInputStream(message);
        List<byte[]> records = [];
        for (int start = 0; input.ReadTag() != 0; start = (int)input.Position)
        {
            input.SkipLastField();
            records.Add(message[start..(int)input.Position]);
        }

        return [.. records.OrderBy(_ => random.Next()).SelectMany(record => record)];
    }

    private bool Sometimes() => random.Next(2) == 0;

    private long Number() => random.Next(4) == 0 ? 0 : random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64);

    private double Real() => Sometimes() ? random.NextDouble() : Doubles[random.Next(Doubles.Length)];

    private string Text() =>
        string.Concat(random.GetItems(Letters[..(Sometimes() ? 3 : ^0)], random.Next(random.Next(10) == 0 ? 200 : 6)));

    private T[] Several<T>(Func<T> next) =>
        [.. Enumerable.Range(0, random.Next(20) == 0 ? 30 : random.Next(3)).Select(_ => next())];

    private Peer.Point Point() => new() { X = (int)Number(), Y = (int)Number() };

    private Peer.Figure Figure(int depth) => random.Next(depth < 3 ? 3 : 2) switch
    {
        0 => new() { Circle = new() { R = Real() } },
        1 => new() { Rectangle = new() { Width = (int)Number(), Height = (int)Number() } },
        _ => new() { Group = new() { Parts = { Several(() => Figure(depth + 1)) } } },
    };
}
