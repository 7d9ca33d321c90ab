using System.Buffers;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Writes the items of one stream, in batches while they come without a wait.</summary>
internal sealed class ItemWriter<T>(Codec codec, ShapeBox<T> shape, bool asList)
{
    private const int BatchBytes = 32 * 1024;

    private readonly ItemJoiner joiner = codec.CreateJoiner(shape.Info.Root(codec.Profile), asList);
    private readonly ArrayBufferWriter<byte> batch = new();
    private bool hasBegun;

    public async Task WriteAllAsync(Stream output, IAsyncEnumerable<T> values, CancellationToken cancel)
    {
        IAsyncEnumerator<T> items = values.GetAsyncEnumerator(cancel);
        await using (items.ConfigureAwait(false))
        {
            while (await MoveNextAsync(items, output, cancel).ConfigureAwait(false))
            {
                Append(items.Current, isEnd: false);
                if (batch.WrittenCount >= BatchBytes)
                    await FlushAsync(output, cancel).ConfigureAwait(false);
            }
        }

        Append(default, isEnd: true);
        await FlushAsync(output, cancel).ConfigureAwait(false);
    }

    private ValueTask<bool> MoveNextAsync(IAsyncEnumerator<T> items, Stream output, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        ValueTask<bool> next = items.MoveNextAsync();
        return next.IsCompleted || batch.WrittenCount == 0 ? next : FlushMeanwhileAsync(next.AsTask(), output, cancel);
    }

    private async ValueTask<bool> FlushMeanwhileAsync(Task<bool> next, Stream output, CancellationToken cancel)
    {
        try
        {
            await FlushAsync(output, cancel).ConfigureAwait(false);
        }
        finally
        {
            // An enumerator must not be disposed of while it is moving.
            await ((Task)next).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return await next.ConfigureAwait(false);
    }

    private async ValueTask FlushAsync(Stream output, CancellationToken cancel)
    {
        await output.WriteAsync(batch.WrittenMemory, cancel).ConfigureAwait(false);
        await output.FlushAsync(cancel).ConfigureAwait(false);
        batch.ResetWrittenCount();
    }

    private void Append(T? item, bool isEnd)
    {
        var bytes = new Output(batch.GetSpan(), codec.MaxBytes);
        if (!hasBegun)
            joiner.Begin(ref bytes);

        if (isEnd)
        {
            joiner.End(ref bytes);
        }
        else
        {
            joiner.BeforeItem(ref bytes);
            codec.WriteValue(shape, ref bytes, item!, joiner);
            joiner.AfterItem(ref bytes);
            joiner.Count++;
        }

        if (codec is TextCodec { Encoding: { } encoding })
            Encodings.FromUtf8(ref bytes, encoding, atStart: !hasBegun);
        if (bytes.IsInPlace)
            batch.Advance(bytes.Length);
        else
            batch.Write(bytes.Written);

        hasBegun = true;
        bytes.Dispose();
    }
}
