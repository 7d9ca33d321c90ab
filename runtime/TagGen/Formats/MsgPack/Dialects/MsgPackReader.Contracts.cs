using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.MsgPack;

// Objects and unions whose dialect decides their form, whatever the codec says.
internal ref partial struct MsgPackReader
{
    /// <summary>In place of the index of the next member: the object is read by <see cref="NextByContract"/>.</summary>
    private const int ByContract = -2;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool BeginContract(ref ObjectFrame frame, Field field)
    {
        bool isIndexed = frame.Layout.Has(Habits.Indexed);
        frame.NextIndex = isIndexed || asArrays ? ByContract : 0;
        frame.Start = Bookmark;
        frame.Entries.Left = Open(isIndexed ? MsgPackCode.FixArray : MsgPackCode.FixMap, field);
        frame.Entries.SlotCount = frame.Entries.Left;
        return frame.Entries.Left >= 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextByContract(ref ObjectFrame frame)
    {
        if (frame.Layout.Plan is not MsgPackSlots { Members: var slots })
            return KeyedObjects.NextMember(ref this, ref frame);

        while (!pass.IsStopped && NextEntry(ref frame.Entries))
        {
            int slot = (int)frame.Entries.SlotCount - frame.Entries.Left - 1;
            if (slot < slots.Length && slots[slot] is { IsRead: true } member)
            {
                frame.Seen.Add(member.Index);
                return member;
            }

            if (slot >= slots.Length && pass.Has(PassOptions.RejectUnknown))
                pass.Report(TagErrorKind.Unknown, $"has an element that is no member of {frame.Layout.Type.Name}", Position);

            Skip();
        }

        return null;
    }

    /// <summary>Steps into a pair of a case's number and its object. After an error, the pair is stepped over.</summary>
    private Field? BeginPair(Field union)
    {
        Position start = Position;
        int count = Open(MsgPackCode.FixArray, union);
        if (count < 0)
            return null;

        Field? chosen = null;
        if (count == 2 && Header.Kind == ValueKind.Int64)
            chosen = KeyedUnions.Numbered(ReadInteger<long>(ref this, union), union, ref pass, start);
        else
            pass.Report(TagErrorKind.Type, "must be a pair of a case's number and its object", start);

        if (chosen is null && !pass.IsStopped)
        {
            position = (int)start.Offset;
            Skip();
        }

        return chosen;
    }
}
