namespace TagGen.Testing;

public static class Yielding
{
    /// <summary>A sequence that gives each item only once, as one over a stream or a query's results does.</summary>
    public static IEnumerable<T> Once<T>(params T[] items)
    {
        var left = new Queue<T>(items);
        return Drain();

        IEnumerable<T> Drain()
        {
            while (left.TryDequeue(out T? item))
                yield return item;
        }
    }
}
