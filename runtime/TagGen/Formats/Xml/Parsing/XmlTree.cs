using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>
/// A document as one array of nodes and one of UTF-8, so that a member finds its elements wherever they stand. Each thread
/// keeps one tree from one document to the next.
/// </summary>
internal sealed partial class XmlTree : IDisposable
{
    /// <summary>The root element's index. 0 stands for no node.</summary>
    public const int Root = 1;

    private const int NodesKept = 1024;
    private const int BytesKept = 16 * 1024;

    /// <summary>From this length on, arrays that double and are rounded up by the pool would waste too much.</summary>
    private const int LargeDocument = 4 * 1024 * 1024;

    [ThreadStatic]
    private static XmlTree? idle;

    private readonly XmlTreeNode[] keptNodes = new XmlTreeNode[NodesKept];
    private readonly byte[] keptBytes = new byte[BytesKept];

    /// <summary>All past <see cref="Count"/> are clear, also in the pool, so a new node needs only its own fields set.</summary>
    private XmlTreeNode[] nodes;

    private byte[] bytes;
    private XmlTreeNode[]? rentedNodes;
    private byte[]? rentedBytes;
    private int bytesUsed;

    private XmlTree()
    {
        nodes = keptNodes;
        bytes = keptBytes;
    }

    public int Count { get; private set; } = Root;

    /// <summary>While parsing: the innermost element that is open. Its <see cref="XmlTreeNode.Next"/> is its parent.</summary>
    public int Open { get; private set; }

    public XmlNameCache Names { get; } = new();

    public ref XmlTreeNode this[int index] => ref nodes[index];

    /// <summary>The bytes last until more text is stored.</summary>
    public Span<byte> this[XmlTextRange text] => bytes.AsSpan(text.Start, text.Length);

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
        if (input.Length >= LargeDocument)
            MakeRoomFor(input);
        if (XmlQuickParser.TryParse(input, this, maxDepth, outerNamespaces))
            return null;

        Clear();
        return XmlFullParser.Parse(input, this, maxDepth, outerNamespaces);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref XmlTreeNode Add(XmlNodeKind kind)
    {
        if (Count == nodes.Length)
            GrowNodes();

        ref XmlTreeNode node = ref nodes[Count++];
        node.Kind = kind;
        node.End = Count;
        return ref node;
    }

    /// <summary>Opens the element that was added last but for its attributes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int element)
    {
        nodes[Open].Traits |= XmlNodeTraits.HasElements;
        nodes[element].Next = Open;
        Open = element;
        if (Count > element + 1)
            nodes[element].Traits |= XmlNodeTraits.HasAttributes | (SaysNil(element) ? XmlNodeTraits.IsNil : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        ref XmlTreeNode closed = ref nodes[Open];
        Open = closed.Next;
        closed.Next = 0;
        closed.End = Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddText(XmlTextRange text)
    {
        ref XmlTreeNode element = ref nodes[Open];
        if (element.Text.Length == 0 && !element.Has(XmlNodeTraits.HasElements | XmlNodeTraits.HasMoreText))
        {
            element.Text = text;
            return;
        }

        element.Traits |= XmlNodeTraits.HasMoreText;
        Add(XmlNodeKind.Text).Text = text;
    }

    public XmlTextRange Store(ReadOnlySpan<byte> text)
    {
        XmlTextRange range = Allot(text.Length);
        text.CopyTo(this[range]);
        return range;
    }

    public XmlTextRange Store(string text)
    {
        XmlTextRange range = Allot(Encoding.UTF8.GetByteCount(text));
        Encoding.UTF8.GetBytes(text, this[range]);
        return range;
    }

    /// <summary>An attribute's value, or all the text that stands directly in an element.</summary>
    public XmlTextRange TextOf(int index)
    {
        ref XmlTreeNode node = ref nodes[index];
        if (node.Has(XmlNodeTraits.HasMoreText))
        {
            node.Text = Join(index, XmlNodeKind.Text, node.Text);
            node.Traits &= ~XmlNodeTraits.HasMoreText;
        }

        return node.Text;
    }

    /// <summary>Whether an element has more text of its own than blanks. Unlike <see cref="TextOf"/>, it copies none.</summary>
    public bool HasWords(int element)
    {
        bool hasWords = this[nodes[element].Text].ContainsAnyExcept(XmlScanner.Blanks);
        int end = nodes[element].Has(XmlNodeTraits.HasMoreText) ? nodes[element].End : 0;
        for (int i = element + 1; i < end && !hasWords; i = nodes[i].End)
            hasWords = nodes[i].Kind == XmlNodeKind.Text && this[nodes[i].Text].ContainsAnyExcept(XmlScanner.Blanks);

        return hasWords;
    }

    public string StringOf(int index) => Encoding.UTF8.GetString(this[TextOf(index)]);

    public XmlTextRange CommentsOf(int element) => Join(element, XmlNodeKind.Comment, default);

    /// <summary>The index of an element's attribute, or 0.</summary>
    public int AttributeOf(int element, string name, string? space)
    {
        for (int i = element + 1; i < Count && nodes[i].Kind is XmlNodeKind.Attribute or XmlNodeKind.Used; i++)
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
        Clear();
        if (rentedNodes is not null)
            PooledArrays.Return(rentedNodes);
        if (rentedBytes is not null)
            PooledArrays.Return(rentedBytes);

        nodes = keptNodes;
        bytes = keptBytes;
        rentedNodes = null;
        rentedBytes = null;
        idle = this;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowNodes()
    {
        if (Count > XmlTreeNode.MostInDocument / 2)
            throw new TagException(TagErrorKind.Limit, "the document has more nodes than one tree can hold; read it as a stream");

        bool wasKept = nodes == keptNodes;
        nodes = rentedNodes = PooledArrays.Grow<XmlTreeNode>(nodes, 1, rentedNodes);
        if (wasKept)
            Array.Clear(keptNodes);
    }

    /// <summary>Counts a node for each tag that opens, each attribute and each line of indentation.</summary>
    private void MakeRoomFor(ReadOnlySpan<byte> input)
    {
        const int MostAttributesOfTag = 16;
        long tags = input.Count((byte)'<');
        long attributes = Math.Min(input.Count((byte)'='), tags * MostAttributesOfTag);
        long count = tags - input.Count("</"u8) + attributes + Math.Min(input.Count((byte)'\n'), tags);
        nodes = new XmlTreeNode[Math.Min(count + NodesKept, Math.Min(input.Length, XmlTreeNode.MostInDocument) / 2)];
        bytes = new byte[Math.Min(input.Length + (input.Length / 8L), Array.MaxLength)];
    }

    private void Clear()
    {
        nodes.AsSpan(0, Count).Clear();
        Count = Root;
        Open = 0;
        bytesUsed = 0;
    }

    private bool SaysNil(int element) =>
        AttributeOf(element, "nil", XmlNamespaces.Instance) is > 0 and int nil
        && this[nodes[nil].Text].Trim(XmlScanner.Blanks) is var value
        && (value.SequenceEqual("true"u8) || value.SequenceEqual("1"u8));

    private XmlTextRange Allot(int length)
    {
        if (length > bytes.Length - bytesUsed)
            bytes = rentedBytes = PooledArrays.Grow(bytes.AsSpan(0, bytesUsed), length, rentedBytes);

        bytesUsed += length;
        return new XmlTextRange(bytesUsed - length, length);
    }

    private XmlTextRange Join(int element, XmlNodeKind kind, XmlTextRange first)
    {
        int start = bytesUsed;
        Append(first);
        for (int i = element + 1; i < nodes[element].End; i = nodes[i].End)
        {
            XmlNodeKind found = nodes[i].Kind == XmlNodeKind.BlankSection ? XmlNodeKind.Text : nodes[i].Kind;
            Append(found == kind ? nodes[i].Text : default);
        }

        return new XmlTextRange(start, bytesUsed - start);
    }

    private void Append(XmlTextRange text)
    {
        XmlTextRange copy = Allot(text.Length);
        this[text].CopyTo(this[copy]);
    }
}
