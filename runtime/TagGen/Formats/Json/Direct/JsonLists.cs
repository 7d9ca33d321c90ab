using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The direct code of a <see cref="List{T}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonList<T, TCode> : IJsonCode<List<T>>
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, List<T> value, JsonBraces braces = default)
    {
        if (value is not { Count: 0 } || !json.HasRoomForEmpty(at))
            return WriteItems(ref json, at, value);

        Unchecked.Write(json.Room(at), 0, '[' | (']' << 8) | (',' << 16));
        return at + "[],".Length;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out List<T> value, string? discriminator = null)
    {
        var few = default(FewItems<T>);
        Scratch<T> items = JsonElements<T, TCode>.Read(ref json, ref at, ref few);
        if (items.Count == 0)
        {
            value = [];
            return at;
        }

        var list = new List<T>(items.Count);
        CollectionsMarshal.SetCount(list, items.Count);
        items.MoveTo(CollectionsMarshal.AsSpan(list));
        value = list;
        return at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteItems(ref JsonOutput json, int at, List<T>? value) =>
        value is null ? json.WriteNull(at) : JsonElements<T, TCode>.Write(ref json, at, CollectionsMarshal.AsSpan(value));
}

/// <summary>The direct code of an array.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonArray<T, TCode> : IJsonCode<T[]>
    where TCode : IJsonCode<T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, T[] value, JsonBraces braces = default) =>
        value is null ? json.WriteNull(at) : JsonElements<T, TCode>.Write(ref json, at, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out T[] value, string? discriminator = null)
    {
        var few = default(FewItems<T>);
        Scratch<T> items = JsonElements<T, TCode>.Read(ref json, ref at, ref few);
        T[] array = items.Count == 0 ? [] : new T[items.Count];
        items.MoveTo(array);
        value = array;
        return at;
    }
}

/// <summary>The direct code of any other collection.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonSequence<TCollection, T, TCode, TFactory> : IJsonCode<TCollection>
    where TCollection : IEnumerable<T>
    where TCode : IJsonCode<T>
    where TFactory : ICollectionFactory<TCollection, T>
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write(ref JsonOutput json, int at, TCollection value, JsonBraces braces = default)
    {
        if (value is null)
            return json.WriteNull(at);
        if (typeof(TCollection) == typeof(IEnumerable<T>) && Snapshots.CountOf(value) is null)
            json.Sink.ForbidRestart();

        var copy = new Scratch<T>([]);
        at = JsonElements<T, TCode>.Write(ref json, at, Collections.View(value, ref copy));
        copy.Dispose();
        return at;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read(ref JsonInput json, int at, out TCollection value, string? discriminator = null)
    {
        var few = default(FewItems<T>);
        Scratch<T> items = JsonElements<T, TCode>.Read(ref json, ref at, ref few);
        value = default!;
        if (at >= 0 && !TryBuild(ref json, items.Items, out value))
            at = JsonInput.Failed;

        items.Dispose();
        return at;
    }

    // The generic path knows what to do with keys that crowd a hash table.
    private static bool TryBuild(ref JsonInput json, scoped ReadOnlySpan<T> items, out TCollection value)
    {
        value = default!;
        try
        {
            if (TFactory.IsSet && Crowding.IsCrowded(items))
                return false;

            value = TFactory.Create(items);
            return true;
        }
        catch (Exception refusal) when (json.Refuse(refusal))
        {
            return false;
        }
    }
}

internal static class JsonElements<T, TCode>
    where TCode : IJsonCode<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ref JsonOutput json, int at, scoped ReadOnlySpan<T> items)
    {
        if (!json.TryOpen(ref at, (byte)'['))
            return at;

        foreach (T item in items)
            at = TCode.Write(ref json, json.BeginLine(at), item);

        return json.Close(at, (byte)']');
    }

    /// <summary>Gathers the elements. A null has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scratch<T> Read(scoped ref JsonInput json, scoped ref int at, ref FewItems<T> few)
    {
        var items = new Scratch<T>(few);
        if (json.Begin(ref at) == 'n')
        {
            at = JsonNulls.Skip(ref json, at, holdsText: true);
            return items;
        }

        for (at = json.OpenInPlace(at, (byte)'['); at >= 0 && json.At(at) != ']';)
        {
            at = TCode.Read(ref json, at, out T item);
            items.Add(item);
        }

        at = json.CloseInPlace(at);
        return items;
    }
}
