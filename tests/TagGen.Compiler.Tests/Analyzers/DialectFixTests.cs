using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using TagGen.Analyzers;
using TagGen.CodeFixes;

namespace TagGen.Tests.Analyzers;

public sealed class DialectFixTests
{
    private const string Usings = """
        using System.ComponentModel.DataAnnotations;
        using System.ComponentModel.DataAnnotations.Schema;
        using System.Xml.Serialization;
        using TagGen;

        """;

    private const string Wrong = """
        [Tagged]
        partial class A { [Key, Column("no")] [Range(1, 9)] public int? N { get; set; } }
        [Tagged(Name = "b")]
        partial class B { [XmlAttribute("id"), System.Obsolete] public int N { get; set; } }
        """;

    [Theory]
    [InlineData("SetDialect", """
        [Tagged(Dialect = TagDialect.DataAnnotations)]
        partial class A { [Key, Column("no")] [Range(1, 9)] public int? N { get; set; } }
        [Tagged(Name = "b", Dialect = TagDialect.XmlSerializer)]
        partial class B { [XmlAttribute("id"), System.Obsolete] public int N { get; set; } }
        """)]
    [InlineData("SetAssemblyDialect",
        "\n[assembly: TagDefaults(Dialect = TagDialect.DataAnnotations | TagDialect.XmlSerializer)]\n" + Wrong)]
    [InlineData("RewriteAsTags", """
        [Tagged]
        partial class A { [Tag(Db = "no,key", Validate = "omitnil,min=1,max=9")] public int? N { get; set; } }
        [Tagged(Name = "b")]
        partial class B { [Tag(Xml = "id,attr"), System.Obsolete] public int N { get; set; } }
        """)]
    public async Task A_fix_mends_one_type_or_all(string key, string right)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Fixed", LanguageNames.CSharp)
            .WithCompilationOptions(Build.Options).AddMetadataReferences(Build.References)
            .AddDocument("Source.cs", Usings + Wrong);
        var provider = new DialectCodeFixProvider();
        Diagnostic[] found = await AnalyzeAsync(document);
        var actions = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, found[0], (action, _) => actions.Add(action), default));
        var everywhere = new FixAllContext(document, provider, FixAllScope.Solution, key, ["TAG0036"], new Found(found), default);

        Document one = await ApplyAsync(actions.Single(action => action.EquivalenceKey == key), document);
        Document all = await ApplyAsync((await provider.GetFixAllProvider().GetFixAsync(everywhere))!, document);

        Assert.Single(await AnalyzeAsync(one));
        Assert.Equal(Usings + right, (await all.GetTextAsync()).ToString());
        Assert.Empty(await AnalyzeAsync(all));
    }

    private static async Task<Diagnostic[]> AnalyzeAsync(Document document)
    {
        Compilation compilation = (await document.Project.GetCompilationAsync())!;
        ImmutableArray<Diagnostic> found = await compilation.WithAnalyzers([new TagAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        return [.. found.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    private static async Task<Document> ApplyAsync(CodeAction action, Document document) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single()
            .ChangedSolution.GetDocument(document.Id)!;

    private sealed class Found(Diagnostic[] all) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) =>
            Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) =>
            Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
