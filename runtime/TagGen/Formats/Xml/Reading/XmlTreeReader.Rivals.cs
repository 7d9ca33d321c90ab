using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Decides between nodes that all match one member.
internal ref partial struct XmlTreeReader
{
    /// <summary>
    /// Of <c>category</c> and <c>itunes:category</c>, a member means the first, and an element rather than an attribute.
    /// </summary>
    private void DropRivals(XmlPlan plan, scoped XmlChains chains)
    {
        var nodes = new Scratch<int>(stackalloc int[32]);
        var dropped = new Scratch<int>(stackalloc int[32]);
        foreach (XmlSlot slot in plan.Slots)
        {
            if (slot.Kind > XmlSlotKind.Attribute || slot.TakesAnyName || chains.First(slot) <= 0)
                continue;

            nodes.Count = 0;
            TakeAll(slot, ref nodes, chains);
            int best = BestOf(nodes.Items);
            foreach (int other in nodes.Items)
            {
                if (!Beats(best, other, slot))
                    chains.Link(slot, other);
                else if (slot.Wrappers.Length == 0 && CollectorOf(tree[other], plan) is { Kind: not XmlSlotKind.CatchAll })
                    dropped.Add(other);
                else
                    ReportUnknown(other, null);
            }
        }

        if (dropped.Count > 0)
            Collect(tree, plan, ref dropped, chains);

        nodes.Dispose();
        dropped.Dispose();
    }

    /// <summary>Adds nodes to those that no member has, in the order of the document.</summary>
    private static void Collect(XmlTree tree, XmlPlan plan, scoped ref Scratch<int> others, scoped XmlChains chains)
    {
        TakeAll(plan.OtherElements, ref others, chains);
        TakeAll(plan.OtherAttributes, ref others, chains);
        others.Items.Sort();
        foreach (int other in others.Items)
            chains.Link(CollectorOf(tree[other], plan)!, other);
    }

    private readonly int BestOf(scoped ReadOnlySpan<int> nodes)
    {
        int best = nodes[0];
        foreach (int other in nodes)
        {
            if (tree[other].Kind == tree[best].Kind ? Rank(other) > Rank(best) : tree[other].Kind == XmlNodeKind.Element)
                best = other;
        }

        return best;
    }

    private readonly bool Beats(int best, int other, XmlSlot slot) => tree[other].Kind != tree[best].Kind
        || (slot.MatchesAnyNamespace && Rank(best) > 0 && tree[other].Namespace != tree[best].Namespace
            && tree[other].Name.Equals(tree[best].Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>How likely a name without a namespace means this node: bare, or in the object's own.</summary>
    private readonly int Rank(int child) =>
        (tree[child].Prefix is null ? 2 : 0) + (tree[child].Namespace == tree[node].Namespace ? 1 : 0);

    private static void TakeAll(XmlSlot? slot, scoped ref Scratch<int> taken, scoped XmlChains chains)
    {
        while (slot is not null && chains.Take(slot) is > 0 and int node)
            taken.Add(node);
    }
}
