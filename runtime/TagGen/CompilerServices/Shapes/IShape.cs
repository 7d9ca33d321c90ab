using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>
/// All that TagGen can do with values of one type. Shapes compose as type arguments, so the JIT and the AOT compiler
/// turn each pair of a type and a format into direct calls.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShape<T>
{
    /// <summary>Describes the type.</summary>
    static abstract ValueInfo Info { get; }

    /// <summary>A new zero: the type's default, but an empty string or collection where null is not allowed.</summary>
    static virtual T? Empty => default;

    /// <summary>Creates the direct code for a whole document, if there is any.</summary>
    static virtual DirectCode<T>? Direct => null;

    /// <summary>Writes a value that is held in <paramref name="field"/>.</summary>
    static abstract void Write<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct;

    /// <summary>Reads a value, into <paramref name="existing"/> if the pass allows. After an error, the result is void.</summary>
    static abstract T Read<TReader>(ref TReader reader, T? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct;

    /// <summary>Tells what <c>omitempty</c> and <c>omitzero</c> need to know. It enumerates nothing.</summary>
    static abstract ValueState StateOf(T value);

    /// <summary>
    /// The same value, such that <see cref="StateOf"/> can tell if it is empty: a lazy sequence becomes a list.
    /// </summary>
    internal static virtual T Counted(T value) => value;

    /// <summary>Copies a value that is <paramref name="depth"/> levels deep, and all that it holds.</summary>
    static virtual T Clone(T value, int depth) => value;

    /// <summary>Tells whether two values are alike all the way down.</summary>
    static virtual bool Compare(T left, T right, Comparison comparison) =>
        EqualityComparer<T>.Default.Equals(left, right) || comparison.Differ(left, right);

    /// <summary>Runs the rules of the tagged types in a value.</summary>
    static virtual void Validate(T value, ref Validation validation)
    {
    }
}

/// <summary>Sees a member with its static type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShapeVisitor
{
    /// <summary>Sees a member, and tells whether it changed <paramref name="member"/>.</summary>
    bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>;
}

/// <summary>The ways in which a value can count as nothing.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ValueState
{
    /// <summary>An ordinary value.</summary>
    None = 0,

    /// <summary>Null, false, 0, or without characters or elements.</summary>
    Empty = 1 << 0,

    /// <summary>The type's default.</summary>
    Zero = 1 << 1,

    /// <summary>A null.</summary>
    Null = 1 << 2,

    /// <summary>An optional without a value.</summary>
    Absent = 1 << 3,

    /// <summary>All that holds for a null.</summary>
    OfNull = Empty | Zero | Null,
}
