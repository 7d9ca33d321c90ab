using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>Writers leave zeros out, so an absent member has to be zero whatever its initializer says.</summary>
internal static class AbsentMembers
{
    /// <summary>Whether a member is read even when it is absent, so that it gets its zero.</summary>
    public static bool AreRead(Field member) =>
        !member.Tag.Has(Habits.KeepsInitial) && HasZero(member) && (!StartsAsZero(member) || ProtoDefaults.AppliesTo(member));

    private static bool HasZero(Field member) =>
        !member.IsOptional
        && !(member.Tag.Has(TagFlags.Required) && member.Kind is not (ValueKind.List or ValueKind.Map))
        && (member.IsNullable || member.Kind != ValueKind.Union)
        && !(MustHoldObject(member) && AlwaysHolds(member.Layout, member.Owner!.Type.Type, []));

    private static bool StartsAsZero(Field member)
    {
        MemberEntry entry = member.Member!;
        if (member.Owner!.Required.Contains(member.Index) || entry.Has(MemberTraits.StartsSet))
            return false;

        // The entry's kind, unlike the field's, shows wrappers and converters, whose zero only they can make.
        return entry.Has(MemberTraits.StartsEmpty)
            ? entry.Type.Kind is ValueKind.String or ValueKind.Bytes or ValueKind.List or ValueKind.Map
            : entry.Type.Kind == ValueKind.Nullable || (entry.Type.Kind.IsScalar && entry.Type.Type.IsValueType);
    }

    private static bool MustHoldObject(Field member) =>
        member is { Kind: ValueKind.Object, IsNullable: false, IsOptional: false, IsInline: false };

    /// <summary>Whether a layout always holds a <paramref name="type"/>, whose zero would then have no end.</summary>
    private static bool AlwaysHolds(Layout layout, Type type, HashSet<Layout> visited) =>
        layout.Type.Type == type
        || (visited.Add(layout)
            && Array.Exists(layout.Keyed, member => MustHoldObject(member) && AlwaysHolds(member.Layout, type, visited)));
}
