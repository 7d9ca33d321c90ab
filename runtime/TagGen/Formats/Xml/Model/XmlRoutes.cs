using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>A name that is known at one level of an object: a member's, or that of a wrapper with more names inside.</summary>
internal sealed record XmlRoute(XmlTagName Name, XmlSlot? Slot, XmlRoutes? Inside);

/// <summary>The attributes of an object, or the elements at one level of it.</summary>
internal sealed class XmlRoutes
{
    private XmlRoute[] routes = [];
    private bool anyIsQualified;

    /// <summary>The list that has this wrapper to itself, so that the wrapper alone stands for an empty one.</summary>
    public XmlSlot? OnlyList =>
        routes is [{ Slot: { Kind: XmlSlotKind.Repeated } list }, ..] && (routes.Length == 1 || AreChoicesOf(list)) ? list : null;

    /// <summary>False means that the name, or one of its wrappers, is taken.</summary>
    public bool TryAdd(XmlTagName name, XmlSlot? slot)
    {
        XmlRoutes? level = this;
        foreach (XmlTagName wrapper in name.Wrappers)
            level = (level?.Same(wrapper) ?? level?.Add(new XmlRoute(wrapper, null, new XmlRoutes())))?.Inside;

        if (level is null || level.Same(name) is not null)
            return false;

        level.Add(new XmlRoute(name, slot, null));
        return true;
    }

    /// <param name="node">The element or attribute.</param>
    /// <param name="caseSensitive">Whether only the exact name counts.</param>
    /// <param name="next">Where to start looking. Names mostly come in the members' order.</param>
    public XmlRoute? Find(in XmlTreeNode node, bool caseSensitive, ref int next)
    {
        XmlRoute[] all = routes;
        XmlRoute? loose = null;
        for (int tried = 0, i = next; tried < all.Length; tried++, i++)
        {
            i = i < all.Length ? i : 0;
            XmlTagName name = all[i].Name;
            if (name.Local != node.Name || !name.Admits(node))
                continue;

            next = all[i].Slot is { Kind: XmlSlotKind.Repeated } ? i : i + 1;
            if (name.IsQualified || !anyIsQualified)
                return all[i];

            loose = all[i];
        }

        return loose ?? (caseSensitive ? null : FindFolded(node));
    }

    public XmlRoutes? Inside(XmlTagName wrapper) => Same(wrapper)?.Inside;

    public bool Holds(ReadOnlySpan<char> local)
    {
        foreach (XmlRoute route in routes)
        {
            if (route.Name.HasLocal(local, caseSensitive: false))
                return true;
        }

        return false;
    }

    public string? Nearest(string name) => NearestName.Find(name, [.. Array.ConvertAll(routes, route => route.Name.Local)]);

    /// <summary>Whether all names are those that a dialect lets one list choose from.</summary>
    private bool AreChoicesOf(XmlSlot list)
    {
        foreach (XmlRoute route in routes)
        {
            if (route.Slot != list)
                return false;
        }

        return list.Owner!.HasExactNames;
    }

    private XmlRoute? FindFolded(in XmlTreeNode node)
    {
        XmlRoute? found = null;
        foreach (XmlRoute route in routes)
        {
            if (route.Name.HasLocal(node.Name, caseSensitive: false) && route.Name.Admits(node))
                found = found is null || route.Name.IsQualified ? route : found;
        }

        return found;
    }

    private XmlRoute? Same(XmlTagName name) => Array.Find(routes, route => route.Name.IsSameAs(name));

    private XmlRoute Add(XmlRoute route)
    {
        routes = [.. routes, route];
        anyIsQualified |= route.Name.IsQualified;
        return route;
    }
}
