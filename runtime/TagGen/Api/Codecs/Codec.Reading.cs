using System.Buffers;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen;

// The decoding calls, for the root of any shape.
public abstract partial record Codec
{
    internal T FromBytes<T>(ShapeBox<T> shape, ReadOnlySpan<byte> input)
    {
        T value = default!;
        ReadBytes(shape, input, ref value, Reuse.None).ThrowIfAny();
        return value;
    }

    internal T FromText<T>(ShapeBox<T> shape, string input)
    {
        T value = default!;
        ReadText(shape, input, ref value, Reuse.None).ThrowIfAny();
        return value;
    }

    internal T FromSequence<T>(ShapeBox<T> shape, ReadOnlySequence<byte> input)
    {
        if (input.IsSingleSegment)
            return FromBytes(shape, input.FirstSpan);
        if (input.Length > MaxBytes)
            throw TooLong();

        using PooledBytes bytes = PooledBytes.Rent((int)input.Length);
        input.CopyTo(bytes.Span);
        return FromBytes(shape, bytes.Span);
    }

    internal T FromStream<T>(ShapeBox<T> shape, Stream input)
    {
        using var whole = new InputBuffer();
        whole.Fill(input, MaxBytes);
        return FromBytes(shape, whole.Held);
    }

    internal async ValueTask<T> FromStreamAsync<T>(ShapeBox<T> shape, Stream input, CancellationToken cancel)
    {
        using var whole = new InputBuffer();
        await whole.FillAsync(input, MaxBytes, cancel).ConfigureAwait(false);
        return FromBytes(shape, whole.Held);
    }

    internal IEnumerable<T> ItemsOf<T>(ShapeBox<T> shape, Stream input)
    {
        using var items = new ItemReader<T>(this, shape);
        while (!items.IsAtEnd)
        {
            if (items.TryRead(out T? item))
                yield return item;
            else if (!items.IsAtEnd)
                items.Add(input.Read(items.Free().Span));
        }
    }

    internal async IAsyncEnumerable<T> ItemsOfAsync<T>(
        ShapeBox<T> shape, Stream input, [EnumeratorCancellation] CancellationToken cancel)
    {
        using var items = new ItemReader<T>(this, shape);
        while (!items.IsAtEnd)
        {
            cancel.ThrowIfCancellationRequested();
            if (items.TryRead(out T? item))
                yield return item;
            else if (!items.IsAtEnd)
                items.Add(await input.ReadAsync(items.Free(), cancel).ConfigureAwait(false));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TagErrors ReadBytes<T>(ShapeBox<T> shape, ReadOnlySpan<byte> input, ref T value, Reuse reuse)
    {
        if (input.Length > MaxBytes)
            return TooLong().Errors;

        // A byte-order mark begins with 0, or with a byte beyond ASCII.
        return OtherEncoding is null && DirectReaderOf(shape, reuse) is { } direct && input is [> 0 and < 0x80, ..]
            ? DecodePasses.RunDirect(this, shape, direct, input, ref value)
            : ReadGenerically(shape, input, ref value, reuse);
    }

    internal TagErrors ReadText<T>(ShapeBox<T> shape, string input, ref T value, Reuse reuse) =>
        AsText().ReadString(shape, input, ref value, reuse);

    internal TagException TooLong(Position position = default) =>
        new(new TagErrors(position.Error(TagErrorKind.Limit, $"the input is longer than MaxBytes ({MaxBytes})")));

    private TagErrors ReadGenerically<T>(ShapeBox<T> shape, ReadOnlySpan<byte> input, ref T value, Reuse reuse) =>
        this is TextCodec text
            ? text.ReadEncoded(shape, input, ref value, reuse)
            : DecodePasses.Run(this, shape, input, ref value, new DecodeRequest(reuse));
}
