using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Notices when what was taken for a list's item is the wrapper of them all, which would read as one blank object.
internal ref partial struct XmlTreeReader
{
    private const int MostWrappers = 8;

    /// <summary>For an element with no known name: the way down to the items, as in <c>data&gt;row</c>, or null.</summary>
    private string? WrappedPath(XmlPlan plan, Field field)
    {
        string path = tree[node].Name;
        for (int outer = node, level = 0; level < MostWrappers; level++)
        {
            int inner = RepeatedOrOnlyChild(outer, plan);
            if (inner == 0)
                return null;

            path += ">" + tree[inner].Name;
            if (HasKnownName(inner, plan))
                return IsAmongItems(plan, field) ? null : path;

            outer = inner;
        }

        return null;
    }

    /// <summary>An item that repeats among others, or else the first child if all have its name. 0 if there is neither.</summary>
    private readonly int RepeatedOrOnlyChild(int parent, XmlPlan plan)
    {
        int first = tree.ElementFrom(parent + 1, parent);
        bool areAlike = true;
        for (int child = first, next; child > 0 && (next = tree.ElementFrom(tree[child].End, parent)) > 0; child = next)
        {
            if (tree[next].Name != tree[child].Name)
                areAlike = false;
            else if (HasKnownName(child, plan))
                return child;
        }

        return areAlike ? first : 0;
    }

    private readonly bool HasKnownName(int element, XmlPlan plan)
    {
        for (int i = element + 1; i < tree[element].End; i = tree[i].End)
        {
            ref XmlTreeNode child = ref tree[i];
            if (child.Kind <= XmlNodeKind.Attribute && plan.Elements.Holds(child.Name))
                return true;
            if (child.Kind == XmlNodeKind.Attribute && plan.Attributes.Holds(child.Name))
                return true;
        }

        return false;
    }

    /// <summary>Whether other elements of this name are items, so that this one is too, with only unknown children.</summary>
    private bool IsAmongItems(XmlPlan plan, Field field)
    {
        if (field == root)
            return splitter?.HasKnownItem == true;

        int parent = Ancestry.ParentOf(node);
        string name = tree[node].Name;
        knownSiblings ??= [];
        if (knownSiblings.TryGetValue((parent, name), out bool isAnyKnown))
            return isAnyKnown;

        for (int i = tree.ElementFrom(parent + 1, parent); i > 0 && !isAnyKnown; i = tree.ElementFrom(tree[i].End, parent))
            isAnyKnown = i != node && tree[i].Name == name && HasKnownName(i, plan);

        return knownSiblings[(parent, name)] = isAnyKnown;
    }

    private static string WrapperHint(Field field, string path) => field.Member is null
        ? $"; <{path.AsSpan(0, path.IndexOf('>'))}> seems to wrap the items, so decode a type that has a list named '{path}'"
        : $"; if it wraps the list's elements, name the member '{path}'";

    /// <summary>For an element with children where text should be.</summary>
    private readonly string ChildHint(Field field)
    {
        int child = tree.ElementFrom(node + 1, node);
        if (child == 0 || pass.Tracker is not { IsInSecret: false })
            return "";

        string markup = field.Kind == ValueKind.String
            ? $": it holds the element <{tree[child].QualifiedName}>; "
                + "to keep markup, use a type with an 'innerxml' member, or an XElement"
            : "";
        return node == listItem && IsBlank(Text)
            ? markup + WrapperHint(field, $"{tree[node].Name}>{tree[child].Name}")
            : markup;
    }
}
