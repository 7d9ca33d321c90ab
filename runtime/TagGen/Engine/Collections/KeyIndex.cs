using System.Numerics;

namespace TagGen.Engine;

/// <summary>
/// A hash table in pooled memory for texts that its user keeps and compares. An entry is a positive number that leads the user
/// to a text, within a scope such as one map of many.
/// </summary>
internal struct KeyIndex
{
    private const int LeastSize = 64;

    private Slot[]? slots;
    private int size;
    private int count;

    /// <summary>The hash is seeded anew in each process, so an input cannot be made to collide.</summary>
    public static int Hash(int scope, ReadOnlySpan<byte> text)
    {
        var hash = default(HashCode);
        hash.Add(scope);
        hash.AddBytes(text);
        return hash.ToHashCode();
    }

    /// <summary>The next entry with this hash and scope, or 0. <paramref name="probe"/> starts as the hash.</summary>
    public readonly int NextCandidate(int hash, int scope, ref int probe)
    {
        while (slots is not null && slots[probe++ & (size - 1)] is { Entry: > 0 } slot)
        {
            if (slot.Hash == hash && slot.Scope == scope)
                return slot.Entry;
        }

        return 0;
    }

    /// <summary>Replaces the entry that <see cref="NextCandidate"/> gave last.</summary>
    public readonly void ReplaceCandidate(int probe, int entry)
    {
        ref Slot slot = ref slots![(probe - 1) & (size - 1)];
        slot = slot with { Entry = entry };
    }

    public void Add(int hash, int scope, int entry)
    {
        if (++count > size / 4 * 3)
            Grow();

        Put(new Slot(hash, scope, entry));
    }

    /// <summary>Forgets all entries, and gives the memory back.</summary>
    public void Clear()
    {
        if (slots is null)
            return;

        PooledArrays.Return(ref slots);
        this = default;
    }

    private readonly void Put(Slot slot)
    {
        int probe = slot.Hash;
        while (slots![probe & (size - 1)].Entry != 0)
            probe++;

        slots[probe & (size - 1)] = slot;
    }

    private void Grow()
    {
        Slot[] old = slots ?? [];
        int oldSize = size;
        slots = [];
        PooledArrays.Grow(ref slots, 0, Math.Max(oldSize * 2, LeastSize));
        size = 1 << BitOperations.Log2((uint)slots.Length);
        slots.AsSpan(0, size).Clear();
        foreach (Slot slot in old.AsSpan(0, oldSize))
        {
            if (slot.Entry != 0)
                Put(slot);
        }

        PooledArrays.Return(ref old);
    }

    private readonly record struct Slot(int Hash, int Scope, int Entry);
}
