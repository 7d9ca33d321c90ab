using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Xml;

namespace TagGen.CompilerServices;

/// <summary>The elements from which a value may choose. Each is a member of the table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IXmlChoices<T> : IPartsTable
{
    /// <summary>The position of the choice that takes a value, or -1.</summary>
    static abstract int IndexOf(T value);

    /// <summary>Writes a value as the choice at <paramref name="index"/>.</summary>
    static abstract void Write<TWriter>(ref TWriter writer, T value, int index, Field choice)
        where TWriter : IFormatWriter<TWriter>, allows ref struct;

    /// <summary>Reads the choice at <paramref name="index"/>.</summary>
    static abstract T Read<TReader>(ref TReader reader, int index, Field choice)
        where TReader : IFormatReader<TReader>, allows ref struct;
}

/// <summary>The shape of a value whose element's name tells its type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlChoiceShape<T, TChoices> : IShape<T>
    where TChoices : IXmlChoices<T>
{
    private const string OnlyAnElement = "chooses among elements, which only XML can carry";

    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Text, typeof(T));

    private static Field[] Choices => TChoices.Info.Root(XmlProfile.Instance).Layout.Fields;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) => Write(ref writer, value, wanted: -1);

    /// <summary>Writes a value as the wanted choice if that can hold it, and else as the one that its type has.</summary>
    internal static void Write<TWriter>(ref TWriter writer, T value, int wanted)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        int index = wanted >= 0 && Choices[wanted].Member!.Type.Type.IsInstanceOfType(value) ? wanted : TChoices.IndexOf(value);
        if (typeof(TWriter) != typeof(XmlMarkupWriter) || index < 0)
        {
            writer.Pass.Report(TagErrorKind.Type, index < 0 ? "is of a type for which no element is declared" : OnlyAnElement);
            return;
        }

        Field choice = Choices[index];
        XmlSlot outer = Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).SwapSlot(XmlSlot.Of(choice));
        TChoices.Write(ref writer, value, index, choice);
        Unsafe.As<TWriter, XmlMarkupWriter>(ref writer).SwapSlot(outer);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        if (typeof(TReader) == typeof(XmlTreeReader)
            && Unsafe.As<TReader, XmlTreeReader>(ref reader).ChoiceAmong(Choices) is { } choice)
        {
            return TChoices.Read(ref reader, choice.Index, choice);
        }

        reader.Pass.Stop(TagErrorKind.Type, $"{field.Name} {OnlyAnElement}", ReadSteps.Here(ref reader));
        return default!;
    }

    static ValueState IShape<T>.StateOf(T value) => Values.StateOf<T, OpaqueShape<T>>(value);
}
