using System.Text;
using System.Xml;
using System.Xml.Linq;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Xml;

/// <summary>Turns markup into an <see cref="XElement"/> and back.</summary>
internal static class XmlKeptElements
{
    /// <summary>Whether the value is the element in its place. Otherwise it is the one child of its member's element.</summary>
    public static bool StandsAlone(Field field, Field root) =>
        field.Tag.Has(TagFlags.Any) || field == root || (root.Kind == ValueKind.List && field == root.Element);

    /// <summary>Null comes with an error.</summary>
    public static string? ToMarkup(XElement element, ref Pass pass)
    {
        // A carriage return would not survive a parser unless it is a reference.
        var settings = new XmlWriterSettings { OmitXmlDeclaration = true, NewLineHandling = NewLineHandling.Entitize };
        var markup = new StringBuilder();
        try
        {
            using (var writer = XmlWriter.Create(markup, settings))
                element.WriteTo(writer);

            return markup.ToString();
        }
        catch (Exception fault) when (fault is ArgumentException or XmlException or InvalidOperationException)
        {
            pass.Report(TagErrorKind.Type, "holds a control character or a namespace declaration that XML cannot carry");
            return null;
        }
    }

    /// <summary>Whether markup is one well-formed element within the depth that is left. False comes with an error.</summary>
    public static bool Check(ReadOnlySpan<byte> markup, ref Pass pass, Position position)
    {
        if (XmlTree.Check(markup, pass.DepthLeft) is not { } fault)
            return true;

        TagErrorKind kind = fault.Kind == TagErrorKind.Limit ? fault.Kind : TagErrorKind.Type;
        pass.Report(kind, $"is not usable as XML: {fault.Sentence}", position);
        return false;
    }

    /// <summary>Null comes with an error.</summary>
    public static XElement? Load(
        ReadOnlySpan<byte> markup, Func<string, string?> outerNamespace, ref Pass pass, Position position)
    {
        try
        {
            using XmlReader parser = XmlFullParser.Open(Encoding.UTF8.GetString(markup).TrimStart(), outerNamespace);
            var element = XElement.Load(parser);

            // This only kept the element out of the namespace around it.
            if (element.Attribute(XmlNamespaces.DeclarationPrefix) is { Value: "" } reset)
                reset.Remove();

            return element;
        }
        catch (Exception fault) when (fault is ArgumentException or XmlException or InvalidOperationException)
        {
            pass.Report(TagErrorKind.Type, "has a name or a namespace that an XElement cannot hold", position);
            return null;
        }
    }
}
