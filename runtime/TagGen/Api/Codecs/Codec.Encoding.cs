using System.Buffers;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

public abstract partial record Codec
{
    /// <summary>Encodes a value.</summary>
    public byte[] Encode<T>(T value)
        where T : ITagged<T> => ToBytes(BoxedTagged<T>.Tagged, value);

    /// <summary>Encodes a value without allocating. After an error, <paramref name="output"/> has not advanced.</summary>
    public void Encode<T>(IBufferWriter<byte> output, T value)
        where T : ITagged<T> => ToWriter(BoxedTagged<T>.Tagged, output, value);

    /// <summary>Encodes a value to a stream, and flushes it.</summary>
    public void Encode<T>(Stream output, T value)
        where T : ITagged<T> => ToStream(BoxedTagged<T>.Tagged, output, value);

    /// <summary>Encodes a value without allocating. Bytes past <paramref name="written"/> may be overwritten too.</summary>
    /// <returns>False if <paramref name="output"/> is too short.</returns>
    public bool TryEncode<T>(Span<byte> output, T value, out int written)
        where T : ITagged<T> => ToSpan(BoxedTagged<T>.Tagged, output, value, out written);

    /// <summary>Encodes a value as a string, in a text format.</summary>
    public string EncodeToString<T>(T value)
        where T : ITagged<T> => ToText(BoxedTagged<T>.Tagged, value);

    /// <summary>Encodes a value to a stream, and flushes it.</summary>
    public Task EncodeAsync<T>(Stream output, T value, CancellationToken cancel = default)
        where T : ITagged<T> => ToStreamAsync(BoxedTagged<T>.Tagged, output, value, cancel);

    /// <summary>Encodes values as one document: a root array, or the rows of a table.</summary>
    public byte[] EncodeList<T>(IEnumerable<T> values)
        where T : ITagged<T> => ToBytes(BoxedTagged<T>.Tagged.Sequences, Snapshots.Counted(values));

    /// <inheritdoc cref="EncodeList{T}(IEnumerable{T})"/>
    public void EncodeList<T>(IBufferWriter<byte> output, IEnumerable<T> values)
        where T : ITagged<T> => ToWriter(BoxedTagged<T>.Tagged.Sequences, output, Snapshots.Counted(values));

    /// <summary>Encodes values as one string, in a text format.</summary>
    public string EncodeListToString<T>(IEnumerable<T> values)
        where T : ITagged<T> => ToText(BoxedTagged<T>.Tagged.Sequences, Snapshots.Counted(values));

    /// <summary>Encodes values one after another, as they arrive. What is written is flushed whenever the source waits.</summary>
    public Task EncodeStreamAsync<T>(Stream output, IAsyncEnumerable<T> values, CancellationToken cancel = default)
        where T : ITagged<T> =>
        new ItemWriter<T>(this, BoxedTagged<T>.Tagged, asList: false).WriteAllAsync(output, values, cancel);

    /// <summary>Encodes a dynamic value, in a self-describing format.</summary>
    public byte[] EncodeDynamic(object? value) => ToBytes(DynamicShape.Box, value);

    /// <summary>Encodes a value as a type that is known only at run time.</summary>
    /// <exception cref="TagException">The value is not of that type, or no code was generated for the type.</exception>
    public byte[] EncodeObject(object? value, Type type) => ShapeRegistry.Find(type).EncodeObject(this, value);

    /// <inheritdoc cref="EncodeObject(object?, Type)"/>
    public void EncodeObject(Stream output, object? value, Type type) =>
        ShapeRegistry.Find(type).EncodeObject(this, output, value);

    /// <inheritdoc cref="EncodeObject(object?, Type)"/>
    public Task EncodeObjectAsync(Stream output, object? value, Type type, CancellationToken cancel = default) =>
        ShapeRegistry.Find(type).EncodeObjectAsync(this, output, value, cancel);
}
