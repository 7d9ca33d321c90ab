using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

internal enum XmlSlotKind : byte
{
    Element,

    /// <summary>A list whose elements stand side by side under the member's name.</summary>
    Repeated,

    /// <summary>A dictionary's value, whose start tag the key has written.</summary>
    Keyed,
    Attribute,
    Text,
    CData,
    InnerXml,
    Comment,

    /// <summary>The name of the object's own element.</summary>
    OwnName,

    /// <summary>A list or dictionary of the attributes that no member has.</summary>
    AttributeSet,

    /// <summary>A dictionary's key.</summary>
    Key,

    /// <summary>An inline object, which stands for the slots of its members.</summary>
    Inline,

    /// <summary>An inline dictionary, which takes the elements that no member has.</summary>
    CatchAll,
}

/// <summary>Where in a document a value stands, with the markup around it.</summary>
internal sealed class XmlSlot : FieldPlan
{
    public static readonly XmlSlot Key = new(XmlSlotKind.Key, XmlTagName.OfRoot(XmlNamespaces.Key));
    public static readonly XmlSlot Keyed = new(XmlSlotKind.Keyed, XmlTagName.OfRoot(XmlNamespaces.Entry)) { SaysNull = true };

    private static readonly XmlSlot AnyItem = ForRoot("item", isDemanded: false);

    public readonly XmlSlotKind Kind;
    public readonly XmlTagName Name;
    public readonly Literal Open;
    public readonly Literal Close;

    public XmlSlot(XmlSlotKind kind, XmlTagName name)
    {
        Kind = kind;
        Name = name;
        string declaration = name.Namespace is null or XmlNamespaces.Xml ? "" : Declare(name.Prefix, name.Namespace);
        (string open, string close) = kind switch
        {
            XmlSlotKind.Element or XmlSlotKind.Repeated => ($"<{name.Qualified}{declaration}>", $"</{name.Qualified}>"),
            XmlSlotKind.Attribute => ($" {name.Qualified}=\"", "\""),
            _ => ("", ""),
        };
        Open = new Literal(Encoding.UTF8.GetBytes(open));
        Close = new Literal(Encoding.UTF8.GetBytes(close));
        Declaration = kind == XmlSlotKind.Attribute && declaration.Length > 0 ? Encoding.UTF8.GetBytes(declaration) : null;
        Wrappers = name.Wrappers is []
            ? []
            : Array.ConvertAll(name.Wrappers, wrapper => new XmlSlot(XmlSlotKind.Element, wrapper));
        MayClash = kind == XmlSlotKind.Attribute && (IsDeclaration || name.Qualified == XmlNamespaces.Key);
        UsesInstancePrefix = name is { Prefix: XmlNamespaces.InstancePrefix, Namespace: null };
        DeclaresDefault = name.HasDefaultNamespace || Array.Exists(name.Wrappers, wrapper => wrapper.HasDefaultNamespace);
        MatchesAnyNamespace = !name.IsQualified;
    }

    public XmlSlot[] Wrappers { get; private init; }

    /// <summary>For a member: the object that it is part of.</summary>
    public XmlPlan? Owner { get; init; }

    /// <summary>The declaration of a prefix that an attribute's name or value has.</summary>
    public byte[]? Declaration { get; init; }

    /// <summary>For a discriminator whose value is a name in a namespace: that name with its prefix.</summary>
    public string? TypeName { get; init; }

    /// <summary>Whether the name has the prefix <c>xsi</c>, which the writer then declares.</summary>
    public bool UsesInstancePrefix { get; }

    public bool DeclaresDefault { get; }

    /// <summary>Whether neither the name nor an alias asks for a namespace or a prefix.</summary>
    public bool MatchesAnyNamespace { get; set; }

    /// <summary>Whether the name is only a stand-in, so that an object may give its element another.</summary>
    public bool TakesAnyName { get; init; }

    /// <summary>Whether the writer itself may have put an attribute of this name into the tag.</summary>
    public bool MayClash { get; }

    public bool IsDeclaration => (Name.Prefix.Length > 0 ? Name.Prefix : Name.Local) == XmlNamespaces.DeclarationPrefix;

    /// <summary>For a root or an item: whether the user chose the name, so that the input has to have it.</summary>
    public bool IsDemanded { get; private init; }

    /// <summary>Whether a null is written, since an absent value would read as something else.</summary>
    public bool SaysNull { get; init; }

    /// <summary>Whether an empty list or text is marked, since an absent one would read as something else.</summary>
    public bool SaysEmpty { get; set; }

    /// <summary>Whether a list or text that left no trace is read as an empty one.</summary>
    public bool IsEmptyWhenAbsent { get; init; }

    public bool IsRead { get; init; }

    /// <summary>Whether the member is one element with nothing but text, which an attribute could hold too.</summary>
    public bool IsOneText { get; init; }

    /// <summary>
    /// A member's position among the slots of its object. An inline object spans those up to <see cref="End"/>.
    /// </summary>
    public int Index { get; init; }

    public int End { get; init; }

    /// <summary>The slot of each element of a repeated member.</summary>
    public XmlSlot Item => field ??=
        new(XmlSlotKind.Element, Name) { Wrappers = Wrappers, SaysNull = true, Owner = Owner, TakesAnyName = TakesAnyName };

    /// <summary>How a mark names the member.</summary>
    public string MarkName => field ??= Kind switch
    {
        XmlSlotKind.Attribute => "@" + Name.Path,
        XmlSlotKind.Element or XmlSlotKind.Repeated => Name.Path,
        _ => "#" + Name.Path,
    };

    public static XmlSlot Of(Field field) => (XmlSlot)field.Plan!;

    public static bool IsAttributeSet(Field field) => field.Plan is XmlSlot { Kind: XmlSlotKind.AttributeSet };

    public static XmlSlot ForRoot(string name, bool isDemanded) =>
        new(XmlSlotKind.Element, XmlTagName.OfRoot(name))
        {
            SaysNull = true,
            IsDemanded = isDemanded,
            TakesAnyName = !isDemanded,
        };

    /// <summary>An element of a list that has an element of its own around it.</summary>
    public static XmlSlot ForItem(ValueInfo type)
    {
        if (XmlTagName.OwnNameOf(type) is { } own)
            return ForRoot(own, isDemanded: true);

        // A dialect's alias is the type's name where that is not the root's.
        ResolvedTag tag = type.TagIn(TagKeys.Xml);
        string name = tag.Aliases is [var alias] && type.WireName == type.Name ? alias : tag.Name;
        return type.Kind is ValueKind.Object or ValueKind.Union ? ForRoot(name, type.WireName != type.Name) : AnyItem;
    }

    public static XmlSlot ForList(ValueInfo item) => ForRoot("ArrayOf" + ForItem(item).Name.Local, isDemanded: false);

    public static string Declare(string prefix, string uri) =>
        $" xmlns{(prefix.Length > 0 ? ":" : "")}{prefix}=\"{System.Security.SecurityElement.Escape(uri)}\"";
}
