using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// A parsed document in pooled memory, for formats whose values cannot be read in the order of the text. A parser builds
/// it and a <see cref="TreeReader"/> reads it. Its copies are the same tree; dispose of one of them.
/// </summary>
internal readonly ref partial struct Tree
{
    public readonly ReadOnlySpan<byte> Source;

    /// <summary>Whether the input holds nothing but printable ASCII, tabs and line breaks.</summary>
    public readonly bool IsPrintableAscii;

    private readonly TreeStorage storage;
    private readonly int maxDepth;

    public Tree(ReadOnlySpan<byte> source, int maxDepth)
    {
        Source = source;
        this.maxDepth = maxDepth;
        storage = TreeStorage.Rent();
        IsPrintableAscii = !source.ContainsAnyExcept(PrintableAscii);
        if (!IsPrintableAscii)
            CheckCharacters();
    }

    /// <summary>The reference lasts until the next node is created.</summary>
    public ref Node this[int index] => ref storage.Nodes[index];

    /// <summary>The reference lasts until the next container is created.</summary>
    public ref Children ChildrenOf(int container) => ref storage.Children[this[container].ChildrenAt];

    /// <summary>The byte at an offset of the input, or 0 at its end. No valid input holds a 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ByteAt(int offset) => (uint)offset < (uint)Source.Length ? Source[offset] : 0;

    /// <summary>Creates a scalar that starts at <paramref name="offset"/>, and whose text is a piece of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CreateScalar(ValueKind kind, int offset, TextRange text, NodeTraits traits = NodeTraits.None)
    {
        int lead = text.Start - offset;
        return (uint)lead <= ushort.MaxValue
            ? Create(kind, traits, lead, offset, text.Length)
            : CreateWithText(kind, offset, Source.Slice(text.Start, text.Length), traits);
    }

    /// <summary>Creates a list or a map, which is not yet among the children of <paramref name="parent"/>.</summary>
    public int CreateContainer(ValueKind kind, int parent, int offset)
    {
        int index = storage.ContainerCount;
        if (index == storage.Children.Length)
            PooledArrays.Grow(ref storage.Children, index, StillToCome(index, offset));

        storage.Children[index] = new Children { Parent = parent };
        storage.ContainerCount = index + 1;
        return Create(kind, NodeTraits.None, 0, offset, index);
    }

    /// <summary>Creates a node with the same content in another place. A container shares its children with the copy.</summary>
    public int Copy(int original, int offset)
    {
        // The offset of a copy does not tell how far the parser has come.
        if (storage.NodeCount == storage.Nodes.Length)
            GrowNodes(Source.Length);

        Node node = this[original];
        int copy = node.IsContainer || node.Has(NodeTraits.Stored)
            ? Create(node.Kind, node.Traits, 0, offset, node.StoredAt)
            : CreateScalar(node.Kind, offset, new(node.Length == 0 ? offset : node.Offset + node.Lead, node.Length), node.Traits);
        if (FaultOf(original) is { } fault)
            storage.Faults![copy] = fault;

        return copy;
    }

    /// <summary>Makes a node the last child of a container.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Attach(int container, int child)
    {
        Append(container, child, child, 1);
        return child;
    }

    /// <summary>Makes a key and its value the last children of a map.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Attach(int map, int key, int value)
    {
        this[key].Next = value;
        Append(map, key, value, 2);
    }

    public TreeMark Mark() => new(storage.NodeCount, storage.ContainerCount, storage.TextLength);

    /// <summary>Forgets what was created since the mark. None of it may have been attached to what is older.</summary>
    public void Rewind(TreeMark mark) => (storage.NodeCount, storage.ContainerCount, storage.TextLength) = mark;

    public void Dispose() => storage.Return();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(int container, int first, int last, int count)
    {
        Node[] nodes = storage.Nodes;
        ref Children children = ref storage.Children[nodes[container].ChildrenAt];
        if (children.Count == 0)
            children.First = first;
        else
            nodes[children.Last].Next = first;

        children.Last = last;
        children.Count += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Create(ValueKind kind, NodeTraits traits, int lead, int offset, int content)
    {
        int index = storage.NodeCount;
        Node[] nodes = (uint)index < (uint)storage.Nodes.Length ? storage.Nodes : GrowNodes(offset);
        ref Node node = ref nodes[index];
        node.Kind = kind;
        node.Traits = traits;
        node.Lead = (ushort)lead;
        node.Offset = offset;
        node.Next = 0;
        node.Length = content;
        storage.NodeCount = index + 1;
        return index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Node[] GrowNodes(int offset)
    {
        PooledArrays.Grow(ref storage.Nodes, storage.NodeCount, StillToCome(storage.NodeCount, offset));
        return storage.Nodes;
    }

    // Doubling would leave as much again in the pool. So the rest of the input is taken to be like what has been read.
    private int StillToCome(int count, int offset)
    {
        const int LeastCount = 64, MostGrowth = 15;
        long rest = Math.Max(Source.Length - offset, 0), likely = Math.Min(count * rest / (offset + 1L), rest / 2);
        return LeastCount + (int)Math.Min(likely, (long)count * MostGrowth);
    }
}
