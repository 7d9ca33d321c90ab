using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>What generated rules call, beside the string formats. A null string or collection counts as empty.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Checks
{
    /// <summary>Up to this many, comparing all pairs is faster than a set, and allocates nothing.</summary>
    private const int FewElements = 64;

    /// <summary>Whether a text has at least so many code points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAtLeast(string? text, int count) =>
        text is null ? count == 0 : (text.Length + 1) / 2 >= count || TextRules.CountCodePoints(text) >= count;

    /// <summary>Whether a text has at most so many code points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasAtMost(string? text, int count) =>
        text is null || text.Length <= count || TextRules.CountCodePoints(text) <= count;

    /// <summary>The number of elements.</summary>
    public static int Count<T>(IEnumerable<T>? items) =>
        items is IReadOnlyCollection<T> counted ? counted.Count : items?.Count() ?? 0;

    /// <summary>A collection as it is, and a copy of any other sequence, which might yield only once.</summary>
    public static IEnumerable<T>? Repeatable<T>(IEnumerable<T>? items) =>
        items is null or IReadOnlyCollection<T> or ICollection<T> ? items : items.ToArray();

    /// <inheritdoc cref="Repeatable{T}(IEnumerable{T})"/>
    public static Optional<IEnumerable<T>?> Repeatable<T>(Optional<IEnumerable<T>?> items) =>
        items.HasValue ? new(Repeatable(items.Value)) : items;

    /// <summary>The elements of a collection behind an interface, whose own enumerator would be allocated.</summary>
    public static Elements<T> Items<T>(IEnumerable<T> items) => new(items);

    /// <summary>The text of a value that is serialized as text.</summary>
    public static string Text<T>(T value) =>
        value is Uri uri ? uri.OriginalString : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    /// <summary>Whether two values are equal by their own definition.</summary>
    public static bool AreEqual<T>(T left, T right) => EqualityComparer<T>.Default.Equals(left, right);

    /// <summary>Compares a time with the present. An unspecified one counts as UTC.</summary>
    public static int CompareWithNow(DateTime time) => DateTimeScalar.UtcTicks(time).CompareTo(DateTime.UtcNow.Ticks);

    /// <summary>Compares a time with the present.</summary>
    public static int CompareWithNow(DateTimeOffset time) => time.CompareTo(DateTimeOffset.UtcNow);

    /// <summary>Compares a date with today's in UTC.</summary>
    public static int CompareWithNow(DateOnly date) => date.CompareTo(DateOnly.FromDateTime(DateTime.UtcNow));

    /// <summary>Whether no two elements are equal.</summary>
    public static bool AreUnique<T>(IEnumerable<T>? items) => AreUnique(items, static item => item);

    /// <summary>Whether no two elements have an equal key.</summary>
    public static bool AreUnique<T, TKey>(IEnumerable<T>? items, Func<T, TKey> keyOf)
    {
        var copy = new Scratch<T>([]);
        var keys = new Scratch<TKey>([]);
        foreach (T item in items is null or System.Collections.Immutable.ImmutableArray<T> { IsDefault: true }
            ? default
            : Collections.View(items, ref copy))
        {
            keys.Add(keyOf(item));
        }

        bool areUnique = AreDistinct<TKey>(keys.Items);
        copy.Dispose();
        keys.Dispose();
        return areUnique;
    }

    private static bool AreDistinct<T>(ReadOnlySpan<T> keys)
    {
        HashSet<T>? seen = keys.Length > FewElements ? new(keys.Length, SeededComparer<T>.Instance) : null;
        for (int i = 0; i < keys.Length; i++)
        {
            if (seen is null ? keys[..i].IndexOf(keys[i], null) >= 0 : !seen.Add(keys[i]))
                return false;
        }

        return true;
    }
}

/// <summary>What <c>foreach</c> needs to walk a collection, in place or in a pooled copy.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Elements<T>
{
    private readonly ReadOnlySpan<T> items;
    private Scratch<T> copy;
    private int index = -1;

    internal Elements(IEnumerable<T> source) => items = Collections.View(source, ref copy);

    /// <summary>The element.</summary>
    public readonly T Current => items[index];

    /// <summary>Starts the walk.</summary>
    public readonly Elements<T> GetEnumerator() => this;

    /// <summary>Moves to the next element.</summary>
    public bool MoveNext() => ++index < items.Length;

    /// <summary>Returns the copy to its pool.</summary>
    public void Dispose() => copy.Dispose();
}
