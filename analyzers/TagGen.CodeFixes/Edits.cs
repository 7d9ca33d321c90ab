using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TagGen.CodeFixes;

/// <summary>The changes to declarations, which leave the layout around them as it is.</summary>
internal static class Edits
{
    public static IEnumerable<TextChange> MakePublic(MemberDeclarationSyntax member)
    {
        List<SyntaxToken> access = [.. member.Modifiers.Where(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()))];
        return access.Count == 0
            ? [Insert(member.AttributeLists.Last().GetLastToken().GetNextToken().SpanStart, "public ")]
            : access.Select((token, i) => i == 0 ? new TextChange(token.Span, "public") : new TextChange(token.FullSpan, ""));
    }

    public static TextChange Remove(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        int index = list.Attributes.IndexOf(attribute);
        TextSpan span = list.Attributes.Count == 1 ? TextSpan.FromBounds(list.SpanStart, EndOfSpaceAfter(list))
            : index == 0 ? TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart)
            : TextSpan.FromBounds(list.Attributes[index - 1].Span.End, attribute.Span.End);
        return new TextChange(span, "");
    }

    public static TextChange Remove(AttributeListSyntax list) =>
        new(TextSpan.FromBounds(list.SpanStart, EndOfSpaceAfter(list)), "");

    public static IEnumerable<TextChange> MakePartial(IEnumerable<TypeDeclarationSyntax> types) => types
        .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
        .Select(type => Insert(type.Keyword.SpanStart, "partial "));

    public static IEnumerable<TextChange> MarkTagged(TypeDeclarationSyntax type)
    {
        SourceText text = type.SyntaxTree.GetText();
        TextLine line = text.Lines.GetLineFromPosition(type.SpanStart);
        string before = text.ToString(TextSpan.FromBounds(line.Start, type.SpanStart));
        string lineBreak = text.ToString().Contains("\r\n") ? "\r\n" : "\n";
        bool hasUsing =
            type.SyntaxTree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Any(node => node is UsingDirectiveSyntax { Alias: null } directive && directive.Name?.ToString() == "TagGen");
        TextChange attribute = Insert(
            type.SpanStart, $"[{(hasUsing ? "" : "TagGen.")}Tagged]{(before.Trim().Length == 0 ? lineBreak + before : " ")}");
        return [attribute, .. MakePartial(type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>())];
    }

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    // A comment after the attribute stays.
    private static int EndOfSpaceAfter(SyntaxNode node)
    {
        SourceText text = node.SyntaxTree.GetText();
        int end = node.Span.End;
        while (end < text.Length && char.IsWhiteSpace(text[end]))
            end++;

        return end;
    }
}
