using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

// An object first binds its nodes to its slots, and then gives the members in their own order.
internal ref partial struct XmlTreeReader
{
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Entries.NextField = 0;
        frame.Entries.ChainsStart = field.IsInline ? outerNotes : notes.Count;
        frame.Entries.Element = node;
        if (field.IsInline)
            return true;

        XmlPlan plan = XmlPlan.Of(frame.Layout);
        if (plan.Problem is not null)
            pass.Stop(TagErrorKind.Type, plan.Problem, Position);
        if (pass.IsStopped || !IsElement)
            return Mismatch(field);

        int count = plan.Slots.Count * XmlChains.NotesOfSlot;
        Span<int> ends = notes.Reserve(count)[..count];
        ends.Clear();
        if (!BindAll(plan, new XmlChains(tree, ends), field))
            return false;

        notes.Count += count;
        return true;
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        Field[] fields = frame.Layout.Fields;
        ref ReadFrame entries = ref frame.Entries;
        while (entries.NextField < fields.Length)
        {
            Field member = fields[entries.NextField++];
            if (member.Plan is XmlSlot { IsRead: true } slot
                && TryMoveTo(member, slot, entries.ChainsStart, (int)entries.Element))
            {
                frame.Seen.Add(member.Index);
                return member;
            }
        }

        if (frame.Layout.InlinedBy is null)
            notes.Count = entries.ChainsStart;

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

        if (found > 0 && tree[found].Namespace == XmlNamespaces.Instance && CaseOfTypeName(field, found) is { } chosen)
            return chosen;
        if (found > 0)
            return KeyedUnions.Named(Trimmed(tree[tree.TextOf(found)]), field, ref pass, Here(found));

        return KeyedUnions.Unnamed(field, ref pass, Position);
    }

    /// <summary>The value of <c>xsi:type</c> is a name, whose prefix is the document's own choice.</summary>
    private Field? CaseOfTypeName(Field union, int attribute)
    {
        ReadOnlySpan<byte> text = Trimmed(tree[tree.TextOf(attribute)]);
        int colon = text.IndexOf((byte)':');
        Field? inAnyNamespace = union.Layout.Names.Find(text, IsCaseSensitive);
        string local = Ascii.IsValid(text) ? tree.Names.Get(text[(colon + 1)..]) : Encoding.UTF8.GetString(text[(colon + 1)..]);
        foreach (Field candidate in union.Layout.Fields)
        {
            XmlTagName name = XmlSlot.Of(candidate).Name;
            if (!name.HasLocal(local, IsCaseSensitive))
                continue;

            if (name.Namespace is null)
                inAnyNamespace ??= candidate;
            else if (name.Namespace == Ancestry.NamespaceOf(Encoding.UTF8.GetString(text[..Math.Max(colon, 0)]), node))
                return candidate;
        }

        return inAnyNamespace;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMoveTo(Field member, XmlSlot slot, int firstNote, int element)
    {
        if (slot.Kind is XmlSlotKind.Element or XmlSlotKind.Attribute
            && notes.Items[firstNote + (slot.Index * XmlChains.NotesOfSlot)] is > 0 and int first && tree[first].Next == 0)
        {
            MoveTo(first);
            return true;
        }

        return TryMoveSlowly(member, slot, firstNote, element);
    }

    private bool TryMoveSlowly(Field member, XmlSlot slot, int firstNote, int element)
    {
        ReadOnlySpan<int> chains =
            notes.Items[firstNote..][(slot.Index * XmlChains.NotesOfSlot)..(slot.End * XmlChains.NotesOfSlot)];
        bool isMerging = pass.Reuse == Reuse.Merge;
        if (slot.Kind is XmlSlotKind.Inline or XmlSlotKind.CatchAll)
        {
            MoveTo(element);
            outerNotes = firstNote;
            return chains.ContainsAnyExcept(0) || (member.IsBuiltWhenAbsent && !isMerging);
        }

        int first = chains[0];
        if (first == 0 && (!slot.IsEmptyWhenAbsent || isMerging))
            return false;

        if (first < 0 && (tree[-first].Kind == XmlNodeKind.NullMark || tree[-first].Has(XmlNodeTraits.IsNil)))
            MoveTo(-first, View.Null);
        else if (first <= 0)
            Give(element, default);
        else if (slot.Kind == XmlSlotKind.AttributeSet)
            MoveTo(first, View.Run);
        else if (slot.Kind > XmlSlotKind.Attribute)
            return TryGiveContent(member, slot, element);
        else if (slot.Kind == XmlSlotKind.Repeated || (slot.Kind == XmlSlotKind.Element && member.Kind == ValueKind.Dynamic))
            MoveTo(first, View.Run);
        else
            MoveTo(ChooseOne(member, slot, first));

        return true;
    }

    private bool TryGiveContent(Field member, XmlSlot slot, int element)
    {
        if (member.Tag.Has(Habits.SkipsBlanks))
            return TryGiveLastText(element);

        Give(element, slot.Kind switch
        {
            XmlSlotKind.Comment => tree.CommentsOf(element),
            XmlSlotKind.OwnName => tree.Store(tree[element].ExpandedName),
            XmlSlotKind.InnerXml => tree.Store(Places.MarkupOf(element, input)),
            _ => tree.TextOf(element),
        });
        if (slot.Kind == XmlSlotKind.InnerXml)
            given = given with { Length = XmlUnescaping.LineBreaks(tree[given]) };

        return KeepsBlanks(member) || member.Kind == ValueKind.Dynamic || slot.IsEmptyWhenAbsent || !IsBlank(Text);
    }

    /// <summary>Of <c>author</c> and its alias <c>dc:creator</c>, a member means the first.</summary>
    private int ChooseOne(Field member, XmlSlot slot, int first)
    {
        int bare = 0;
        for (int i = first; i != 0 && !slot.TakesAnyName; i = tree[i].Next)
            bare = tree[i].Prefix is null ? i : bare;

        int chosen = 0;
        for (int i = first; i != 0; i = tree[i].Next)
        {
            if (bare > 0 && tree[i].Prefix is not null && tree[i].Namespace != tree[bare].Namespace)
                ReportUnknown(i, null);
            else if (chosen > 0 && !pass.Has(PassOptions.AllowDuplicates))
                pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, SetTwice(slot, chosen, i), Here(i));
            else if (chosen == 0 || tree[chosen].Name != slot.Name.Local || !DifferInCase(chosen, i))
                chosen = i;
        }

        return chosen;
    }

    private readonly bool DifferInCase(int one, int other) =>
        tree[one].Name != tree[other].Name && tree[one].Name.Equals(tree[other].Name, StringComparison.OrdinalIgnoreCase);

    private readonly string SetTwice(XmlSlot slot, int first, int second)
    {
        string names = $"'{tree[first].QualifiedName}' and '{tree[second].QualifiedName}'";
        if (slot.TakesAnyName)
            return $"can take one of {names}, which no other member has; make it a list";

        return DifferInCase(first, second) ? $"is set twice, by {names}; set CaseSensitive to tell them apart" : "is set twice";
    }
}
