using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using TagGen.Analyzers;
using TagGen.CodeFixes;

namespace TagGen.Tests.Analyzers;

public sealed class CodeFixTests
{
    /// <summary>Each source has its mistake twice. One fix mends the first, and Fix All mends both.</summary>
    [Theory]
    [InlineData("Replace", """[Tag("#,omitEmpty")] public int M#;""", """[Tag("#,omitempty")] public int M#;""")]
    [InlineData("Replace", """[Tag("#, omitempty")] public int M#;""", """[Tag("#,omitempty")] public int M#;""")]
    [InlineData("Replace", """[Tag("#,string,string")] public int M#;""", """[Tag("#,string")] public int M#;""")]
    [InlineData("Replace", """[Tag(Gob = "omitempty")] public int M#;""", """[Tag(Gob = ",omitempty")] public int M#;""")]
    [InlineData("Replace", """[Tag(",omitempty")] public Guid M#;""", """[Tag(",omitzero")] public Guid M#;""")]
    [InlineData(
        "Replace",
        """[StructTag("db:\"#\",xml:\"x#\"")] public int M#;""",
        """[StructTag("db:\"#\" xml:\"x#\"")] public int M#;""")]
    [InlineData("Replace", """[StructTag("jsno:\"#\"")] public int M#;""", """[StructTag("json:\"#\"")] public int M#;""")]
    [InlineData(
        "Replace",
        """[StructTag("gorm:\"colunm:c#\"")] public int M#;""",
        """[StructTag("gorm:\"column:c#\"")] public int M#;""")]
    [InlineData("Replace", """[Tag(Validate = "requird")] public int M#;""", """[Tag(Validate = "required")] public int M#;""")]
    [InlineData(
        "Replace",
        """[Tag(Validate = "gtfield=first")] public int M#;""",
        """[Tag(Validate = "gtfield=First")] public int M#;""")]
    [InlineData("UseStructTag", """[Tag("json:\"#\"")] public int M#;""", """[StructTag("json:\"#\"")] public int M#;""")]
    [InlineData("MakePublic", """[Tag("#")] protected internal int M#;""", """[Tag("#")] public int M#;""")]
    [InlineData("MakePublic", """[Tag("#")] int M# { get; set; }""", """[Tag("#")] public int M# { get; set; }""")]
    [InlineData("RemoveTag", """[Tag("#")] static int M#;""", "static int M#;")]
    [InlineData("RemoveTag", """[Obsolete, Tag("#")] int M#;""", "[Obsolete] int M#;")]
    [InlineData("MakePartial", "[Tagged] public record struct T#(int A);", "[Tagged] public partial record struct T#(int A);")]
    [InlineData("MarkTagged", """record T#([Tag("a")] int A);""", "[Tagged]\npartial record T#([Tag(\"a\")] int A);")]
    [InlineData(
        "MarkTagged", "public record T#(int A);\npublic T#? M#;", "[Tagged]\npublic partial record T#(int A);\npublic T#? M#;")]
    public async Task A_fix_mends_one_mistake_and_Fix_All_mends_every_one(string key, string wrong, string right)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Fixed", LanguageNames.CSharp)
            .WithCompilationOptions(Build.Options).AddMetadataReferences(Build.References)
            .AddDocument("Source.cs", Source(wrong, wrong));
        var provider = new TagCodeFixProvider();
        var found = new Found(await AnalyzeAsync(document));
        var actions = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, found.All[0], (action, _) => actions.Add(action), default));
        var everywhere = new FixAllContext(document, provider, FixAllScope.Solution, key, [found.All[0].Id], found, default);

        Assert.Equal(
            Source(right, wrong),
            (await (await ApplyAsync(
                actions.Single(action => action.EquivalenceKey == key), document)).GetTextAsync()).ToString());
        Document mended = await ApplyAsync((await provider.GetFixAllProvider().GetFixAsync(everywhere))!, document);
        Assert.Equal(Source(right, right), (await mended.GetTextAsync()).ToString());
        Assert.Empty(await AnalyzeAsync(mended));
    }

    private static string Source(string first, string second) =>
        $"using System;\nusing TagGen;\n[Tagged] public partial class C {{\npublic int First;\n{first.Replace('#', '1')}\n{second.Replace('#', '2')}\n}}";

    private static async Task<Diagnostic[]> AnalyzeAsync(Document document) =>
    [
        .. (await (await document.Project.GetCompilationAsync())!.WithAnalyzers([new TagAnalyzer()])
        .GetAnalyzerDiagnosticsAsync())
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];

    private static async Task<Document> ApplyAsync(CodeAction action, Document document)
    {
        ImmutableArray<CodeActionOperation> operations = await action.GetOperationsAsync(default);
        return operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id)!;
    }

    private sealed class Found(Diagnostic[] all) : FixAllContext.DiagnosticProvider
    {
        public Diagnostic[] All => all;

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) => Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) => Task.FromResult(all.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
