using System.Buffers;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>Rents, grows and returns the arrays behind every temporary buffer.</summary>
internal static class PooledArrays
{
    public static T[] Rent<T>(int length) => Pool<T>.IsUsable ? ArrayPool<T>.Shared.Rent(length) : new T[length];

    /// <summary>Returns an array. What it has <paramref name="used"/> is cleared, if that could keep objects alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Return<T>(T[] array, int used = 0)
    {
        if (!Pool<T>.IsUsable)
            return;

        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            array.AsSpan(0, used).Clear();
        ArrayPool<T>.Shared.Return(array);
    }

    /// <summary>Moves items to a larger array. It at least doubles, so that growing takes linear time.</summary>
    /// <param name="held">The items, which end up at the start.</param>
    /// <param name="more">How many more places are needed.</param>
    /// <param name="rented">The array to return afterwards; null if the items lie in the caller's own memory.</param>
    /// <param name="least">The smallest length that is worth renting.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] Grow<T>(scoped ReadOnlySpan<T> held, int more, T[]? rented, int least = 0)
    {
        long needed = (long)held.Length + more;
        if (more < 0 || needed > Array.MaxLength)
            throw new TagException(TagErrorKind.Limit, "the data is larger than one array can be; lower MaxBytes");

        long doubled = Math.Max(2L * (rented?.Length ?? held.Length), least);
        T[] larger = Rent<T>((int)Math.Clamp(doubled, needed, Array.MaxLength));
        held.CopyTo(larger);
        if (rented is not null)
            Return(rented, held.Length);
        return larger;
    }

    /// <summary>Grows an array that is rented or empty, and keeps what is used of it.</summary>
    public static void Grow<T>(ref T[] array, int used, int more) =>
        array = Grow(array.AsSpan(0, used), more, array.Length == 0 ? null : array);

    /// <summary>Returns an array that is rented or empty, and leaves an empty one in its place.</summary>
    public static void Return<T>(ref T[] array)
    {
        if (array.Length > 0)
            Return(array, array.Length);

        array = [];
    }

    /// <summary>For memory that a thread keeps between uses: returns an array unless it is small.</summary>
    public static void ReturnIfLarge<T>(ref T[] array)
    {
        const int MostKeptBytes = 16 * 1024;
        if (array.Length > MostKeptBytes / Unsafe.SizeOf<T>())
            Return(ref array);
    }

    private static class Pool<T>
    {
        // A shared pool lives for good, so one of a plugin's type would keep the plugin from unloading.
        public static readonly bool IsUsable = !typeof(T).IsCollectible;
    }
}
