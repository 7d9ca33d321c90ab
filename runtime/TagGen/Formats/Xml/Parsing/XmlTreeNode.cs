namespace TagGen.Formats.Xml;

internal enum XmlNodeKind : byte
{
    Element,
    Attribute,

    /// <summary>A piece of an element's text that follows another piece, or a child element.</summary>
    Text,

    /// <summary>A CDATA section of white space, which is data also where other white space is not.</summary>
    BlankSection,
    Comment,
    NullMark,
    EmptyMark,

    /// <summary>An attribute that has been read as a dictionary's key.</summary>
    Used,
}

[Flags]
internal enum XmlNodeTraits : byte
{
    None = 0,
    HasElements = 1 << 0,
    HasAttributes = 1 << 1,
    HasMoreText = 1 << 2,
    IsNil = 1 << 3,
}

/// <summary>Where a text stands in the UTF-8 of its tree.</summary>
internal readonly record struct XmlTextRange(int Start, int Length);

/// <summary>One node of a document. An element is followed by its attributes, and then by all that it holds.</summary>
internal struct XmlTreeNode
{
    /// <summary>As many as an index can count that shares its word with four bits.</summary>
    public const int MostInDocument = (1 << (32 - SmallBits)) - 1;

    private const int SmallBits = 4;
    private const uint SmallMask = (1 << SmallBits) - 1;

    public string Name;

    /// <summary>Null when there is none, like <see cref="Namespace"/>.</summary>
    public string? Prefix;

    public string? Namespace;

    /// <summary>The value; for an element, the piece of text with which it starts.</summary>
    public XmlTextRange Text;

    // Two fields of their own for the kind and the traits would make a node, and so a document, a fifth larger.
    private uint endAndKind;
    private uint nextAndTraits;

    /// <summary>The index that follows all that the node holds.</summary>
    public int End
    {
        readonly get => (int)(endAndKind >> SmallBits);
        set => endAndKind = ((uint)value << SmallBits) | (endAndKind & SmallMask);
    }

    /// <summary>The next node that belongs to the same member or key, or 0.</summary>
    public int Next
    {
        readonly get => (int)(nextAndTraits >> SmallBits);
        set => nextAndTraits = ((uint)value << SmallBits) | (nextAndTraits & SmallMask);
    }

    public XmlNodeKind Kind
    {
        readonly get => (XmlNodeKind)(endAndKind & SmallMask);
        set => endAndKind = (endAndKind & ~SmallMask) | (uint)value;
    }

    public XmlNodeTraits Traits
    {
        readonly get => (XmlNodeTraits)(nextAndTraits & SmallMask);
        set => nextAndTraits = (nextAndTraits & ~SmallMask) | (uint)value;
    }

    public readonly string QualifiedName => Prefix is null ? Name : $"{Prefix}:{Name}";

    /// <summary>The name as data, which does not depend on the document's prefixes: <c>{uri}local</c>.</summary>
    public readonly string ExpandedName => Namespace switch
    {
        null => Name,
        XmlNamespaces.Xml or XmlNamespaces.Instance => $"{XmlNamespaces.UsualPrefix(Namespace)}:{Name}",
        _ => $"{{{Namespace}}}{Name}",
    };

    /// <summary>Whether an attribute speaks to the parser or a validator, and is no part of the data.</summary>
    public readonly bool IsBookkeeping => Namespace is XmlNamespaces.Declarations or XmlNamespaces.Instance;

    public readonly bool Has(XmlNodeTraits any) => (Traits & any) != 0;
}
