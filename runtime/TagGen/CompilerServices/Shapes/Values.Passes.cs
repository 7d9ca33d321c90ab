using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

// The steps of writing and reading that stand between generated code and a shape.
public static partial class Values
{
    /// <summary>Reads a default whose type only the user's code can parse.</summary>
    public static T FromText<T, TShape>(string text)
        where TShape : IShape<T>
    {
        var reader =
            new PlainTextReader(System.Text.Encoding.UTF8.GetBytes(text), new Pass(PassOptions.None, DefaultMaxDepth), default);
        T value = TShape.Read(ref reader, default, TShape.Info.Root(FormatProfile.Neutral));
        return reader.Pass.IsFaulty ? throw new FormatException($"a Default is not a valid {typeof(T).Name}") : value;
    }

    /// <summary>Replaces the reading of a type whose constructor cannot be bound.</summary>
    public static T RefuseToBuild<TReader, T>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        reader.Pass.Stop(
            TagErrorKind.Type, $"{field.Type.Name} has no constructor whose parameters match its members", reader.Position);
        return default!;
    }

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
}
