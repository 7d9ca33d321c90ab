using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a generic type's argument, looked up once among those that the generator has seen.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArgumentShape<T> : IShape<T>
{
    static ValueInfo IShape<T>.Info => Box.Info;

    private static ShapeBox<T> Box => ShapeRegistry.OfArgument<T>();

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) => Box.Write(ref writer, value, field);

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) => Box.Read(ref reader, existing, field);

    static ValueState IShape<T>.StateOf(T value) => Box.StateOf(value);

    static T IShape<T>.Counted(T value) => Box.Counted(value);

    static T IShape<T>.Clone(T value, int depth) => Box.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => Box.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => Box.Validate(value, ref validation);
}

/// <summary>Where each assembly tells the shapes of its possible roots, and of the arguments of tagged generic types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArgumentShapes
{
    /// <summary>Adds the shapes of an assembly that the first release built.</summary>
    public static void Add(Func<Type, ShapeBox?> source) =>
        ShapeRegistry.Add(new(source, Roots: null), RuntimeFeature.IsDynamicCodeSupported ? source.Method.DeclaringType : null);

    /// <summary>Adds an assembly's shapes, for as long as the assembly of <paramref name="owner"/> is loaded.</summary>
    public static void Add(Func<Type, ShapeBox?> arguments, Func<Type, ShapeBox?> roots, Type owner) =>
        ShapeRegistry.Add(new(arguments, roots), owner);
}
