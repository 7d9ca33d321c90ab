using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Writes and reads a tuple as a list.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITupleItems<T>
{
    /// <summary>Writes each item in turn.</summary>
    static abstract void WriteItems<TWriter>(ref TWriter writer, ref TupleWriter<TWriter> items, T value)
        where TWriter : IFormatWriter<TWriter>, allows ref struct;

    /// <summary>Reads each item in turn, and builds the tuple.</summary>
    static abstract T ReadItems<TReader>(ref TReader reader, ref TupleReader<TReader> items)
        where TReader : IFormatReader<TReader>, allows ref struct;
}

/// <summary>The shape of a tuple: a list where a format's lists can mix types, and elsewhere the object of its host.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TupleShape<T, THost> : IShape<T>
    where THost : IShape<T>, ITupleItems<T>
{
    private static readonly ValueInfo AsList = new(ValueKind.List, typeof(T), Values.Info<object?, AnyDynamic>())
    {
        Tuple = THost.Info,
    };

    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Converted, typeof(T), THost.Info)
    {
        Variant = static profile => profile.HasMixedLists ? AsList : THost.Info,
    };

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (field.Kind != ValueKind.List)
        {
            THost.Write(ref writer, value, field);
        }
        else if (value is null)
        {
            writer.WriteNull(field);
        }
        else if (writer.Pass.Enter())
        {
            var items = new TupleWriter<TWriter>(field);
            WriteFrame frame = writer.BeginList(THost.Info.Members.Length, field);
            THost.WriteItems(ref writer, ref items, value);
            writer.EndList(frame, field);
            writer.Pass.Leave();
        }
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        if (field.Kind != ValueKind.List)
            return THost.Read(ref reader, existing, field);

        var items = new TupleReader<TReader>(field);
        if (!items.Begin(ref reader))
            return default!;

        T value = THost.ReadItems(ref reader, ref items);
        items.End(ref reader);
        return value;
    }

    static ValueState IShape<T>.StateOf(T value) => THost.StateOf(value);

    static T IShape<T>.Clone(T value, int depth) => THost.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => THost.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => THost.Validate(value, ref validation);
}
