using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

// Objects as compact arrays. A union's case has its name in the first slot.
internal ref partial struct MsgPackReader
{
    private const int CaseSlot = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BeginCompact(ref ObjectFrame frame, Field field)
    {
        frame.NextIndex = frame.Layout.DiscriminatorField is null ? 0 : CaseSlot;
        return (frame.Entries.Left = Open(MsgPackCode.FixArray, field)) >= 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextSlot(ref ObjectFrame frame)
    {
        while (!pass.IsStopped && NextEntry(ref frame.Entries))
        {
            Field? member = frame.NextIndex == CaseSlot
                ? OwnerOfCaseSlot(ref frame)
                : PositionalProfile.NextSlot(frame.Layout, ref frame.NextIndex);
            if (member is { IsRead: true } && !IsAtUndefined)
            {
                frame.Seen.Add(member.Index);
                return member;
            }

            if (member is null && pass.Has(PassOptions.RejectUnknown))
                pass.Report(TagErrorKind.Unknown, $"has an element that is no member of {frame.Layout.Type.Name}", Position);

            Skip();
        }

        return null;
    }

    /// <summary>The member that repeats the discriminator, or else the discriminator itself.</summary>
    private static Field OwnerOfCaseSlot(ref ObjectFrame frame)
    {
        frame.NextIndex = 0;
        Field discriminator = frame.Layout.DiscriminatorField!;
        foreach (Field member in frame.Layout.Keyed)
        {
            if (member.Name.Equals(discriminator.Name, StringComparison.OrdinalIgnoreCase))
                return member;
        }

        return discriminator;
    }

    /// <summary>Looks ahead and goes back to the array's start. After an error, the array is stepped over.</summary>
    private Field? FindCompactCase(Field union)
    {
        Position start = Position;
        int count = Open(MsgPackCode.FixArray, union);
        if (count < 0)
            return null;

        Position first = Position;
        MsgPackHeader header = Header;
        Field? chosen = null;
        if (count > 0 && header.Kind == ValueKind.String && TryReadText(union, out ReadOnlySpan<byte> name))
            chosen = KeyedUnions.Named(name, union, ref pass, first);
        else if (count > 0 && header.Kind == ValueKind.Int64 && KeyedUnions.HasNumberedCase(union.Layout))
            chosen = KeyedUnions.Numbered(ReadInteger<long>(ref this, union), union, ref pass, first);
        else if (count == 0 || header.Size > 0)
            KeyedUnions.ReportMissing(union, ref pass, start);

        position = (int)start.Offset;
        if (chosen is null)
            Skip();

        return chosen;
    }
}
