using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TagGen.Analyzers;

namespace TagGen.CodeFixes;

/// <summary>Mends a type whose attributes are another library's: with its dialect, or by rewriting them as tags.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DialectCodeFixProvider : CodeFixProvider
{
    private const string OnType = "SetDialect";
    private const string OnAssembly = "SetAssemblyDialect";
    private const string AsTags = "RewriteAsTags";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["TAG0036", "TAG0008"];

    /// <summary>All types are mended in one go, since they share the assembly's attribute.</summary>
    public override FixAllProvider GetFixAllProvider() => new Everywhere();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Project project = context.Document.Project;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            List<Found> types = await FindAsync(project, [diagnostic], context.CancellationToken).ConfigureAwait(false);
            if (types.FirstOrDefault() is not { } found)
                continue;

            void Offer(string title, string key) => context.RegisterCodeFix(
                CodeAction.Create(title, cancel => ApplyAsync(project.Solution, [.. EditsFor(key, [found])], cancel), key),
                diagnostic);
            string dialects = string.Join(" and ", found.Missing);
            Offer($"Follow {dialects} in '{found.Type.Name}'", OnType);
            if (!HasOwnDialect(found.Type))
                Offer($"Follow {dialects} in the whole assembly", OnAssembly);
            if (TagRewrites.For(found.Type).Any())
                Offer("Rewrite the attributes as tags", AsTags);
        }
    }

    private static async Task<List<Found>> FindAsync(
        Project project, IEnumerable<Diagnostic> diagnostics, CancellationToken cancel)
    {
        var found = new List<Found>();
        foreach (Diagnostic diagnostic in diagnostics)
        {
            if (project.GetDocument(diagnostic.Location.SourceTree) is not { } document
                || await document.GetSemanticModelAsync(cancel).ConfigureAwait(false) is not { } model)
            {
                continue;
            }

            SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancel).ConfigureAwait(false);
            if (root.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } declaration
                && model.GetDeclaredSymbol(declaration, cancel) is { } type && Find(type, "TaggedAttribute") is not null
                && !found.Exists(other => SymbolEqualityComparer.Default.Equals(other.Type, type))
                && DialectChecks.DialectsFor(type, model.Compilation) is (var all, { Length: > 0 } missing))
            {
                found.Add(new Found(type, all, missing));
            }
        }

        return found;
    }

    private static AttributeSyntax? Find(ISymbol holder, string name) => holder.GetAttributes()
        .FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == "TagGen." + name)
        ?.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    private static AttributeArgumentSyntax? DialectIn(AttributeSyntax? attribute) =>
        attribute?.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == "Dialect");

    private static bool HasOwnDialect(INamedTypeSymbol type) => DialectIn(Find(type, "TaggedAttribute")) is not null;

    /// <summary>What stands before TagGen's names where this attribute is.</summary>
    private static string PrefixAt(AttributeSyntax attribute) =>
        attribute.Name is QualifiedNameSyntax name ? $"{name.Left}." : "";

    private static string Argument(IEnumerable<string> dialects, string prefix) =>
        "Dialect = " + string.Join(" | ", dialects.Select(name => $"{prefix}TagDialect.{name}"));

    private static IEnumerable<(SyntaxTree Tree, TextChange Change)> EditsFor(string key, List<Found> all)
    {
        if (key == AsTags)
            return all.SelectMany(found => TagRewrites.For(found.Type).SelectMany(rewrite => Rewrite(rewrite, found.Type)));

        List<Found> shared = key == OnAssembly ? all.FindAll(found => !HasOwnDialect(found.Type)) : [];
        return all.Except(shared).Select(found => SetDialect(Find(found.Type, "TaggedAttribute")!, found.All))
            .Concat(shared.Count == 0 ? [] : [SetDefault(shared[0].Type, [.. shared.SelectMany(found => found.All).Distinct()])]);
    }

    private static (SyntaxTree, TextChange) SetDialect(AttributeSyntax attribute, string[] dialects)
    {
        string argument = Argument(dialects, PrefixAt(attribute));
        TextChange change = attribute.ArgumentList switch
        {
            _ when DialectIn(attribute) is { } old => new(old.Span, argument),
            { Arguments.Count: > 0 } list => new(new TextSpan(list.Arguments.Span.End, 0), ", " + argument),
            { } empty => new(empty.Span, $"({argument})"),
            null => new(new TextSpan(attribute.Span.End, 0), $"({argument})"),
        };
        return (attribute.SyntaxTree, change);
    }

    private static (SyntaxTree, TextChange) SetDefault(INamedTypeSymbol type, string[] dialects)
    {
        if (Find(type.ContainingAssembly, "TagDefaultsAttribute") is { } defaults)
            return SetDialect(defaults, dialects);

        // An assembly's attributes come after the usings, and before all else.
        CompilationUnitSyntax file = Find(type, "TaggedAttribute")!.SyntaxTree.GetCompilationUnitRoot();
        string lineBreak = file.ToFullString().Contains("\r\n") ? "\r\n" : "\n";
        string prefix = file.Usings.Any(directive => directive is { Alias: null } && directive.Name?.ToString() == "TagGen")
            ? ""
            : "TagGen.";
        string line = $"[assembly: {prefix}TagDefaults({Argument(dialects, prefix)})]{lineBreak}";
        SyntaxNode? before = (SyntaxNode?)file.Usings.LastOrDefault() ?? file.Externs.LastOrDefault();
        return (file.SyntaxTree,
            new TextChange(new TextSpan(before?.FullSpan.End ?? 0, 0), before is null ? line + lineBreak : lineBreak + line));
    }

    /// <summary>
    /// The tag takes the place of the first attribute. Lists are rewritten whole, so that no two changes overlap.
    /// </summary>
    private static IEnumerable<(SyntaxTree, TextChange)> Rewrite(TagRewrite rewrite, INamedTypeSymbol type)
    {
        string tag = $"{PrefixAt(Find(type, "TaggedAttribute")!)}Tag({rewrite.Arguments})";
        foreach (AttributeListSyntax list in rewrite.Attributes.Select(attribute => (AttributeListSyntax)attribute.Parent!)
            .Distinct())
        {
            List<string> kept = [.. list.Attributes
                .Where(attribute => attribute == rewrite.Attributes[0] || !rewrite.Attributes.Contains(attribute))
                .Select(attribute => attribute == rewrite.Attributes[0] ? tag : attribute.ToString())];
            yield return (list.SyntaxTree, kept.Count == 0
                ? Edits.Remove(list)
                : new TextChange(list.Attributes.Span, string.Join(", ", kept)));
        }
    }

    private static async Task<Solution> ApplyAsync(
        Solution solution, List<(SyntaxTree Tree, TextChange Change)> edits, CancellationToken cancel)
    {
        Solution changed = solution;
        foreach (IGrouping<SyntaxTree, TextChange> file in edits.GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            SourceText text = await file.Key.GetTextAsync(cancel).ConfigureAwait(false);
            if (solution.GetDocumentId(file.Key) is { } id)
                changed = changed.WithDocumentText(id, text.WithChanges(file.Distinct().OrderBy(change => change.Span.Start)));
        }

        return changed;
    }

    private sealed class Found(INamedTypeSymbol type, string[] all, string[] missing)
    {
        public INamedTypeSymbol Type => type;

        /// <summary>The dialects that it has or lacks.</summary>
        public string[] All => all;

        public string[] Missing => missing;
    }

    private sealed class Everywhere : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            var edits = new List<(SyntaxTree, TextChange)>();
            foreach (Project project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                ImmutableArray<Diagnostic> diagnostics = context is { Scope: FixAllScope.Document, Document: { } document }
                    ? await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false)
                    : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
                List<Found> found = await FindAsync(project, diagnostics, context.CancellationToken).ConfigureAwait(false);
                edits.AddRange(EditsFor(context.CodeActionEquivalenceKey ?? OnType, found));
            }

            return CodeAction.Create("Mend all types", cancel => ApplyAsync(context.Solution, edits, cancel));
        }
    }
}
