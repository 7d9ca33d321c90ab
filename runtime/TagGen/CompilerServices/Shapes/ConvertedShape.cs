using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a type that is serialized as another, through a user's converter.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ConvertedShape<T, TConverter, TWire, TWireShape> : IShape<T>
    where TConverter : ITagConverter<T, TWire>
    where TWireShape : IShape<TWire>
{
    private static ValueInfo? described;

    static ValueInfo IShape<T>.Info => described ??= new(ValueKind.Converted, typeof(T), TWireShape.Info);

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else if (TryConvert(value, ref writer.Pass, out TWire wire))
            Values.Write<TWriter, TWire, TWireShape>(ref writer, wire, field);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        TWire wire = ExistingValues.Read<TReader, TWire, TWireShape>(ref reader, false, default, field);
        try
        {
            return reader.Pass.ErrorCount == errors ? TConverter.FromWire(wire) : default!;
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            reader.Pass.Report(refusal, position);
            return default!;
        }
    }

    static ValueState IShape<T>.StateOf(T value)
    {
        var ignored = new Pass(PassOptions.None, 0);
        return value is null ? ValueState.OfNull
            : (EqualityComparer<T>.Default.Equals(value, default) ? ValueState.Zero : ValueState.None)
                | (TryConvert(value, ref ignored, out TWire wire)
                    ? TWireShape.StateOf(TWireShape.Counted(wire)) & ValueState.Empty
                    : ValueState.None);
    }

    // Only the converter can tell what is inside an object, so copies and comparisons go through it.
    static T IShape<T>.Clone(T value, int depth) =>
        value is null or string or ValueType ? value : TConverter.FromWire(TWireShape.Clone(TConverter.ToWire(value), depth));

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) =>
        EqualityComparer<T>.Default.Equals(left, right)
        || (left is not null and not ValueType && right is not null
            && TWireShape.Compare(TConverter.ToWire(left), TConverter.ToWire(right), comparison.Silent()))
        || comparison.Differ(left, right);

    static void IShape<T>.Validate(T value, ref Validation validation) =>
        (value as IHasShape)?.Shape.ValidateObject(value!, ref validation);

    private static bool TryConvert(T value, ref Pass pass, out TWire wire)
    {
        try
        {
            wire = TConverter.ToWire(value);
            return true;
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            pass.Report(refusal);
            wire = default!;
            return false;
        }
    }
}

/// <summary>The shape of a skipped member whose type no format can carry. Copies share its value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OpaqueShape<T> : IShape<T>
{
    private const string Unsupported = "has a type that cannot be encoded";

    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Opaque, typeof(T));

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) =>
        writer.Pass.Report(TagErrorKind.Type, Unsupported);

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        reader.Pass.Stop(TagErrorKind.Type, $"{field.Name} {Unsupported}", reader.Position);
        return default!;
    }

    static ValueState IShape<T>.StateOf(T value) =>
        value is null ? ValueState.OfNull
            : EqualityComparer<T>.Default.Equals(value, default) ? ValueState.Zero : ValueState.None;
}
