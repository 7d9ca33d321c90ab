using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>
/// Notes how an existing map differs from a value, so that only what has changed needs a new box. Nothing is set before the
/// whole value has been seen, so an error leaves the map as it was.
/// </summary>
internal ref struct MapUpdate(IDictionary<string, object?> target)
{
    /// <summary>The map that is filled; null when the writer builds a new one.</summary>
    public readonly IDictionary<string, object?>? Target = target;

    /// <summary>How many values the open map or list has been given.</summary>
    public int Count;

    private Scratch<Change> changes;
    private HashSet<object>? opened;

    /// <summary>What a map or list holds in the place of the next value. False means that it has no such place.</summary>
    public readonly bool TryPeek(object container, string? key, out object? old)
    {
        if (container is not List<object?> list)
            return ((IDictionary<string, object?>)container).TryGetValue(key!, out old);

        old = Count < list.Count ? list[Count] : null;
        return Count < list.Count;
    }

    /// <summary>Takes the next value. False means that a nested map or list has no place for it.</summary>
    public bool TryPut<T>(object container, string? key, T value, Field field)
    {
        bool hasPlace = TryPeek(container, key, out object? old);
        if (!hasPlace || !IsSame(old, value, field))
            changes.Add(new Change(container, key, Count, MapWriter.Box(value)));

        Count++;
        return hasPlace || container == Target;
    }

    /// <summary>The nested map or list in the place of the next value, unless there is none or it stands in two places.</summary>
    public object? TryOpen(object container, string? key, Type type)
    {
        if (!TryPeek(container, key, out object? old) || old?.GetType() != type || old == Target)
            return null;

        return (opened ??= ExistingValues.RentClaims()).Add(old) ? old : null;
    }

    public readonly void Apply()
    {
        foreach (Change change in changes.Items)
        {
            if (change.Container is List<object?> list)
                list[change.Index] = change.Value;
            else
                ((IDictionary<string, object?>)change.Container)[change.Key!] = change.Value;
        }
    }

    public void Dispose()
    {
        changes.Dispose();
        if (opened is not null)
            ExistingValues.ReturnClaims(opened);
    }

    private static bool IsSame<T>(object? old, T value, Field field)
    {
        if (!typeof(T).IsValueType)
            return ReferenceEquals(old, value);

        // The equality of a user's own struct may overlook a part.
        return old?.GetType() == typeof(T) && field.Kind is < ValueKind.Text or ValueKind.Enum or ValueKind.List
            && EqualityComparer<T>.Default.Equals((T)old, value) && HaveSameForm((T)old, value);
    }

    /// <summary>Tells apart what is equal: 1.0 and 1.00, 0 and -0, and one instant in two zones.</summary>
    private static bool HaveSameForm<T>(T left, T right)
    {
        if (typeof(T) == typeof(double) || typeof(T) == typeof(DateTime))
            return Unsafe.BitCast<T, long>(left) == Unsafe.BitCast<T, long>(right);
        if (typeof(T) == typeof(float))
            return Unsafe.BitCast<T, int>(left) == Unsafe.BitCast<T, int>(right);
        if (typeof(T) == typeof(Half))
            return Unsafe.BitCast<T, short>(left) == Unsafe.BitCast<T, short>(right);
        if (typeof(T) == typeof(decimal))
            return Unsafe.BitCast<T, Int128>(left) == Unsafe.BitCast<T, Int128>(right);

        return typeof(T) != typeof(DateTimeOffset)
            || Unsafe.BitCast<T, DateTimeOffset>(left).Offset == Unsafe.BitCast<T, DateTimeOffset>(right).Offset;
    }

    private readonly record struct Change(object Container, string? Key, int Index, object? Value);
}
