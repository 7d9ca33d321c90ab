using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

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

    /// <summary>A dictionary's key.</summary>
    Key,

    /// <summary>An inline object, which stands for the slots of its members.</summary>
    Inline,

    /// <summary>An inline dictionary, which takes the elements that no member has.</summary>
    CatchAll,
}

/// <summary>Where in a document a value stands, with the markup around it.</summary>
internal sealed class XmlSlot
{
    public static readonly XmlSlot Key = new(XmlSlotKind.Key, XmlTagName.OfRoot(XmlNamespaces.Key));
    public static readonly XmlSlot Keyed = new(XmlSlotKind.Keyed, XmlTagName.OfRoot(XmlNamespaces.Entry)) { SaysNull = true };

    private static readonly XmlSlot AnyItem = ForRoot("item", isDemanded: false);

    public readonly XmlSlotKind Kind;
    public readonly XmlTagName Name;
    public readonly Literal Open;
    public readonly Literal Close;

    /// <summary>The declaration that an attribute's prefix needs.</summary>
    public readonly byte[]? Declaration;

    public XmlSlot(XmlSlotKind kind, XmlTagName name)
    {
        (Kind, Name) = (kind, name);
        string declaration = name.Namespace is null or XmlNamespaces.Xml ? "" : Declare(name.Prefix, name.Namespace);
        (string open, string close) = kind switch
        {
            XmlSlotKind.Element or XmlSlotKind.Repeated => ($"<{name.Qualified}{declaration}>", $"</{name.Qualified}>"),
            XmlSlotKind.Attribute => ($" {name.Qualified}=\"", "\""),
            _ => ("", ""),
        };
        (Open, Close) = (new Literal(Encoding.UTF8.GetBytes(open)), new Literal(Encoding.UTF8.GetBytes(close)));
        Declaration = kind == XmlSlotKind.Attribute && declaration.Length > 0 ? Encoding.UTF8.GetBytes(declaration) : null;
        Wrappers = name.Wrappers is []
            ? []
            : Array.ConvertAll(name.Wrappers, wrapper => new XmlSlot(XmlSlotKind.Element, wrapper));
        MayClash = kind == XmlSlotKind.Attribute && (IsDeclaration || name.Qualified == XmlNamespaces.Key);
    }

    public XmlSlot[] Wrappers { get; private init; }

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

    /// <summary>
    /// A member's position among the slots of its object. An inline object spans those up to <see cref="End"/>.
    /// </summary>
    public int Index { get; init; }

    public int End { get; init; }

    /// <summary>The slot of each element of a repeated member.</summary>
    public XmlSlot Item => field ??= new(XmlSlotKind.Element, Name) { Wrappers = Wrappers, SaysNull = true };

    /// <summary>How a mark names the member.</summary>
    public string MarkName => field ??= Kind switch
    {
        XmlSlotKind.Attribute => "@" + Name.Path,
        XmlSlotKind.Element or XmlSlotKind.Repeated => Name.Path,
        _ => "#" + Name.Path,
    };

    public static XmlSlot Of(Field field) => (XmlSlot)field.Data!;

    public static XmlSlot ForRoot(string name, bool isDemanded) =>
        new(XmlSlotKind.Element, XmlTagName.OfRoot(name)) { SaysNull = true, IsDemanded = isDemanded };

    /// <summary>An element of a list that has an element of its own around it.</summary>
    public static XmlSlot ForItem(ValueInfo type) =>
        type.Kind is ValueKind.Object or ValueKind.Union ? ForRoot(type.WireName, type.WireName != type.Name) : AnyItem;

    public static XmlSlot ForList(ValueInfo item) => ForRoot("ArrayOf" + ForItem(item).Name.Local, isDemanded: false);

    private static string Declare(string prefix, string uri) =>
        $" xmlns{(prefix.Length > 0 ? ":" : "")}{prefix}=\"{System.Security.SecurityElement.Escape(uri)}\"";
}
