namespace TagGen.Formats.Xml;

internal enum XmlNodeKind : byte
{
    Element,
    Attribute,

    /// <summary>A piece of an element's text other than the first.</summary>
    Text,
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
    public string Name;

    /// <summary>Null when there is none, like <see cref="Namespace"/>.</summary>
    public string? Prefix;

    public string? Namespace;

    /// <summary>The value; for an element, the first piece of its text.</summary>
    public XmlTextRange Text;

    /// <summary>The index that follows all that the node holds.</summary>
    public int End;

    /// <summary>The next node that belongs to the same member or key, or 0.</summary>
    public int Next;

    public XmlNodeKind Kind;
    public XmlNodeTraits Traits;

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
