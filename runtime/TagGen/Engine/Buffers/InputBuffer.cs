namespace TagGen.Engine;

/// <summary>The bytes that have arrived and are not yet consumed, in one piece of pooled memory.</summary>
internal sealed class InputBuffer : IDisposable
{
    private const int LeastFree = 4096;
    private const int FirstSize = 32 * 1024;

    private byte[] array = PooledArrays.Rent<byte>(FirstSize);
    private int start;
    private int end;

    public ReadOnlySpan<byte> Held => array.AsSpan(start, end - start);

    /// <summary>Whether the source has ended.</summary>
    public bool IsFinal { get; set; }

    /// <summary>Room for the next bytes.</summary>
    public Memory<byte> Free(int least = LeastFree)
    {
        if (array.Length - end < least)
            MakeRoom(least);

        return array.AsMemory(end);
    }

    /// <summary>Takes the result of a stream's read, where 0 means its end.</summary>
    public void Add(int count)
    {
        end += count;
        IsFinal = count == 0;
    }

    /// <summary>Reads the rest of a stream, but stops soon after <paramref name="maxBytes"/>.</summary>
    public void Fill(Stream input, int maxBytes)
    {
        while (Held.Length <= maxBytes && !IsFinal)
            Add(input.Read(Free().Span));
    }

    /// <inheritdoc cref="Fill"/>
    public async ValueTask FillAsync(Stream input, int maxBytes, CancellationToken cancel)
    {
        while (Held.Length <= maxBytes && !IsFinal)
        {
            cancel.ThrowIfCancellationRequested();
            Add(await input.ReadAsync(Free(), cancel).ConfigureAwait(false));
        }
    }

    public void Advance(int count) => end += count;

    public void Consume(int count) => start += count;

    public void Dispose()
    {
        PooledArrays.Return(array);
        array = [];
        start = 0;
        end = 0;
    }

    // Moving is worth it only if it frees half of the array; otherwise the time could grow with the square.
    private void MakeRoom(int least)
    {
        int length = Held.Length;
        if ((long)length + least <= array.Length / 2)
            Held.CopyTo(array);
        else
            array = PooledArrays.Grow(Held, least, array);

        start = 0;
        end = length;
    }
}
