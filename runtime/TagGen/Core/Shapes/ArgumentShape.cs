using System.ComponentModel;
using System.Runtime.CompilerServices;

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

    internal static ShapeBox Find(Type type)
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

        return best ?? Common(type) ?? throw new TagException(
            TagErrorKind.Type,
            $"{type.Name} is not known as an argument of a tagged generic type; mark it [Tagged], or spell the closed type once in code");
    }

    private static ShapeBox? Common(Type type) =>
        type == typeof(string) ? ShapeBox.Of<string, StringShape>()
        : type == typeof(bool) ? ShapeBox.Of<bool, BooleanShape>()
        : type == typeof(int) ? ShapeBox.Of<int, IntegerShape<int>>()
        : type == typeof(long) ? ShapeBox.Of<long, IntegerShape<long>>()
        : type == typeof(double) ? ShapeBox.Of<double, FloatShape<double>>()
        : type == typeof(decimal) ? ShapeBox.Of<decimal, ScalarShape<decimal, DecimalScalar>>()
        : type == typeof(Guid) ? ShapeBox.Of<Guid, ScalarShape<Guid, GuidScalar>>()
        : null;
}
