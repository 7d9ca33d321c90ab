using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>
/// Where direct code writes. Every value is followed by a comma, and closing a container takes the last one back, so no member
/// has to know whether it is the first. Each step checks for its own room.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct JsonOutput
{
    /// <summary>The room that lies beyond any position below the limit: enough for a key, or for any scalar.</summary>
    internal const int Slack = 96;

    private PassOptions options;
    private int maxDepth;
    private JsonCodec? indenting;

    /// <summary>1 if a space follows each colon.</summary>
    private int space;

    /// <summary>Positive if lines begin with spaces alone.</summary>
    private int spacesPerLevel;

    internal OutputSink Sink;

    private Output output;
    private int limit;

    /// <summary>
    /// The limit for steps that begin a line. It is 0 when indenting, so compact output pays for no second test.
    /// </summary>
    private int lineLimit;

    private int depth;
    private int uncheckedDepth;

    private readonly Span<byte> Buffer
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => output.Buffer;
    }

    /// <summary>What went wrong first. The bytes are then of no use.</summary>
    internal TagError? Error { readonly get; private set; }

    /// <summary>Whether a member is written, which under <c>OmitNulls</c> a null is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Keeps(bool hasValue) => hasValue || (options & PassOptions.OmitNulls) == 0;

    /// <summary>Likewise by its state, since an optional that is absent is never written.</summary>
    public readonly bool Keeps(ValueState state) => (state & ValueState.Absent) == 0 && Keeps((state & ValueState.Null) == 0);

    /// <summary>Opens an object, unless it is open already. False means that nothing more is to be written of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryOpenObject(scoped ref int at, JsonBraces braces = default) =>
        braces != JsonBraces.Both || TryOpen(ref at, (byte)'{');

    /// <summary>Writes a key, which comes with its quotes, its colon and a space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Key(int at, scoped ReadOnlySpan<byte> key)
    {
        at = BeginLine(at);
        if (key.Length > Slack)
            at = Reserve(at, key.Length);

        Unchecked.Copy(key, Buffer, at);
        return at + (key.Length - 1 + space);
    }

    /// <summary>Writes a constant value, which comes with its comma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Constant(int at, scoped ReadOnlySpan<byte> text)
    {
        at = text.Length > Slack ? Reserve(at, text.Length) : Reserve(at);
        Unchecked.Copy(text, Buffer, at);
        return at + text.Length;
    }

    /// <summary>Closes an object, unless it is inline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CloseObject(int at, JsonBraces braces = default) => braces == JsonBraces.None ? at : Close(at, (byte)'}');

    /// <summary>Writes a null.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int WriteNull(int at) => Constant(at, "null,"u8);

    /// <summary>Writes a tagged type by its own code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write<T>(int at, T value, JsonBraces braces = default)
        where T : IJsonCode<T> => T.Write(ref this, at, value, braces);

    /// <summary>Sets up an empty value in place. A constructor would build a second one, and copy it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Start(scoped in Output output, PassOptions options, int maxDepth, int depth, JsonCodec? indenting)
    {
        this.output.TakeOver(output);
        this.options = options;
        this.maxDepth = maxDepth;
        this.depth = depth;
        this.indenting = indenting;
        uncheckedDepth = Math.Min(maxDepth, Pass.SafeDepth);
        limit = Math.Max(output.Buffer.Length - Slack, 0);
        if (indenting is null)
        {
            lineLimit = limit;
            return;
        }

        space = 1;
        spacesPerLevel = indenting.SpacesPerLevel;
    }

    /// <summary>Whether an empty container can be written as a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool HasRoomForEmpty(int at) => depth < uncheckedDepth && HasRoom(at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryOpen(scoped ref int at, byte bracket)
    {
        if (++depth > uncheckedDepth && !CanGoDeeper())
            return false;

        at = Reserve(at);
        Unchecked.Write(Buffer, at++, bracket);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Close(int at, byte bracket)
    {
        depth--;
        ushort closing = (ushort)(bracket | (',' << 8));
        int last = at - 1;
        if ((uint)last >= (uint)lineLimit || Unchecked.Read<byte>(Buffer, last) != ',')
            last = PrepareToClose(at);

        Unchecked.Write(Buffer, last, closing);
        return last + 2;
    }

    /// <summary>Comes before a key or an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int BeginLine(int at) => (uint)at < (uint)lineLimit ? at : BreakLine(at);

    /// <summary>Turns the comma after a string into the colon after a key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int EndKey(int at)
    {
        at = Reserve(at);
        Buffer[at - 1] = (byte)':';
        Unchecked.Write(Buffer, at, (byte)' ');
        return at + space;
    }

    /// <summary>Makes sure of <see cref="Slack"/> bytes, and gives the position, which a flush moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Reserve(int at) => HasRoom(at) ? at : Grow(at, 0);

    /// <summary>Likewise, with <paramref name="count"/> more bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Reserve(int at, int count) => HasRoom(at, count) ? at : Grow(at, count);

    /// <summary>
    /// Whether <see cref="Slack"/> bytes are there. A scalar's code asks this and leaves growing to <see cref="GrowAndWrite"/>,
    /// since a method that goes on after a call has to save registers first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool HasRoom(int at) => (uint)at < (uint)limit;

    /// <summary>Likewise, with <paramref name="count"/> more bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool HasRoom(int at, int count) => (ulong)(uint)at + (uint)count < (uint)limit;

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int GrowAndWrite<T, TCode>(int at, T value)
        where TCode : IJsonCode<T> => TCode.Write(ref this, Grow(at, 0), value);

    /// <summary>The <see cref="Slack"/> bytes that were reserved, and <paramref name="count"/> more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly Span<byte> Room(int at, int count = 0) => Unchecked.Slice(Buffer, at, Slack + count);

    /// <summary>Hands the output back, without the last comma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly void Finish(int at, ref Output target)
    {
        target.TakeBack(output);
        target.Length = Error is null ? at - 1 : at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Fail(int at, string predicate)
    {
        Fail(new TagError { Kind = TagErrorKind.Type, Message = $"a value {predicate}" });
        return WriteNull(at);
    }

    /// <summary>Writes a string of any length, and makes room as it goes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int WriteAnyString(int at, string text)
    {
        output.Length = Reserve(at, text.Length);
        bool isText = JsonEscaping.TryWrite(ref output, text);
        output.Write((byte)',');
        Refresh();
        return isText ? output.Length : Fail(output.Length, Expectations.LoneSurrogate);
    }

    private void Fail(TagError error)
    {
        Error ??= error;
        uncheckedDepth = -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Refresh()
    {
        limit = Math.Max(Buffer.Length - Slack, 0);
        lineLimit = indenting is null ? limit : 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool CanGoDeeper()
    {
        if (Error is null && Pass.DepthFault(depth, maxDepth) is { } reason)
            Fail(new TagError { Kind = TagErrorKind.Limit, Message = reason });

        // The container stays unopened, so nothing will close it.
        if (Error is not null)
            depth--;

        return Error is null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Grow(int at, int count)
    {
        output.Length = at;
        if (Error is null && !Sink.TryTake(ref output))
            Fail(OutputSink.Restart);

        // The rest of a list still comes, and must not pile up. A step may look back by one byte.
        if (ReferenceEquals(Error, OutputSink.Restart))
            output.Length = 1;

        output.Reserve(count + Slack + 1);
        Refresh();
        return output.Length;
    }
}
