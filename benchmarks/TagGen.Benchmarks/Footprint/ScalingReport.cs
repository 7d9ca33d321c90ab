using System.Diagnostics;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>How time and allocation grow with ten times the input, in every format.</summary>
public sealed class ScalingReport : IReport
{
    private const int Rows = 20_000, Rounds = 15;

    public void Print()
    {
        Codec[] codecs =
        [
            JsonCodec.Default, XmlCodec.Default, YamlCodec.Default, TomlCodec.Default, CsvCodec.Default, EnvCodec.Default,
            MsgPackCodec.Default, ProtobufCodec.Default, GobCodec.Default, BinaryCodec.Default,
        ];
        foreach (Codec codec in codecs)
        {
            Work small = Prepare(codec, Rows / 10);
            Work large = Prepare(codec, Rows);
            double encode = Growth(small.Encode, large.Encode);
            double decode = Growth(small.Decode, large.Decode);
            double allocated = Allocated(large.Decode) / Allocated(small.Decode);
            Console.WriteLine(Invariant(
                $"{codec.GetType().Name,-14} encode {encode,5:F1}x, decode {decode,5:F1}x, allocated {allocated,5:F1}x"));
        }
    }

    private static Work Prepare(Codec codec, int count)
    {
        var page = new Page<Row>([.. Enumerable.Range(0, count).Select(Row.Numbered)], count);
        Func<byte[]> encode = codec is CsvCodec ? () => codec.EncodeList(page.Items) : () => codec.Encode(page);
        byte[] bytes = encode();
        Func<object> decode = codec is CsvCodec ? () => codec.DecodeList<Row>(bytes) : () => codec.Decode<Page<Row>>(bytes);
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 2;)
            Suites.Sink = (encode(), decode());

        return new Work(encode, decode);
    }

    // The sizes take turns, so that a machine's drift hits them alike.
    private static double Growth(Func<object> small, Func<object> large) =>
        Enumerable.Range(0, Rounds).Select(_ => Milliseconds(large) / Milliseconds(small)).Order().ElementAt(Rounds / 2);

    // The collector is kept out of it, since its cost follows the heap and not the format.
    private static double Milliseconds(Func<object> job) => Enumerable.Range(0, 3).Min(_ =>
    {
        GC.Collect();
        TimeSpan paused = GC.GetTotalPauseDuration();
        long start = Stopwatch.GetTimestamp();
        Suites.Sink = job();
        return (Stopwatch.GetElapsedTime(start) - (GC.GetTotalPauseDuration() - paused)).TotalMilliseconds;
    });

    private static double Allocated(Func<object> job)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Suites.Sink = job();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private sealed record Work(Func<object> Encode, Func<object> Decode);
}
