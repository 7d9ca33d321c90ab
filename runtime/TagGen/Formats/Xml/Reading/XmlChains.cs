namespace TagGen.Formats.Xml;

/// <summary>The nodes that each slot of one object has got, linked through <see cref="XmlTreeNode.Next"/>.</summary>
/// <param name="tree">The document.</param>
/// <param name="ends">The first and the last node of each chain.</param>
internal readonly ref struct XmlChains(XmlTree tree, Span<int> ends)
{
    public const int NotesOfSlot = 2;

    private readonly Span<int> ends = ends;

    /// <summary>0 if there is none. A negative node says that the member is there, but null or empty.</summary>
    public ref int First(XmlSlot slot) => ref ends[slot.Index * NotesOfSlot];

    /// <summary>Tells whether the node is a rival of the last: in another namespace, or an element after an attribute.</summary>
    public bool Link(XmlSlot slot, int node)
    {
        ref int last = ref ends[(slot.Index * NotesOfSlot) + 1];
        int before = last;
        last = node;
        if (First(slot) <= 0)
        {
            First(slot) = node;
            return false;
        }

        tree[before].Next = node;
        return tree[before].Namespace != tree[node].Namespace || tree[before].Kind != tree[node].Kind;
    }

    /// <summary>Gives a slot the object's own element, for its text, markup, comments or name.</summary>
    public void Offer(XmlSlot slot, int element)
    {
        if (First(slot) == 0)
            First(slot) = element;
    }

    /// <summary>Takes the first node off a chain, or gives 0.</summary>
    public int Take(XmlSlot slot)
    {
        if (First(slot) is not (> 0 and int node))
            return 0;

        First(slot) = tree[node].Next;
        tree[node].Next = 0;
        return node;
    }
}
