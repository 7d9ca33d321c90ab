using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace TagGen.Formats.Xml;

/// <summary>
/// A document as one array of nodes and one of UTF-8, so that a member finds its elements wherever they stand. Each thread
/// keeps one tree from one document to the next.
/// </summary>
internal sealed class XmlTree : IDisposable
{
    /// <summary>The root element's index. 0 stands for no node.</summary>
    public const int Root = 1;

    private const int NodesKept = 1024;
    private const int BytesKept = 16 * 1024;

    [ThreadStatic]
    private static XmlTree? idle;

    private XmlTreeNode[] nodes = ArrayPool<XmlTreeNode>.Shared.Rent(NodesKept);
    private byte[] bytes = ArrayPool<byte>.Shared.Rent(BytesKept);
    private int bytesUsed;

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
        if (XmlQuickParser.TryParse(input, this, maxDepth, outerNamespaces))
            return null;

        Clear();
        return XmlFullParser.Parse(input, this, maxDepth, outerNamespaces);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref XmlTreeNode Add(XmlNodeKind kind)
    {
        if (Count == nodes.Length)
            Replace(ref nodes, Count, Count * 2L);

        ref XmlTreeNode node = ref nodes[Count++];
        (node.Kind, node.End) = (kind, Count);
        return ref node;
    }

    /// <summary>Opens the element that was added last but for its attributes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int element)
    {
        nodes[Open].Traits |= XmlNodeTraits.HasElements;
        (nodes[element].Next, Open) = (Open, element);
        if (Count > element + 1)
            nodes[element].Traits |= XmlNodeTraits.HasAttributes | (SaysNil(element) ? XmlNodeTraits.IsNil : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        ref XmlTreeNode closed = ref nodes[Open];
        (Open, closed.Next, closed.End) = (closed.Next, 0, Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddText(XmlTextRange text)
    {
        ref XmlTreeNode element = ref nodes[Open];
        if (element.Text.Length == 0)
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
            (node.Text, node.Traits) = (Join(index, XmlNodeKind.Text, node.Text), node.Traits & ~XmlNodeTraits.HasMoreText);

        return node.Text;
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
        if (nodes.Length > NodesKept)
            Replace(ref nodes, 0, NodesKept);
        if (bytes.Length > BytesKept)
            Replace(ref bytes, 0, BytesKept);

        idle = this;
    }

    // Arrays go back to the pool cleared, so a new node needs only its own fields set.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Replace<T>(ref T[] array, int used, long capacity)
    {
        T[] other = ArrayPool<T>.Shared.Rent((int)Math.Min(capacity, Array.MaxLength));
        array.AsSpan(0, used).CopyTo(other);
        array.AsSpan(0, used).Clear();
        ArrayPool<T>.Shared.Return(array);
        array = other;
    }

    private void Clear()
    {
        nodes.AsSpan(0, Count).Clear();
        (Count, Open, bytesUsed) = (Root, 0, 0);
    }

    private bool SaysNil(int element) =>
        AttributeOf(element, "nil", XmlNamespaces.Instance) is > 0 and int nil
        && this[nodes[nil].Text].Trim(XmlScanner.Blanks) is var value
        && (value.SequenceEqual("true"u8) || value.SequenceEqual("1"u8));

    private XmlTextRange Allot(int length)
    {
        long needed = (long)bytesUsed + length;
        if (needed > Array.MaxLength)
            throw new TagException(TagErrorKind.Limit, "the document has more text than one array can hold; lower MaxBytes");
        if (needed > bytes.Length)
            Replace(ref bytes, bytesUsed, Math.Max(needed, bytes.Length * 2L));

        bytesUsed += length;
        return new XmlTextRange(bytesUsed - length, length);
    }

    private XmlTextRange Join(int element, XmlNodeKind kind, XmlTextRange first)
    {
        int start = bytesUsed;
        Append(first);
        for (int i = element + 1; i < nodes[element].End; i = nodes[i].End)
            Append(nodes[i].Kind == kind ? nodes[i].Text : default);

        return new XmlTextRange(start, bytesUsed - start);
    }

    private void Append(XmlTextRange text)
    {
        XmlTextRange copy = Allot(text.Length);
        this[text].CopyTo(this[copy]);
    }
}
