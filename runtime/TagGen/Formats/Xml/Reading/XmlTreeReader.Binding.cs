using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

// Sorts the nodes of an object's element into the chains of its slots.
internal ref partial struct XmlTreeReader
{
    /// <summary>False comes with an error: the element is nothing like the object.</summary>
    private bool BindAll(XmlPlan plan, scoped Span<int> chains, Field field)
    {
        bool isAnyKnown = Bind(plan, plan.Elements, node, chains);
        ref XmlTreeNode element = ref tree[node];
        if (plan.Text is { } text && element.Text.Length > 0)
            BindContent(text, chains);
        if (plan.InnerXml is { } markup && Places.HasContent(node))
            BindContent(markup, chains);
        if (plan.IsMixed || (isAnyKnown && !pass.Has(PassOptions.RejectUnknown)))
            return true;

        if (!isAnyKnown && WrapsElements(plan, field))
        {
            pass.Report(TagErrorKind.Type, "has none of its members" + WrapperHint(field), Position);
            return false;
        }

        if (IsBlank(Text))
            return true;
        if (!element.Has(XmlNodeTraits.HasElements | XmlNodeTraits.HasAttributes))
            return Mismatch(field);
        if (pass.Has(PassOptions.RejectUnknown))
            pass.Report(TagErrorKind.Unknown, "holds text, which no member takes", Position);

        return true;
    }

    private readonly void BindContent(XmlSlot slot, scoped Span<int> chains)
    {
        if (chains[slot.Index * 2] == 0)
            chains[slot.Index * 2] = node;
    }

    /// <summary>Tells whether any name was known.</summary>
    private bool Bind(XmlPlan plan, XmlRoutes elements, int parent, scoped Span<int> chains)
    {
        (bool isOutermost, bool isAnyKnown, int nextElement, int nextAttribute) = (parent == node, false, 0, 0);
        for (int i = parent + 1, end = tree[parent].End; i < end; i = tree[i].End)
        {
            ref XmlTreeNode child = ref tree[i];
            if (child.Kind > XmlNodeKind.Attribute)
            {
                BindOther(plan, i, isOutermost, chains);
                continue;
            }

            bool isElement = child.Kind == XmlNodeKind.Element;
            XmlRoute? route = isElement ? elements.Find(child, IsCaseSensitive, ref nextElement)
                : isOutermost ? plan.Attributes.Find(child, IsCaseSensitive, ref nextAttribute)
                : null;
            isAnyKnown |= route is not null;
            if (route?.Slot is { } slot)
                Link(slot, i, chains);
            else if (route?.Inside is { } inside)
                BindWrapper(plan, inside, i, chains);
            else if (route is null && isElement && isOutermost && plan.CatchAll is { } catchAll)
                Link(catchAll, i, chains);
            else if (route is null && (!isElement || plan.InnerXml is null))
                ReportUnknown(i, isElement ? elements : plan.Attributes);
        }

        return isAnyKnown;
    }

    private void BindWrapper(XmlPlan plan, XmlRoutes inside, int wrapper, scoped Span<int> chains)
    {
        pass.Tracker?.Push(PathStep.Under(tree[wrapper].Name));
        if (!Bind(plan, inside, wrapper, chains) && !IsBlank(tree[tree.TextOf(wrapper)]))
            pass.Report(TagErrorKind.Type, "must hold elements, not text", Here(wrapper));

        pass.Tracker?.Pop();
        if (inside.OnlyList is { } list && chains[list.Index * 2] == 0)
            chains[list.Index * 2] = -wrapper;
    }

    private readonly void BindOther(XmlPlan plan, int index, bool isOutermost, scoped Span<int> chains)
    {
        ref XmlTreeNode other = ref tree[index];
        if (other.Kind == XmlNodeKind.Comment && isOutermost && plan.Comment is { } comment)
            BindContent(comment, chains);
        if (other.Kind is not (XmlNodeKind.NullMark or XmlNodeKind.EmptyMark))
            return;

        foreach (XmlSlot slot in plan.Slots)
        {
            if (slot.Kind != XmlSlotKind.CatchAll && slot.MarkName == other.Name && chains[slot.Index * 2] <= 0)
                chains[slot.Index * 2] = -index;
        }
    }

    private readonly void Link(XmlSlot slot, int index, scoped Span<int> chains)
    {
        int first = slot.Index * 2;
        if (chains[first] > 0)
            tree[chains[first + 1]].Next = index;
        else
            chains[first] = index;

        chains[first + 1] = index;
    }

    /// <summary>Whether a list's element is in truth the wrapper of them all, which would read as one empty object.</summary>
    private readonly bool WrapsElements(XmlPlan plan, Field field)
    {
        if (field is not { Role: FieldRole.Element, Member: not null } || plan.CatchAll is not null)
            return false;

        int inner = tree.ElementFrom(node + 1, node);
        for (int i = inner + 1; inner > 0 && i < tree[inner].End; i = tree[i].End)
        {
            if (tree[i].Kind <= XmlNodeKind.Attribute
                && (tree[i].Kind == XmlNodeKind.Element ? plan.Elements : plan.Attributes).Holds(tree[i].Name))
            {
                return true;
            }
        }

        return false;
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
