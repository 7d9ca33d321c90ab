using System.Buffers;
using System.Text;
using System.Text.Unicode;
using System.Xml;

namespace TagGen;

/// <summary>
/// A document as one array of nodes, so that a member finds its elements wherever they stand. Each thread keeps one tree
/// with its storage from one document to the next.
/// </summary>
internal sealed class XmlTree : IDisposable
{
    /// <summary>The root element's index. 0 stands for no node.</summary>
    public const int Root = 1;

    private const int MostNodesKept = 4096;

    [ThreadStatic]
    private static XmlTree? idle;

    private readonly XmlSource source = new();
    private XmlTreeNode[] nodes = ArrayPool<XmlTreeNode>.Shared.Rent(MostNodesKept / 16);

    /// <summary>While parsing: the innermost element that is open. Its <see cref="XmlTreeNode.Next"/> is its parent.</summary>
    private int open;

    public int Count { get; private set; }

    public ref XmlTreeNode this[int index] => ref nodes[index];

    public static XmlTree Rent()
    {
        XmlTree tree = idle ?? new();
        idle = null;
        return tree;
    }

    /// <summary>Tells only whether a document is well-formed.</summary>
    public static XmlFault? Check(ReadOnlySpan<byte> input, int maxDepth)
    {
        using XmlTree tree = Rent();
        return tree.Parse(input, maxDepth, null);
    }

    /// <param name="input">The document, in UTF-8 whatever it declares.</param>
    /// <param name="maxDepth">How many elements may stand around another.</param>
    /// <param name="outerNamespaces">The namespaces by prefix, if the document is a part of a larger one.</param>
    public XmlFault? Parse(ReadOnlySpan<byte> input, int maxDepth, Dictionary<string, string>? outerNamespaces)
    {
        // The parser allows nothing before a declaration, but an XML literal in source code often starts with a line break.
        int skipped = input.Length - input.TrimStart(XmlScanner.Blanks).Length;
        char[] text = ArrayPool<char>.Shared.Rent(input.Length);
        try
        {
            if (Utf8.ToUtf16(input[skipped..], text, out int read, out int length, replaceInvalidSequences: false) != OperationStatus.Done)
                return new XmlFault(TagErrorKind.Syntax, Utf8Text.NotUtf8, skipped + read);

            return Parse(new ArraySegment<char>(text, 0, length), maxDepth, outerNamespaces) is not { } stop ? null
                : stop.IsTooDeep ? new XmlFault(TagErrorKind.Limit, Pass.TooDeep(maxDepth), OffsetOf(stop.Index))
                : XmlFault.Explain(input, OffsetOf(stop.Index), open > 0 ? nodes[open].QualifiedName : null, Count > Root);
        }
        finally
        {
            ArrayPool<char>.Shared.Return(text);
        }

        int OffsetOf(int index) => skipped + Encoding.UTF8.GetByteCount(text, 0, index);
    }

    /// <summary>An attribute's value, or all the text that stands directly in an element.</summary>
    public string TextOf(int index) =>
        nodes[index].Has(XmlNodeTraits.HasMoreText) ? Join(index, XmlNodeKind.Text, nodes[index].Text) : nodes[index].Text ?? "";

    public string CommentsOf(int element) => Join(element, XmlNodeKind.Comment, "");

    /// <summary>The index of an element's attribute, or 0.</summary>
    public int AttributeOf(int element, string name, string? space)
    {
        for (int i = element + 1; i < nodes[element].End && nodes[i].Kind is XmlNodeKind.Attribute or XmlNodeKind.Used; i++)
        {
            if (nodes[i].Name == name && nodes[i].Namespace == space)
                return i;
        }

        return 0;
    }

    /// <summary>The first element in <paramref name="parent"/> from <paramref name="index"/> on, or 0.</summary>
    public int ElementFrom(int index, int parent)
    {
        while (index < nodes[parent].End && nodes[index].Kind != XmlNodeKind.Element)
            index++;

        return index < nodes[parent].End ? index : 0;
    }

    public void Dispose()
    {
        nodes.AsSpan(0, Count).Clear();
        Count = 0;
        if (nodes.Length > MostNodesKept)
            Replace(MostNodesKept);

        idle = this;
    }

    private (int Index, bool IsTooDeep)? Parse(ArraySegment<char> text, int maxDepth, Dictionary<string, string>? outerNamespaces)
    {
        (Count, open) = (Root, 0);
        bool isWhole = false;
        try
        {
            XmlReader parser = source.Open(text, outerNamespaces);
            isWhole = TryReadAll(parser, maxDepth);
            return isWhole ? null : (source.IndexOf(((IXmlLineInfo)parser).LineNumber, ((IXmlLineInfo)parser).LinePosition) - 1, true);
        }
        catch (XmlException fault)
        {
            return (source.IndexOf(fault.LineNumber, fault.LinePosition), false);
        }
        catch (ArgumentException)
        {
            // The namespace manager refuses a few declarations of the reserved prefixes in its own way.
            return (0, false);
        }
        finally
        {
            source.Close(isWhole);
        }
    }

    private bool TryReadAll(XmlReader parser, int maxDepth)
    {
        for (int depth = 0; parser.Read();)
        {
            switch (parser.NodeType)
            {
                case XmlNodeType.Element when depth > maxDepth:
                    return false;
                case XmlNodeType.Element:
                    depth += AddElement(parser) ? 1 : 0;
                    break;
                case XmlNodeType.EndElement:
                    ref XmlTreeNode closed = ref nodes[open];
                    (open, closed.Next, closed.End, depth) = (closed.Next, 0, Count, depth - 1);
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when open > 0:
                    AddText(parser.Value);
                    break;
                case XmlNodeType.Comment when open > 0:
                    Add(XmlNodeKind.Comment).Text = parser.Value;
                    break;
                case XmlNodeType.ProcessingInstruction when open > 0 && parser.LocalName == XmlNamespaces.MarkTarget:
                    AddMark(parser.Value);
                    break;
            }
        }

        return true;
    }

    /// <summary>Tells whether the element stays open.</summary>
    private bool AddElement(XmlReader parser)
    {
        (int element, bool hasContent) = (Count, !parser.IsEmptyElement);
        nodes[open].Traits |= XmlNodeTraits.HasElements;
        AddNamed(XmlNodeKind.Element, parser);
        while (parser.MoveToNextAttribute())
        {
            ref XmlTreeNode attribute = ref AddNamed(XmlNodeKind.Attribute, parser);
            attribute.Text = parser.Value;
            bool isNil = attribute is { Name: "nil", Namespace: XmlNamespaces.Instance } && attribute.Text.Trim() is "true" or "1";
            nodes[element].Traits |= XmlNodeTraits.HasAttributes | (isNil ? XmlNodeTraits.IsNil : 0);
        }

        nodes[element].End = Count;
        if (hasContent)
            (nodes[element].Next, open) = (open, element);

        return hasContent;
    }

    private ref XmlTreeNode AddNamed(XmlNodeKind kind, XmlReader parser)
    {
        ref XmlTreeNode node = ref Add(kind);
        node.Name = parser.LocalName;
        if (parser.NamespaceURI is { Length: > 0 } space)
            (node.Namespace, node.Prefix) = (space, parser.Prefix is { Length: > 0 } prefix ? prefix : null);

        return ref node;
    }

    private void AddText(string text)
    {
        if (nodes[open].Text is null)
        {
            nodes[open].Text = text;
            return;
        }

        nodes[open].Traits |= XmlNodeTraits.HasMoreText;
        Add(XmlNodeKind.Text).Text = text;
    }

    private void AddMark(string mark)
    {
        if (mark.StartsWith(XmlNamespaces.NullMark, StringComparison.Ordinal))
            Add(XmlNodeKind.NullMark).Name = mark[XmlNamespaces.NullMark.Length..].Trim();
        else if (mark.StartsWith(XmlNamespaces.EmptyMark, StringComparison.Ordinal))
            Add(XmlNodeKind.EmptyMark).Name = mark[XmlNamespaces.EmptyMark.Length..].Trim();
    }

    private ref XmlTreeNode Add(XmlNodeKind kind)
    {
        if (Count == nodes.Length)
            Replace(Count * 2);

        ref XmlTreeNode node = ref nodes[Count++];
        (node.Kind, node.End) = (kind, Count);
        return ref node;
    }

    // Arrays go back to the pool cleared, so a new node needs only its own fields set.
    private void Replace(int capacity)
    {
        XmlTreeNode[] other = ArrayPool<XmlTreeNode>.Shared.Rent(capacity);
        nodes.AsSpan(0, Count).CopyTo(other);
        nodes.AsSpan(0, Count).Clear();
        ArrayPool<XmlTreeNode>.Shared.Return(nodes);
        nodes = other;
    }

    private string Join(int element, XmlNodeKind kind, string? first)
    {
        var text = new Scratch<char>(stackalloc char[256]);
        text.AddRange(first);
        for (int i = element + 1; i < nodes[element].End; i = nodes[i].End)
            text.AddRange(nodes[i].Kind == kind ? nodes[i].Text : null);

        string joined = new(text.Items);
        text.Dispose();
        return joined;
    }
}
