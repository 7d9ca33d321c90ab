using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a member that has another library's wire form in one format, and its usual one in all others.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PerFormatShape<T, TFormat, TSpecial, TUsual> : IShape<T>
    where TFormat : IFormatChoice
    where TSpecial : IShape<T>
    where TUsual : IShape<T>
{
    static ValueInfo IShape<T>.Info => new(ValueKind.Converted, typeof(T), TUsual.Info)
    {
        Variant = static profile => TFormat.Includes(profile) ? TSpecial.Info : TUsual.Info,
    };

    static T? IShape<T>.Empty => TUsual.Empty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (TFormat.Includes(field.Profile))
            TSpecial.Write(ref writer, value, field);
        else
            TUsual.Write(ref writer, value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) =>
        TFormat.Includes(field.Profile) ? TSpecial.Read(ref reader, existing, field) : TUsual.Read(ref reader, existing, field);

    static ValueState IShape<T>.StateOf(T value) => TUsual.StateOf(value);

    static T IShape<T>.Clone(T value, int depth) => TUsual.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => TUsual.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => TUsual.Validate(value, ref validation);
}
