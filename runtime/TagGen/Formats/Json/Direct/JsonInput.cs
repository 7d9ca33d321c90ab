using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>
/// What direct code reads. Each value is read with the space before it and the comma after it, so between two values the
/// position is on a key, an element or a closing bracket. Every step checks its position, so a failure needs no test of its own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct JsonInput
{
    internal const int Failed = -1;

    internal readonly ReadOnlySpan<byte> Text;
    internal readonly PassOptions Options;

    private readonly int maxDepth;

    /// <summary>How far keys and braces are taken in order. It is 0 under an option that has to see each member.</summary>
    private readonly int orderedLength;

    private int depth;
    private int lastGap;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal JsonInput(ReadOnlySpan<byte> text, PassOptions options, int maxDepth, int depth)
    {
        Text = text;
        Options = options;
        this.maxDepth = maxDepth;
        this.depth = depth;
        orderedLength = (options & (PassOptions.Lenient | PassOptions.RequireAll)) == 0 ? text.Length : 0;
    }

    /// <summary>An error that a second pass might not meet again, since it came from the user's code.</summary>
    internal TagError? Error { readonly get; private set; }

    internal readonly bool IsLenient => (Options & PassOptions.Lenient) != 0;

    /// <summary>Opens an object, unless a union has done so and moved past the discriminator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OpenObject(int at, string? discriminator = null) =>
        discriminator is not null && At(at) != '{' ? at : Open(at, (byte)'{');

    /// <summary>Steps over a key with its quotes and colon, if exactly that comes next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryKey(scoped ref int at, scoped ReadOnlySpan<byte> key)
    {
        if ((ulong)(uint)at + (uint)key.Length > (uint)orderedLength || !Unchecked.HasAt(Text, at, key))
            return false;

        at += key.Length;
        return true;
    }

    /// <summary>Likewise, and notes the member at <paramref name="index"/> as seen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryKey(scoped ref int at, scoped ReadOnlySpan<byte> key, scoped ref ulong seen, int index)
    {
        if ((ulong)(uint)at + (uint)key.Length > (uint)orderedLength || !Unchecked.HasAt(Text, at, key))
            return false;

        at += key.Length;
        seen |= 1UL << index;
        return true;
    }

    /// <summary>Whether the object ends here, with each of the members in <paramref name="required"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsComplete(int at, ulong seen = 0, ulong required = 0) =>
        (uint)at < (uint)orderedLength && Unchecked.Read<byte>(Text, at) == '}' && (seen & required) == required;

    /// <summary>Steps over the bracket at which a container has ended.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Close(int at)
    {
        depth--;
        return at < 0 ? Failed : After(at + 1);
    }

    /// <summary>Reads a tagged type by its own code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read<T>(int at, out T value, string? discriminator = null)
        where T : IJsonCode<T> => T.Read(ref this, at, out value, discriminator);

    /// <summary>Notes an exception from a constructor or a setter, and tells whether it is about the value.</summary>
    public bool Refuse(Exception refusal)
    {
        Error ??= new TagError { Kind = TagErrorKind.Type, Message = "a value was refused" };
        return Pass.IsRefusal(refusal);
    }

    /// <summary>The byte at a position, or 0 outside the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly byte At(int at) => (uint)at < (uint)Text.Length ? Unchecked.Read<byte>(Text, at) : (byte)0;

    /// <summary>Steps over the space before a value, and gives its first byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly byte Begin(scoped ref int at)
    {
        byte first = At(at);
        if (first > ' ')
            return first;
        if (first == ' ' && (first = At(++at)) > ' ')
            return first;

        at = at < 0 ? at : JsonSpace.Skip(Text, at);
        return At(at);
    }

    /// <summary>Moves from the end of a value to the next one, to a closing bracket, or to the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int After(int at)
    {
        byte next = At(at);
        if (next != ',')
            return IsClosing(next) ? at : AfterSpace(at);

        next = At(++at);
        if (next <= ' ')
            next = At(at = SkipGap(at));

        return IsClosing(next) || next == 0 ? Failed : at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Open(int at, byte bracket)
    {
        if (Begin(ref at) != bracket || ((++depth > Pass.SafeDepth || depth > maxDepth) && IsTooDeep()))
            return Failed;

        return At(++at) > ' ' ? at : SkipGap(at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool HasAt(int at, scoped ReadOnlySpan<byte> word) =>
        (ulong)(uint)at + (uint)word.Length <= (uint)Text.Length && Unchecked.HasAt(Text, at, word);

    /// <summary>Steps from the end of a key over its colon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int AfterKey(int at) => Begin(ref at) == ':' ? at + 1 : Failed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsClosing(byte next) => (next | 0x20) == '}';

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly bool IsTooDeep() => Pass.DepthFault(depth, maxDepth) is not null;

    // Lines are mostly indented like the one before. Going on from that width spares what follows the wait for the count.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipGap(int at)
    {
        if ((ulong)(uint)at + (uint)Vector256<byte>.Count <= (uint)Text.Length)
        {
            int gap = BitOperations.TrailingZeroCount(~JsonSpace.Spaces(Unchecked.Read<Vector256<byte>>(Text, at)));
            if (gap != lastGap)
                lastGap = gap;
            if (gap < Vector256<byte>.Count)
                return at + lastGap;
        }

        return JsonSpace.Skip(Text, at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AfterSpace(int at)
    {
        if (at < 0)
            return Failed;
        if (at == Text.Length || (at = SkipGap(at)) == Text.Length || IsClosing(At(at)))
            return at;

        return At(at) == ',' ? AfterComma(at) : Failed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AfterComma(int at) => After(at);
}
