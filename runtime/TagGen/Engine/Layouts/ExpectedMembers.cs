using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Which members the option <c>RequireAll</c> asks for.</summary>
internal static class ExpectedMembers
{
    /// <param name="member">A member that is absent.</param>
    /// <param name="tellsKinds">Whether the format has lists and maps. In any other, an empty one may leave no trace.</param>
    public static bool Include(Field member, bool tellsKinds)
    {
        bool leavesTrace = member.Profile is { IsSelfDescribing: true, AbsentIsZero: false }
            && (tellsKinds || member.Kind.IsScalar);
        return leavesTrace && member is { IsNullable: false, IsOptional: false, Omit: ValueState.None }
            && !member.Member!.Has(MemberTraits.NotWritten) && !HasInitialValue(member.Member);
    }

    private static bool HasInitialValue(MemberEntry member) => !member.Has(MemberTraits.Uninitialized)
        && member.Has(MemberTraits.Initialized | MemberTraits.StartsSet | MemberTraits.StartsEmpty);
}
