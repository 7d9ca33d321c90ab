using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a generic type's argument, looked up once among those that the generator has seen.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ArgumentShape<T> : IShape<T>
{
    private static ShapeBox<T>? found;

    static ValueInfo IShape<T>.Info => Box.Info;

    private static ShapeBox<T> Box => found ??= (ShapeBox<T>)ArgumentShapes.Find(typeof(T));

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field) => Box.Write(ref writer, value, field);

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field) => Box.Read(ref reader, existing, field);

    static ValueState IShape<T>.StateOf(T value) => Box.StateOf(value);

    static T IShape<T>.Counted(T value) => Box.Counted(value);

    static T IShape<T>.Clone(T value, int depth) => Box.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => Box.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => Box.Validate(value, ref validation);
}

/// <summary>Where each assembly tells the shapes of the types that may serve as arguments of tagged generic types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArgumentShapes
{
    private static readonly List<Func<Type, ShapeBox?>> Sources = [];

    /// <summary>Adds an assembly's shapes.</summary>
    public static void Add(Func<Type, ShapeBox?> source)
    {
        lock (Sources)
            Sources.Add(source);
    }

    internal static ShapeBox Find(Type type) => Registered(type) ?? BuiltIn(type) ?? OfPrivate(type) ?? throw new TagException(
        TagErrorKind.Type,
        $"{type.Name} is not known as an argument of a tagged generic type; mark it [Tagged], or spell the closed type once in code");

    /// <summary>
    /// The shape of a tagged type, for frameworks that have only its <see cref="Type"/>; null for any other type.
    /// </summary>
    internal static ShapeBox? FindTagged(Type type) =>
        OfPrivate(type)
            ?? (type.IsAbstract && Registered(type) is { } union && union.Info.Root(FormatProfile.Neutral).Kind == ValueKind.Union
                ? union
                : null);

    private static ShapeBox? Registered(Type type)
    {
        // Naming a type does not start its assembly, and the assembly adds its shapes when it starts.
        RuntimeHelpers.RunModuleConstructor(type.Module.ModuleHandle);
        Func<Type, ShapeBox?>[] sources;
        lock (Sources)
            sources = [.. Sources];

        // Nullability is gone at run time, so one use that allows null allows it for all.
        ShapeBox? best = null;
        foreach (Func<Type, ShapeBox?> source in sources)
        {
            if (source(type) is { } box && (best is null || box.Info.Kind == ValueKind.Nullable))
                best = box;
        }

        return best;
    }

    // A private type cannot be named where the assembly adds its shapes, but any instance of it knows its own.
    [UnconditionalSuppressMessage(
        "Trimming", "IL2067", Justification = "No constructor runs, and a type that is written or read is kept.")]
    private static ShapeBox? OfPrivate(Type type) =>
        type.IsAssignableTo(typeof(IHasShape)) && !type.IsAbstract && !type.ContainsGenericParameters
        && ((IHasShape)RuntimeHelpers.GetUninitializedObject(type)).Shape is var shape && shape.Info.Type == type
            ? shape
            : null;

    private static ShapeBox? BuiltIn(Type type) =>
        Match<string, StringShape>(type)
            ?? Match<bool, BooleanShape>(type) ?? Match<char, CharShape>(type) ?? Match<byte[], BytesShape>(type)
        ?? Integer<int>(type) ?? Integer<long>(type) ?? Integer<short>(type) ?? Integer<sbyte>(type)
        ?? Integer<uint>(type) ?? Integer<ulong>(type) ?? Integer<ushort>(type) ?? Integer<byte>(type)
        ?? Match<double, FloatShape<double>>(type) ?? Match<float, FloatShape<float>>(type) ?? Match<Half, FloatShape<Half>>(type)
        ?? Scalar<decimal, DecimalScalar>(type) ?? Scalar<Guid, GuidScalar>(type) ?? Scalar<TimeSpan, TimeSpanScalar>(type)
        ?? Scalar<DateTime, DateTimeScalar>(type) ?? Scalar<DateTimeOffset, DateTimeOffsetScalar>(type)
        ?? Scalar<DateOnly, DateOnlyScalar>(type) ?? Scalar<TimeOnly, TimeOnlyScalar>(type);

    private static ShapeBox? Integer<T>(Type type)
        where T : struct, IBinaryInteger<T> => Match<T, IntegerShape<T>>(type);

    private static ShapeBox? Scalar<T, TScalar>(Type type)
        where T : struct, IEquatable<T>
        where TScalar : IScalar<T> => Match<T, ScalarShape<T, TScalar>>(type);

    private static ShapeBox? Match<T, TShape>(Type type)
        where TShape : IShape<T> => type == typeof(T) ? ShapeBox.Of<T, TShape>() : null;
}
