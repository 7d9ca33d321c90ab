using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Sorts the nodes of an object's element into the chains of its slots.
internal ref partial struct XmlTreeReader
{
    /// <summary>False comes with an error: the element is nothing like the object.</summary>
    private bool BindAll(XmlPlan plan, scoped XmlChains chains, Field field)
    {
        hasRivals = false;
        bool isAnyKnown = Bind(plan, plan.Elements, node, chains);
        if (hasRivals)
            DropRivals(plan, chains);

        ref XmlTreeNode element = ref tree[node];
        if (plan.OwnName is { } name)
            chains.Offer(name, node);
        if (plan.Text is { } text && (element.Text.Length > 0 || element.Has(XmlNodeTraits.HasMoreText)))
            chains.Offer(text, node);
        if (plan.InnerXml is { } markup && Places.HasContent(node))
            chains.Offer(markup, node);
        if (isAnyKnown && node == listItem)
            splitter?.HasKnownItem = true;
        if (plan.IsMixed || (isAnyKnown && !pass.Has(PassOptions.RejectUnknown)))
            return true;

        if (!isAnyKnown && node == listItem && plan.OtherElements is null && WrappedPath(plan, field) is { } path)
        {
            pass.Report(TagErrorKind.Type, "has none of its members" + WrapperHint(field, path), Position);
            return false;
        }

        if (IsBlank(Text))
            return true;
        if (!element.Has(XmlNodeTraits.HasElements | XmlNodeTraits.HasAttributes) && plan.OwnName is null)
            return Mismatch(field);
        if (pass.Has(PassOptions.RejectUnknown))
            pass.Report(TagErrorKind.Unknown, "holds text, which no member takes", Position);

        return true;
    }

    /// <summary>Tells whether any name was known.</summary>
    private bool Bind(XmlPlan plan, XmlRoutes elements, int parent, scoped XmlChains chains)
    {
        bool isOutermost = parent == node;
        bool isAnyKnown = false;
        int nextElement = 0, nextAttribute = 0;
        for (int i = parent + 1, end = tree[parent].End; i < end; i = tree[i].End)
        {
            ref XmlTreeNode child = ref tree[i];
            XmlRoute? route = child.Kind switch
            {
                XmlNodeKind.Element when plan.HasExactNames => FindExactly(elements, i, parent, ref nextElement),
                XmlNodeKind.Element => elements.Find(child, IsCaseSensitive, ref nextElement),
                XmlNodeKind.Attribute when !isOutermost => null,
                XmlNodeKind.Attribute when plan.HasExactNames => FindExactly(plan.Attributes, i, parent, ref nextAttribute),
                XmlNodeKind.Attribute => plan.Attributes.Find(child, IsCaseSensitive, ref nextAttribute),
                _ => null,
            };
            isAnyKnown |= route is not null;
            if (route?.Slot is { } slot)
                hasRivals |= chains.Link(slot, i);
            else if (route?.Inside is { } inside)
                BindWrapper(plan, inside, i, chains);
            else if (route is null && child.Kind != XmlNodeKind.Text)
                BindOther(plan, elements, i, isOutermost, chains);
        }

        return isAnyKnown;
    }

    private void BindWrapper(XmlPlan plan, XmlRoutes inside, int wrapper, scoped XmlChains chains)
    {
        pass.Tracker?.Push(PathStep.Under(tree[wrapper].Name));
        if (!Bind(plan, inside, wrapper, chains) && !IsBlank(tree[tree.TextOf(wrapper)]) && Rank(wrapper) > 0)
            pass.Report(TagErrorKind.Type, "must hold elements, not text", Here(wrapper));

        pass.Tracker?.Pop();
        if (inside.OnlyList is { } list && chains.First(list) == 0)
            chains.First(list) = -wrapper;
    }

    private void BindOther(XmlPlan plan, XmlRoutes elements, int index, bool isOutermost, scoped XmlChains chains)
    {
        ref XmlTreeNode other = ref tree[index];
        switch (other.Kind)
        {
            case XmlNodeKind.Element or XmlNodeKind.Attribute when isOutermost && CollectorOf(other, plan) is { } collector:
                chains.Link(collector, index);
                break;
            case XmlNodeKind.Element when plan.InnerXml is null:
                ReportUnknown(index, elements);
                break;
            case XmlNodeKind.Attribute when !plan.HasExactNames && ElementMemberFor(other, elements) is { } member:
                hasRivals |= chains.Link(member, index);
                break;
            case XmlNodeKind.Attribute:
                ReportUnknown(index, plan.Attributes);
                break;
            case XmlNodeKind.Comment when isOutermost && plan.Comment is { } comment:
                chains.Offer(comment, node);
                break;
            case XmlNodeKind.NullMark or XmlNodeKind.EmptyMark:
                BindMark(plan, index, chains);
                break;
        }
    }

    /// <summary>The member that takes a node which no other has. What speaks only to the parser is no data.</summary>
    private static XmlSlot? CollectorOf(in XmlTreeNode other, XmlPlan plan) => other switch
    {
        { Kind: XmlNodeKind.Element } => plan.OtherElements,
        { Namespace: XmlNamespaces.Declarations } or { Namespace: XmlNamespaces.Instance, Name: "nil" } => null,
        _ => plan.OtherAttributes,
    };

    /// <summary>Settings files often give as an attribute what the type has as a child element.</summary>
    private readonly XmlSlot? ElementMemberFor(in XmlTreeNode attribute, XmlRoutes elements)
    {
        int first = 0;
        XmlSlot? slot = attribute.Namespace is null ? elements.Find(attribute, IsCaseSensitive, ref first)?.Slot : null;
        return slot is { IsOneText: true } ? slot : null;
    }

    private readonly void BindMark(XmlPlan plan, int mark, scoped XmlChains chains)
    {
        foreach (XmlSlot slot in plan.Slots)
        {
            if (slot.Kind != XmlSlotKind.CatchAll && slot.MarkName == tree[mark].Name && chains.First(slot) <= 0)
                chains.First(slot) = -mark;
        }
    }

    private void RejectAttributes()
    {
        for (int i = node + 1; i < tree[node].End; i = tree[i].End)
        {
            if (tree[i].Kind == XmlNodeKind.Attribute)
                ReportUnknown(i, null);
        }
    }

    private void ReportUnknown(int index, XmlRoutes? known)
    {
        ref XmlTreeNode unknown = ref tree[index];
        bool isAttribute = unknown.Kind == XmlNodeKind.Attribute;
        if (!pass.Has(PassOptions.RejectUnknown)
            || (isAttribute && (unknown.IsBookkeeping || unknown.Namespace == XmlNamespaces.Xml)))
        {
            return;
        }

        string? nearest = pass.Tracker is null ? null : known?.Nearest(unknown.Name);
        string hint = nearest is null || nearest == unknown.Name ? "" : $"; did you mean '{nearest}'?";
        string predicate = $"is not a known {(isAttribute ? "attribute" : "element")}{hint}";
        pass.ReportAt(PathStep.Under(unknown.QualifiedName), TagErrorKind.Unknown, predicate, Here(index));
    }
}
