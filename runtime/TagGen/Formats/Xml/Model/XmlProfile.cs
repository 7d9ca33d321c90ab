using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

internal sealed class XmlProfile() : FormatProfile(TagKeys.Xml, "XML")
{
    public static readonly XmlProfile Instance = new();

    /// <summary>Members get their slots from the plan of their object, since they must agree on names and prefixes.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role == FieldRole.Element)
            field.Data = XmlSlot.ForItem(field.Type);
        else if (field.Role == FieldRole.Root)
            field.Data = RootSlot(field);
    }

    public override void Prepare(Layout layout)
    {
        if (layout.Type.Kind == ValueKind.Object && layout.InlinedBy is null)
            layout.Data = new XmlPlan(layout);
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
        _ => XmlSlot.ForRoot(root.Name, isDemanded: root.Name == root.Type.WireName && root.Name != root.Type.Name),
    };
}
