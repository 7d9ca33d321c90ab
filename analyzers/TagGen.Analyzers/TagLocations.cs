using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace TagGen.Analyzers;

/// <summary>Finds characters of a tag in the source, whichever kind of literal holds them.</summary>
internal static class TagLocations
{
    /// <summary>A tag that is no plain literal, such as a constant, is found as a whole, and is then not exact.</summary>
    public static (Location? Place, bool IsExact) Find(TagSpan span, CancellationToken cancel)
    {
        var attribute = span.Tag.Attribute.ApplicationSyntaxReference?.GetSyntax(cancel) as AttributeSyntax;
        ExpressionSyntax? expression = attribute?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == span.Tag.Argument)?.Expression;
        if (expression is not LiteralExpressionSyntax { Token: var token } || token.ContainsDiagnostics)
            return (expression?.GetLocation(), false);

        int start = span.Start;
        int end = span.Start + span.Length;
        if (span.Tag.Pair is { } pair)
        {
            start = pair.Offsets[start];
            end = pair.Offsets[end];
        }

        List<int> offsets = Offsets(token);
        return offsets.Count != token.ValueText.Length + 1 || token.ValueText.Length == 0
            ? (expression.GetLocation(), false)
            : (Location.Create(
                expression.SyntaxTree,
                TextSpan.FromBounds(token.SpanStart + offsets[start], token.SpanStart + offsets[end])), true);
    }

    /// <summary>Where each character of a literal's value starts in its text, and last where the value ends.</summary>
    public static List<int> Offsets(SyntaxToken token)
    {
        string text = token.Text;
        if (token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
            return OffsetsInLines(text);
        if (token.IsKind(SyntaxKind.SingleLineRawStringLiteralToken))
            return [.. Enumerable.Range((text.Length - token.ValueText.Length) / 2, token.ValueText.Length + 1)];

        bool isVerbatim = text[0] == '@';
        List<int> offsets = [];
        for (int at = isVerbatim ? 2 : 1; at < text.Length; at += isVerbatim
            ? (text[at] == '"' ? 2 : 1)
            : LengthOfCharacter(text, at))
        {
            offsets.Add(at);
            if (!isVerbatim && text[at] == '\\' && text[at + 1] == 'U' && string.CompareOrdinal(text, at + 2, "0000", 0, 4) != 0)
                offsets.Add(at);
        }

        return offsets;
    }

    private static int LengthOfCharacter(string text, int at) => text[at] != '\\' ? 1 : text[at + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + text.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };

    // Each line loses the indentation of the closing quotes.
    private static List<int> OffsetsInLines(string text)
    {
        int lastBreak = text.LastIndexOf('\n');
        int indent = text.IndexOf('"', lastBreak + 1) - lastBreak - 1, end =
            lastBreak > 0 && text[lastBreak - 1] == '\r' ? lastBreak - 1 : lastBreak;
        List<int> offsets = [];
        for (int at = text.IndexOf('\n') + 1, column = 0; at <= end; column = text[at++] == '\n' ? 0 : column + 1)
        {
            if (column >= indent || text[at] is '\r' or '\n')
                offsets.Add(at);
        }

        return offsets;
    }
}
