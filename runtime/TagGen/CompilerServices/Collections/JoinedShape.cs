using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of a list that is one comma-joined string in the formats whose tag says <c>string</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JoinedShape<T, TShape> : IShape<T>
    where TShape : IShape<T>
{
    static ValueInfo IShape<T>.Info => TShape.Info;

    static T? IShape<T>.Empty => TShape.Empty;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (!field.IsQuoted || value is null)
        {
            TShape.Write(ref writer, value, field);
            return;
        }

        var text = new PlainTextWriter(new Output(stackalloc byte[256], int.MaxValue), writer.Pass);
        TShape.Write(ref text, value, field);
        writer.Pass = text.Pass;
        Utf8Text.Write(ref writer, text.Output.Written, field);
        text.Output.Dispose();
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        if (!field.IsQuoted || reader.Peek(field) != ValueKind.String)
            return TShape.Read(ref reader, existing, field);

        Position position = ReadSteps.Here(ref reader);
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> joined))
            return default!;

        var text = new PlainTextReader(joined, reader.Pass, position);
        T value = TShape.Read(ref text, existing, field);
        reader.Pass = text.Pass;
        return value;
    }

    static ValueState IShape<T>.StateOf(T value) => TShape.StateOf(value);

    static T IShape<T>.Counted(T value) => TShape.Counted(value);

    static T IShape<T>.Clone(T value, int depth) => TShape.Clone(value, depth);

    static bool IShape<T>.Compare(T left, T right, Comparison comparison) => TShape.Compare(left, right, comparison);

    static void IShape<T>.Validate(T value, ref Validation validation) => TShape.Validate(value, ref validation);
}
