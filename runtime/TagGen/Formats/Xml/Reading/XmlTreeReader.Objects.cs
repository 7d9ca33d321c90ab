using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// An object first binds its nodes to its slots, and then gives the members in their own order. It has two notes for each
// slot: the first and the last node of a chain. A negative first node says that the member is there, but null or empty.
internal ref partial struct XmlTreeReader
{
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Entries = new ReadFrame { End = field.IsInline ? outerNotes : notes.Count, State = node };
        if (field.IsInline)
            return true;

        XmlPlan plan = XmlPlan.Of(frame.Layout);
        if (plan.Problem is not null)
            pass.Stop(TagErrorKind.Type, plan.Problem, Position);
        if (pass.IsStopped || !IsElement)
            return Mismatch(field);

        int count = plan.Slots.Count * 2;
        Span<int> chains = notes.Reserve(count)[..count];
        chains.Clear();
        if (!BindAll(plan, chains, field))
            return false;

        notes.Count += count;
        return true;
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        Field[] fields = frame.Layout.Fields;
        ref ReadFrame entries = ref frame.Entries;
        while (entries.Index < fields.Length)
        {
            Field member = fields[entries.Index++];
            if (member.Data is XmlSlot { IsRead: true } slot && TryMoveTo(member, slot, entries.End, (int)entries.State))
            {
                frame.Seen.Add(member.Index);
                return member;
            }
        }

        if (frame.Layout.InlinedBy is null)
            notes.Count = entries.End;

        return null;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        if (!IsElement)
        {
            Mismatch(field);
            return null;
        }

        // An attribute or element without a prefix wins, so that xsi:type serves only when nothing else names the case.
        XmlTagName name = field.Layout.Fields is [var first, ..]
            ? XmlSlot.Of(first.Layout.DiscriminatorField!).Name
            : XmlSlot.Key.Name;
        int found = 0;
        for (int i = node + 1; i < tree[node].End && (found == 0 || tree[found].Prefix is not null); i = tree[i].End)
        {
            if (tree[i].Kind <= XmlNodeKind.Attribute && name.HasLocal(tree[i].Name, IsCaseSensitive) && name.Admits(tree[i]))
                found = found == 0 || tree[i].Prefix is null ? i : found;
        }

        if (found > 0)
            return KeyedUnions.Named(Trimmed(tree[tree.TextOf(found)]), field, ref pass, Here(found));

        KeyedUnions.ReportMissing(field, ref pass, Position);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMoveTo(Field member, XmlSlot slot, int firstNote, int element)
    {
        if (slot.Kind is XmlSlotKind.Element or XmlSlotKind.Attribute
            && notes.Items[firstNote + (slot.Index * 2)] is > 0 and int first && tree[first].Next == 0)
        {
            MoveTo(first);
            return true;
        }

        return TryMoveSlowly(member, slot, firstNote, element);
    }

    private bool TryMoveSlowly(Field member, XmlSlot slot, int firstNote, int element)
    {
        ReadOnlySpan<int> chains = notes.Items[(firstNote + (slot.Index * 2))..(firstNote + (slot.End * 2))];
        bool isMerging = pass.Reuse == Reuse.Merge;
        if (slot.Kind is XmlSlotKind.Inline or XmlSlotKind.CatchAll)
        {
            (node, view, outerNotes) = (element, View.Node, firstNote);
            return chains.ContainsAnyExcept(0) || (member.IsBuiltWhenAbsent && !isMerging);
        }

        int first = chains[0];
        if (first == 0 && (!slot.IsEmptyWhenAbsent || isMerging))
            return false;

        if (first < 0 && (tree[-first].Kind == XmlNodeKind.NullMark || tree[-first].Has(XmlNodeTraits.IsNil)))
            MoveTo(-first, View.Null);
        else if (first <= 0)
            Give(element, default);
        else if (slot.Kind > XmlSlotKind.Attribute)
            return TryGiveContent(member, slot, element);
        else if (slot.Kind == XmlSlotKind.Repeated || (slot.Kind == XmlSlotKind.Element && member.Kind == ValueKind.Dynamic))
            MoveTo(first, View.Run);
        else
            MoveTo(ChooseOne(member, first));

        return true;
    }

    private bool TryGiveContent(Field member, XmlSlot slot, int element)
    {
        Give(element, slot.Kind switch
        {
            XmlSlotKind.Comment => tree.CommentsOf(element),
            XmlSlotKind.InnerXml => tree.Store(Places.MarkupOf(element, input)),
            _ => tree.TextOf(element),
        });
        if (slot.Kind == XmlSlotKind.InnerXml)
            given = given with { Length = XmlUnescaping.LineBreaks(tree[given]) };

        return KeepsBlanks(member) || member.Kind == ValueKind.Dynamic || slot.IsEmptyWhenAbsent || !IsBlank(Text);
    }

    /// <summary>Of <c>link</c> and <c>atom:link</c>, the member means the first. Two of a kind are a duplicate.</summary>
    private int ChooseOne(Field member, int first)
    {
        bool anyIsBare = false;
        for (int i = first; i != 0; i = tree[i].Next)
            anyIsBare |= tree[i].Prefix is null;

        int chosen = 0;
        for (int i = first; i != 0; i = tree[i].Next)
        {
            if (anyIsBare && tree[i].Prefix is not null)
                ReportUnknown(i, null);
            else if (chosen == 0 || pass.Has(PassOptions.AllowDuplicates))
                chosen = i;
            else
                pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, "is set twice", Here(i));
        }

        return chosen;
    }
}
