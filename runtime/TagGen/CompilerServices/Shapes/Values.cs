using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>
/// Calls a shape that is known by name. C# reaches an interface's static members only through a type parameter.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Values
{
    /// <summary>How deep a value may be where no codec sets a limit.</summary>
    internal const int DefaultMaxDepth = 256;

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

    /// <summary>Copies an object of a derived type with that type's code, or gives null if it has none.</summary>
    public static T? CloneDerived<T>(T value, int depth)
        where T : class, ITagged<T>, IHasShape => value.Shape.Info == T.Info ? null : (T)value.Shape.CloneObject(value, depth);

    /// <summary>Runs the rules of a derived type, and tells whether it has code of its own.</summary>
    public static bool ValidateDerived<T>(T value, ref Validation validation)
        where T : class, ITagged<T>, IHasShape
    {
        if (value.Shape.Info != T.Info)
            value.Shape.ValidateObject(value, ref validation);

        return value.Shape.Info != T.Info;
    }

    /// <summary>Reads a default whose type only the user's code can parse.</summary>
    public static T FromText<T, TShape>(string text)
        where TShape : IShape<T>
    {
        var reader =
            new PlainTextReader(System.Text.Encoding.UTF8.GetBytes(text), new Pass(PassOptions.None, DefaultMaxDepth), default);
        T value = TShape.Read(ref reader, default, TShape.Info.Root(FormatProfile.Neutral));
        return reader.Pass.IsFaulty ? throw new FormatException($"a Default is not a valid {typeof(T).Name}") : value;
    }

    /// <summary>Stands in for the reading of a type whose constructor cannot be bound.</summary>
    public static T RefuseToBuild<TReader, T>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        reader.Pass.Stop(
            TagErrorKind.Type, $"{field.Type.Name} has no constructor whose parameters match its members", reader.Position);
        return default!;
    }

    /// <summary>The depth of a container's content, in a walk that throws at its limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Deeper(int depth) => depth < Pass.SafeDepth ? depth + 1 : DeeperSlowly(depth);

    /// <summary>Writes a value, unless the format takes it as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<TWriter, T, TShape>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        if (!TWriter.TakesObjects || !TWriter.TryWriteObject<T, TShape>(ref writer, value, field))
            TShape.Write(ref writer, value, field);
    }

    /// <summary>Writes the secret member of a transparent wrapper, which has no field of its own to say so.</summary>
    public static void WriteSecret<TWriter, T, TShape>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TShape : IShape<T>
    {
        writer.Pass.Tracker?.SecretWrappers += 1;
        SecretText.CheckSealable(ref writer.Pass, field);
        if (value is null || !writer.Pass.Has(PassOptions.Redact))
            Write<TWriter, T, TShape>(ref writer, value, field);
        else if (field.Profile.IsSelfDescribing)
            writer.WriteString(Codec.Redacted, field);
        else
            TShape.Write(ref writer, Codec.Redacted is T text ? text : TShape.Empty!, field);

        writer.Pass.Tracker?.SecretWrappers -= 1;
    }

    /// <summary>Writes a null.</summary>
    public static void WriteNull<TWriter>(ref TWriter writer, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct => writer.WriteNull(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static T Read<TReader, T, TShape>(ref TReader reader, T? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T> =>
        TReader.HoldsObjects && TReader.TryReadObject<T, TShape>(ref reader, field, out T held)
            ? held
            : TShape.Read(ref reader, existing, field);

    internal static bool Compare<T, TShape>(T left, T right, Comparison comparison)
        where TShape : IShape<T> => TShape.Compare(left, right, comparison);

    internal static ValueState OfCount(int? count) => count == 0 ? ValueState.Empty : ValueState.None;

    internal static ValueState OfNumber(bool isZero) => isZero ? ValueState.Empty | ValueState.Zero : ValueState.None;

    private static int DeeperSlowly(int depth) => depth < DefaultMaxDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack()
        ? depth + 1
        : throw new TagException(TagErrorKind.Limit, Pass.TooDeep(DefaultMaxDepth));
}
