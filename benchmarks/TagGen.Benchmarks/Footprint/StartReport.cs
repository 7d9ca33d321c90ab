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

        long oursSize = ours.PublishedBytes();
        long peerSize = peer.PublishedBytes();
        PrintCold("Native AOT", ours, peer, isNative: true);
        Console.WriteLine(Invariant($"binary with one type: {oursSize / 1024} KB, peer {peerSize / 1024} KB"));
        long oursMore = oursLarge.PublishedBytes() - oursSize;
        long peerMore = peerLarge.PublishedBytes() - peerSize;
        Console.WriteLine(Invariant($"each further type: {oursMore / MoreTypes} bytes, peer {peerMore / MoreTypes} bytes"));
    }

    private static void PrintCold(string mode, TrialProject ours, TrialProject peer, bool isNative)
    {
        (double Ours, double Peer)[] runs =
            [.. Enumerable.Range(0, 9).Select(_ => (ours.ColdMilliseconds(isNative), peer.ColdMilliseconds(isNative)))];
        double oursMedian = runs.Select(run => run.Ours).Order().ElementAt(4);
        double peerMedian = runs.Select(run => run.Peer).Order().ElementAt(4);
        Console.WriteLine(Invariant($"cold start, {mode}: {oursMedian:F2} ms, peer {peerMedian:F2} ms"));
    }
}
