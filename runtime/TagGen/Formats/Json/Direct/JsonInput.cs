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
    private readonly int uncheckedDepth;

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
        uncheckedDepth = Math.Min(maxDepth, Pass.SafeDepth);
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
    public int Close(int at) => CloseInPlace(at);

    /// <summary>Likewise without a call, for the few methods of the runtime. Generated ones would grow too much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int CloseInPlace(int at)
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

    /// <summary>
    /// Steps over one space, if there is one, and tells whether <paramref name="count"/> bytes follow. This is all that the usual
    /// form of a scalar needs. The code for it then ends in its only call, and so saves no registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool TryBegin(scoped ref int at, int count) =>
        Has(at, count) && (Unchecked.Read<byte>(Text, at) != ' ' || Has(++at, count));

    /// <summary>Moves from the end of a value to the next one, to a closing bracket, or to the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int After(int at)
    {
        if (Has(at, 2))
        {
            byte next = Unchecked.Read<byte>(Text, at);
            if (next == ',')
            {
                next = Unchecked.Read<byte>(Text, at + 1);
                return next > ' ' && !IsClosing(next) ? at + 1 : AfterComma(at + 1);
            }

            if (IsClosing(next))
                return at;
        }

        return AfterSpace(at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Open(int at, byte bracket) => OpenInPlace(at, bracket);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int OpenInPlace(int at, byte bracket)
    {
        if (!TryBegin(ref at, 2) || Unchecked.Read<byte>(Text, at) != bracket || depth >= uncheckedDepth)
            return OpenAny(at, bracket);

        depth++;
        return Unchecked.Read<byte>(Text, ++at) > ' ' ? at : SkipGap(at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool Has(int at, int count) => (ulong)(uint)at + (uint)count <= (uint)Text.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool HasAt(int at, scoped ReadOnlySpan<byte> word) =>
        Has(at, word.Length) && Unchecked.HasAt(Text, at, word);

    /// <summary>Steps from the end of a key over its colon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly int AfterKey(int at) => Begin(ref at) == ':' ? at + 1 : Failed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsClosing(byte next) => (next | 0x20) == '}';

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OpenAny(int at, byte bracket)
    {
        if (Begin(ref at) != bracket || (++depth > uncheckedDepth && Pass.DepthFault(depth, maxDepth) is not null))
            return Failed;

        return SkipGap(at + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipGap(int at) => TrySkipShortGap(ref at) ? at : JsonSpace.Skip(Text, at);

    /// <summary>Steps over white space that ends within a vector, and so before the input does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySkipShortGap(scoped ref int at)
    {
        if (!Has(at, Vector256<byte>.Count))
            return false;

        // Lines are mostly indented like the one before. Going on from that width spares what follows the wait for the count.
        int gap = BitOperations.TrailingZeroCount(~JsonSpace.Spaces(Unchecked.Read<Vector256<byte>>(Text, at)));
        if (gap == Vector256<byte>.Count)
            return false;
        if (gap != lastGap)
            lastGap = gap;

        at += lastGap;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AfterComma(int at)
    {
        if (!TrySkipShortGap(ref at))
            return AfterCommaAndLongGap(at);

        return IsClosing(Unchecked.Read<byte>(Text, at)) ? Failed : at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int AfterCommaAndLongGap(int at)
    {
        at = JsonSpace.Skip(Text, at);
        return at == Text.Length || IsClosing(At(at)) ? Failed : at;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AfterSpace(int at)
    {
        if (at == Text.Length || IsClosing(At(at)) || (TrySkipShortGap(ref at) && IsClosing(At(at))))
            return at;

        return at < 0 ? Failed : AfterAnySpace(at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AfterAnySpace(int at)
    {
        at = JsonSpace.Skip(Text, at);
        if (at == Text.Length || IsClosing(At(at)))
            return at;

        return At(at) == ',' ? AfterComma(at + 1) : Failed;
    }
}
