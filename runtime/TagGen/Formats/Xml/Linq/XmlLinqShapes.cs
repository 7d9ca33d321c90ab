using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using TagGen.Engine;
using TagGen.Formats.Xml;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="XElement"/>: an element in XML, and its markup as a string in every other format.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XElementShape : IShape<XElement>
{
    static ValueInfo IShape<XElement>.Info { get; } = new(ValueKind.Text, typeof(XElement));

    static void IShape<XElement>.Write<TWriter>(ref TWriter writer, XElement value, Field field)
    {
        if (value is null)
        {
            writer.WriteNull(field);
            return;
        }

        if (XmlKeptElements.ToMarkup(value, ref writer.Pass) is not { } markup)
            return;

        byte[] bytes = Encoding.UTF8.GetBytes(markup);
        if (!XmlKeptElements.Check(bytes, ref writer.Pass, default))
            return;

        if (typeof(TWriter) == typeof(XmlMarkupWriter) && Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).IsAtElement)
        {
            string? space = value.Name.Namespace == XNamespace.None ? null : value.Name.NamespaceName;
            Unsafe.As<TWriter, XmlMarkupWriter>(ref writer)
                .WriteKeptElement(bytes, new(value.Name.LocalName, "", space, []), field);
        }
        else
        {
            writer.WriteString(markup, field);
        }
    }

    static XElement IShape<XElement>.Read<TReader>(ref TReader reader, XElement? existing, Field field)
    {
        if (typeof(TReader) == typeof(XmlTreeReader) && Unsafe.As<TReader, XmlTreeReader>(ref reader).IsAtElement)
            return Unsafe.As<TReader, XmlTreeReader>(ref reader).ReadKeptElement(field)!;

        Position position = ReadSteps.Here(ref reader);
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> markup) || (markup.IsEmpty && field.Profile.AbsentIsZero))
            return null!;

        return XmlKeptElements.Check(markup, ref reader.Pass, position)
            ? XmlKeptElements.Load(markup, static _ => null, ref reader.Pass, position)!
            : null!;
    }

    static ValueState IShape<XElement>.StateOf(XElement value) => value is null ? ValueState.OfNull : ValueState.None;

    static XElement IShape<XElement>.Clone(XElement value, int depth) => value is null ? null! : new XElement(value);

    // Prefixes and their declarations are a writer's choice, and an element that was built in code may have none.
    static bool IShape<XElement>.Compare(XElement left, XElement right, Comparison comparison) =>
        XNode.DeepEquals(left, right)
        || (left is not null && right is not null && XNode.DeepEquals(WithoutDeclarations(left), WithoutDeclarations(right)))
        || comparison.Differ(left, right);

    private static XElement WithoutDeclarations(XElement element)
    {
        var copy = new XElement(element);
        copy.DescendantsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
        return copy;
    }
}

/// <summary>The shape of <see cref="XAttribute"/>: an attribute under <c>any,attr</c>, and otherwise <c>name=value</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XAttributeShape : IShape<XAttribute>
{
    static ValueInfo IShape<XAttribute>.Info { get; } = new(ValueKind.Text, typeof(XAttribute));

    static void IShape<XAttribute>.Write<TWriter>(ref TWriter writer, XAttribute value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else if (typeof(TWriter) == typeof(XmlMarkupWriter) && Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).IsAtAnyAttribute)
            Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).WriteAnyAttribute(value.Name.ToString(), value.Value, field);
        else
            writer.WriteString($"{value.Name}={value.Value}", field);
    }

    static XAttribute IShape<XAttribute>.Read<TReader>(ref TReader reader, XAttribute? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        try
        {
            if (typeof(TReader) == typeof(XmlTreeReader)
                && Unsafe.As<TReader, XmlTreeReader>(ref reader).ReadAnyAttribute(field) is { } attribute)
            {
                return attribute;
            }

            string text = TReader.ReadString(ref reader, null, field);
            int equals = text.IndexOf('=', text is ['{', ..] ? Math.Max(text.IndexOf('}'), 0) : 0);
            if (equals > 0)
                return new XAttribute(XName.Get(text[..equals]), text[(equals + 1)..]);
            if (text.Length > 0 || !field.Profile.AbsentIsZero)
                reader.Pass.ReportUnfit(field, position);
        }
        catch (Exception fault) when (fault is ArgumentException or XmlException)
        {
            reader.Pass.ReportUnfit(field, position);
        }

        return null!;
    }

    static ValueState IShape<XAttribute>.StateOf(XAttribute value) => value is null ? ValueState.OfNull : ValueState.None;

    static XAttribute IShape<XAttribute>.Clone(XAttribute value, int depth) => value is null ? null! : new XAttribute(value);

    static bool IShape<XAttribute>.Compare(XAttribute left, XAttribute right, Comparison comparison) =>
        (left?.Name == right?.Name && left?.Value == right?.Value) || comparison.Differ(left, right);
}

/// <summary>Reads an <see cref="XName"/> from <c>local</c> or <c>{uri}local</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XNameParser : ITextParser<XName>
{
    static bool ITextParser<XName>.TryParse(string text, out XName? value)
    {
        value = XmlTagName.OfValue(text) is { } name ? XName.Get(name.Local, name.Namespace ?? "") : null;
        return value is not null;
    }
}
