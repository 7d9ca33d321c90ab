using System.ComponentModel;
using System.Numerics;

namespace TagGen.CompilerServices;

/// <summary>Describes the small object as which another library writes a value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPartsTable
{
    /// <summary>Describes the object, with one member for each part.</summary>
    static abstract ValueInfo Info { get; }
}

/// <summary>The shape of an object with two members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PartsShape<TFirst, TFirstShape, TSecond, TSecondShape, TTable> : IShape<(TFirst, TSecond)>
    where TFirstShape : IShape<TFirst>
    where TSecondShape : IShape<TSecond>
    where TTable : IPartsTable
{
    static ValueInfo IShape<(TFirst, TSecond)>.Info => TTable.Info;

    static void IShape<(TFirst, TSecond)>.Write<TWriter>(ref TWriter writer, (TFirst, TSecond) value, Field field)
    {
        var members = default(ObjectWriter<TWriter>);
        if (!members.Begin(ref writer, field))
            return;

        members.Write<TFirst, TFirstShape>(ref writer, 0, value.Item1);
        members.Write<TSecond, TSecondShape>(ref writer, 1, value.Item2);
        members.End(ref writer, field);
    }

    static (TFirst, TSecond) IShape<(TFirst, TSecond)>.Read<TReader>(ref TReader reader, (TFirst, TSecond) existing, Field field)
    {
        var members = default(ObjectReader<TReader>);
        (TFirst, TSecond) value = default;
        if (!members.Begin(ref reader, value, field))
            return default;

        for (int index; (index = members.Next(ref reader)) >= 0;)
        {
            if (index == 0)
                value.Item1 = members.Read<TFirst, TFirstShape>(ref reader, default);
            else
                value.Item2 = members.Read<TSecond, TSecondShape>(ref reader, default);
        }

        return members.End(ref reader) ? value : default;
    }

    static ValueState IShape<(TFirst, TSecond)>.StateOf((TFirst, TSecond) value) => ValueState.None;
}

/// <summary>The shape of an object with three integers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NumberPartsShape<T1, T2, T3, TTable> : IShape<(T1, T2, T3)>
    where T1 : struct, IBinaryInteger<T1>
    where T2 : struct, IBinaryInteger<T2>
    where T3 : struct, IBinaryInteger<T3>
    where TTable : IPartsTable
{
    static ValueInfo IShape<(T1, T2, T3)>.Info => TTable.Info;

    static void IShape<(T1, T2, T3)>.Write<TWriter>(ref TWriter writer, (T1, T2, T3) value, Field field)
    {
        var members = default(ObjectWriter<TWriter>);
        if (!members.Begin(ref writer, field))
            return;

        members.Write<T1, IntegerShape<T1>>(ref writer, 0, value.Item1);
        members.Write<T2, IntegerShape<T2>>(ref writer, 1, value.Item2);
        members.Write<T3, IntegerShape<T3>>(ref writer, 2, value.Item3);
        members.End(ref writer, field);
    }

    static (T1, T2, T3) IShape<(T1, T2, T3)>.Read<TReader>(ref TReader reader, (T1, T2, T3) existing, Field field)
    {
        var members = default(ObjectReader<TReader>);
        (T1, T2, T3) value = default;
        if (!members.Begin(ref reader, value, field))
            return default;

        for (int index; (index = members.Next(ref reader)) >= 0;)
        {
            if (index == 0)
                value.Item1 = members.Read<T1, IntegerShape<T1>>(ref reader, default);
            else if (index == 1)
                value.Item2 = members.Read<T2, IntegerShape<T2>>(ref reader, default);
            else
                value.Item3 = members.Read<T3, IntegerShape<T3>>(ref reader, default);
        }

        return members.End(ref reader) ? value : default;
    }

    static ValueState IShape<(T1, T2, T3)>.StateOf((T1, T2, T3) value) => ValueState.None;
}
