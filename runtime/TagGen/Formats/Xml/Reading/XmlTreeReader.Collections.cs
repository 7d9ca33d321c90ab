using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlTreeReader
{
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        if (view == View.Run)
        {
            frame.NextItem = node;
            return true;
        }

        if (IsNull || (IsText && IsBlank(Text)))
            return false;
        if (IsText)
            return Mismatch(field);
        if (tree.HasWords(node))
            pass.Stop(TagErrorKind.Type, XmlRoots.TextInList, Position);

        frame.NextItem = tree.ElementFrom(node + 1, node);
        frame.Wrapper = node;
        return !pass.IsStopped;
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (field == root && XmlSlot.Of(field.Element) is { IsDemanded: true } item)
            SkipOtherChildren(ref frame, item);
        if (frame.NextItem == 0 || pass.IsStopped)
            return false;

        listItem = frame.NextItem;
        MoveTo(listItem);
        frame.NextItem = frame.Wrapper == 0 ? tree[node].Next : tree.ElementFrom(tree[node].End, frame.Wrapper);
        frame.ItemsGiven++;
        return true;
    }

    /// <summary>Notes the first node of each entry.</summary>
    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        bool hasAttributes = XmlSlot.IsAttributeSet(field);
        if (IsNull || (hasAttributes && view != View.Run))
            return false;

        bool isDynamic = field.Role == FieldRole.Root && field != root;
        if (!field.IsInline && !hasAttributes && (!IsElement || (!isDynamic && IsText && !IsBlank(Text))))
            return Mismatch(field);

        frame.EntriesStart = frame.NextEntry = notes.Count;
        if (hasAttributes)
            NoteChain(node);
        else if (field.IsInline)
            NoteChain(notes.Items[outerNotes + (XmlSlot.Of(field).Index * XmlChains.NotesOfSlot)]);
        else
            NoteChildren(isDynamic);

        if (field.Element.Kind == ValueKind.Dynamic)
            LinkRepeatedNames(frame.NextEntry);

        frame.EntriesEnd = notes.Count;
        return true;
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (frame.NextEntry == frame.EntriesEnd || pass.IsStopped)
        {
            notes.Count = (int)frame.EntriesStart;
            return false;
        }

        int entry = notes.Items[frame.NextEntry++];
        if (entry > 0 && KeyAttributeOf(entry) is > 0 and int key)
            Give(entry, tree.TextOf(key));
        else
            Give(Math.Abs(entry), tree.Store(XmlSlot.IsAttributeSet(field) ? tree[entry].ExpandedName : KeyOf(entry)));

        return true;
    }

    public void BeginValue(ref ReadFrame frame, Field field)
    {
        int entry = notes.Items[frame.NextEntry - 1];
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
        while (frame.NextItem > 0 && !item.Name.HasLocal(tree[frame.NextItem].Name, IsCaseSensitive))
        {
            if (pass.Has(PassOptions.RejectUnknown))
                pass.Stop(TagErrorKind.Unknown, XmlRoots.OtherChild(item), Here(frame.NextItem));

            frame.NextItem = tree.ElementFrom(tree[frame.NextItem].End, frame.Wrapper);
        }

        if (frame.NextItem == 0 && frame.ItemsGiven == 0)
            pass.Stop(TagErrorKind.Type, XmlRoots.NoItems(item) + PlaceOfItems(frame.Wrapper, item), Here(frame.Wrapper));
    }

    private string PlaceOfItems(int list, XmlSlot item)
    {
        for (int i = list + 1; i < tree[list].End; i++)
        {
            if (tree[i].Kind == XmlNodeKind.Element && item.Name.HasLocal(tree[i].Name, IsCaseSensitive))
                return $"; <{tree[Ancestry.ParentOf(i)].Name}> wraps them, so decode a type that has them as a list";
        }

        return "";
    }

    private ValueKind KindOfDynamic()
    {
        bool hasParts = tree[node].Has(XmlNodeTraits.HasElements);
        for (int i = node + 1; i < tree[node].End && !hasParts; i++)
            hasParts = tree[i] is { Kind: XmlNodeKind.Attribute, IsBookkeeping: false };

        ValueKind? hinted = tree.AttributeOf(node, "type", XmlNamespaces.Instance) is > 0 and int hint
            ? XmlTypeHints.KindOf(tree.StringOf(hint), Trimmed(Text))
            : null;
        return hasParts && hinted != ValueKind.List ? ValueKind.Map : hinted ?? ValueKind.String;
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

    private void NoteChain(int first)
    {
        for (int i = first, next; i != 0; i = next)
        {
            notes.Add(i);
            next = tree[i].Next;
            tree[i].Next = 0;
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

    private readonly string KeyOf(int entry)
    {
        if (entry < 0)
            return "#text";
        if (tree[entry].Kind == XmlNodeKind.Attribute)
            return "@" + tree[entry].QualifiedName;

        return KeyAttributeOf(entry) is > 0 and int key ? tree.StringOf(key) : tree[entry].QualifiedName;
    }

    private readonly int KeyAttributeOf(int entry)
    {
        if (tree[entry] is not { Kind: XmlNodeKind.Element, Name: XmlNamespaces.Entry })
            return 0;

        int outer = tree.AttributeOf(entry, XmlNamespaces.OuterKey, null);
        return outer > 0 ? outer : tree.AttributeOf(entry, XmlNamespaces.Key, null);
    }
}
