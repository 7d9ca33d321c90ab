using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlTreeReader
{
    /// <summary>The frame has the next element, and the one around the list, or 0 for a run.</summary>
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        if (view == View.Run)
        {
            frame.Index = node;
            return true;
        }

        if (IsNull || (IsText && IsBlank(Text)))
            return false;
        if (IsText)
            return Mismatch(field);
        if (!IsBlank(Text))
            pass.Stop(TagErrorKind.Type, XmlRoots.TextInList, Position);

        (frame.Index, frame.End) = (tree.ElementFrom(node + 1, node), node);
        return !pass.IsStopped;
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (field == root && XmlSlot.Of(field.Element) is { IsDemanded: true } item)
            SkipOtherChildren(ref frame, item);
        if (frame.Index == 0 || pass.IsStopped)
            return false;

        MoveTo(frame.Index);
        frame.Index = frame.End == 0 ? tree[node].Next : tree.ElementFrom(tree[node].End, frame.End);
        frame.State++;
        return true;
    }

    /// <summary>Notes the first node of each entry. The frame has the next note, the end of them, and their start.</summary>
    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        if (IsNull)
            return false;

        bool isDynamic = field.Role == FieldRole.Root && field != root;
        if (!field.IsInline && (!IsElement || (!isDynamic && IsText && !IsBlank(Text))))
            return Mismatch(field);

        frame.State = frame.Index = notes.Count;
        if (field.IsInline)
            NoteUnknownElements(field);
        else
            NoteChildren(isDynamic);

        if (field.Element.Kind == ValueKind.Dynamic)
            LinkRepeatedNames(frame.Index);

        frame.End = notes.Count;
        return true;
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (frame.Index == frame.End || pass.IsStopped)
        {
            notes.Count = (int)frame.State;
            return false;
        }

        int entry = notes.Items[frame.Index++];
        Give(Math.Abs(entry), tree.Store(KeyOf(entry)));
        return true;
    }

    public void BeginValue(ref ReadFrame frame, Field field)
    {
        int entry = notes.Items[frame.Index - 1];
        if (entry < 0)
        {
            Give(-entry, tree.TextOf(-entry));
            return;
        }

        if (KeyAttributeOf(entry) is > 0 and int key)
            tree[key].Kind = XmlNodeKind.Used;

        MoveTo(entry, tree[entry].Next == 0 ? View.Node : View.Run);
    }

    private void SkipOtherChildren(ref ReadFrame frame, XmlSlot item)
    {
        while (frame.Index > 0 && !item.Name.HasLocal(tree[frame.Index].Name, IsCaseSensitive))
        {
            if (pass.Has(PassOptions.RejectUnknown))
                pass.Stop(TagErrorKind.Unknown, XmlRoots.OtherChild(item), Here(frame.Index));

            frame.Index = tree.ElementFrom(tree[frame.Index].End, frame.End);
        }

        if (frame is { Index: 0, State: 0 })
            pass.Stop(TagErrorKind.Type, XmlRoots.NoItems(item), Here(frame.End));
    }

    private ValueKind KindOfDynamic()
    {
        bool hasParts = tree[node].Has(XmlNodeTraits.HasElements);
        for (int i = node + 1; i < tree[node].End && !hasParts; i++)
            hasParts = tree[i] is { Kind: XmlNodeKind.Attribute, IsBookkeeping: false };

        ValueKind? hinted = tree.AttributeOf(node, "type", XmlNamespaces.Instance) is > 0 and int hint
            ? XmlTypeHints.KindOf(tree.StringOf(hint), Trimmed(Text))
            : null;
        return hinted == ValueKind.List ? ValueKind.List : hasParts ? ValueKind.Map : hinted ?? ValueKind.String;
    }

    /// <summary>A dynamic value has the attributes too, and the text as a negative note.</summary>
    private void NoteChildren(bool isDynamic)
    {
        for (int i = node + 1; i < tree[node].End; i = tree[i].End)
        {
            if (tree[i].Kind == XmlNodeKind.Element
                || (isDynamic && tree[i] is { Kind: XmlNodeKind.Attribute, IsBookkeeping: false }))
            {
                notes.Add(i);
            }
        }

        if (isDynamic && !IsBlank(Text))
            notes.Add(-node);
        else if (!isDynamic && pass.Has(PassOptions.RejectUnknown))
            RejectAttributes();
    }

    private void NoteUnknownElements(Field catchAll)
    {
        for (int i = notes.Items[outerNotes + (XmlSlot.Of(catchAll).Index * 2)]; i != 0;)
        {
            notes.Add(i);
            (tree[i].Next, i) = (0, tree[i].Next);
        }
    }

    /// <summary>Elements of one name become one entry, a list.</summary>
    private void LinkRepeatedNames(int start)
    {
        Span<int> entries = notes.Items[start..];
        if (entries.Length < 2)
            return;

        var lastByKey = new Dictionary<string, int>();
        notes.Count = start;
        foreach (int entry in entries)
        {
            string key = KeyOf(entry);
            if (entry > 0 && lastByKey.TryGetValue(key, out int last))
                tree[last].Next = entry;
            else
                notes.Add(entry);

            lastByKey[key] = entry;
        }
    }

    private readonly string KeyOf(int entry) =>
        entry < 0 ? "#text"
        : tree[entry].Kind == XmlNodeKind.Attribute ? "@" + tree[entry].QualifiedName
        : KeyAttributeOf(entry) is > 0 and int key ? tree.StringOf(key)
        : tree[entry].QualifiedName;

    private readonly int KeyAttributeOf(int entry) =>
        tree[entry] is not { Kind: XmlNodeKind.Element, Name: XmlNamespaces.Entry } ? 0
        : tree.AttributeOf(entry, XmlNamespaces.OuterKey, null) is > 0 and int outer ? outer
        : tree.AttributeOf(entry, XmlNamespaces.Key, null);
}
