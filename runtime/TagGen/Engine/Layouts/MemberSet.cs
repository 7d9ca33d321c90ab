using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>One bit for each member of a type. The generator refuses types with more members than fit.</summary>
[InlineArray(Words)]
internal struct MemberSet
{
    private const int Words = 8;

    private ulong first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Contains(int index) => (this[(index >> 6) & (Words - 1)] & (1UL << index)) != 0;

    /// <summary>Adds a member, and tells whether it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int index)
    {
        // A store whose address depends on the index holds up the loads after it, so the first word has a path of its own.
        return index < 64 ? Add(ref first, index) : Add(ref this[(index >> 6) & (Words - 1)], index);
    }

    public void Remove(int index) => this[(index >> 6) & (Words - 1)] &= ~(1UL << index);

    /// <summary>Adds a member by its <see cref="Field.Bit"/>. False means that it is not new, or has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddQuickly(Field member)
    {
        ulong before = first;
        return (first = before | member.Bit) != before;
    }

    /// <summary>Whether this set has all of <paramref name="other"/>, in a type of <paramref name="count"/> members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Covers(in MemberSet other, int count)
    {
        ulong absent = other.first & ~first;
        for (int word = 1; word << 6 < count; word++)
            absent |= other[word] & ~this[word];

        return absent == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Add(ref ulong word, int index)
    {
        ulong before = word, after = before | (1UL << index);
        word = after;
        return after != before;
    }
}
