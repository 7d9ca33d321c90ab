using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>
/// The calls and generic declarations of one file, from its syntax alone. An edit outlines only its own file anew.
/// </summary>
internal sealed class FileOutline
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> Known = new();

    private FileOutline(SyntaxNode root)
    {
        foreach (SyntaxNode node in root.DescendantNodes())
        {
            if (node is InvocationExpressionSyntax call && NameOf(call) is { } name)
                Calls.Add((name, call));
            else if (node is TypeParameterListSyntax { Parent: { } declaration })
                AddGeneric(declaration);
        }
    }

    public List<(string Name, InvocationExpressionSyntax Call)> Calls { get; } = [];

    public List<string> TaggedGenerics { get; } = [];

    /// <summary>Each generic method or type, with the methods that it calls and the generic types that it names.</summary>
    public List<(string Name, HashSet<string> Uses)> Generics { get; } = [];

    public static FileOutline Of(SyntaxTree tree, CancellationToken cancel) =>
        Known.GetValue(tree, tree => new FileOutline(tree.GetRoot(cancel)));

    private static string? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        _ => null,
    };

    private static bool IsTagged(SyntaxNode declaration) =>
        declaration is TypeDeclarationSyntax type && type.AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.GetLastToken().ValueText is "Tagged" or "TaggedAttribute");

    private void AddGeneric(SyntaxNode declaration)
    {
        HashSet<string> uses = [];
        foreach (SyntaxNode node in declaration.DescendantNodes())
        {
            if (node is GenericNameSyntax generic)
                uses.Add(generic.Identifier.ValueText);
            else if (node is InvocationExpressionSyntax call && NameOf(call) is { } called)
                uses.Add(called);
        }

        SyntaxToken identifier = declaration.ChildTokens().LastOrDefault(token => token.IsKind(SyntaxKind.IdentifierToken));
        if (identifier.RawKind != 0)
        {
            if (IsTagged(declaration))
                TaggedGenerics.Add(identifier.ValueText);

            Generics.Add((identifier.ValueText, uses));
            return;
        }

        // An extension block has no name; its methods have its type parameters.
        foreach (MethodDeclarationSyntax method in declaration.ChildNodes().OfType<MethodDeclarationSyntax>())
            Generics.Add((method.Identifier.ValueText, uses));
    }
}
