using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>
/// For formats that know a member by its position alone. Each written member has one slot, so none is left out for being
/// empty, and an inline one nests like any other.
/// </summary>
internal class PositionalProfile(string key, string displayName) : FormatProfile(key, displayName)
{
    public override bool CanOmitMembers => false;

    public static bool HasSlot(Field member) => (member.Gate & WriteGate.Skipped) == 0;

    /// <summary>Whether the member has a slot that always holds a value to be read.</summary>
    public static bool IsRegular(Field member) => member.Plan is null;

    /// <summary>Whether no member has a slot.</summary>
    public static bool IsHollow(Layout layout) => layout.Plan is Hollow;

    /// <summary>The first member from <paramref name="index"/> on that has a slot. The index moves past it.</summary>
    public static Field? NextSlot(Layout layout, ref int index)
    {
        while (index < layout.Fields.Length)
        {
            if (layout.Fields[index++] is var member && HasSlot(member))
                return member;
        }

        return null;
    }

    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        tag.Flags &= ~(TagFlags.OmitEmpty | TagFlags.OmitZero | TagFlags.Inline);
        return tag;
    }

    public override void Prepare(Layout layout)
    {
        foreach (Field member in layout.Fields)
            member.Plan = HasSlot(member) && member.IsRead && !member.IsOptional ? null : new Irregular();

        layout.Plan = Array.Exists(layout.Fields, HasSlot) ? RegularSlots.Of(layout) : new Hollow();
    }

    private sealed class Irregular : FieldPlan;

    private sealed class Hollow : LayoutPlan;
}
