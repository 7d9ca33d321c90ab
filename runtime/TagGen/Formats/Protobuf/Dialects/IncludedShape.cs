using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

/// <summary>
/// The shape of a type in a hierarchy of protobuf-net, where a base type's message holds that of its derived type.
/// <typeparamref name="TUnion"/> writes and reads one flat message for each type, which is rearranged on the way.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IncludedShape<T, TUnion> : IShape<T>
    where TUnion : IShape<T>
{
    static ValueInfo IShape<T>.Info => TUnion.Info;

    private static Field Root => TUnion.Info.Root(ProtobufProfile.Instance);

    private static IncludedMessages Messages => field ??= new(TUnion.Info);

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        if (typeof(TWriter) != typeof(ProtobufWriter) || value is null)
        {
            writer.WriteNull(field);
            return;
        }

        var flat = new Output([], int.MaxValue);
        ProtobufCodec.Default.Write<T, TUnion>(ref flat, ref writer.Pass, value, Root);
        if (!writer.Pass.IsFaulty)
            Messages.Nest(flat.Written, field, ref Unsafe.As<TWriter, ProtobufWriter>(ref writer).Output);

        flat.Dispose();
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        if (typeof(TReader) != typeof(ProtobufReader))
            return default!;

        Position position = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        ReadOnlySpan<byte> message = Unsafe.As<TReader, ProtobufReader>(ref reader).TakeMessage();
        var flat = new Output([], int.MaxValue);
        if (reader.Pass.ErrorCount == errors && Messages.Flatten(message, reader.Pass.DepthLeft, ref flat) is { } flaw)
            reader.Pass.Report(TagErrorKind.Type, flaw, position);

        T value = reader.Pass.ErrorCount == errors && !reader.Pass.IsStopped
            ? ProtobufCodec.Default.Read<T, TUnion>(flat.Written, ref reader.Pass, existing, Root)
            : default!;
        flat.Dispose();
        return value;
    }

    static ValueState IShape<T>.StateOf(T value) => TUnion.StateOf(value);
}
