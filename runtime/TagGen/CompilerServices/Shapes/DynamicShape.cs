global using AnyDynamic = TagGen.CompilerServices.OrNull<object?, TagGen.CompilerServices.DynamicShape>;

using System.Collections;
using System.ComponentModel;
using System.Numerics;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="object"/>: a value whose kind only the data tells.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DynamicShape : IShape<object?>
{
    internal static readonly ValueInfo Described = new(ValueKind.Dynamic, typeof(object));

    /// <summary>The box of any dynamic value, or null.</summary>
    internal static ShapeBox<object?> Box => BoxedShape<object?, AnyDynamic>.Instance;

    static ValueInfo IShape<object?>.Info => Described;

    static void IShape<object?>.Write<TWriter>(ref TWriter writer, object? value, Field field)
    {
        if (!field.Profile.IsSelfDescribing)
            writer.Pass.Report(TagErrorKind.Type, $"is a dynamic value, which {field.Profile.DisplayName} cannot carry");
        else
            DynamicWriting.Write(ref writer, value, field);
    }

    static object? IShape<object?>.Read<TReader>(ref TReader reader, object? existing, Field field)
    {
        if (!field.Profile.IsSelfDescribing)
        {
            reader.Pass.Stop(TagErrorKind.Type, $"{field.Profile.DisplayName} cannot carry a dynamic value", reader.Position);
            return null;
        }

        return reader.Peek(field) switch
        {
            ValueKind.String => Read<TReader, string, StringShape>(ref reader, existing, field),
            ValueKind.Boolean => Read<TReader, bool, BooleanShape>(ref reader, existing, field),
            ValueKind.Int64 => Read<TReader, long, IntegerShape<long>>(ref reader, existing, field),
            ValueKind.UInt64 => Read<TReader, ulong, IntegerShape<ulong>>(ref reader, existing, field),
            ValueKind.BigInteger => ReadScalar<TReader, BigInteger, IntegerScalar<BigInteger>>(ref reader, field),
            ValueKind.Double => Read<TReader, double, FloatShape<double>>(ref reader, existing, field),
            ValueKind.Decimal => ReadScalar<TReader, decimal, DecimalScalar>(ref reader, field),
            ValueKind.Bytes => Read<TReader, byte[], BytesShape>(ref reader, existing, field),
            ValueKind.Guid => ReadScalar<TReader, Guid, GuidScalar>(ref reader, field),
            ValueKind.DateTime => ReadScalar<TReader, DateTime, DateTimeScalar>(ref reader, field),
            ValueKind.DateTimeOffset => ReadScalar<TReader, DateTimeOffset, DateTimeOffsetScalar>(ref reader, field),
            ValueKind.DateOnly => ReadScalar<TReader, DateOnly, DateOnlyScalar>(ref reader, field),
            ValueKind.TimeOnly => ReadScalar<TReader, TimeOnly, TimeOnlyScalar>(ref reader, field),
            ValueKind.TimeSpan => ReadScalar<TReader, TimeSpan, TimeSpanScalar>(ref reader, field),
            ValueKind.List => Read<TReader, List<object?>, ListShape<object?, AnyDynamic>>(ref reader, existing, field),
            ValueKind.Map => Read<TReader, Dictionary<string, object?>, DynamicMap>(ref reader, existing, field),

            // A null where none is allowed, or something without a dynamic form: the reader says which.
            _ => TReader.ReadString(ref reader, null, field),
        };
    }

    static ValueState IShape<object?>.StateOf(object? value) => value is null ? ValueState.OfNull : ValueState.None;

    static object? IShape<object?>.Clone(object? value, int depth) => value switch
    {
        IHasShape tagged => tagged.Shape.CloneObject(value, depth),
        Dictionary<string, object?> map => Values.Clone<Dictionary<string, object?>, DynamicMap>(map, depth),
        List<object?> list => Values.Clone<List<object?>, ListShape<object?, AnyDynamic>>(list, depth),
        List<string> texts => new List<string>(texts),
        List<int> numbers => new List<int>(numbers),
        List<long> numbers => new List<long>(numbers),
        List<double> numbers => new List<double>(numbers),
        Dictionary<string, string> texts => new Dictionary<string, string>(texts, texts.Comparer),
        Array { Rank: 1 } array => CloneArray(array, Values.Deeper(depth)),
        System.Text.Json.Nodes.JsonNode node => node.DeepClone(),
        _ => value,
    };

    static bool IShape<object?>.Compare(object? left, object? right, Comparison comparison) =>
        comparison.ByReference(left, right) ?? (left, right) switch
        {
            (IHasShape tagged, _) when left.GetType() == right!.GetType() => tagged.Shape.CompareObjects(left, right, comparison),
            (IDictionary one, IDictionary other) =>
                Values.Compare<Dictionary<string, object?>, DynamicMap>(
                    DynamicWriting.ToMap(one), DynamicWriting.ToMap(other), comparison),
            (IList one, IList other) => Lists.Compare<object?, AnyDynamic>([.. one], [.. other], comparison),
            _ => left!.Equals(right) || comparison.Differ(left, right),
        };

    static void IShape<object?>.Validate(object? value, ref Validation validation) =>
        (value as IHasShape)?.Shape.ValidateObject(value!, ref validation);

    private static object? Read<TReader, T, TShape>(ref TReader reader, object? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        T value = TShape.Read(ref reader, existing is T old ? old : default, field.As(TShape.Info));

        // Zero and minus zero are equal but not the same, so a double's box is kept only when it is neither.
        return typeof(T).IsValueType && existing is T same && EqualityComparer<T>.Default.Equals(same, value)
            && existing is not 0.0
            ? existing
            : value;
    }

    private static object? ReadScalar<TReader, T, TScalar>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where T : struct, IEquatable<T>
        where TScalar : IScalar<T> => Read<TReader, T, ScalarShape<T, TScalar>>(ref reader, null, field);

    private static Array CloneArray(Array array, int depth)
    {
        var copy = (Array)array.Clone();
        if (copy is object?[] objects)
        {
            for (int i = 0; i < objects.Length; i++)
                objects[i] = Values.Clone<object?, DynamicShape>(objects[i], depth);
        }

        return copy;
    }
}
