namespace TagGen.Formats.Xml;

/// <summary>Looks upwards from a node, which few documents need: for its parent, and for what a prefix means there.</summary>
internal sealed class XmlAncestry
{
    private readonly XmlTree tree;
    private readonly Dictionary<string, string>? outerNamespaces;
    private readonly int[] parents;
    private readonly Dictionary<(int Element, string Prefix), int> declarations = [];

    public XmlAncestry(XmlTree tree, Dictionary<string, string>? outerNamespaces)
    {
        this.tree = tree;
        this.outerNamespaces = outerNamespaces;
        parents = new int[tree.Count];
        for (int parent = XmlTree.Root; parent < tree.Count; parent++)
        {
            for (int child = parent + 1; child < tree[parent].End; child = tree[child].End)
            {
                parents[child] = parent;
                if (tree[child].Namespace == XmlNamespaces.Declarations)
                    declarations[(parent, tree[child].Prefix is null ? "" : tree[child].Name)] = child;
            }
        }
    }

    /// <summary>The element around a node, or 0.</summary>
    public int ParentOf(int node) => parents[node];

    /// <summary>The namespace of a prefix within an element, or null. The default namespace has the empty prefix.</summary>
    public string? NamespaceOf(string prefix, int element)
    {
        for (; element > 0; element = parents[element])
        {
            if (declarations.TryGetValue((element, prefix), out int declaration))
                return tree.StringOf(declaration);
        }

        return outerNamespaces?.GetValueOrDefault(prefix);
    }
}
