using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>
/// Anchors, aliases and merge keys, for both parsers. An alias shares the nodes of its anchor, but a reader walks them again,
/// so each counts against a budget for the whole input.
/// </summary>
internal struct YamlAliases(int maxBytes)
{
    /// <summary>What a value weighs beside its text.</summary>
    private const int NodeBytes = 16;

    private Dictionary<string, YamlAnchor>? anchors;
    private long addedBytes;

    /// <summary>An anchor holds for one document.</summary>
    public void ForgetAnchors() => anchors = null;

    /// <summary>Starts an anchor. The caller gives it its node once that is complete.</summary>
    public YamlAnchor Define(string name) => (anchors ??= [])[name] = new YamlAnchor();

    public readonly YamlAnchor? Find(string name) => anchors?.GetValueOrDefault(name);

    /// <summary>Creates the node of an alias, or gives 0 after an error.</summary>
    public int Expand(Tree tree, YamlAnchor anchor, int offset, int parent)
    {
        const string Endless = "an alias is inside its own anchor, so the value has no end";
        if (anchor.Node == 0)
            return tree.Fail(Endless, offset, new(parent), TagErrorKind.Limit);

        return TryAdd(tree, Weigh(tree, anchor.Node), offset, parent) ? tree.Copy(anchor.Node, offset) : 0;
    }

    /// <summary>Counts bytes against the budget. False comes with an error.</summary>
    public bool TryAdd(Tree tree, long bytes, int offset, int parent)
    {
        addedBytes += bytes;
        if (addedBytes > maxBytes)
            tree.Fail($"aliases add more to the input than MaxAliasBytes ({maxBytes})", offset, new(parent), TagErrorKind.Limit);

        return !tree.HasFailed;
    }

    /// <summary>
    /// Adds the values of a map's merge keys to it. Its own keys are in place by now, so they win, and then earlier sources.
    /// </summary>
    public void Merge(Tree tree, List<int> values, int map)
    {
        foreach (int value in values)
        {
            int first = tree[value].Kind == ValueKind.List ? tree.ChildrenOf(value).First : value;
            for (int source = first; source != 0 && !tree.HasFailed; source = tree[source].Next)
                MergeOne(tree, source, map);
        }
    }

    private void MergeOne(Tree tree, int source, int map)
    {
        if (tree[source].Kind != ValueKind.Map)
        {
            tree.Fail("a merge key (<<) takes a map or a list of maps", tree[source].Offset, new(map));
            return;
        }

        for (int key = tree.ChildrenOf(source).First; key != 0; key = tree.KeyAfter(key))
        {
            if (!TryAdd(tree, NodeBytes, tree[source].Offset, tree.ChildrenOf(map).Parent))
                return;

            int value = tree[key].Next;
            if (tree.FindKey(map, tree.TextOf(key)) == 0)
                tree.Attach(map, tree.Copy(key, tree[key].Offset), tree.Copy(value, tree[value].Offset));
        }
    }

    // The walk ends with the budget, so all walks together take no longer than reading that much would.
    private readonly long Weigh(Tree tree, int root)
    {
        long weight = 0;
        var waiting = new Scratch<int>(stackalloc int[64]);
        waiting.Add(root);
        while (waiting.Count > 0 && addedBytes + weight <= maxBytes)
        {
            int node = waiting.Items[^1];
            waiting.Count--;
            weight += NodeBytes + (tree[node].IsContainer ? 0 : tree.TextOf(node).Length);
            for (int child = tree[node].IsContainer ? tree.ChildrenOf(node).First : 0; child != 0; child = tree[child].Next)
                waiting.Add(child);
        }

        waiting.Dispose();
        return weight;
    }
}

internal sealed class YamlAnchor
{
    /// <summary>0 while the node is still open.</summary>
    public int Node { get; set; }

    /// <summary>The text of a list or a map, which is what it reads as when it is a key.</summary>
    public TextRange Source { get; set; }
}
