using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TagGen.Testing;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>A clean build of 500 types, and the generator's work after an edit to one of them.</summary>
public sealed class BuildReport : IReport
{
    private const int Types = 500;

    public void Print()
    {
        PrintEdit("generator", () => Build.CreateDriver(tracksSteps: false));
        PrintEdit("Roslyn alone", () => CSharpGeneratorDriver.Create(new IdleGenerator()));
        using TrialProject ours = new(isOurs: true, Types), peer = new(isOurs: false, Types);
        (double Ours, double Peer)[] runs = [.. Enumerable.Range(0, 4).Select(_ => (ours.BuildSeconds(), peer.BuildSeconds()))];
        Console.WriteLine(Invariant($"clean build: {runs.Min(run => run.Ours):F1} s, peer {runs.Min(run => run.Peer):F1} s"));
    }

    private static void PrintEdit(string name, Func<GeneratorDriver> createDriver)
    {
        var rounds = new List<(double Full, double Edit)>();
        for (int round = 0; round < 20; round++)
        {
            Compilation before =
                Build.Parse([.. Enumerable.Range(0, Types).Select(type => TrialProject.Source(isOurs: true, type))]);
            SyntaxTree first = before.SyntaxTrees.First();
            string edited = first.ToString().Replace("M0", "Edited", StringComparison.Ordinal);
            Compilation after = before.ReplaceSyntaxTree(first, CSharpSyntaxTree.ParseText(edited, path: first.FilePath));
            long start = Stopwatch.GetTimestamp();
            GeneratorDriver driver = createDriver().RunGenerators(before);
            double full = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            driver.RunGenerators(after);
            rounds.Add((full, Stopwatch.GetElapsedTime(start).TotalMilliseconds - full));
        }

        (double fullRun, double edit) = (rounds.Min(round => round.Full), rounds.Min(round => round.Edit));
        Console.WriteLine(Invariant($"{name}: {fullRun:F0} ms in full, {edit:F0} ms after an edit ({edit / fullRun:P0})"));
    }

    /// <summary>Roslyn hands a generator every type again after any edit. This one only binds their members.</summary>
    private sealed class IdleGenerator : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
            context.SyntaxProvider.ForAttributeWithMetadataName(
                "TagGen.TaggedAttribute",
                static (_, _) => true,
                static (target, _) => ((ITypeSymbol)target.TargetSymbol).GetMembers().OfType<IPropertySymbol>()
                    .Count(member => member.Type.IsValueType && member.GetAttributes().IsEmpty)),
            static (_, _) => { });
    }
}
