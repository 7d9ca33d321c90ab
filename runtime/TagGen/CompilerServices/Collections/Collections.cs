using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Works on a collection of any type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Collections
{
    /// <summary>Replaces the content of a get-only member. One that is null or read-only is left alone.</summary>
    public static void Fill<T>(IEnumerable<T>? target, IEnumerable<T>? source)
    {
        if (target is not ICollection<T> { IsReadOnly: false } collection || ReferenceEquals(target, source))
            return;

        collection.Clear();
        foreach (T item in source ?? [])
            collection.Add(item);
    }

    /// <summary>Adds items to a new collection.</summary>
    public static TCollection With<TCollection, T>(TCollection empty, ReadOnlySpan<T> items)
        where TCollection : ICollection<T>
    {
        foreach (T item in items)
            empty.Add(item);

        return empty;
    }

    /// <summary>The order in which to push items, so that a stack gives them in their order.</summary>
    public static T[] Reversed<T>(ReadOnlySpan<T> items)
    {
        T[] reversed = [.. items];
        Array.Reverse(reversed);
        return reversed;
    }

    /// <summary>The elements as a span: in place where the type allows, or else in <paramref name="copy"/>.</summary>
    internal static ReadOnlySpan<T> View<TCollection, T>(TCollection value, scoped ref Scratch<T> copy)
        where TCollection : IEnumerable<T>
    {
        if (typeof(TCollection) == typeof(ImmutableArray<T>))
            return Unsafe.As<TCollection, ImmutableArray<T>>(ref value).AsSpan();

        switch (value)
        {
            case List<T> list:
                return CollectionsMarshal.AsSpan(list);
            case T[] array:
                return array;
            default:
                copy.AddItems(value);
                return copy.Items;
        }
    }

    /// <summary>A set that compares as <paramref name="model"/> does, or null if that is no set with a comparer.</summary>
    internal static object? WithComparerOf<T>(object model, T[] items) => model switch
    {
        HashSet<T> set => new HashSet<T>(items, set.Comparer),
        SortedSet<T> set => new SortedSet<T>(items, set.Comparer),
        IImmutableSet<T> set => set.Clear().Union(items),
        _ => null,
    };

    /// <summary>A dictionary that compares as <paramref name="model"/> does, or null if the default will do.</summary>
    internal static object? WithComparerOf<TKey, TValue>(object model, Dictionary<TKey, TValue> entries)
        where TKey : notnull => model switch
        {
            Dictionary<TKey, TValue> => entries,
            SortedDictionary<TKey, TValue> map => new SortedDictionary<TKey, TValue>(entries, map.Comparer),
            SortedList<TKey, TValue> map => new SortedList<TKey, TValue>(entries, map.Comparer),
            IImmutableDictionary<TKey, TValue> map => map.Clear().AddRange(entries),
            _ => null,
        };
}
