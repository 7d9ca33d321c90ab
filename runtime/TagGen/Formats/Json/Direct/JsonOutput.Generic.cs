using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

// Hands a value that has no direct code to the generic writer.
public ref partial struct JsonOutput
{
    /// <summary>Writes the value of the member at <paramref name="index"/> in the table of <paramref name="owner"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int WriteGenerically<T, TShape>(int at, T value, ValueInfo owner, int index)
        where TShape : IShape<T> => WriteGenerically<T, TShape>(at, value, JsonProfile.MemberOf(owner, index));

    /// <summary>Writes a tagged type as a whole.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int WriteGenerically<T>(int at, T value)
        where T : ITagged<T> => WriteGenerically<T, T>(at, value, T.Info.Root(JsonProfile.Instance), declinesDirect: true);

    /// <summary>Writes the keys and values of a member with the option <c>inline</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int WriteInline<T, TShape>(int at, T value, ValueInfo owner, int index)
        where TShape : IShape<T>
    {
        Field member = JsonProfile.MemberOf(owner, index);
        if (value is null && (member.IsInline || !Keeps(hasValue: false)))
            return at;

        // The option has no effect on a value without members.
        if (!member.IsInline)
            return WriteGenerically<T, TShape>(EndKey(Constant(BeginLine(at), member.EncodedName.Bytes)), value, member);

        int start = Reserve(at);
        int end = RunWriter<T, TShape>(start, value, member, declinesDirect: false);
        if (end == start || Error is not null)
            return start;

        // The generic writer puts its commas before the members.
        using PooledBytes members = PooledBytes.Rent(end - start - 1);
        Buffer[(start + 1)..end].CopyTo(members.Span);
        output.Length = BeginLine(start);
        JsonLayout.Copy(members.Span, ref output, indenting, depth: depth);
        return EndValue();
    }

    /// <summary>Likewise for a tagged type, whose own direct code writes it if all its names stay as they are.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int WriteInlineObject<T, TShape>(int at, T value, ValueInfo owner, int index)
        where T : ITagged<T>, ITaggedJson<T>
        where TShape : IShape<T>
    {
        Field member = JsonProfile.MemberOf(owner, index);
        if (value is null || !T.IsDirect || depth >= uncheckedDepth || !JsonInlining.KeepsNames(member))
            return WriteInline<T, TShape>(at, value!, owner, index);

        // It counts as a level, but is not indented as one.
        maxDepth--;
        uncheckedDepth--;
        at = T.Write(ref this, at, value, JsonBraces.None);
        maxDepth++;
        uncheckedDepth += Error is null ? 1 : 0;
        return at;
    }

    internal int WriteGenerically<T, TShape>(int at, T value, Field field, bool declinesDirect = false)
        where TShape : IShape<T>
    {
        int start = Reserve(at);
        RunWriter<T, TShape>(start, value, field, declinesDirect);
        if (indenting is not null && Error is null && Buffer[start] is (byte)'{' or (byte)'[')
            JsonLayout.Restyle(ref output, start, indenting, escapesHtml: false, depth);

        return EndValue();
    }

    private int RunWriter<T, TShape>(int start, T value, Field field, bool declinesDirect)
        where TShape : IShape<T>
    {
        output.Length = start;
        if (Error is not null)
            return start;

        if (!field.Kind.IsScalar)
            Sink.ForbidRestart();

        var writer = new JsonWriter(output, new Pass(options, maxDepth) { Depth = depth }) { DeclinesDirect = declinesDirect };
        TShape.Write(ref writer, value, field);
        output = writer.Output;
        Refresh();
        if (writer.Pass.IsFaulty)
            Fail(writer.Pass.QuickError!);

        return output.Length;
    }

    private int EndValue()
    {
        output.Write((byte)',');
        Refresh();
        return output.Length;
    }
}
