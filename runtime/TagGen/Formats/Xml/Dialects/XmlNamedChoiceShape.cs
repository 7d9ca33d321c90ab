using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Writes a value as the element that its identifier names. Nothing reads this: each has its own member.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlNamedChoiceShape<T, TChoices, TName, TNames> : IShape<(T Value, TName Name)>
    where TChoices : IXmlChoices<T>
    where TNames : IXmlChoices<TName>
{
    static ValueInfo IShape<(T Value, TName Name)>.Info => TChoices.Info;

    static void IShape<(T Value, TName Name)>.Write<TWriter>(ref TWriter writer, (T Value, TName Name) value, Field field)
    {
        if (value.Value is null)
            writer.WriteNull(field);
        else
            XmlChoiceShape<T, TChoices>.Write(ref writer, value.Value, TNames.IndexOf(value.Name));
    }

    static (T Value, TName Name) IShape<(T Value, TName Name)>.Read<TReader>(
        ref TReader reader, (T Value, TName Name) existing, Field field) => throw new NotSupportedException();

    static ValueState IShape<(T Value, TName Name)>.StateOf((T Value, TName Name) value) =>
        value.Value is null ? ValueState.OfNull : ValueState.None;
}

/// <summary>Likewise for an array of values, and one of their identifiers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct XmlNamedChoicesShape<T, TChoices, TName, TNames> : IShape<(T[]? Values, TName[]? Names)>
    where TChoices : IXmlChoices<T>
    where TNames : IXmlChoices<TName>
{
    static ValueInfo IShape<(T[]? Values, TName[]? Names)>.Info => TChoices.Info;

    static void IShape<(T[]? Values, TName[]? Names)>.Write<TWriter>(
        ref TWriter writer, (T[]? Values, TName[]? Names) value, Field field)
    {
        if (value.Values is null)
        {
            writer.WriteNull(field);
            return;
        }

        var pairs = new Scratch<(T, TName)>([]);
        for (int i = 0; i < value.Values.Length; i++)
            pairs.Add((value.Values[i], i < value.Names?.Length ? value.Names[i] : default!));

        Lists.Write<TWriter, (T, TName), XmlNamedChoiceShape<T, TChoices, TName, TNames>>(ref writer, pairs.Items, field);
        pairs.Dispose();
    }

    static (T[]? Values, TName[]? Names) IShape<(T[]? Values, TName[]? Names)>.Read<TReader>(
        ref TReader reader, (T[]? Values, TName[]? Names) existing, Field field) => throw new NotSupportedException();

    static ValueState IShape<(T[]? Values, TName[]? Names)>.StateOf((T[]? Values, TName[]? Names) value) =>
        value.Values is null ? ValueState.OfNull : ValueState.None;
}
