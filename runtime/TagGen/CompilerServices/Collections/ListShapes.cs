using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a <see cref="List{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ListShape<T, TShape> : IShape<List<T>>
    where TShape : IShape<T>
{
    private static ValueInfo? described;

    static ValueInfo IShape<List<T>>.Info => described ??= new(ValueKind.List, typeof(List<T>), TShape.Info);

    static DirectCode<List<T>>? IShape<List<T>>.Direct => TShape.Direct?.ForLists();

    static List<T> IShape<List<T>>.Empty => [];

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void IShape<List<T>>.Write<TWriter>(ref TWriter writer, List<T> value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else
            Lists.Write<TWriter, T, TShape>(ref writer, CollectionsMarshal.AsSpan(value), field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static List<T> IShape<List<T>>.Read<TReader>(ref TReader reader, List<T>? existing, Field field) =>
        CountedLists.CanRead(ref reader)
            ? CountedLists.ReadList<TReader, T, TShape>(ref reader, field)
            : Gather(ref reader, existing, field);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static List<T> Gather<TReader>(ref TReader reader, List<T>? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        List<T>? list = reader.Pass.TryClaim(existing) ? existing : null;
        var few = default(FewItems<T>);
        Scratch<T> items = Lists.Read<TReader, T, TShape>(ref reader, ref few, CollectionsMarshal.AsSpan(list), field);
        if (list is null && items.Count == 0)
            return [];

        list ??= new List<T>(items.Count);
        CollectionsMarshal.SetCount(list, items.Count);
        items.MoveTo(CollectionsMarshal.AsSpan(list));
        return list;
    }

    static ValueState IShape<List<T>>.StateOf(List<T> value) => value is null ? ValueState.OfNull : Values.OfCount(value.Count);

    static List<T> IShape<List<T>>.Clone(List<T> value, int depth)
    {
        if (value is null)
            return null!;

        var copy = new List<T>(value.Count);
        CollectionsMarshal.SetCount(copy, value.Count);
        Lists.Clone<T, TShape>(CollectionsMarshal.AsSpan(value), CollectionsMarshal.AsSpan(copy), depth);
        return copy;
    }

    static bool IShape<List<T>>.Compare(List<T> left, List<T> right, Comparison comparison) =>
        comparison.ByReference(left, right)
        ?? Lists.Compare<T, TShape>(CollectionsMarshal.AsSpan(left), CollectionsMarshal.AsSpan(right), comparison);

    static void IShape<List<T>>.Validate(List<T> value, ref Validation validation) =>
        Lists.Validate<T, TShape>(CollectionsMarshal.AsSpan(value), ref validation);
}

/// <summary>The shape of an array.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArrayShape<T, TShape> : IShape<T[]>
    where TShape : IShape<T>
{
    private static ValueInfo? described;

    static ValueInfo IShape<T[]>.Info => described ??= new(ValueKind.List, typeof(T[]), TShape.Info);

    static DirectCode<T[]>? IShape<T[]>.Direct => TShape.Direct?.ForArrays();

    static T[] IShape<T[]>.Empty => [];

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void IShape<T[]>.Write<TWriter>(ref TWriter writer, T[] value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else
            Lists.Write<TWriter, T, TShape>(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T[] IShape<T[]>.Read<TReader>(ref TReader reader, T[]? existing, Field field) =>
        CountedLists.CanRead(ref reader)
            ? CountedLists.ReadArray<TReader, T, TShape>(ref reader, field)
            : Gather(ref reader, existing, field);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T[] Gather<TReader>(ref TReader reader, T[]? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        // An array of a derived type could not hold every element.
        T[]? array = reader.Pass.TryClaim(existing) && existing.GetType() == typeof(T[]) ? existing : null;
        var few = default(FewItems<T>);
        Scratch<T> items = Lists.Read<TReader, T, TShape>(ref reader, ref few, array, field);
        if (array is null || array.Length != items.Count)
            array = items.Count == 0 ? [] : new T[items.Count];

        items.MoveTo(array);
        return array;
    }

    static ValueState IShape<T[]>.StateOf(T[] value) => value is null ? ValueState.OfNull : Values.OfCount(value.Length);

    static T[] IShape<T[]>.Clone(T[] value, int depth)
    {
        if (value is null or [])
            return value!;

        var copy = new T[value.Length];
        Lists.Clone<T, TShape>(value, copy, depth);
        return copy;
    }

    static bool IShape<T[]>.Compare(T[] left, T[] right, Comparison comparison) =>
        comparison.ByReference(left, right) ?? Lists.Compare<T, TShape>(left, right, comparison);

    static void IShape<T[]>.Validate(T[] value, ref Validation validation) => Lists.Validate<T, TShape>(value, ref validation);
}
