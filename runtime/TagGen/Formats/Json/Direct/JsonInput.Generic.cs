using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

// Hands a value that has no direct code to the generic reader.
public ref partial struct JsonInput
{
    /// <summary>Reads the value of the member at <paramref name="index"/> in the table of <paramref name="owner"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ReadGenerically<T, TShape>(int at, out T value, ValueInfo owner, int index)
        where TShape : IShape<T> => ReadGenerically<T, TShape>(at, out value, JsonProfile.MemberOf(owner, index));

    /// <summary>Reads a tagged type as a whole.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ReadGenerically<T>(int at, out T value)
        where T : ITagged<T> => ReadGenerically<T, T>(at, out value, T.Info.Root(JsonProfile.Instance), declinesDirect: true);

    /// <summary>
    /// Reads a member with the option <c>inline</c>, at the end of the object that began at <paramref name="start"/>. It takes
    /// its own keys from the whole object, if that had any.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ReadInline<T, TShape>(int start, int at, ref T value, ref ulong seen, ValueInfo owner, int index)
        where TShape : IShape<T>
    {
        Field member = JsonProfile.MemberOf(owner, index);
        bool hasKeys = (seen & member.Bit) != 0;
        if (at < 0 || !member.IsInline || !(hasKeys || member.IsBuiltWhenAbsent))
            return at;

        var again = new JsonInput(hasKeys ? Text : "{}"u8, Options, maxDepth, depth);
        int end = again.ReadGenerically<T, TShape>(hasKeys ? start : 0, out value, member);
        Error ??= again.Error;
        seen |= member.Bit;
        return end < 0 ? Failed : at;
    }

    /// <summary>Reads a scalar that is not in its usual form, such as the integer <c>1e2</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int ReadUnusual<T, TShape>(int at, out T value)
        where TShape : IShape<T>
    {
        // The member may accept more than its type does alone, so a failure here is no verdict.
        TagError? before = Error;
        at = ReadGenerically<T, TShape>(at, out value, TShape.Info.Root(JsonProfile.Instance));
        Error = before;
        return at;
    }

    internal int ReadGenerically<T, TShape>(int at, out T value, Field field, bool declinesDirect = false)
        where TShape : IShape<T>
    {
        value = default!;
        if (Begin(ref at) == 0)
            return Failed;

        // Only a careful pass is lenient.
        ErrorTracker? tracker = IsLenient ? new(JsonProfile.Instance, "", maxErrors: 1) : null;
        var reader = new JsonReader(Text, new Pass(Options, maxDepth, tracker) { Depth = depth })
        {
            Bookmark = new(at),
            DeclinesDirect = declinesDirect,
        };
        value = TShape.Read(ref reader, default, field);
        reader.Dispose();
        Error ??= reader.Pass.QuickError;
        return reader.Pass.IsFaulty ? Failed : After(reader.Bookmark.Index);
    }
}
