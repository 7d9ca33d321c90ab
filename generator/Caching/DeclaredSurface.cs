using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>All of one file that a model can depend on: its syntax without method bodies, which no parser reads.</summary>
internal sealed class DeclaredSurface
{
    private static readonly ConditionalWeakTable<SyntaxTree, DeclaredSurface> Known = new();

    private DeclaredSurface(SyntaxNode root)
    {
        Hash = HashOf(root.SyntaxTree.FilePath);
        foreach (SyntaxNodeOrToken part in root.DescendantNodesAndTokensAndSelf(node => !IsLeftOut(node)))
        {
            if (part.AsNode() is { } node)
                Add(node);
            else
                Add(part.AsToken());
        }
    }

    public ulong Hash { get; private set; }

    public List<string> Types { get; } = [];

    public List<string> Namespaces { get; } = [];

    /// <summary>Each identifier, which may be the name of a type in another file.</summary>
    public HashSet<string> Mentions { get; } = [];

    /// <summary>Whether it can affect a file that names none of its types: by a global using, a default or a rule.</summary>
    public bool IsGlobal { get; private set; }

    public static DeclaredSurface Of(SyntaxTree tree, CancellationToken cancel) =>
        Known.GetValue(tree, tree => new DeclaredSurface(tree.GetRoot(cancel)));

    /// <summary>FNV-1a of 64 bits, with the text's end as one more character.</summary>
    public static ulong HashOf(string text, ulong hash = 14695981039346656037)
    {
        const ulong Prime = 1099511628211;
        foreach (char next in text)
            hash = (hash ^ next) * Prime;

        return (hash ^ char.MaxValue) * Prime;
    }

    // A #nullable in a body holds beyond it.
    private static bool IsLeftOut(SyntaxNode node) => !node.ContainsDirectives
        && (node is GlobalStatementSyntax
            || (node is BlockSyntax or ArrowExpressionClauseSyntax && node.Parent is MethodDeclarationSyntax));

    private void Add(SyntaxNode node)
    {
        switch (node)
        {
            case BaseTypeDeclarationSyntax type:
                AddType(type.Identifier.ValueText);
                break;
            case DelegateDeclarationSyntax type:
                AddType(type.Identifier.ValueText);
                break;
            case BaseNamespaceDeclarationSyntax space:
                IEnumerable<BaseNamespaceDeclarationSyntax> nesting =
                    space.AncestorsAndSelf().OfType<BaseNamespaceDeclarationSyntax>();
                Namespaces.Add(string.Join(".", nesting.Select(part => part.Name)));
                break;
            case UsingDirectiveSyntax directive when directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword):
            case AttributeListSyntax { Parent: CompilationUnitSyntax }:
            case AttributeListSyntax { Parent: MethodDeclarationSyntax method }
                when method.Modifiers.Any(SyntaxKind.StaticKeyword):
                IsGlobal = true;
                break;
        }
    }

    private void AddType(string name)
    {
        Types.Add(name);
        if (name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
            Types.Add(name.Substring(0, name.Length - nameof(Attribute).Length));
    }

    private void Add(SyntaxToken token)
    {
        Hash = HashOf(token.ContainsDirectives ? token.ToFullString() : token.Text, Hash);
        if (token.IsKind(SyntaxKind.IdentifierToken))
            Mentions.Add(token.ValueText);
    }
}
