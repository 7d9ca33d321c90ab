using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TagGen.CompilerServices;

/// <summary>
/// Calls a shape that is known by name. C# reaches an interface's static members only through a type parameter.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Values
{
    /// <inheritdoc cref="IShape{T}.Info"/>
    public static ValueInfo Info<T, TShape>()
        where TShape : IShape<T> => TShape.Info;

    /// <inheritdoc cref="IShape{T}.StateOf"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ValueState StateOf<T, TShape>(T value)
        where TShape : IShape<T> => TShape.StateOf(value);

    /// <summary>
    /// Whether <c>omitempty</c> leaves a value out. A lazy sequence is replaced by its items, to be written instead.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmpty<T, TShape>(T value, out T counted)
        where TShape : IShape<T> => (TShape.StateOf(counted = TShape.Counted(value)) & ValueState.Empty) != 0;

    /// <summary>Whether a value is its type's default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDefault<T, TShape>(T value)
        where TShape : IShape<T> => (TShape.StateOf(value) & ValueState.Zero) != 0;

    /// <inheritdoc cref="IShape{T}.Clone"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Clone<T, TShape>(T value, int depth)
        where TShape : IShape<T> => TShape.Clone(value, depth);

    /// <inheritdoc cref="IShape{T}.Validate"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Validate<T, TShape>(T value, ref Validation validation)
        where TShape : IShape<T> => TShape.Validate(value, ref validation);

    internal static bool Compare<T, TShape>(T left, T right, Comparison comparison)
        where TShape : IShape<T> => TShape.Compare(left, right, comparison);

    internal static ValueState OfCount(int? count) => count == 0 ? ValueState.Empty : ValueState.None;

    internal static ValueState OfNumber(bool isZero) => isZero ? ValueState.Empty | ValueState.Zero : ValueState.None;
}
