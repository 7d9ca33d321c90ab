using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// The bytes written so far, in one piece, so that a format can go back and patch them. It starts in the caller's
/// memory and moves to pooled memory when that is full.
/// </summary>
internal ref struct Output(Span<byte> initial, int maxBytes)
{
    private const int LeastRented = 16 * 1024;

    public int Length;

    private Span<byte> buffer = initial;
    private byte[]? rented;
    private int maxBytes = maxBytes;

    /// <summary>How many bytes have gone to a stream already.</summary>
    private int dropped;

    public readonly Span<byte> Written => buffer[..Length];

    /// <summary>What was written, and the room after it.</summary>
    public readonly Span<byte> Buffer => buffer;

    /// <summary>The same as memory, once it is no longer in place.</summary>
    public readonly ReadOnlyMemory<byte> Pooled => rented;

    /// <summary>Whether the bytes are still in the memory that the caller gave.</summary>
    public readonly bool IsInPlace => rented is null;

    /// <summary>Code that asks this, and leaves growing to its last call, has no registers to save.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool HasRoom(int count) => buffer.Length - Length >= count;

    /// <summary>At least <paramref name="count"/> bytes to write to. Add what was used to <see cref="Length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (buffer.Length - Length < count)
            Grow(count);

        return Unchecked.Tail(buffer, Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte value)
    {
        Unchecked.Write(Reserve(1), 0, value);
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(scoped ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(scoped in Literal literal)
    {
        int length = Length;
        if (buffer.Length - length < literal.Room)
        {
            WriteLong(literal.Bytes);
            return;
        }

        Span<byte> target = buffer;
        Length = length + literal.Length;
        Unchecked.Write(target, length, literal.Padded);
    }

    /// <summary>Writes one byte and then a literal, with one check for room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(byte first, scoped in Literal literal)
    {
        int length = Length;
        if (buffer.Length - length <= literal.Room)
        {
            WriteLong(first, literal.Bytes);
            return;
        }

        Span<byte> target = buffer;
        Length = length + 1 + literal.Length;
        Unchecked.Write(target, length, first);
        Unchecked.Write(target, length + 1, literal.Padded);
    }

    /// <summary>
    /// Puts brackets around what was written from <paramref name="start"/> on. The first replaces its first byte.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enclose(int start, byte opening, byte closing)
    {
        Reserve(2);
        Span<byte> target = buffer;
        int end = Math.Max(Length, start + 1);
        Length = end + 1;
        Unchecked.Write(target, start, opening);
        Unchecked.Write(target, end, closing);
    }

    /// <summary>Changes a byte that was written before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Patch(int position, byte value) => buffer[position] = value;

    /// <summary>
    /// Gives <paramref name="oldCount"/> written bytes a new length, moving all that follows, and returns them.
    /// </summary>
    public Span<byte> Resize(int position, int oldCount, int newCount)
    {
        Reserve(Math.Max(0, newCount - oldCount));
        buffer[(position + oldCount)..Length].CopyTo(buffer[(position + newCount)..]);
        Length += newCount - oldCount;
        return buffer.Slice(position, newCount);
    }

    /// <summary>Copies field by field. A block copy of fields that were just stored stalls the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeOver(scoped in Output other)
    {
        Length = other.Length;
        buffer = Unchecked.Tail(other.buffer, 0);
        rented = other.rented;
        dropped = other.dropped;
        maxBytes = other.maxBytes;
    }

    /// <summary>Goes on from a copy that was written to. While that is in place, only its length has changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeBack(scoped in Output copy)
    {
        if (copy.IsInPlace)
            Length = copy.Length;
        else
            TakeOver(copy);
    }

    /// <summary>Forgets the first bytes, which still count toward the limit.</summary>
    public void Drop(int count)
    {
        Resize(0, count, 0);
        dropped += count;
    }

    /// <summary>Hands over the bytes, in pooled memory that the caller disposes of.</summary>
    public PooledBytes Detach()
    {
        if (rented is null)
            Grow(0);

        var bytes = new PooledBytes(rented!, Length);
        rented = null;
        buffer = default;
        Length = 0;
        return bytes;
    }

    public readonly void ThrowIfTooLong()
    {
        if (Length > maxBytes - dropped)
            throw TooLong();
    }

    public void Dispose()
    {
        if (rented is not null)
            Detach().Dispose();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteLong(byte[] bytes) => Write(bytes);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteLong(byte first, byte[] bytes)
    {
        Write(first);
        Write(bytes);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        ThrowIfTooLong();
        if (count < 0 || (long)Length + count > Array.MaxLength)
            throw TooLong();

        buffer = rented = PooledArrays.Grow(Written, count, rented, LeastRented);
    }

    private readonly TagException TooLong() => new(TagErrorKind.Limit, $"the output is longer than MaxBytes ({maxBytes})");
}
