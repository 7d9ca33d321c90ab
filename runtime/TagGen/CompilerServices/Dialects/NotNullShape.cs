using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a member that can hold a null, but must not.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NotNullShape<T, TShape> : IShape<T>
    where TShape : IShape<T>
{
    private const string Refusal = "must not be null";

    static ValueInfo IShape<T>.Info => TShape.Info;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (value is null)
            writer.Pass.Report(TagErrorKind.Type, Refusal);
        else
            TShape.Write(ref writer, value, field);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        T value = TShape.Read(ref reader, existing, field);
        if (value is null && reader.Pass.ErrorCount == errors)
            reader.Pass.Report(TagErrorKind.Type, Refusal, position);

        return value;
    }

    static ValueState IShape<T>.StateOf(T value) => TShape.StateOf(value);
}
