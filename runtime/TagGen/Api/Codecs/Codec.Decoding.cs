using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

public abstract partial record Codec
{
    /// <summary>Decodes a value.</summary>
    public T Decode<T>(ReadOnlySpan<byte> input)
        where T : ITagged<T> => FromBytes(BoxedTagged<T>.Tagged, input);

    /// <summary>Decodes a value from a string, in a text format.</summary>
    public T Decode<T>(string input)
        where T : ITagged<T> => FromText(BoxedTagged<T>.Tagged, input);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte})"/>
    public T Decode<T>(ReadOnlySequence<byte> input)
        where T : ITagged<T> => FromSequence(BoxedTagged<T>.Tagged, input);

    /// <summary>Decodes a value from the rest of a stream.</summary>
    public T Decode<T>(Stream input)
        where T : ITagged<T> => FromStream(BoxedTagged<T>.Tagged, input);

    /// <inheritdoc cref="Decode{T}(Stream)"/>
    public ValueTask<T> DecodeAsync<T>(Stream input, CancellationToken cancel = default)
        where T : ITagged<T> => FromStreamAsync(BoxedTagged<T>.Tagged, input, cancel);

    /// <summary>Decodes a value, or gives the errors.</summary>
    /// <remarks>
    /// Bad input costs no exception, except that one may be thrown and caught inside: by your own code, by the YAML or
    /// XML parser, or for JSON within a value, as in a <c>JsonNode</c> member or under the <c>json</c> rule.
    /// </remarks>
    public bool TryDecode<T>(ReadOnlySpan<byte> input, [NotNullWhen(true)] out T? value, out TagErrors errors)
        where T : ITagged<T>
    {
        value = default;
        return (errors = ReadBytes(BoxedTagged<T>.Tagged, input, ref value!, Reuse.None)).Count == 0;
    }

    /// <inheritdoc cref="TryDecode{T}(ReadOnlySpan{byte}, out T, out TagErrors)"/>
    public bool TryDecode<T>(string input, [NotNullWhen(true)] out T? value, out TagErrors errors)
        where T : ITagged<T>
    {
        value = default;
        return (errors = ReadText(BoxedTagged<T>.Tagged, input, ref value!, Reuse.None)).Count == 0;
    }

    /// <summary>
    /// Decodes into an existing value, reusing its storage: objects and dictionaries merge, lists are replaced. After an
    /// error, the target may hold some of the input.
    /// </summary>
    public void DecodeInto<T>(ReadOnlySpan<byte> input, ref T target)
        where T : ITagged<T> => ReadBytes(BoxedTagged<T>.Tagged, input, ref target, Reuse.Merge).ThrowIfAny();

    /// <inheritdoc cref="DecodeInto{T}(ReadOnlySpan{byte}, ref T)"/>
    public void DecodeInto<T>(string input, ref T target)
        where T : ITagged<T> => ReadText(BoxedTagged<T>.Tagged, input, ref target, Reuse.Merge).ThrowIfAny();

    /// <summary>Decodes a document that is a list: a root array, or the rows of a table.</summary>
    public List<T> DecodeList<T>(ReadOnlySpan<byte> input)
        where T : ITagged<T> => FromBytes(BoxedTagged<T>.Tagged.Lists, input);

    /// <inheritdoc cref="DecodeList{T}(ReadOnlySpan{byte})"/>
    public List<T> DecodeList<T>(string input)
        where T : ITagged<T> => FromText(BoxedTagged<T>.Tagged.Lists, input);

    /// <summary>Decodes the items of a stream as they arrive, in the memory of one. The first bad item ends it.</summary>
    public IEnumerable<T> DecodeStream<T>(Stream input)
        where T : ITagged<T> => ItemsOf(BoxedTagged<T>.Tagged, input);

    /// <inheritdoc cref="DecodeStream{T}"/>
    public IAsyncEnumerable<T> DecodeStreamAsync<T>(Stream input, CancellationToken cancel = default)
        where T : ITagged<T> => ItemsOfAsync(BoxedTagged<T>.Tagged, input, cancel);

    /// <summary>Decodes any value of a self-describing format into scalars, lists and dictionaries.</summary>
    public object? DecodeDynamic(ReadOnlySpan<byte> input) => FromBytes(DynamicShape.Box, input);

    /// <inheritdoc cref="DecodeDynamic(ReadOnlySpan{byte})"/>
    public object? DecodeDynamic(string input) => FromText(DynamicShape.Box, input);

    /// <summary>Decodes a value of a type that is known only at run time.</summary>
    /// <exception cref="TagException">The input is bad, or no code was generated for the type.</exception>
    public object? DecodeObject(ReadOnlySpan<byte> input, Type type) => ShapeRegistry.Find(type).DecodeObject(this, input);

    /// <inheritdoc cref="DecodeObject(ReadOnlySpan{byte}, Type)"/>
    public object? DecodeObject(string input, Type type) => ShapeRegistry.Find(type).DecodeObject(this, input);

    /// <inheritdoc cref="DecodeObject(ReadOnlySpan{byte}, Type)"/>
    public object? DecodeObject(Stream input, Type type)
    {
        using var whole = new InputBuffer();
        whole.Fill(input, MaxBytes);
        return DecodeObject(whole.Held, type);
    }

    /// <inheritdoc cref="DecodeObject(ReadOnlySpan{byte}, Type)"/>
    public async ValueTask<object?> DecodeObjectAsync(Stream input, Type type, CancellationToken cancel = default)
    {
        using var whole = new InputBuffer();
        await whole.FillAsync(input, MaxBytes, cancel).ConfigureAwait(false);
        return DecodeObject(whole.Held, type);
    }
}
