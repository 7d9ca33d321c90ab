using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>
/// Writes XML. A member only chooses the slot, and the value then writes the markup around itself, since a null may need none.
/// Each value leaves the slot as it found it, so the elements of a list share one.
/// </summary>
internal ref partial struct XmlMarkupWriter : IFormatWriter<XmlMarkupWriter>
{
    public Output Output;

    /// <summary>Whether any element so far has declared a default namespace, which a kept element must not inherit.</summary>
    public bool MayHaveDefault;

    private readonly Field root;
    private Pass pass;
    private XmlLines lines;
    private XmlSlot slot;
    private int rootStart;
    private bool usesInstancePrefix;
    private bool usesSchemaPrefix;

    /// <summary>The elements of an <c>a&gt;b</c> path that are open within the current object.</summary>
    private XmlSlot[] wrappers = [];

    /// <summary>Where the <c>&gt;</c> of the current object's start tag stands.</summary>
    private int tagEnd;

    /// <summary>Where the start tag of the current dictionary entry stands.</summary>
    private int entryStart;

    /// <summary>The object whose members stand beside the entries, if the current dictionary is inline.</summary>
    private XmlPlan? besideEntries;

    /// <summary>Whether the current object may give its element a name.</summary>
    private bool isNameOpen;

    /// <summary>Whether the current element is in a default namespace, which one that names itself must not inherit.</summary>
    private bool hasDefault;

    /// <summary>The namespaces that have got a prefix for the sake of an attribute that no member has.</summary>
    private List<string>? prefixed;

    public XmlMarkupWriter(Output output, Pass pass, Field root, XmlSlot slot, XmlLines lines)
    {
        Output = output;
        this.pass = pass;
        this.root = root;
        this.slot = slot;
        this.lines = lines;
        rootStart = output.Length;
    }

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public WriteFrame BeginObject(Field field)
    {
        XmlPlan plan = XmlPlan.Of(field.Layout);
        if (plan.Problem is not null)
            pass.Stop(TagErrorKind.Type, plan.Problem);

        WriteFrame frame = BeginContainer(ValueKind.Object);
        lines.AreOn &= !plan.IsMixed;
        MayHaveDefault |= plan.DeclaresDefault;
        hasDefault |= plan.DeclaresDefault;
        isNameOpen = plan.OwnName is { TakesAnyName: true } && slot.TakesAnyName;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        slot = XmlSlot.Of(member);
        return slot.Kind != XmlSlotKind.OwnName
            || (isNameOpen && slot == slot.Owner!.OwnName && member.Kind is ValueKind.String or ValueKind.Text);
    }

    public void EndObject(WriteFrame frame, Field field) => EndContainer(frame);

    public WriteFrame BeginList(int count, Field field)
    {
        if (slot.Kind == XmlSlotKind.AttributeSet)
            return BeginAttributes(count);
        if (slot.Kind != XmlSlotKind.Repeated)
        {
            WriteFrame frame = BeginContainer(IsDynamic(field) ? ValueKind.List : ValueKind.Object);
            slot = XmlSlot.Of(field.Element);
            return frame;
        }

        if (count == 0)
        {
            MoveTo(slot.Wrappers);
            MarkEmpty();
        }

        slot = slot.Item;
        return default;
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    public void EndList(WriteFrame frame, Field field)
    {
        if (XmlOpenElement.IsIn(frame))
            EndContainer(frame);
    }

    public WriteFrame BeginMap(int count, Field field) => slot.Kind == XmlSlotKind.AttributeSet
        ? BeginAttributes(count)
        : BeginContainer(count == 0 && IsDynamic(field) ? ValueKind.Map : ValueKind.Object);

    public void BeginKey(int index, Field map)
    {
        slot = XmlSlot.IsAttributeSet(map) ? XmlSlot.Of(map) : XmlSlot.Key;
        besideEntries = map.IsInline ? XmlPlan.Of(map.Owner!.Outermost) : null;
    }

    /// <summary>The key of an attribute has chosen the slot already.</summary>
    public void BeginValue(Field map) => slot = XmlSlot.IsAttributeSet(map) ? slot : XmlSlot.Keyed;

    public void EndMap(WriteFrame frame, Field field) => EndList(frame, field);

    /// <summary>Below the document's root, only a dynamic value stands in the root field of its type.</summary>
    private readonly bool IsDynamic(Field field) => field.Role == FieldRole.Root && field != root;

    private WriteFrame BeginContainer(ValueKind hinted)
    {
        if (slot.Kind > XmlSlotKind.Keyed)
            pass.Report(TagErrorKind.Type, "has parts, so in XML it can only be an element");

        OpenElement();
        if (hinted != ValueKind.Object)
            AddHint(hinted);

        var open = new XmlOpenElement(slot, tagEnd, entryStart, lines.AreOn, isNameOpen, hasDefault);
        tagEnd = Output.Length - 1;
        wrappers = [];
        isNameOpen = false;
        MayHaveDefault |= slot.DeclaresDefault;
        hasDefault |= slot.DeclaresDefault;
        lines.Enter();
        return open.ToFrame();
    }

    private void EndContainer(WriteFrame frame)
    {
        if (wrappers.Length > 0)
            MoveTo([]);

        lines.Leave(ref Output);
        XmlOpenElement open = XmlOpenElement.In(frame);
        slot = open.Slot;
        wrappers = slot.Wrappers;
        entryStart = open.EntryStart;
        if (isNameOpen)
            CloseRenamed();
        else
            CloseElement();

        tagEnd = open.OuterTagEnd;
        lines.AreOn = open.HadLines;
        isNameOpen = open.WasOuterNameOpen;
        hasDefault = open.HadDefault;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenElement()
    {
        if (lines.AreOn || slot.Wrappers != wrappers)
            MoveToElement();

        Output.Write(slot.Open);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseElement()
    {
        if (slot.Kind == XmlSlotKind.Keyed)
            CloseTagAt(entryStart);
        else
            Output.Write(slot.Close);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveToElement()
    {
        if (slot.Kind == XmlSlotKind.Keyed)
            return;

        bool isRoot = Output.Length == rootStart;
        if (slot.Wrappers != wrappers)
            MoveTo(slot.Wrappers);

        lines.Break(ref Output);
        rootStart = isRoot ? Output.Length : rootStart;
    }

    /// <summary>Closes and opens wrappers. Members that follow each other share those that they have in common.</summary>
    private void MoveTo(XmlSlot[] wanted)
    {
        int shared = 0;
        while (shared < Math.Min(wrappers.Length, wanted.Length) && wrappers[shared].Name.IsSameAs(wanted[shared].Name))
            shared++;

        for (int i = wrappers.Length - 1; i >= shared; i--)
        {
            lines.Leave(ref Output);
            Output.Write(wrappers[i].Close);
        }

        for (int i = shared; i < wanted.Length; i++)
        {
            lines.Break(ref Output);
            Output.Write(wanted[i].Open);
            lines.Enter();
        }

        wrappers = wanted;
    }

    private bool TryOpenEntry(scoped ReadOnlySpan<char> key)
    {
        MoveTo([]);
        lines.Break(ref Output);
        entryStart = Output.Length;
        bool isName = XmlTagName.IsLocalName(key) && key is not XmlNamespaces.Entry && besideEntries?.Elements.Holds(key) != true;
        if (!isName && besideEntries?.Elements.Holds(XmlNamespaces.Entry) == true)
            pass.Report(TagErrorKind.Duplicate, $"needs the element <{XmlNamespaces.Entry}>, which a member has taken");

        Output.Write(isName ? "<"u8 : EntryOpening);
        bool isText = XmlEscaping.TryWriteText(ref Output, key);
        Output.Write(isName ? ">"u8 : "\">"u8);
        return isText;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CloseTagAt(int start)
    {
        if (pass.IsFaulty)
            return;

        int length = Output.Written[(start + 1)..].IndexOfAny(" >"u8);
        Output.Write("</"u8);
        Span<byte> target = Output.Reserve(length);
        Output.Written.Slice(start + 1, length).CopyTo(target);
        Output.Length += length;
        Output.Write((byte)'>');
    }
}
