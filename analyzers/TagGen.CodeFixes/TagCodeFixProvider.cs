using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TagGen.Analyzers;

namespace TagGen.CodeFixes;

/// <summary>Mends tags and declarations. Each fix is a few edits to the text, so Fix All can merge any number of them.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class TagCodeFixProvider : CodeFixProvider
{
    private const string NonPublicMember = "TAG0001";
    private const string GoTagInTag = "TAG0012";
    private const string NotPartial = "TAG0015";
    private const string NotTagged = "TAG0016";
    private const string UntaggedMemberType = "TAG0017";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [
        NonPublicMember, GoTagInTag, NotPartial, NotTagged, UntaggedMemberType,
        "TAG0003", "TAG0004", "TAG0005", "TAG0006", "TAG0008", "TAG0010", "TAG0011", "TAG0023", "TAG0027",
        "TAG0042", "TAG0043",
    ];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            SyntaxNode? place = await NodeAt(diagnostic.Location, context.CancellationToken).ConfigureAwait(false);
            SyntaxNode? subject =
                await NodeAt(
                    diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : null,
                    context.CancellationToken).ConfigureAwait(false);
            foreach (Fix fix in FixesFor(diagnostic, place!, subject))
            {
                if (context.Document.Project.Solution.GetDocument(fix.Tree) is { } document)
                {
                    context.RegisterCodeFix(
                        CodeAction.Create(fix.Title, cancel => Apply(document, fix.Changes, cancel), fix.Key), diagnostic);
                }
            }
        }
    }

    private static IEnumerable<Fix> FixesFor(Diagnostic diagnostic, SyntaxNode place, SyntaxNode? subject)
    {
        AttributeSyntax? attribute = place.FirstAncestorOrSelf<AttributeSyntax>();
        if (diagnostic.Properties.TryGetValue(TagAnalyzer.ReplacementKey, out string? text))
        {
            string title = text!.Trim().Length == 0 ? "Remove it" : $"Write '{text}'";
            yield return new Fix(title, "Replace", place.SyntaxTree, [new TextChange(diagnostic.Location.SourceSpan, text)]);
        }

        switch (diagnostic.Id)
        {
            case NonPublicMember when attribute is not null:
                if (subject?.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member)
                    yield return new Fix("Make the member public", "MakePublic", place.SyntaxTree, Edits.MakePublic(member));

                yield return new Fix("Remove the tag", "RemoveTag", place.SyntaxTree, [Edits.Remove(attribute)]);
                break;
            case GoTagInTag when attribute is { ArgumentList.Arguments: { Count: 1 } arguments }
                && arguments[0].NameEquals is null:
                yield return new Fix(
                    "Use [StructTag]",
                    "UseStructTag",
                    place.SyntaxTree,
                    [new TextChange(new TextSpan(attribute.Name.GetLastToken().SpanStart, 0), "Struct")]);
                break;
            case NotPartial when subject is TypeDeclarationSyntax type:
                yield return new Fix(
                    $"Make '{type.Identifier.Text}' partial", "MakePartial", type.SyntaxTree, Edits.MakePartial([type]));
                break;
            case NotTagged or UntaggedMemberType when subject is TypeDeclarationSyntax type:
                yield return new Fix(
                    $"Mark '{type.Identifier.Text}' [Tagged]", "MarkTagged", type.SyntaxTree, Edits.MarkTagged(type));
                break;
        }
    }

    private static async Task<SyntaxNode?> NodeAt(Location? location, CancellationToken cancel) =>
        location?.SourceTree is { } tree
        ? (await tree.GetRootAsync(cancel).ConfigureAwait(false)).FindNode(location.SourceSpan, getInnermostNodeForTie: true)
        : null;

    private static async Task<Solution> Apply(Document document, IEnumerable<TextChange> changes, CancellationToken cancel)
    {
        SourceText text = await document.GetTextAsync(cancel).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start))).Project.Solution;
    }

    private sealed class Fix(string title, string key, SyntaxTree tree, IEnumerable<TextChange> changes)
    {
        public string Title => title;

        /// <summary>Fix All applies the fixes that have the same key.</summary>
        public string Key => key;

        public SyntaxTree Tree => tree;

        public IEnumerable<TextChange> Changes => changes;
    }
}
