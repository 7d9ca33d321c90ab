using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TagGen.Generator;

/// <summary>Whether the author gave a member a value for when the input has none, even a zero.</summary>
internal static class InitialValues
{
    public static MemberTraits Of(Member member)
    {
        if (member.Parameter is { } parameter)
            return parameter.HasExplicitDefaultValue ? MemberTraits.Initialized : MemberTraits.Uninitialized;
        if (member.Syntax is null)
            return MemberTraits.None;

        SyntaxNode? field = member.IsPlain ? null : member.Storage?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return IsValue(member.Initializer) || IsValue(Initializers.Of(field)) || IsSetByConstructor(member)
            ? MemberTraits.Initialized
            : MemberTraits.Uninitialized;
    }

    // "= null!" only quiets the compiler.
    private static bool IsValue(ExpressionSyntax? initializer) =>
        initializer is not null && !initializer.IsKind(SyntaxKind.SuppressNullableWarningExpression);

    private static bool IsSetByConstructor(Member member) => member.Symbol.ContainingType.InstanceConstructors
        .FirstOrDefault(constructor => constructor.Parameters.IsEmpty && !constructor.IsImplicitlyDeclared) is { } written
        && written.DeclaringSyntaxReferences
        .SelectMany(reference => reference.GetSyntax() is ConstructorDeclarationSyntax body ? body.DescendantNodes() : [])
        .OfType<AssignmentExpressionSyntax>()
        .Select(assignment => assignment.Left.GetLastToken().ValueText)
        .Any(name => name == member.Name || name == member.Storage?.Name);
}
