using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Judges from its syntax alone what an initializer leaves in a member. In doubt, it may be anything.</summary>
internal static class Initializers
{
    public static MemberTraits Judge(ExpressionSyntax? initializer, Shape shape) => initializer switch
    {
        null or DefaultExpressionSyntax => MemberTraits.None,
        PostfixUnaryExpressionSyntax suppressed => Judge(suppressed.Operand, shape),
        LiteralExpressionSyntax { Token.Value: "" } or CollectionExpressionSyntax { Elements.Count: 0 } =>
            MemberTraits.StartsEmpty,
        LiteralExpressionSyntax literal when literal.IsKind(SyntaxKind.DefaultLiteralExpression)
            || literal.IsKind(SyntaxKind.NullLiteralExpression) => MemberTraits.None,
        LiteralExpressionSyntax { Token.Value: false or 0 or 0L or 0.0 or 0f or 0m } when shape.IsScalar => MemberTraits.None,
        MemberAccessExpressionSyntax { Name.Identifier.Text: "Empty" }
            when shape.Present is { Kind: ValueKind.String } or { IsCollection: true } =>
            MemberTraits.StartsEmpty,
        BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList.Arguments.Count: 0 } =>
            shape.Present.IsCollection ? MemberTraits.StartsEmpty : MemberTraits.StartsSet | MemberTraits.StartsNew,
        _ => MemberTraits.StartsSet,
    };

    /// <summary>Whether an initializer that may be anything is plainly not a zero. A name, for one, may stand for zero.</summary>
    public static bool IsSurelySet(ExpressionSyntax initializer) => initializer switch
    {
        PrefixUnaryExpressionSyntax signed => IsSurelySet(signed.Operand),
        LiteralExpressionSyntax literal =>
            literal.Token.Value is not (null or "" or false or 0 or 0L or 0U or 0UL or 0.0 or 0f or 0m),
        _ => initializer is CollectionExpressionSyntax { Elements.Count: > 0 }
            or InvocationExpressionSyntax { ArgumentList.Arguments.Count: > 0 }
            or BaseObjectCreationExpressionSyntax { Initializer.Expressions.Count: > 0 },
    };

    public static bool MayThrow(ExpressionSyntax? initializer) => initializer?.DescendantNodesAndSelf().Any(node =>
        node is InvocationExpressionSyntax or ThrowExpressionSyntax or ElementAccessExpressionSyntax or BinaryExpressionSyntax
            or CastExpressionSyntax
            or BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: > 0 }
        || (node is MemberAccessExpressionSyntax access && access.Name.Identifier.Text != "Empty")) == true;

    /// <summary>Whether a type, or a base type, has a constructor with a body that the generator does not look into.</summary>
    public static bool HasOpaqueConstructor(INamedTypeSymbol type) => type.Lineage().Any(part =>
        part.DeclaringSyntaxReferences.IsEmpty
        || part.InstanceConstructors.Any(constructor => constructor.DeclaringSyntaxReferences.Any(
            reference => reference.GetSyntax() is ConstructorDeclarationSyntax { Body: not { Statements.Count: 0 } }
                or ConstructorDeclarationSyntax { Initializer: not null })));

    /// <summary>Whether an initializer names a parameter of its type's primary constructor.</summary>
    public static bool UsesParameter(ExpressionSyntax? initializer) =>
        initializer?.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.ParameterList is { } primary
        && initializer.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .Any(name => primary.Parameters.Any(parameter => parameter.Identifier.ValueText == name.Identifier.ValueText));

    /// <summary>Whether setting a parameter's member would leave another field or property behind.</summary>
    public static bool AnyUsesParameter(INamedTypeSymbol type) => type.Lineage()
        .Where(part => part.DeclaringSyntaxReferences.Any(
            reference => reference.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null }))
        .SelectMany(part => part.GetMembers())
        .Where(member => member is IFieldSymbol or IPropertySymbol)
        .Any(member => UsesParameter(Of(member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax())));

    public static ExpressionSyntax? Of(SyntaxNode? declaration) =>
        ((declaration as PropertyDeclarationSyntax)?.Initializer
            ?? (declaration as VariableDeclaratorSyntax)?.Initializer)?.Value;
}
