using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.MsgPack;

/// <summary>The positions of a type that is an array whatever the codec says. Its members are named by them, in order.</summary>
internal sealed class MsgPackSlots : LayoutPlan
{
    /// <summary>The member at each position; null in a gap.</summary>
    public readonly Field?[] Members;

    /// <summary>How long the written array is.</summary>
    public readonly int Written;

    /// <summary>Each member is written after the nils of the gap before it, where a map has its key.</summary>
    public MsgPackSlots(Layout layout)
    {
        List<Field?> members = [];
        foreach (Field member in Array.FindAll(layout.Fields, field => !field.IsSkipped))
        {
            int position = int.Parse(member.Name, CultureInfo.InvariantCulture);
            members.AddRange(new Field?[position - members.Count]);
            members.Add(member);
            if (!PositionalProfile.HasSlot(member))
                continue;

            byte[] gap = new byte[position - Written];
            Array.Fill(gap, MsgPackCode.Nil);
            member.EncodedName = new Literal(gap);
            Written = position + 1;
        }

        Members = [.. members];
    }
}

/// <summary>Compact arrays, among which a dialect may make a type a map, or place its members by their keys.</summary>
internal sealed class MsgPackArrayProfile(string displayName) : PositionalProfile(TagKeys.MsgPack, displayName)
{
    public override void Prepare(Layout layout)
    {
        base.Prepare(layout);
        if (layout.Has(Habits.Indexed))
            layout.Plan = new MsgPackSlots(layout);
        else if (layout.Has(Habits.Keyed))
            Array.ForEach(layout.Fields, MsgPackProfile.ForMaps.Prepare);
    }
}
