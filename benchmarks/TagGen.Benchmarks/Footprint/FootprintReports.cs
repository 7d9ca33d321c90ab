using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TagGen.Testing;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>The first encode and decode in a new process, and what a type adds to a native binary.</summary>
public sealed class StartReport : IReport
{
    private const int MoreTypes = 50;

    public void Print()
    {
        using TrialProject ours = new(isOurs: true, 1), peer = new(isOurs: false, 1);
        using TrialProject oursLarge = new(isOurs: true, 1 + MoreTypes), peerLarge = new(isOurs: false, 1 + MoreTypes);
        ours.BuildSeconds();
        peer.BuildSeconds();
        PrintCold("JIT", ours, peer, isNative: false);

        (long oursSize, long peerSize) = (ours.PublishedBytes(), peer.PublishedBytes());
        PrintCold("Native AOT", ours, peer, isNative: true);
        Console.WriteLine(Invariant($"binary with one type: {oursSize / 1024} KB, peer {peerSize / 1024} KB"));
        Console.WriteLine(Invariant(
            $"each further type: {(oursLarge.PublishedBytes() - oursSize) / MoreTypes} bytes, peer {(peerLarge.PublishedBytes() - peerSize) / MoreTypes} bytes"));
    }

    private static void PrintCold(string mode, TrialProject ours, TrialProject peer, bool isNative)
    {
        (double Ours, double Peer)[] runs =
            [.. Enumerable.Range(0, 9).Select(_ => (ours.ColdMilliseconds(isNative), peer.ColdMilliseconds(isNative)))];
        Console.WriteLine(Invariant(
            $"cold start, {mode}: {runs.Select(run => run.Ours).Order().ElementAt(4):F2} ms, peer {runs.Select(run => run.Peer).Order().ElementAt(4):F2} ms"));
    }
}

/// <summary>A clean build of 500 types, and the generator's work after an edit to one of them.</summary>
public sealed class BuildReport : IReport
{
    private const int Types = 500;

    public void Print()
    {
        PrintEdit();
        using TrialProject ours = new(isOurs: true, Types), peer = new(isOurs: false, Types);
        (double Ours, double Peer)[] runs = [.. Enumerable.Range(0, 2).Select(_ => (ours.BuildSeconds(), peer.BuildSeconds()))];
        Console.WriteLine(Invariant($"clean build: {runs.Min(run => run.Ours):F1} s, peer {runs.Min(run => run.Peer):F1} s"));
    }

    private static void PrintEdit()
    {
        var rounds = new List<(double Full, double Edit)>();
        for (int round = 0; round < 9; round++)
        {
            Compilation before =
                Build.Parse([.. Enumerable.Range(0, Types).Select(type => TrialProject.Source(isOurs: true, type))]);
            SyntaxTree first = before.SyntaxTrees.First();
            Compilation after = before.ReplaceSyntaxTree(
                first,
                CSharpSyntaxTree.ParseText(
                    first.ToString().Replace("M0", "Edited", StringComparison.Ordinal), path: first.FilePath));
            long start = Stopwatch.GetTimestamp();
            GeneratorDriver driver = Build.CreateDriver(tracksSteps: false).RunGenerators(before);
            double full = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            driver.RunGenerators(after);
            rounds.Add((full, Stopwatch.GetElapsedTime(start).TotalMilliseconds - full));
        }

        (double fullRun, double edit) = (rounds.Min(round => round.Full), rounds.Min(round => round.Edit));
        Console.WriteLine(Invariant($"generator: {fullRun:F0} ms in full, {edit:F0} ms after an edit ({edit / fullRun:P0})"));
    }
}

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
            Console.WriteLine(Invariant(
                $"{codec.GetType().Name,-14} encode {large[0] / small[0],5:F1}x, decode {large[1] / small[1],5:F1}x, allocated by decoding {large[2] / small[2],5:F1}x"));
        }
    }

    // The collector is kept out of it, since its cost follows the heap and not the format.
    private static double[] Measure(Codec codec, int count)
    {
        var page = new Page<Row>([.. Enumerable.Range(0, count).Select(Row.Numbered)], count);
        Func<byte[]> encode = codec is CsvCodec ? () => codec.EncodeList(page.Items) : () => codec.Encode(page);
        byte[] bytes = encode();
        Func<object> decode = codec is CsvCodec ? () => codec.DecodeList<Row>(bytes) : () => codec.Decode<Page<Row>>(bytes);
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 0.7;)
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
