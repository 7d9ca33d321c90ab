using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>A clean build of 500 types, and what the generator and the analyzer cost within it and after an edit.</summary>
public sealed class BuildReport : IReport
{
    private const int Types = 500;

    public void Print()
    {
        IEnumerable<int> all = Enumerable.Range(0, Types);
        new CompilerCosts([.. all.Select(type => TrialProject.Source(isOurs: true, type))]).Print("no tags on members");
        new CompilerCosts([.. all.Select(TrialProject.SourceWithTags)]).Print("a tag on every member");

        using TrialProject ours = new(isOurs: true, Types), peer = new(isOurs: false, Types);
        (double Ours, double Peer)[] runs = [.. Enumerable.Range(0, 4).Select(_ => (ours.BuildSeconds(), peer.BuildSeconds()))];
        Console.WriteLine(Invariant($"clean build: {runs.Min(run => run.Ours):F1} s, peer {runs.Min(run => run.Peer):F1} s"));
    }
}
