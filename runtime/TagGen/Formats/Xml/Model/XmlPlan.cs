using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>How the members of one object, those of inline objects included, are spread over its element.</summary>
internal sealed class XmlPlan : LayoutPlan
{
    private const MemberTraits StartsWithValue = MemberTraits.StartsSet | MemberTraits.StartsNew;

    private readonly List<string> attributeNamespaces = [];
    private readonly Layout layout;

    public XmlPlan(Layout layout)
    {
        this.layout = layout;
        HasExactNames = layout.Has(Habits.ExactNames);
        AddMembers(layout);
        if (layout.DiscriminatorField is { } discriminator)
            AddDiscriminator(discriminator);

        foreach (Field field in layout.Flatten())
            AddAliases(field);

        SpareMarks();
    }

    /// <inheritdoc cref="Habits.ExactNames"/>
    public bool HasExactNames { get; }

    public List<XmlSlot> Slots { get; } = [];

    public XmlRoutes Attributes { get; } = new();

    public XmlRoutes Elements { get; } = new();

    public XmlSlot? Text { get; private set; }

    public XmlSlot? InnerXml { get; private set; }

    public XmlSlot? Comment { get; private set; }

    /// <summary>The member that takes the child elements that no other has.</summary>
    public XmlSlot? OtherElements { get; private set; }

    /// <summary>The member that takes the attributes that no other has.</summary>
    public XmlSlot? OtherAttributes { get; private set; }

    /// <summary>The member that holds the name of the object's own element.</summary>
    public XmlSlot? OwnName { get; private set; }

    /// <summary>Whether a member is the attribute <c>xmlns</c>.</summary>
    public bool DeclaresDefault { get; private set; }

    /// <summary>Whether white space between the children would become part of a value.</summary>
    public bool IsMixed { get; private set; }

    /// <summary>Why XML cannot carry the type, as a sentence.</summary>
    public string? Problem { get; private set; }

    public static XmlPlan Of(Layout layout) => (XmlPlan)layout.Plan!;

    private static XmlSlotKind KindOf(Field field) => field switch
    {
        { IsInline: true } => XmlSlotKind.CatchAll,
        _ when field.Tag.Has(TagFlags.ElementName) => XmlSlotKind.OwnName,
        { Kind: ValueKind.List or ValueKind.Map } when field.Tag.Has(TagFlags.Any) && field.Tag.Has(TagFlags.Attr) =>
            XmlSlotKind.AttributeSet,
        _ when field.Tag.Has(TagFlags.Attr) => XmlSlotKind.Attribute,
        _ when field.Tag.Has(TagFlags.CData) => XmlSlotKind.CData,
        _ when field.Tag.Has(TagFlags.CharData) => XmlSlotKind.Text,
        _ when field.Tag.Has(TagFlags.InnerXml) => XmlSlotKind.InnerXml,
        _ when field.Tag.Has(TagFlags.Comment) => XmlSlotKind.Comment,
        { Kind: ValueKind.List, IsQuoted: false } => XmlSlotKind.Repeated,
        _ => XmlSlotKind.Element,
    };

    /// <summary>A dialect names a member <c>#Items</c> if it is read from the nodes of the member <c>Items</c>.</summary>
    private static bool SharesNodes(Field field) => field.Tag.Name is ['#', ..] && field.Tag.Has(Habits.ExactNames);

    private void AddMembers(Layout owner)
    {
        foreach (Field field in owner.Fields)
        {
            if (field.IsSkipped || SharesNodes(field))
                continue;

            XmlTagName name = XmlTagName.OfMember(field.Member!, field.Tag.Name, owner.Prefix);
            int first = Slots.Count;
            if (field is { IsInline: true, Kind: ValueKind.Object })
            {
                AddMembers(field.Layout);
                field.Plan = new XmlSlot(XmlSlotKind.Inline, name) { Index = first, End = Slots.Count, IsRead = field.IsRead };
            }
            else
            {
                Slots.Add(CreateSlot(field, name));
                field.Plan = Slots[first];
                Place(field, Slots[first], name);
            }
        }

        foreach (Field sharer in Array.FindAll(owner.Fields, SharesNodes))
            sharer.Plan = Array.Find(owner.Fields, field => "#" + field.Member!.Name == sharer.Tag.Name)!.Plan;
    }

    private XmlSlot CreateSlot(Field field, XmlTagName name)
    {
        MemberEntry member = field.Member!;
        XmlSlotKind kind = KindOf(field);
        bool hasDefault = member.Has(StartsWithValue) || member.Tag(TagKeys.Default) is not null;
        bool mustStand = field.Tag.Has(TagFlags.Required);
        bool isMarked = !field.Tag.Has(Habits.Unmarked);
        bool saysEmpty = hasDefault || mustStand || field.IsNullable || field.IsOptional;
        bool saysNull =
            hasDefault || mustStand || field.IsOptional || member.Has(MemberTraits.StartsEmpty | MemberTraits.Required);
        bool isAbsentEmpty = member.Has(MemberTraits.Required) ? !mustStand : !saysEmpty && !member.Has(MemberTraits.StartsEmpty);
        bool mayLeaveNoTrace = kind is XmlSlotKind.Repeated or XmlSlotKind.AttributeSet
            || (kind is >= XmlSlotKind.Text and <= XmlSlotKind.Comment
                && field.Kind is ValueKind.String or ValueKind.Bytes or ValueKind.List);
        return new XmlSlot(kind, kind == XmlSlotKind.Attribute ? WithPrefix(name) : name)
        {
            Index = Slots.Count,
            End = Slots.Count + 1,
            Owner = this,
            IsOneText = kind == XmlSlotKind.Element && (field.Kind.IsScalar || field.IsQuoted),
            IsRead = field.IsRead && (kind != XmlSlotKind.OwnName || field.Kind is ValueKind.String or ValueKind.Text),
            TakesAnyName = field.Tag.Has(TagFlags.Any | TagFlags.ElementName) && XmlTagName.WrittenFor(member) is null,
            SaysNull = (isMarked && saysNull) || field.Tag.Has(Habits.WritesNull),
            SaysEmpty = isMarked && saysEmpty,
            IsEmptyWhenAbsent = mayLeaveNoTrace && (isAbsentEmpty || field.Tag.Has(Habits.EmptyWhenAbsent)),
        };
    }

    /// <summary>Unlike an element, an attribute has a namespace only through a prefix.</summary>
    private XmlTagName WithPrefix(XmlTagName name)
    {
        if (name is not { Prefix: "", Namespace: { } uri })
            return name;
        if (uri is XmlNamespaces.Xml or XmlNamespaces.Instance)
            return name with { Prefix = XmlNamespaces.UsualPrefix(uri)! };
        if (!attributeNamespaces.Contains(uri))
            attributeNamespaces.Add(uri);

        return name with { Prefix = string.Create(CultureInfo.InvariantCulture, $"ns{attributeNamespaces.IndexOf(uri) + 1}") };
    }

    private void Place(Field field, XmlSlot slot, XmlTagName name)
    {
        // An inline object's name gives way to that of the object around it.
        if (slot.Kind == XmlSlotKind.OwnName)
        {
            OwnName = OwnName is null || field.Owner == layout ? slot : OwnName;
            return;
        }

        bool isFree = slot.Kind switch
        {
            XmlSlotKind.Element or XmlSlotKind.Repeated when !slot.TakesAnyName => Elements.TryAdd(name, slot),
            XmlSlotKind.Attribute when !slot.TakesAnyName => Attributes.TryAdd(name, slot),
            XmlSlotKind.Attribute or XmlSlotKind.AttributeSet => (OtherAttributes ??= slot) == slot,
            XmlSlotKind.Text or XmlSlotKind.CData => (Text ??= slot) == slot,
            XmlSlotKind.InnerXml => (InnerXml ??= slot) == slot,
            XmlSlotKind.Comment => (Comment ??= slot) == slot,
            _ => (OtherElements ??= slot) == slot,
        };
        IsMixed = Text is not null || InnerXml is not null;
        DeclaresDefault |= slot is { Kind: XmlSlotKind.Attribute, IsDeclaration: true, Name.Prefix: "" };
        if ((isFree ? Misfit(field, slot) : "takes the same place in XML as another member") is { } problem)
            Problem ??= $"{field.Owner!.Type.Name}.{field.Member!.Name} {problem}";
    }

    private static string? Misfit(Field field, XmlSlot slot)
    {
        if (slot.Kind == XmlSlotKind.AttributeSet)
        {
            bool fits = field.Kind == ValueKind.Map ? field.Element.Kind.IsScalar : field.Element.Type.Type.Name == "XAttribute";
            return fits ? null : "collects attributes, so it must be a list of XAttribute or a dictionary of scalars";
        }

        if (slot.Kind is < XmlSlotKind.Attribute or > XmlSlotKind.Comment)
            return null;
        if (slot.Wrappers.Length > 0)
            return "has a name with '>', which only an element can have";

        return field.Kind.IsScalar || field is { Kind: ValueKind.Dynamic } or { Kind: ValueKind.List, IsQuoted: true }
            ? null
            : "has parts, so in XML it can only be an element; a list of scalars can take the option 'string'";
    }

    /// <summary>
    /// It is written as an attribute, and read as an element too. A member of the same name gets it either way.
    /// </summary>
    private void AddDiscriminator(Field discriminator)
    {
        XmlTagName name = XmlTagName.OfRoot(discriminator.Name);
        if (name.Namespace == XmlNamespaces.Instance)
            name = name with { Prefix = XmlNamespaces.InstancePrefix, Namespace = null };

        // The value of xsi:type is itself a name, whose prefix has to be declared too.
        XmlTagName type = XmlSlot.Of(layout.Case!).Name;
        discriminator.Plan = name.Prefix == XmlNamespaces.InstancePrefix && type.Namespace is not null
            ? ForTypeName(name, WithPrefix(type))
            : new XmlSlot(XmlSlotKind.Attribute, WithPrefix(name));

        Field? twin =
            Array.Find(layout.Fields, field => field.Name.Equals(discriminator.Name, StringComparison.OrdinalIgnoreCase));

        // XmlSerializer also gives xsi:type to the member that collects attributes.
        if (!HasExactNames || OtherAttributes is null)
            Attributes.TryAdd(name, twin?.Plan as XmlSlot);

        Elements.TryAdd(name, twin?.Plan as XmlSlot);
    }

    private static XmlSlot ForTypeName(XmlTagName attribute, XmlTagName type) => new(XmlSlotKind.Attribute, attribute)
    {
        TypeName = type.Qualified,
        Declaration = Encoding.UTF8.GetBytes(XmlSlot.Declare(type.Prefix, type.Namespace!)),
    };

    private void AddAliases(Field field)
    {
        XmlSlot slot = XmlSlot.Of(field);
        XmlRoutes routes = slot.Kind == XmlSlotKind.Attribute ? Attributes : Elements;
        foreach (string alias in slot.Kind <= XmlSlotKind.Attribute ? field.Tag.Aliases : [])
        {
            XmlTagName name = XmlTagName.OfMember(field.Member!, alias, field.Owner!.Prefix);
            routes.TryAdd(name, slot);
            slot.MatchesAnyNamespace &= !name.IsQualified;
        }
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
