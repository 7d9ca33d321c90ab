namespace TagGen.Testing;

public static class Allocations
{
    /// <summary>The bytes that one call allocates once tables and pools are warm.</summary>
    public static long Of(Action action)
    {
        // The least of a few, since a collection on another thread may empty a pool in between.
        long least = long.MaxValue;
        for (int round = 0; round < 5; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            action();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return least;
    }
}
