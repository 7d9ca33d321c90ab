using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="bool"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BooleanShape : IShape<bool>
{
    static ValueInfo IShape<bool>.Info { get; } = new(ValueKind.Boolean, typeof(bool));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<bool>.Write<TWriter>(ref TWriter writer, bool value, Field field)
    {
        if (!field.IsStyled || !Styles.TryWrite<TWriter, bool, BooleanScalar>(ref writer, value, field))
            TWriter.WriteBoolean(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IShape<bool>.Read<TReader>(ref TReader reader, bool existing, Field field) =>
        Styles.MayApply(ref reader, field) && Styles.TryRead<TReader, bool, BooleanScalar>(ref reader, field) is { } styled
            ? styled
            : TReader.ReadBoolean(ref reader, field);

    static ValueState IShape<bool>.StateOf(bool value) => Values.OfNumber(!value);
}

/// <summary>The shape of an integer of up to 64 bits.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IntegerShape<T> : IShape<T>
    where T : struct, IBinaryInteger<T>
{
    static ValueInfo IShape<T>.Info { get; } = new(IntegerScalar<T>.Kind, typeof(T));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (!field.IsStyled || !Styles.TryWrite<TWriter, T, IntegerScalar<T>>(ref writer, value, field))
            TWriter.WriteInteger(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Read<TReader>(ref TReader reader, T existing, Field field) =>
        Styles.MayApply(ref reader, field) && Styles.TryRead<TReader, T, IntegerScalar<T>>(ref reader, field) is { } styled
            ? styled
            : TReader.ReadInteger<T>(ref reader, field);

    static ValueState IShape<T>.StateOf(T value) => Values.OfNumber(T.IsZero(value));
}

/// <summary>The shape of <see cref="Half"/>, <see cref="float"/> and <see cref="double"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FloatShape<T> : IShape<T>
    where T : struct, IBinaryFloatingPointIeee754<T>
{
    static ValueInfo IShape<T>.Info { get; } = new(FloatScalar<T>.Kind, typeof(T));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (!field.IsStyled || !Styles.TryWrite<TWriter, T, FloatScalar<T>>(ref writer, value, field))
            TWriter.WriteFloat(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Read<TReader>(ref TReader reader, T existing, Field field) =>
        Styles.MayApply(ref reader, field) && Styles.TryRead<TReader, T, FloatScalar<T>>(ref reader, field) is { } styled
            ? styled
            : TReader.ReadFloat<T>(ref reader, field);

    static ValueState IShape<T>.StateOf(T value) => Values.OfNumber(T.IsZero(value));
}

/// <summary>The shape of the other built-in scalars: wide numbers, times and <see cref="Guid"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ScalarShape<T, TScalar> : IShape<T>
    where T : struct, IEquatable<T>
    where TScalar : IScalar<T>
{
    static ValueInfo IShape<T>.Info { get; } = new(TScalar.Kind, typeof(T));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (!field.IsStyled || !Styles.TryWrite<TWriter, T, TScalar>(ref writer, value, field))
            writer.WriteScalar<T, TScalar>(value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Read<TReader>(ref TReader reader, T existing, Field field) =>
        Styles.MayApply(ref reader, field) && Styles.TryRead<TReader, T, TScalar>(ref reader, field) is { } styled
            ? styled
            : reader.ReadScalar<T, TScalar>(field);

    // As in Go, a duration is a number and can be empty; a time or an id can only be zero.
    static ValueState IShape<T>.StateOf(T value) =>
        TScalar.Kind.IsNumber || TScalar.Kind == ValueKind.TimeSpan ? Values.OfNumber(value.Equals(default))
        : value.Equals(default) ? ValueState.Zero
        : ValueState.None;
}
