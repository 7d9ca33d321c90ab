using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>The shape of a type that can be built, in a format in which it is also the union of its derived types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct HierarchyShape<T, TUnion> : IShape<T>
    where TUnion : IShape<T>
{
    static ValueInfo IShape<T>.Info => TUnion.Info;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) =>
        TUnion.Write(ref writer, value, field.As(TUnion.Info));

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) =>
        TUnion.Read(ref reader, existing, field.As(TUnion.Info));

    static ValueState IShape<T>.StateOf(T value) => TUnion.StateOf(value);
}
