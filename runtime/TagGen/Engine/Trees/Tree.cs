using System.Buffers;

namespace TagGen.Engine;

/// <summary>
/// A parsed document in pooled memory, for formats whose values cannot be read in the order of the text. A parser builds
/// it and a <see cref="TreeReader"/> reads it.
/// </summary>
internal sealed partial class Tree : IDisposable
{
    private readonly int sourceLength;
    private readonly int maxDepth;
    private Node[] nodes = ArrayPool<Node>.Shared.Rent(256);
    private int nodeCount = 1;

    /// <summary>The input, and after it the texts that do not stand in the input as they are.</summary>
    private byte[] text;

    private int textLength;

    public Tree(ReadOnlySpan<byte> source, int maxDepth)
    {
        text = ArrayPool<byte>.Shared.Rent(source.Length);
        source.CopyTo(text);
        (sourceLength, textLength, this.maxDepth, nodes[0]) = (source.Length, source.Length, maxDepth, default);
        CheckCharacters(source);
    }

    /// <summary>The tree's own copy of the input.</summary>
    public Span<byte> Source => text.AsSpan(0, sourceLength);

    /// <summary>The reference lasts until the next node is created.</summary>
    public ref Node this[int index] => ref nodes[index];

    public ReadOnlySpan<byte> TextOf(int scalar) => text.AsSpan(nodes[scalar].Text.Start, nodes[scalar].Text.Length);

    /// <summary>The text that <see cref="CompilerServices.IScalar{T}"/> is to parse.</summary>
    public ReadOnlySpan<byte> ValueOf(int scalar) => TextOf(nodes[scalar].Respelled is > 0 and int common ? common : scalar);

    /// <summary>Creates a node, which is not yet among its parent's children.</summary>
    public int Create(ValueKind kind, int parent, int offset, TextRange content = default, NodeStyle style = NodeStyle.Fixed)
    {
        if (nodeCount == nodes.Length)
            Grow(ref nodes, nodeCount, 1);

        nodes[nodeCount] = new Node { Kind = kind, Style = style, Parent = parent, Offset = offset, Text = content };
        return nodeCount++;
    }

    /// <summary>Creates a node with the same content. Children are shared, so this takes constant time.</summary>
    public int Copy(int original, int parent, int offset)
    {
        int copy = Create(default, parent, offset);
        nodes[copy] = nodes[original] with { Parent = parent, Offset = offset, Next = 0 };
        return copy;
    }

    /// <summary>Makes a node its parent's last child.</summary>
    public int Attach(int child)
    {
        int owner = nodes[child].Parent;
        ref Node parent = ref nodes[owner];
        (parent.Count == 0 ? ref parent.First : ref nodes[parent.Last].Next) = child;
        parent.Last = child;
        if (++parent.Count > MostSearchedChildren && parent.Kind == ValueKind.Map && int.IsOddInteger(parent.Count))
            IndexKey(owner, child);

        return child;
    }

    /// <summary>Room for a text, which <see cref="Keep"/> then takes.</summary>
    public Span<byte> Reserve(int count)
    {
        if (text.Length - textLength < count)
            Grow(ref text, textLength, count);

        return text.AsSpan(textLength);
    }

    public TextRange Keep(int count)
    {
        textLength += count;
        return new TextRange(textLength - count, count);
    }

    /// <summary>Gives a number its common spelling, without the underscores that group digits.</summary>
    public void Respell(int number, scoped ReadOnlySpan<byte> spelling)
    {
        // Growing would hand the spelling's memory back to the pool, if it is a part of this tree's text.
        bool isOwn = text.AsSpan().Overlaps(spelling, out int start);
        Span<byte> target = Reserve(spelling.Length);
        int length = 0;
        foreach (byte next in isOwn ? text.AsSpan(start, spelling.Length) : spelling)
        {
            if (next != '_')
                target[length++] = next;
        }

        int common = Create(nodes[number].Kind, 0, nodes[number].Offset, Keep(length));
        nodes[number].Respelled = common;
    }

    public void Dispose()
    {
        ArrayPool<Node>.Shared.Return(nodes);
        ArrayPool<byte>.Shared.Return(text);
        (nodes, text) = ([], []);
    }

    private static void Grow<T>(ref T[] array, int used, int more)
    {
        long needed = (long)used + more;
        if (more < 0 || needed > Array.MaxLength)
            throw new TagException(TagErrorKind.Limit, "the document is larger than one array can be; lower MaxBytes");

        T[] larger = ArrayPool<T>.Shared.Rent((int)Math.Clamp(array.Length * 2L, needed, Array.MaxLength));
        array.AsSpan(0, used).CopyTo(larger);
        ArrayPool<T>.Shared.Return(array);
        array = larger;
    }
}
