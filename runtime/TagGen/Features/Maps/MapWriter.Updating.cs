using System.Collections;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Maps;

// While it updates a map, the writer walks the maps and lists that are there. It gives up where one has another shape.
internal ref partial struct MapWriter
{
    private readonly bool IsUpdating => Update.Target is not null;

    /// <summary>
    /// Whether the walk may go into a value. It must not use up a sequence before it gives up, nor change a dictionary that is
    /// the value's own.
    /// </summary>
    private readonly bool MayEnter<T>(T value) =>
        typeof(T).IsValueType || value is string or not IEnumerable
        || ((value is ICollection || (!typeof(T).IsInterface && typeof(T) != typeof(object)))
            && !ReferenceEquals(value, Update.Target)
            && !(container is not null && Update.TryPeek(container, key ?? "", out object? old) && ReferenceEquals(old, value)));

    private void PutChanged<T>(T value, Field field)
    {
        if (container is null || !Update.TryPut(container, key, value, field))
            pass.GiveUp();
    }

    private WriteFrame OpenExisting(Type type, bool mayClash = false)
    {
        var frame = new WriteFrame(Start: Update.Count + 1, Outer: container);
        object? existing = container is null ? Update.Target : Update.TryOpen(container, key, type);
        if (existing is null || mayClash)
            pass.GiveUp();

        container = existing ?? container;
        Update.Count = 0;
        depth++;
        return frame;
    }

    private void CloseExisting(WriteFrame frame)
    {
        if (container != Update.Target && Update.Count != ((ICollection)container!).Count)
            pass.GiveUp();

        Update.Count = frame.Start;
    }
}
