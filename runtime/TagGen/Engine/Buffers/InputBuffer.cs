using System.Buffers;

namespace TagGen.Engine;

/// <summary>The bytes that have arrived and are not yet consumed, in one piece of pooled memory.</summary>
internal sealed class InputBuffer : IDisposable
{
    private const int LeastFree = 4096;
    private const int FirstSize = 32 * 1024;

    private byte[] array = ArrayPool<byte>.Shared.Rent(FirstSize);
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
    public void Add(int count) => (end, IsFinal) = (end + count, count == 0);

    public void Advance(int count) => end += count;

    public void Consume(int count) => start += count;

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(array);
        (array, start, end) = ([], 0, 0);
    }

    // Moving is worth it only if it frees half of the array; otherwise the time could grow with the square.
    private void MakeRoom(int least)
    {
        long needed = (long)Held.Length + least;
        if (needed > Array.MaxLength)
            throw new TagException(TagErrorKind.Limit, "the input is longer than one array can be; lower MaxBytes");

        byte[] target = needed <= array.Length / 2
            ? array
            : ArrayPool<byte>.Shared.Rent((int)Math.Clamp(array.Length * 2L, needed, Array.MaxLength));
        Held.CopyTo(target);
        if (target != array)
            ArrayPool<byte>.Shared.Return(array);

        (array, start, end) = (target, 0, end - start);
    }
}
