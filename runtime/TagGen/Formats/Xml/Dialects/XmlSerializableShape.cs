using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Serialization;
using TagGen.Engine;
using TagGen.Formats.Xml;

namespace TagGen.CompilerServices;

/// <summary>The shape of a type that writes and reads the content of its own element.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlSerializableShape<T> : IShape<T>
    where T : IXmlSerializable, new()
{
    private const string OnlyAnElement = "is an IXmlSerializable, which can only be an element of XML";

    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Text, typeof(T));

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else if (typeof(TWriter) == typeof(XmlMarkupWriter) && Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).IsAtElement)
            Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).WriteThrough(value);
        else
            writer.Pass.Report(TagErrorKind.Type, OnlyAnElement);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        if (typeof(TReader) != typeof(XmlTreeReader) || !Unsafe.As<TReader, XmlTreeReader>(ref reader).IsAtElement)
        {
            reader.Pass.Stop(TagErrorKind.Type, $"{field.Name} {OnlyAnElement}", position);
            return default!;
        }

        if (Unsafe.As<TReader, XmlTreeReader>(ref reader).ReadWholeElement() is not { } element)
            return default!;

        try
        {
            using XmlReader content = XmlNodeForms.Open(element);
            content.MoveToContent();
            var value = new T();
            value.ReadXml(content);
            return value;
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            reader.Pass.Report(refusal, position);
            return default!;
        }
    }

    static ValueState IShape<T>.StateOf(T value) => Values.StateOf<T, OpaqueShape<T>>(value);
}
