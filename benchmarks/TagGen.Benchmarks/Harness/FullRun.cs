using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace TagGen.Benchmarks;

/// <summary>The same races under BenchmarkDotNet, for absolute times and allocations.</summary>
[MemoryDiagnoser]
public class FullRun
{
    private static readonly Dictionary<string, Action> Selected = [];

    private Action? action;

    public static IEnumerable<string> Names => Selected.Keys;

    [ParamsSource(nameof(Names))]
    public string Work { get; set; } = "";

    public static IConfig Selecting(string suiteName, string filter)
    {
        foreach (ISuite suite in Suites.All<ISuite>(suiteName))
        {
            foreach (Race race in suite.Matching(filter))
            {
                foreach (Entrant entrant in race.Peers.Prepend(new Entrant("TagGen", race.Ours)))
                    Selected[$"{Suites.NameOf(suite)} {race.Group} {race.Name}: {entrant.Name}"] = entrant.Run;
            }
        }

        return DefaultConfig.Instance
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(80));
    }

    [GlobalSetup]
    public void Select() => action = Selected[Work];

    [Benchmark]
    public void Run() => action!();
}
