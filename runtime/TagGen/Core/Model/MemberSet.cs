using System.Runtime.CompilerServices;

namespace TagGen;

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
        ref ulong word = ref this[(index >> 6) & (Words - 1)];
        ulong before = word;
        word = before | (1UL << index);
        return word != before;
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
}
