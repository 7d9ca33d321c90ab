using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Writes and reads the cases of a union.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Unions
{
    /// <summary>Writes the case at <paramref name="index"/>.</summary>
    public static void Write<TWriter, TCase>(ref TWriter writer, int index, TCase value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where TCase : ITagged<TCase>
    {
        Field chosen = field.Layout.Fields[index];
        WriteFrame frame = TWriter.BeginCase(ref writer, field, chosen);
        if (chosen.Member!.Has(MemberTraits.FallbackCase))
            Discriminators.KeepHeldName(value, chosen, ref writer.Pass);

        TCase.Write(ref writer, value, chosen);
        TWriter.EndCase(ref writer, frame, field);
    }

    /// <summary>Writes a null, and refuses an object of any type that is not a case.</summary>
    public static void WriteOther<TWriter>(ref TWriter writer, object? value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (value is null)
        {
            writer.WriteNull(field);
        }
        else
        {
            writer.Pass.Report(
                TagErrorKind.Type, $"is a {value.GetType().Name}, which no [TaggedCase] of {field.Type.Name} names");
        }
    }

    /// <summary>Runs the rules of an object of a type that is not a case, if it is tagged.</summary>
    public static void ValidateOther(object? value, ref Validation validation) =>
        (value as IHasShape)?.Shape.ValidateObject(value!, ref validation);

    /// <summary>Copies an object of a type that is not a case, if it is tagged.</summary>
    public static T CloneOther<T>(T value, int depth) => value switch
    {
        null => value,
        IHasShape tagged => (T)tagged.Shape.CloneObject(value, depth),
        _ => throw new TagException(TagErrorKind.Type, $"{value.GetType().Name} is not tagged, so it cannot be copied"),
    };
}

/// <summary>Reads one value of a union.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct UnionReader<TReader>
    where TReader : IFormatReader<TReader>, allows ref struct
{
    private ReadFrame frame;
    private Field? chosen;

    /// <summary>Finds the index of the case, or -1 after an error.</summary>
    public int Begin(ref TReader reader, Field field) => (chosen = reader.BeginCase(ref frame, field))?.Index ?? -1;

    /// <summary>Reads the case that was found.</summary>
    public TCase Read<TCase>(ref TReader reader, object? existing)
        where TCase : ITagged<TCase>
    {
        TCase value =
            ExistingValues.Read<TReader, TCase, TCase>(
                ref reader, existing is TCase, existing is TCase same ? same : default, chosen!);
        TReader.EndCase(ref reader, ref frame);
        return value;
    }
}
