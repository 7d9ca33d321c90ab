using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>How the members of one object, those of inline objects included, are spread over its element.</summary>
internal sealed class XmlPlan
{
    private const MemberTraits StartsWithValue = MemberTraits.StartsSet | MemberTraits.StartsNew;

    private readonly List<string> attributeNamespaces = [];
    private readonly Layout layout;

    public XmlPlan(Layout layout)
    {
        this.layout = layout;
        AddMembers(layout);
        if (layout.DiscriminatorField is { } discriminator)
            AddDiscriminator(discriminator);

        foreach (Field field in layout.Flatten())
            AddAliases(field);

        SpareMarks();
    }

    public List<XmlSlot> Slots { get; } = [];

    public XmlRoutes Attributes { get; } = new();

    public XmlRoutes Elements { get; } = new();

    public XmlSlot? Text { get; private set; }

    public XmlSlot? InnerXml { get; private set; }

    public XmlSlot? Comment { get; private set; }

    public XmlSlot? CatchAll { get; private set; }

    /// <summary>Whether white space between the children would become part of a value.</summary>
    public bool IsMixed { get; private set; }

    /// <summary>Why XML cannot carry the type, as a sentence.</summary>
    public string? Problem { get; private set; }

    public static XmlPlan Of(Layout layout) => (XmlPlan)layout.Data!;

    private static XmlSlotKind KindOf(Field field) => field switch
    {
        { IsInline: true } => XmlSlotKind.CatchAll,
        _ when field.Tag.Has(TagFlags.Attr) => XmlSlotKind.Attribute,
        _ when field.Tag.Has(TagFlags.CData) => XmlSlotKind.CData,
        _ when field.Tag.Has(TagFlags.CharData) => XmlSlotKind.Text,
        _ when field.Tag.Has(TagFlags.InnerXml) => XmlSlotKind.InnerXml,
        _ when field.Tag.Has(TagFlags.Comment) => XmlSlotKind.Comment,
        { Kind: ValueKind.List, IsQuoted: false } => XmlSlotKind.Repeated,
        _ => XmlSlotKind.Element,
    };

    private void AddMembers(Layout owner)
    {
        foreach (Field field in owner.Fields)
        {
            if (field.IsSkipped)
                continue;

            XmlTagName name = XmlTagName.OfMember(field.Member!, field.Tag.Name, owner.Prefix);
            int first = Slots.Count;
            if (field is { IsInline: true, Kind: ValueKind.Object })
            {
                AddMembers(field.Layout);
                field.Data = new XmlSlot(XmlSlotKind.Inline, name) { Index = first, End = Slots.Count, IsRead = field.IsRead };
            }
            else
            {
                Slots.Add(CreateSlot(field, name));
                field.Data = Slots[first];
                Place(field, Slots[first], name);
            }
        }
    }

    private XmlSlot CreateSlot(Field field, XmlTagName name)
    {
        (MemberEntry member, XmlSlotKind kind) = (field.Member!, KindOf(field));
        bool hasDefault = member.Has(StartsWithValue) || member.Tag(TagKeys.Default) is not null;
        bool mustStand = field.Tag.Has(TagFlags.Required);
        bool saysEmpty = hasDefault || mustStand || field.IsNullable || field.IsOptional;
        bool mayLeaveNoTrace = kind == XmlSlotKind.Repeated || (kind is >= XmlSlotKind.Text and <= XmlSlotKind.Comment
            && field.Kind is ValueKind.String or ValueKind.Bytes or ValueKind.List);
        return new XmlSlot(kind, kind == XmlSlotKind.Attribute ? WithPrefix(name) : name)
        {
            Index = Slots.Count,
            End = Slots.Count + 1,
            IsRead = field.IsRead,
            SaysNull = hasDefault || mustStand || field.IsOptional
                || member.Has(MemberTraits.StartsEmpty | MemberTraits.Required),
            SaysEmpty = saysEmpty,
            IsEmptyWhenAbsent = mayLeaveNoTrace
                && (member.Has(MemberTraits.Required) ? !mustStand : !saysEmpty && !member.Has(MemberTraits.StartsEmpty)),
        };
    }

    /// <summary>Unlike an element, an attribute has a namespace only through a prefix.</summary>
    private XmlTagName WithPrefix(XmlTagName name)
    {
        if (name is not { Prefix: "", Namespace: { } uri })
            return name;
        if (uri is XmlNamespaces.Xml or XmlNamespaces.Instance)
            return name with { Prefix = uri == XmlNamespaces.Xml ? "xml" : "xsi" };
        if (!attributeNamespaces.Contains(uri))
            attributeNamespaces.Add(uri);

        return name with { Prefix = string.Create(CultureInfo.InvariantCulture, $"ns{attributeNamespaces.IndexOf(uri) + 1}") };
    }

    private void Place(Field field, XmlSlot slot, XmlTagName name)
    {
        bool isFree = slot.Kind switch
        {
            XmlSlotKind.Element or XmlSlotKind.Repeated => Elements.TryAdd(name, slot),
            XmlSlotKind.Attribute => Attributes.TryAdd(name, slot),
            XmlSlotKind.Text or XmlSlotKind.CData => (Text ??= slot) == slot,
            XmlSlotKind.InnerXml => (InnerXml ??= slot) == slot,
            XmlSlotKind.Comment => (Comment ??= slot) == slot,
            _ => (CatchAll ??= slot) == slot,
        };
        IsMixed = Text is not null || InnerXml is not null;
        bool isText = slot.Kind is >= XmlSlotKind.Attribute and <= XmlSlotKind.Comment;
        string? problem = !isFree ? "takes the same place in XML as another member"
            : isText && name.Wrappers.Length > 0 ? "has a name with '>', which only an element can have"
            : isText && !field.Kind.IsScalar
                && field is not ({ Kind: ValueKind.Dynamic } or { Kind: ValueKind.List, IsQuoted: true })
                ? "has parts, so in XML it can only be an element; a list of scalars can take the option 'string'"
            : null;
        Problem ??= problem is null ? null : $"{field.Owner!.Type.Name}.{field.Member!.Name} {problem}";
    }

    /// <summary>
    /// It is written as an attribute, and read as an element too. A member of the same name gets it either way.
    /// </summary>
    private void AddDiscriminator(Field discriminator)
    {
        XmlTagName name = XmlTagName.OfRoot(discriminator.Name);
        Field? twin =
            Array.Find(layout.Fields, field => field.Name.Equals(discriminator.Name, StringComparison.OrdinalIgnoreCase));
        discriminator.Data = new XmlSlot(XmlSlotKind.Attribute, name);
        Attributes.TryAdd(name, twin?.Data as XmlSlot);
        Elements.TryAdd(name, twin?.Data as XmlSlot);
    }

    private void AddAliases(Field field)
    {
        XmlSlot slot = XmlSlot.Of(field);
        XmlRoutes routes = slot.Kind == XmlSlotKind.Attribute ? Attributes : Elements;
        foreach (string alias in slot.Kind <= XmlSlotKind.Attribute ? field.Tag.Aliases : [])
            routes.TryAdd(XmlTagName.OfMember(field.Member!, alias, field.Owner!.Prefix), slot);
    }

    /// <summary>A list that has its wrapper to itself needs no mark when it is empty.</summary>
    private void SpareMarks()
    {
        foreach (XmlSlot slot in Slots)
        {
            XmlRoutes? level = slot.Wrappers.Length > 0 ? Elements : null;
            foreach (XmlTagName wrapper in slot.Name.Wrappers)
                level = level?.Inside(wrapper);

            slot.SaysEmpty &= level?.OnlyList != slot;
        }
    }
}
