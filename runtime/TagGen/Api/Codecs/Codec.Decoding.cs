using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

public abstract partial record Codec
{
    /// <summary>Decodes a value.</summary>
    public T Decode<T>(ReadOnlySpan<byte> input)
        where T : ITagged<T> => FromBytes<T, T>(input);

    /// <summary>Decodes a value from a string, in a text format.</summary>
    public T Decode<T>(string input)
        where T : ITagged<T> => FromText<T, T>(input);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte})"/>
    public T Decode<T>(ReadOnlySequence<byte> input)
        where T : ITagged<T>
    {
        if (input.IsSingleSegment)
            return Decode<T>(input.FirstSpan);

        using PooledBytes bytes = input.Length > MaxBytes ? throw TooLong() : PooledBytes.Rent((int)input.Length);
        input.CopyTo(bytes.Span);
        return Decode<T>(bytes.Span);
    }

    /// <summary>Decodes a value from the rest of a stream.</summary>
    public T Decode<T>(Stream input)
        where T : ITagged<T>
    {
        using var buffer = new InputBuffer();
        while (buffer.Held.Length <= MaxBytes && !buffer.IsFinal)
            buffer.Add(input.Read(buffer.Free().Span));

        return Decode<T>(buffer.Held);
    }

    /// <inheritdoc cref="Decode{T}(Stream)"/>
    public ValueTask<T> DecodeAsync<T>(Stream input, CancellationToken cancel = default)
        where T : ITagged<T> => FromStreamAsync<T, T>(input, cancel);

    /// <summary>Decodes a value, or gives the errors.</summary>
    /// <remarks>
    /// Bad input costs no exception, except that one may be thrown and caught inside: by your own code, by the YAML, TOML or
    /// XML parser, or for JSON within a value, as in a <c>JsonNode</c> member or under the <c>json</c> rule.
    /// </remarks>
    public bool TryDecode<T>(ReadOnlySpan<byte> input, [NotNullWhen(true)] out T? value, out TagErrors errors)
        where T : ITagged<T>
    {
        value = default;
        return (errors = ReadBytes<T, T>(input, ref value!, Reuse.None)).Count == 0;
    }

    /// <inheritdoc cref="TryDecode{T}(ReadOnlySpan{byte}, out T, out TagErrors)"/>
    public bool TryDecode<T>(string input, [NotNullWhen(true)] out T? value, out TagErrors errors)
        where T : ITagged<T>
    {
        value = default;
        return (errors = AsText().ReadString<T, T>(input, ref value!, Reuse.None)).Count == 0;
    }

    /// <summary>
    /// Decodes into an existing value, reusing its storage: objects and dictionaries merge, lists are replaced. After an
    /// error, the target may hold some of the input.
    /// </summary>
    public void DecodeInto<T>(ReadOnlySpan<byte> input, ref T target)
        where T : ITagged<T> => ReadBytes<T, T>(input, ref target, Reuse.Merge).ThrowIfAny();

    /// <inheritdoc cref="DecodeInto{T}(ReadOnlySpan{byte}, ref T)"/>
    public void DecodeInto<T>(string input, ref T target)
        where T : ITagged<T> => AsText().ReadString<T, T>(input, ref target, Reuse.Merge).ThrowIfAny();

    /// <summary>Decodes a document that is a list: a root array, or the rows of a table.</summary>
    public List<T> DecodeList<T>(ReadOnlySpan<byte> input)
        where T : ITagged<T> => FromBytes<List<T>, ListShape<T, T>>(input);

    /// <inheritdoc cref="DecodeList{T}(ReadOnlySpan{byte})"/>
    public List<T> DecodeList<T>(string input)
        where T : ITagged<T> => FromText<List<T>, ListShape<T, T>>(input);

    /// <summary>Decodes the items of a stream as they arrive, in the memory of one. The first bad item ends it.</summary>
    public IEnumerable<T> DecodeStream<T>(Stream input)
        where T : ITagged<T>
    {
        using var items = new ItemReader<T>(this);
        while (!items.IsAtEnd)
        {
            if (items.TryRead(out T? item))
                yield return item;
            else if (!items.IsAtEnd)
                items.Add(input.Read(items.Free().Span));
        }
    }

    /// <inheritdoc cref="DecodeStream{T}"/>
    public async IAsyncEnumerable<T> DecodeStreamAsync<T>(
        Stream input, [EnumeratorCancellation] CancellationToken cancel = default)
        where T : ITagged<T>
    {
        using var items = new ItemReader<T>(this);
        while (!items.IsAtEnd)
        {
            cancel.ThrowIfCancellationRequested();
            if (items.TryRead(out T? item))
                yield return item;
            else if (!items.IsAtEnd)
                items.Add(await input.ReadAsync(items.Free(), cancel).ConfigureAwait(false));
        }
    }

    /// <summary>Decodes any value of a self-describing format into scalars, lists and dictionaries.</summary>
    public object? DecodeDynamic(ReadOnlySpan<byte> input) => FromBytes<object?, AnyDynamic>(input);

    /// <inheritdoc cref="DecodeDynamic(ReadOnlySpan{byte})"/>
    public object? DecodeDynamic(string input) => FromText<object?, AnyDynamic>(input);

    internal T FromBytes<T, TShape>(ReadOnlySpan<byte> input)
        where TShape : IShape<T>
    {
        T value = default!;
        ReadBytes<T, TShape>(input, ref value, Reuse.None).ThrowIfAny();
        return value;
    }

    internal async ValueTask<T> FromStreamAsync<T, TShape>(Stream input, CancellationToken cancel)
        where TShape : IShape<T>
    {
        using var buffer = new InputBuffer();
        while (buffer.Held.Length <= MaxBytes && !buffer.IsFinal)
        {
            cancel.ThrowIfCancellationRequested();
            buffer.Add(await input.ReadAsync(buffer.Free(), cancel).ConfigureAwait(false));
        }

        return FromBytes<T, TShape>(buffer.Held);
    }

    internal T FromText<T, TShape>(string input)
        where TShape : IShape<T>
    {
        T value = default!;
        AsText().ReadString<T, TShape>(input, ref value, Reuse.None).ThrowIfAny();
        return value;
    }

    internal TagErrors ReadBytes<T, TShape>(ReadOnlySpan<byte> input, ref T value, Reuse reuse)
        where TShape : IShape<T>
    {
        if (input.Length > MaxBytes)
            return TooLong().Errors;

        return this is TextCodec text
            ? text.ReadEncoded<T, TShape>(input, ref value, reuse)
            : DecodePasses.Run<T, TShape>(this, input, ref value, new DecodeRequest(reuse));
    }

    internal TagException TooLong(Position position = default) =>
        new(new TagErrors(position.Error(TagErrorKind.Limit, $"the input is longer than MaxBytes ({MaxBytes})")));
}
