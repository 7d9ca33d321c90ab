using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Decides what the <c>ToString</c> of a record with secrets prints.</summary>
internal static class RecordPrinting
{
    /// <summary>Null when the compiler's or the user's own <c>PrintMembers</c> stays.</summary>
    public static PrintModel? Parse(INamedTypeSymbol type, List<Member> members)
    {
        if (!type.IsRecord || !members.Exists(IsSecret)
            || type.GetMembers("PrintMembers").Any(method => !method.IsImplicitlyDeclared))
        {
            return null;
        }

        // A base record may not be tagged, so it is trusted only with members that are no secrets.
        bool hasBase = type.BaseType is { IsRecord: true };
        bool callsBase = hasBase && !members.Exists(member => IsSecret(member) && IsInherited(member, type));
        IEnumerable<PrintedMember> printed = members
            .Where(member => !(callsBase && IsInherited(member, type)))
            .Where(member => member.Type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer))
            .Select(member => new PrintedMember(member.Name, member.Type.IsValueType, IsSecret(member)));
        return new PrintModel(Modifiers(type, hasBase), callsBase, [.. printed]);
    }

    private static bool IsSecret(Member member) => (member.Tags.Traits & MemberTraits.Secret) != 0;

    private static bool IsInherited(Member member, INamedTypeSymbol type) =>
        member.Symbol.IsOverride || !member.Symbol.ContainingType.Same(type);

    private static string Modifiers(INamedTypeSymbol type, bool hasBase)
    {
        if (hasBase)
            return "protected override";

        return type.IsSealed ? "private" : "protected virtual";
    }
}
