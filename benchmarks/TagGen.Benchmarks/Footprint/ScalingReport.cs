using System.Diagnostics;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>How time and allocation grow with ten times the input, in every format.</summary>
public sealed class ScalingReport : IReport
{
    private const int Rows = 20_000;

    public void Print()
    {
        Codec[] codecs =
        [
            JsonCodec.Default, XmlCodec.Default, YamlCodec.Default, TomlCodec.Default, CsvCodec.Default, EnvCodec.Default,
            MsgPackCodec.Default, ProtobufCodec.Default, GobCodec.Default, BinaryCodec.Default,
        ];
        foreach (Codec codec in codecs)
        {
            (double[] small, double[] large) = (Measure(codec, Rows / 10), Measure(codec, Rows));
            double[] growth = [.. large.Zip(small, (much, little) => much / little)];
            Console.WriteLine(Invariant(
                $"{codec.GetType().Name,-14} encode {growth[0],5:F1}x, decode {growth[1],5:F1}x, allocated {growth[2],5:F1}x"));
        }
    }

    // The collector is kept out of it, since its cost follows the heap and not the format.
    private static double[] Measure(Codec codec, int count)
    {
        var page = new Page<Row>([.. Enumerable.Range(0, count).Select(Row.Numbered)], count);
        Func<byte[]> encode = codec is CsvCodec ? () => codec.EncodeList(page.Items) : () => codec.Encode(page);
        byte[] bytes = encode();
        Func<object> decode = codec is CsvCodec ? () => codec.DecodeList<Row>(bytes) : () => codec.Decode<Page<Row>>(bytes);
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 2;)
            Suites.Sink = (encode(), decode());

        long before = GC.GetAllocatedBytesForCurrentThread();
        Suites.Sink = decode();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return [Least(encode), Least(decode), allocated];
    }

    private static double Least(Func<object> work) => Enumerable.Range(0, 5).Min(_ =>
    {
        GC.Collect();
        (TimeSpan paused, long start) = (GC.GetTotalPauseDuration(), Stopwatch.GetTimestamp());
        Suites.Sink = work();
        return (Stopwatch.GetElapsedTime(start) - (GC.GetTotalPauseDuration() - paused)).TotalMilliseconds;
    });
}
