using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Marks a layout in which each member that is not skipped is always written, and read, as a value of its own.</summary>
internal sealed class RegularSlots(ulong members) : LayoutPlan
{
    public ulong Members { get; } = members;

    /// <summary>Null for any other layout, and for one without slots.</summary>
    public static RegularSlots? Of(Layout layout)
    {
        Field[] slots = Array.FindAll(layout.Fields, member => !member.IsSkipped);
        bool isRegular = layout is { DiscriminatorField: null, InlinedBy: null, Habits: Habits.None } && slots.Length > 0
            && Array.TrueForAll(slots, IsRegular);
        return isRegular ? new RegularSlots(slots.Aggregate(0UL, (bits, member) => bits | member.Bit)) : null;
    }

    /// <summary>Whether the layout is regular, and has a slot for exactly the members with these bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Are(Layout layout, ulong members) => layout.Plan is RegularSlots regular && regular.Members == members;

    private static bool IsRegular(Field member) =>
        (member.Gate & (WriteGate.Skipped | WriteGate.Omits)) == 0 && member is { IsRead: true, IsInline: false, Bit: not 0 };
}
