using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Copies what a collection holds, in one enumeration. Copying by its count would spare the enumerator, but another thread
/// may change a concurrent collection between the two. So only the types that allow no such change are copied that way.
/// </summary>
internal static class Snapshots
{
    public static void AddItems<T>(this ref Scratch<T> copy, IEnumerable<T> source)
    {
        switch (source)
        {
            case HashSet<T> or SortedSet<T> or LinkedList<T> or ReadOnlySet<T> or ImmutableList<T> or ImmutableHashSet<T>
                or ImmutableSortedSet<T> or FrozenSet<T>:
                copy.AddAll((ICollection<T>)source);
                break;
            case IReadOnlyList<T> list:
                copy.AddIndexed(list);
                break;
            case Queue<T> queue:
                foreach (T item in queue)
                    copy.Add(item);
                break;
            case Stack<T> stack:
                foreach (T item in stack)
                    copy.Add(item);
                break;
            default:
                copy.AddEach(source);
                break;
        }
    }

    public static void AddEntries<TKey, TValue>(
        this ref Scratch<KeyValuePair<TKey, TValue>> copy, IEnumerable<KeyValuePair<TKey, TValue>> source)
        where TKey : notnull
    {
        switch (source)
        {
            case Dictionary<TKey, TValue> or SortedDictionary<TKey, TValue> or SortedList<TKey, TValue>
                or OrderedDictionary<TKey, TValue> or ImmutableDictionary<TKey, TValue>
                or ImmutableSortedDictionary<TKey, TValue> or FrozenDictionary<TKey, TValue>:
                copy.AddAll((ICollection<KeyValuePair<TKey, TValue>>)source);
                break;
            case ReadOnlyDictionary<TKey, TValue> view:
                copy.AddEntries(Views<TKey, TValue>.Behind(view));
                break;
            default:
                copy.AddEach(source);
                break;
        }
    }

    /// <summary>How many items there are, or null if only enumerating them would tell.</summary>
    public static int? CountOf<T>(IEnumerable<T> items) => items switch
    {
        IReadOnlyCollection<T> counted => counted.Count,
        ICollection<T> counted => counted.Count,
        _ => null,
    };

    /// <summary>The items as a collection. A sequence that works them out may not give them a second time.</summary>
    public static IEnumerable<T> Counted<T>(IEnumerable<T> items) => CountOf(items) is null ? ToList(items) : items;

    public static List<T> ToList<T>(IEnumerable<T> items)
    {
        var list = new List<T>();
        foreach (T item in items)
            list.Add(item);
        return list;
    }

    private static void AddIndexed<T>(this ref Scratch<T> copy, IReadOnlyList<T> list)
    {
        int start = copy.Count;
        try
        {
            for (int i = 0; i < list.Count; i++)
                copy.Add(list[i]);
        }
        catch (Exception shrunk) when (shrunk is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            copy.Items[start..].Clear();
            copy.Count = start;
            copy.AddEach(list);
        }
    }

    private static class Views<TKey, TValue>
        where TKey : notnull
    {
        [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Dictionary")]
        public static extern IDictionary<TKey, TValue> Behind(ReadOnlyDictionary<TKey, TValue> view);
    }
}
