using System.Xml.Linq;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

internal ref partial struct XmlTreeReader
{
    public readonly bool IsAtElement => view == View.Node && tree[node].Kind == XmlNodeKind.Element;

    /// <summary>Null comes with an error.</summary>
    public XElement? ReadKeptElement(Field field)
    {
        int element = XmlKeptElements.StandsAlone(field, root) ? node : OnlyChild();
        if (element == 0)
        {
            pass.Report(
                TagErrorKind.Type, "must hold exactly one element; to keep this element itself, add the option 'any'", Position);
            return null;
        }

        return Load(element);
    }

    /// <summary>The current element itself, whatever the tag says. Null comes with an error.</summary>
    public XElement? ReadWholeElement() => Load(node);

    private XElement? Load(int element)
    {
        XmlAncestry scope = Ancestry;
        int parent = scope.ParentOf(element);
        Position position = Position;
        return XmlKeptElements.Load(
            Places.WholeOf(element, input), prefix => scope.NamespaceOf(prefix, parent), ref pass, position);
    }

    /// <summary>Null if the next value is not an attribute that brings its own name.</summary>
    public readonly XAttribute? ReadAnyAttribute(Field field) =>
        view == View.Node && tree[node].Kind == XmlNodeKind.Attribute && field.Tag.Has(TagFlags.Any)
            ? new XAttribute(XName.Get(tree[node].Name, tree[node].Namespace ?? ""), tree.StringOf(node))
            : null;

    private readonly int OnlyChild()
    {
        int child = tree.ElementFrom(node + 1, node);
        return child > 0 && tree.ElementFrom(tree[child].End, node) == 0 && !tree.HasWords(node) ? child : 0;
    }
}
