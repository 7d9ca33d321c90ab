using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a nullable value type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NullableShape<T, TShape> : IShape<T?>
    where T : struct
    where TShape : IShape<T>
{
    private static ValueInfo? described;

    static ValueInfo IShape<T?>.Info => described ??= new(ValueKind.Nullable, typeof(T?), TShape.Info);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T?>.Write<TWriter>(ref TWriter writer, T? value, Field field)
    {
        if (value is null)
        {
            writer.WriteNull(field);
            return;
        }

        TWriter.WritePresent(ref writer, field);
        Values.Write<TWriter, T, TShape>(ref writer, value.GetValueOrDefault(), field);
    }

    static T? IShape<T?>.Read<TReader>(ref TReader reader, T? existing, Field field) =>
        ReadSteps.TryReadNull(ref reader, field)
            ? null
            : ExistingValues.Read<TReader, T, TShape>(ref reader, existing.HasValue, existing.GetValueOrDefault(), field);

    static ValueState IShape<T?>.StateOf(T? value) => value is null ? ValueState.OfNull : ValueState.None;

    static T? IShape<T?>.Clone(T? value, int depth) => value is { } present ? TShape.Clone(present, depth) : null;

    static bool IShape<T?>.Compare(T? left, T? right, Comparison comparison) => left.HasValue && right.HasValue
        ? TShape.Compare(left.Value, right.Value, comparison)
        : left.HasValue == right.HasValue || comparison.Differ(left, right);

    static void IShape<T?>.Validate(T? value, ref Validation validation)
    {
        if (value is { } present)
            TShape.Validate(present, ref validation);
    }
}

/// <summary>The shape of a reference type that may be null.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OrNull<T, TShape> : IShape<T>
    where TShape : IShape<T>
{
    private static ValueInfo? described;

    // A type argument marked with ? may turn out to be a value type, or nullable already.
    static ValueInfo IShape<T>.Info => described ??=
        default(T) is null && TShape.Info.Kind != ValueKind.Nullable
            ? new(ValueKind.Nullable, typeof(T), TShape.Info)
            : TShape.Info;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (!typeof(T).IsValueType)
        {
            if (value is null)
            {
                writer.WriteNull(field);
                return;
            }

            TWriter.WritePresent(ref writer, field);
        }

        TShape.Write(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) =>
        !typeof(T).IsValueType && ReadSteps.TryReadNull(ref reader, field)
            ? default!
            : TShape.Read(ref reader, existing, field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static ValueState IShape<T>.StateOf(T value) => TShape.StateOf(value);

    static T IShape<T>.Counted(T value) => TShape.Counted(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Clone(T value, int depth) => TShape.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => TShape.Compare(left, right, comparison);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Validate(T value, ref Validation validation) => TShape.Validate(value, ref validation);
}

/// <summary>The shape of an <see cref="Optional{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct OptionalShape<T, TShape> : IShape<Optional<T>>
    where TShape : IShape<T>
{
    private static ValueInfo? described;

    static ValueInfo IShape<Optional<T>>.Info => described ??= new(ValueKind.Optional, typeof(Optional<T>), TShape.Info);

    static void IShape<Optional<T>>.Write<TWriter>(ref TWriter writer, Optional<T> value, Field field)
    {
        if (value.HasValue)
            Values.Write<TWriter, T, TShape>(ref writer, value.Value, field);
        else
            writer.Pass.Report(TagErrorKind.Type, "is absent, which only a member can be");
    }

    static Optional<T> IShape<Optional<T>>.Read<TReader>(ref TReader reader, Optional<T> existing, Field field) =>
        new(ExistingValues.Read<TReader, T, TShape>(ref reader, existing.HasValue, existing.GetValueOrDefault(), field));

    static ValueState IShape<Optional<T>>.StateOf(Optional<T> value) =>
        value.HasValue ? ValueState.None : ValueState.Absent | ValueState.Empty | ValueState.Zero;

    static Optional<T> IShape<Optional<T>>.Clone(Optional<T> value, int depth) =>
        value.HasValue ? new(TShape.Clone(value.Value, depth)) : value;

    static bool IShape<Optional<T>>.Compare(Optional<T> left, Optional<T> right, Comparison comparison) =>
        left.HasValue && right.HasValue
            ? TShape.Compare(left.Value, right.Value, comparison)
            : left.HasValue == right.HasValue || comparison.Differ(left, right);

    static void IShape<Optional<T>>.Validate(Optional<T> value, ref Validation validation)
    {
        if (value.HasValue)
            TShape.Validate(value.Value, ref validation);
    }
}
