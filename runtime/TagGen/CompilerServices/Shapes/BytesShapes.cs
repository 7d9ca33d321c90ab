using System.ComponentModel;
using System.Runtime.InteropServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>The shape of an array of bytes, and of the memory types around one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BytesShape : IShape<byte[]>, IShape<ReadOnlyMemory<byte>>, IShape<Memory<byte>>
{
    static ValueInfo IShape<byte[]>.Info { get; } = new(ValueKind.Bytes, typeof(byte[]));

    static ValueInfo IShape<ReadOnlyMemory<byte>>.Info { get; } = new(ValueKind.Bytes, typeof(ReadOnlyMemory<byte>));

    static ValueInfo IShape<Memory<byte>>.Info { get; } = new(ValueKind.Bytes, typeof(Memory<byte>));

    static byte[] IShape<byte[]>.Empty => [];

    static void IShape<byte[]>.Write<TWriter>(ref TWriter writer, byte[] value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else
            Write(ref writer, value, field);
    }

    static void IShape<ReadOnlyMemory<byte>>.Write<TWriter>(ref TWriter writer, ReadOnlyMemory<byte> value, Field field) =>
        Write(ref writer, value.Span, field);

    static void IShape<Memory<byte>>.Write<TWriter>(ref TWriter writer, Memory<byte> value, Field field) =>
        Write(ref writer, value.Span, field);

    static byte[] IShape<byte[]>.Read<TReader>(ref TReader reader, byte[]? existing, Field field) =>
        Read(ref reader, existing, field);

    static ReadOnlyMemory<byte> IShape<ReadOnlyMemory<byte>>.Read<TReader>(
        ref TReader reader, ReadOnlyMemory<byte> existing, Field field) =>
        Read(ref reader, ArrayOf(existing), field);

    static Memory<byte> IShape<Memory<byte>>.Read<TReader>(ref TReader reader, Memory<byte> existing, Field field) =>
        Read(ref reader, ArrayOf(existing), field);

    static ValueState IShape<byte[]>.StateOf(byte[] value) => value is null ? ValueState.OfNull : Values.OfCount(value.Length);

    static ValueState IShape<ReadOnlyMemory<byte>>.StateOf(ReadOnlyMemory<byte> value) => Values.OfNumber(value.IsEmpty);

    static ValueState IShape<Memory<byte>>.StateOf(Memory<byte> value) => Values.OfNumber(value.IsEmpty);

    static byte[] IShape<byte[]>.Clone(byte[] value, int depth) => value is null ? null! : [.. value];

    static ReadOnlyMemory<byte> IShape<ReadOnlyMemory<byte>>.Clone(ReadOnlyMemory<byte> value, int depth) => value.ToArray();

    static Memory<byte> IShape<Memory<byte>>.Clone(Memory<byte> value, int depth) => value.ToArray();

    static bool IShape<byte[]>.Compare(byte[] left, byte[] right, Comparison comparison) =>
        (left is null == right is null && left.AsSpan().SequenceEqual(right)) || comparison.Differ(left, right);

    static bool IShape<ReadOnlyMemory<byte>>.Compare(
        ReadOnlyMemory<byte> left, ReadOnlyMemory<byte> right, Comparison comparison) =>
        left.Span.SequenceEqual(right.Span) || comparison.Differ(left, right);

    static bool IShape<Memory<byte>>.Compare(Memory<byte> left, Memory<byte> right, Comparison comparison) =>
        left.Span.SequenceEqual(right.Span) || comparison.Differ(left, right);

    private static byte[]? ArrayOf(ReadOnlyMemory<byte> memory) =>
        MemoryMarshal.TryGetArray(memory, out ArraySegment<byte> segment) ? segment.Array : null;

    private static void Write<TWriter>(ref TWriter writer, ReadOnlySpan<byte> value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (field.Format == ValueFormat.None)
            TWriter.WriteBytes(ref writer, value, field);
        else
            BytesText.Write(ref writer, value, field);
    }

    private static byte[] Read<TReader>(ref TReader reader, byte[]? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        field.Format == ValueFormat.None
            ? TReader.ReadBytes(ref reader, existing, field)
            : BytesText.Read(ref reader, existing, field);
}
