using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

internal sealed class XmlProfile() : FormatProfile(TagKeys.Xml, "XML")
{
    public static readonly XmlProfile Instance = new() { HasMixedLists = false, HasAttributes = true };

    /// <summary>A dictionary of the elements that no member has is an inline one.</summary>
    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);
        ValueInfo type = member.TypeIn(this);
        if (tag.Has(TagFlags.Any) && !tag.Has(TagFlags.Attr)
            && (type.Kind == ValueKind.Nullable ? type.Inner! : type).Kind == ValueKind.Map)
        {
            tag.Flags = (tag.Flags & ~TagFlags.Any) | TagFlags.Inline;
        }

        return tag;
    }

    /// <summary>Members get their slots from the plan of their object, since they must agree on names and prefixes.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role == FieldRole.Element)
            field.Plan = XmlSlot.ForItem(field.Type);
        else if (field.Role == FieldRole.Case)
            field.Plan = XmlSlot.ForRoot(field.Name, isDemanded: true);
        else if (field.Role == FieldRole.Root)
            field.Plan = RootSlot(field);
    }

    public override void Prepare(Layout layout)
    {
        if (layout.Type.Kind == ValueKind.Object && layout.InlinedBy is null)
            layout.Plan = new XmlPlan(layout);
    }

    /// <summary>Spells <c>a&gt;b</c> as two steps, and leaves namespaces out.</summary>
    public override string WirePath(ReadOnlySpan<PathStep> steps)
    {
        PathStep[] named = steps.ToArray();
        foreach (ref PathStep step in named.AsSpan())
        {
            if (step.Member is { } member && Resolve(member) is var tag && !tag.Has(TagFlags.Inline))
                step = PathStep.Under(XmlTagName.OfMember(member, tag.Name, "").Path);
        }

        return base.WirePath(named);
    }

    private static XmlSlot RootSlot(Field root) => root switch
    {
        { Name: "", Kind: ValueKind.List } => XmlSlot.ForList(root.Element.Type),
        { Name: "" } => XmlSlot.ForRoot("root", isDemanded: false),
        _ when XmlTagName.OwnNameOf(root.Type) is { } own => XmlSlot.ForRoot(own, isDemanded: true),
        _ => XmlSlot.ForRoot(
            root.Name, isDemanded: root.Name == root.Type.TagIn(TagKeys.Xml).Name && root.Name != root.Type.Name),
    };
}
