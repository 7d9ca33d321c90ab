using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using TagGen.Analyzers;
using TagGen.Testing;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>Times the generator and the analyzer on some sources, each against one that only binds the members.</summary>
internal sealed class CompilerCosts(string[] sources)
{
    private const int Rounds = 20;
    private const int BuildRounds = 3;

    private readonly Compilation input = Build.Parse(sources);
    private int edits;

    public void Print(string title)
    {
        Console.WriteLine($"{sources.Length} types, {title}");
        Compilation output = new Build(input).Output;
        GeneratorDriver ours = Build.CreateDriver(tracksSteps: false).RunGenerators(input);
        GeneratorDriver binder = CSharpGeneratorDriver.Create(new MemberBinding.Generator()).RunGenerators(input);
        Compare("generator, after an edit", Rounds, () => Generate(ours), () => Generate(binder));
        Compare(
            "analyzer, the edited file",
            Rounds,
            () => AnalyzeFile(output, new TagAnalyzer()),
            () => AnalyzeFile(output, new MemberBinding.Analyzer()));

        // In a build, an analyzer finds the members bound already. So what binding costs is taken from the generator's side.
        Compare("analyzer, in a build", BuildRounds, () => AnalyzeBuild(output), () => Generate(binder));
    }

    // The two take turns, so that a machine's drift hits them alike.
    private static void Compare(string name, int rounds, Func<TimeSpan> ours, Func<TimeSpan> binding)
    {
        (TimeSpan Ours, TimeSpan Binding)[] runs = [.. Enumerable.Range(0, rounds).Select(_ => (ours(), binding()))];
        double best = runs.Min(run => run.Ours).TotalMilliseconds;
        double least = runs.Min(run => run.Binding).TotalMilliseconds;
        Console.WriteLine(Invariant($"  {name}: {best:F1} ms, binding alone {least:F1} ms ({best / least:F2}x)"));
    }

    private static TimeSpan Time(Action job)
    {
        long start = Stopwatch.GetTimestamp();
        job();
        return Stopwatch.GetElapsedTime(start);
    }

    private static AnalysisResult Clean(Task<AnalysisResult> analysis)
    {
        AnalysisResult result = analysis.GetAwaiter().GetResult();
        return result.GetAllDiagnostics() is [var first, ..] ? throw new InvalidOperationException(first.ToString()) : result;
    }

    private static CompilationWithAnalyzers Attach(DiagnosticAnalyzer analyzer, Compilation compilation) =>
        compilation.WithAnalyzers(
            [analyzer],
            new CompilationWithAnalyzersOptions(new([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: true));

    private TimeSpan Generate(GeneratorDriver driver)
    {
        Compilation edited = Edit(input);
        return Time(() => driver.RunGenerators(edited));
    }

    /// <summary>All that an editor waits for, Roslyn's own work included.</summary>
    private TimeSpan AnalyzeFile(Compilation output, DiagnosticAnalyzer analyzer)
    {
        Compilation edited = Edit(output);
        return Time(() =>
        {
            CompilationWithAnalyzers analysis = Attach(analyzer, edited);
            SemanticModel file = analysis.Compilation.GetSemanticModel(analysis.Compilation.SyntaxTrees.First());
            Clean(analysis.GetAnalysisResultAsync(file, null, CancellationToken.None));
        });
    }

    /// <summary>The time that <c>ReportAnalyzer</c> shows. The wall clock would show the compiler's work.</summary>
    private TimeSpan AnalyzeBuild(Compilation output)
    {
        var analyzer = new TagAnalyzer();
        AnalysisResult result = Clean(Attach(analyzer, Edit(output)).GetAnalysisResultAsync(CancellationToken.None));
        return result.AnalyzerTelemetryInfo[analyzer].ExecutionTime;
    }

    /// <summary>Renames a member of the first type, which gives a compilation in which nothing is bound yet.</summary>
    private Compilation Edit(Compilation compilation)
    {
        SyntaxTree first = compilation.SyntaxTrees.First();
        string edited = sources[0].Replace("M0", Invariant($"Edited{edits++}"), StringComparison.Ordinal);
        return compilation.ReplaceSyntaxTree(first, CSharpSyntaxTree.ParseText(edited, path: first.FilePath));
    }
}
