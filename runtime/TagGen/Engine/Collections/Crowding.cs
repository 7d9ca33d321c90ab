using System.Buffers;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Finds keys that would share buckets so much that filling a hash table takes quadratic time. Strings need no such care,
/// since the base library changes their hash when that happens.
/// </summary>
internal static class Crowding
{
    /// <summary>How many comparisons a key may cost on average.</summary>
    private const int MostStepsPerKey = 64;

    public static bool IsCrowded<TKey>(ReadOnlySpan<TKey> keys) =>
        keys.Length > MostStepsPerKey * 2 && typeof(TKey) != typeof(string) && TakesTooManySteps(keys);

    public static T Refuse<T>(ref Pass pass, Position position)
    {
        pass.Stop(
            TagErrorKind.Limit, $"keys collide in a hash table more than the limit of {MostStepsPerKey} times each", position);
        return default!;
    }

    // A rehearsal in a table of the size that the base library picks.
    private static bool TakesTooManySteps<TKey>(ReadOnlySpan<TKey> keys)
    {
        int buckets = PrimeSizes.AtLeast(keys.Length);
        int[] links = ArrayPool<int>.Shared.Rent(buckets + keys.Length + 1);
        Span<int> heads = links.AsSpan(0, buckets), next = links.AsSpan(buckets);
        heads.Clear();
        long stepsLeft = (long)keys.Length * MostStepsPerKey;
        for (int i = 0; i < keys.Length && stepsLeft >= 0; i++)
        {
            ref int head = ref heads[(int)((uint)(keys[i]?.GetHashCode() ?? 0) % buckets)];
            int link = head;
            for (; link != 0 && !EqualityComparer<TKey>.Default.Equals(keys[link - 1], keys[i]); link = next[link])
                stepsLeft--;

            if (link == 0)
            {
                next[i + 1] = head;
                head = i + 1;
            }
        }

        ArrayPool<int>.Shared.Return(links);
        return stepsLeft < 0;
    }

    // The base library does not tell its sizes, so each is learnt once from a set, and then remembered.
    private static class PrimeSizes
    {
        private static readonly List<(int Least, int Size)> Known = [];

        public static int AtLeast(int count)
        {
            lock (Known)
            {
                int index = 0;
                while (index < Known.Count && (count < Known[index].Least || count > Known[index].Size))
                    index++;

                if (index < Known.Count)
                    return Known[index].Size;

                int size = new HashSet<bool>().EnsureCapacity(count);
                Known.RemoveAll(range => range.Size == size);
                Known.Add((count, size));
                return size;
            }
        }
    }
}

/// <summary>Hashes all the bits of a key with a seed that differs in each process.</summary>
internal sealed class SeededComparer<T> : IEqualityComparer<T>
{
    /// <summary>Null for a type whose equal values may differ in their bits.</summary>
    public static SeededComparer<T>? Instance { get; } =
        typeof(T) == typeof(long) || typeof(T) == typeof(ulong) || typeof(T) == typeof(int) || typeof(T) == typeof(uint)
        || typeof(T) == typeof(Guid) || typeof(T) == typeof(TimeSpan) ? new() : null;

    public bool Equals(T? x, T? y) => EqualityComparer<T>.Default.Equals(x, y);

    public int GetHashCode(T obj) => Unsafe.SizeOf<T>() switch
    {
        sizeof(int) => HashCode.Combine(obj),
        sizeof(long) => Mix(Unsafe.BitCast<T, ulong>(obj), 0),
        _ => Mix((ulong)Unsafe.BitCast<T, UInt128>(obj), (ulong)(Unsafe.BitCast<T, UInt128>(obj) >> 64)),
    };

    private static int Mix(ulong low, ulong high) =>
        HashCode.Combine((uint)low, (uint)(low >> 32), (uint)high, (uint)(high >> 32));
}
