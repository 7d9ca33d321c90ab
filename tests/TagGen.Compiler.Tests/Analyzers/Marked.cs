using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace TagGen.Tests.Analyzers;

/// <summary>Source in which « and » stand around the characters that a diagnostic is to mark.</summary>
internal static class Marked
{
    /// <summary>Source that declares no type is taken as the members of one.</summary>
    public static string InType(string source) =>
        source.Contains("class ", StringComparison.Ordinal) || source.Contains("record ", StringComparison.Ordinal)
            || source.Contains("struct ", StringComparison.Ordinal)
        || source.Contains("enum ", StringComparison.Ordinal)
            ? source
            : $"[Tagged] public partial class C {{ {source} }}";

    public static async Task AssertReportsAsync(string marked, string id, string message)
    {
        string source = InType(marked);
        var span =
            TextSpan.FromBounds(source.IndexOf('«', StringComparison.Ordinal), source.IndexOf('»', StringComparison.Ordinal) - 1);
        var build =
            new Build(source = source.Replace("«", "", StringComparison.Ordinal).Replace("»", "", StringComparison.Ordinal));

        Assert.Equal(
            [$"{id} {span} {source[span.Start..span.End]}: {message}"],
            (await build.AnalyzeAsync()).Select(found => Describe(found, source)));
        Assert.Empty(build.InGeneratedCode);
    }

    public static async Task AssertSilentAsync(string source)
    {
        var build = new Build(InType(source));

        Assert.Empty(await build.AnalyzeAsync());
        Assert.DoesNotContain(build.Output.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
    }

    private static string Describe(Diagnostic found, string source) =>
        $"{found.Id} {found.Location.SourceSpan} {source.Substring(found.Location.SourceSpan.Start, found.Location.SourceSpan.Length)}: {found.GetMessage(CultureInfo.InvariantCulture)}";
}
