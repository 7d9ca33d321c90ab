using System.Text.RegularExpressions;
using TagGen.Analyzers;

namespace TagGen.Tests.Analyzers;

/// <summary>Runs the wrong and the right example of each entry in docs/diagnostics.md.</summary>
public sealed class DocumentedDiagnosticTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "diagnostics.md"));

    public static TheoryData<string> Ids => [.. new TagAnalyzer().SupportedDiagnostics.Select(descriptor => descriptor.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_wrong_example_is_reported_and_the_right_one_is_not(string id)
    {
        DiagnosticDescriptor descriptor = new TagAnalyzer().SupportedDiagnostics.Single(candidate => candidate.Id == id);
        Match entry = Regex.Match(
            Page, $@"## {id}\n\n{descriptor.DefaultSeverity}: .*?// Wrong\n(.*?)// Right\n(.*?)```", RegexOptions.Singleline);

        Assert.True(entry.Success);
        Assert.Equal([id], (await new Build(Marked.InType(entry.Groups[1].Value)).AnalyzeAsync()).Select(found => found.Id));
        await Marked.AssertSilentAsync(entry.Groups[2].Value);
    }
}
