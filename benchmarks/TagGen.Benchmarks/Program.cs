using BenchmarkDotNet.Running;
using TagGen.Benchmarks;

if (args is ["quick" or "full", ..])
{
    string suite = args.ElementAtOrDefault(1) ?? "", filter = args.ElementAtOrDefault(2) ?? "";
    if (args[0] == "quick")
        QuickRun.Print(suite, filter);
    else
        BenchmarkRunner.Run<FullRun>(FullRun.Selecting(suite, filter));

    return 0;
}

if (args is ["report", string name] && Suites.All<IReport>(name).ToList() is [var report])
{
    report.Print();
    return 0;
}

Console.WriteLine($"""
    quick [SUITE] [FILTER]   interleaves TagGen and its peers in one process, and prints ratios
    full [SUITE] [FILTER]    runs the same work under BenchmarkDotNet
    report NAME              takes a measurement that is no ratio of times

    Suites:  {string.Join(", ", Suites.All<ISuite>("").Select(Suites.NameOf))}
    Reports: {string.Join(", ", Suites.All<IReport>("").Select(Suites.NameOf))}
    """);
return 1;
