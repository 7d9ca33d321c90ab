using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds out in which tag of which member a caret is.</summary>
internal static class TagCaret
{
    public static IEnumerable<TagWord> WordsAt(SemanticModel model, int position, CancellationToken cancel)
    {
        SyntaxToken token = model.SyntaxTree.GetRoot(cancel).FindToken(position);
        if (token is not { Value: string, Parent.Parent: AttributeArgumentSyntax argument }
            || argument.Parent?.Parent is not AttributeSyntax attribute
            || TypedBefore(token, position) is not { } typed)
        {
            return [];
        }

        ITypeSymbol? attributeClass = model.GetTypeInfo(attribute, cancel).Type;
        bool isGoTag = attributeClass.Is(AttributeNames.StructTag);
        if (!(isGoTag || attributeClass.Is(AttributeNames.Tag)) || MemberWith(attribute, model, cancel) is not { } member)
            return [];

        var words = new TagWords(member, model.Compilation);
        string key = argument.NameEquals?.Name.Identifier.ValueText.ToLowerInvariant() ?? TagKeys.Shared;
        return isGoTag ? words.InGoTag(typed) : words.Under(key, typed);
    }

    private static string? TypedBefore(SyntaxToken literal, int position)
    {
        if (literal.ContainsDiagnostics)
            return null;

        int length = TagLocations.Offsets(literal).IndexOf(position - literal.SpanStart);
        return length < 0 || length > literal.ValueText.Length ? null : literal.ValueText.Substring(0, length);
    }

    private static Member? MemberWith(AttributeSyntax attribute, SemanticModel model, CancellationToken cancel)
    {
        SyntaxNode? declaration = attribute.Parent?.Parent;
        if (declaration is FieldDeclarationSyntax field)
            declaration = field.Declaration.Variables.FirstOrDefault();
        if (declaration is null || model.GetDeclaredSymbol(declaration, cancel) is not { ContainingType: { } owner } holder)
            return null;
        if (owner.TypeKind == TypeKind.Enum)
            return new Member(holder, new MemberTags([holder]));

        return NameChecks.MembersOf(owner).Find(member => holder is IParameterSymbol parameter
            ? ConstructorBinder.Names(parameter, member.Symbol, owner)
            : holder.Same(member.Symbol));
    }
}
