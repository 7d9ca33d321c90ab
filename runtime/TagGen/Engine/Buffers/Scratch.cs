using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>A list for temporary use that starts in the caller's memory and moves to pooled memory when that is full.</summary>
internal ref struct Scratch<T>(Span<T> initial)
{
    private const int LeastRented = 64;

    public int Count;

    private Span<T> items = initial;
    private T[]? rented;

    public readonly Span<T> Items
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => items[..Count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == items.Length)
            Grow(1);

        items[Count++] = item;
    }

    public void AddRange(scoped ReadOnlySpan<T> range)
    {
        range.CopyTo(Reserve(range.Length));
        Count += range.Length;
    }

    /// <summary>
    /// Adds a collection's items without the enumerator that <c>foreach</c> would allocate. Its count is trusted, so it must
    /// be of a type that no other thread may change.
    /// </summary>
    public void AddAll(ICollection<T> source)
    {
        int count = source.Count;
        Grow(count);

        // Even a collection that is misused must not show what the array held before.
        items.Slice(Count, count).Clear();
        source.CopyTo(rented!, Count);
        Count += count;
    }

    public void AddEach(IEnumerable<T> source)
    {
        foreach (T item in source)
            Add(item);
    }

    /// <summary>At least <paramref name="count"/> places to write to. Add what was used to <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Reserve(int count)
    {
        if (items.Length - Count < count)
            Grow(count);

        return items[Count..];
    }

    /// <summary>Copies the items to their final place, and ends the use of this list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(Span<T> target)
    {
        // For a few values, a call to copy them costs more than a loop.
        if (Count > 4 || RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            Items.CopyTo(target);
        }
        else
        {
            for (int i = 0; i < Count; i++)
                target[i] = items[i];
        }

        Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (rented is null)
            return;

        PooledArrays.Return(rented, Count);
        rented = null;
        items = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Grow(int count) => items = rented = PooledArrays.Grow(Items, count, rented, LeastRented);
}

/// <summary>Room on the stack for a short list, so that most lists never touch the pool.</summary>
[InlineArray(8)]
internal struct FewItems<T>
{
    private T first;
}
