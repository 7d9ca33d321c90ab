using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Linq;
using TagGen.Engine;
using TagGen.Formats.Xml;

namespace TagGen.CompilerServices;

/// <summary>Selects XML.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct InXml : IFormatChoice
{
    static bool IFormatChoice.Includes(FormatProfile profile) => profile is XmlProfile;
}

/// <summary>Keeps the nodes of an <see cref="XmlDocument"/> as those of LINQ to XML are kept.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlNodeForms : ITagConverter<XmlElement, XElement>, ITagConverter<XmlAttribute, XAttribute>
{
    static XElement ITagConverter<XmlElement, XElement>.ToWire(XmlElement value)
    {
        using var reader = new XmlNodeReader(value);
        return XElement.Load(reader);
    }

    static XmlElement ITagConverter<XmlElement, XElement>.FromWire(XElement wire)
    {
        using XmlReader reader = Open(wire);
        var document = new XmlDocument();
        document.Load(reader);
        return document.DocumentElement!;
    }

    static XAttribute ITagConverter<XmlAttribute, XAttribute>.ToWire(XmlAttribute value) =>
        new(XName.Get(value.LocalName, value.NamespaceURI), value.Value);

    static XmlAttribute ITagConverter<XmlAttribute, XAttribute>.FromWire(XAttribute wire)
    {
        XmlAttribute attribute = new XmlDocument().CreateAttribute(wire.Name.LocalName, wire.Name.NamespaceName);
        attribute.Value = wire.Value;
        return attribute;
    }

    /// <summary>A reader like XmlSerializer's, which leaves out the white space between elements.</summary>
    internal static XmlReader Open(XElement element) => XmlReader.Create(
        new StringReader(element.ToString(SaveOptions.DisableFormatting)),
        new XmlReaderSettings { IgnoreWhitespace = true, CloseInput = true });
}

/// <summary>Strings as XML Schema lists them in an attribute, with spaces between them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlWordForms : ITagConverter<string[], string>
{
    static string ITagConverter<string[], string>.ToWire(string[] value) => string.Join(' ', value);

    static string[] ITagConverter<string[], string>.FromWire(string wire) => wire.Split();
}

/// <summary>Strings as the text of an element, with nothing between them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlTextForms : ITagConverter<string[], string>
{
    static string ITagConverter<string[], string>.ToWire(string[] value) => string.Concat(value);

    static string[] ITagConverter<string[], string>.FromWire(string wire) => [wire];
}

/// <summary>The shape of flags as XML Schema lists them: <c>Read Write</c>, and nothing for none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SpacedFlagsShape<T, TNumber, TShape> : IShape<T>
    where T : struct, Enum
    where TNumber : struct, IBinaryInteger<TNumber>
    where TShape : IShape<T>
{
    static ValueInfo IShape<T>.Info => TShape.Info;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        long number = long.CreateTruncating(Unsafe.BitCast<T, TNumber>(value));
        long unnamed = number;
        var text = new Scratch<char>(stackalloc char[128]);
        foreach (Field flag in field.Layout.Fields)
        {
            long bits = flag.Member!.Number;
            if (flag.IsSkipped || (number & bits) != bits || ((unnamed & bits) == 0 && (number != 0 || text.Count > 0)))
                continue;

            text.AddRange(text.Count > 0 ? " " : "");
            text.AddRange(flag.Name);
            unnamed &= ~bits;
        }

        if (unnamed == 0)
            writer.WriteString(text.Items, field);
        else
            TShape.Write(ref writer, value, field);

        text.Dispose();
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> text))
            return default;
        if (IntegerScalar<TNumber>.TryParse(text, out TNumber unnamed))
            return Unsafe.BitCast<TNumber, T>(unnamed);

        long number = 0;
        foreach (Range word in text.SplitAny(XmlScanner.Blanks))
        {
            if (field.Layout.Names.Find(text[word], reader.Pass.Has(PassOptions.CaseSensitive)) is { } flag)
            {
                number |= flag.Member!.Number;
            }
            else if (!text[word].IsEmpty)
            {
                reader.Pass.ReportUnfit(field, position);
                break;
            }
        }

        return Unsafe.BitCast<TNumber, T>(TNumber.CreateTruncating(number));
    }

    static ValueState IShape<T>.StateOf(T value) => TShape.StateOf(value);
}
