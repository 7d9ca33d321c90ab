using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Reads and checks JSON. This part has the containers. Before a value is read, the position is on its first byte.</summary>
internal ref partial struct JsonReader(ReadOnlySpan<byte> input, Pass pass) : IKeyedReader<JsonReader>
{
    private readonly ReadOnlySpan<byte> input = input;
    private int position;
    private Pass pass = pass;

    /// <summary>Pooled room for a string with escapes.</summary>
    private byte[]? unescaped;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(position);

    public Bookmark Bookmark
    {
        readonly get => new(position);
        set => position = value.Index;
    }

    private readonly byte Current => At(position);

    public static T ReadDocument<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        var reader = new JsonReader(input, pass);
        reader.position = reader.SkipSpace(0);
        T value = TShape.Read(ref reader, existing, root);
        if ((reader.position = reader.SkipSpace(reader.position)) < input.Length)
            reader.Unexpected("the end of the input");
        if (reader.unescaped is not null)
            ArrayPool<byte>.Shared.Return(reader.unescaped);

        pass = reader.pass;
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        (frame.Start, frame.Expected) = (Bookmark, frame.Layout.First);
        return OpenEntries(ref frame.Entries, field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        while (frame.InlineTurn == 0 && NextEntry(ref frame.Entries))
        {
            // Keys nearly always come in the order of the members.
            if (frame.Expected is { } expected && TryTake(expected, ref frame))
                return expected;
            if (MatchSlowly(ref frame) is { } member)
                return member;
            if (pass.IsStopped)
                return null;
        }

        return frame.Layout.Inlined.Length == 0 ? null : KeyedObjects.NextInline(ref this, ref frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OpenEntries(ref ReadFrame frame, Field field) => Current == '{' || Mismatch(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextEntry(ref ReadFrame frame) => Next(ref frame, (byte)'}');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginList(ref ReadFrame frame, Field field) => Current == '[' || (!TryReadNull(field) && Mismatch(field));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextElement(ref ReadFrame frame, Field field) => Next(ref frame, (byte)']');

    public bool BeginMap(ref ReadFrame frame, Field field) => !TryReadNull(field) && OpenEntries(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field) =>
        KeyedObjects.NextKey(ref this, ref frame, field) && (Current == '"' || Unexpected("a key in double quotes"));

    public void BeginValue(ref ReadFrame frame, Field field) => SkipColon();

    public Field? BeginCase(ref ReadFrame frame, Field field) => KeyedUnions.FindCase(ref this, field);

    public ReadOnlySpan<byte> ReadKey()
    {
        if (Current == '"')
            return ScanText();

        Unexpected("a key in double quotes");
        return default;
    }

    public void Skip()
    {
        switch (Current)
        {
            case (byte)'"':
                ScanText();
                break;
            case (byte)'{' or (byte)'[':
                SkipContainer(isObject: Current == '{');
                break;
            case (byte)'-' or (>= (byte)'0' and <= (byte)'9'):
                ScanNumber(out _);
                break;
            default:
                _ = TryRead("true"u8) || TryRead("false"u8) || TryRead("null"u8) || Unexpected("a value");
                break;
        }
    }

    /// <summary>Steps over a value, and gives its bytes.</summary>
    public ReadOnlySpan<byte> ReadRaw()
    {
        int start = position;
        Skip();
        return input[start..position];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly byte At(int index) => (uint)index < (uint)input.Length ? Unchecked.Read<byte>(input, index) : (byte)0;

    /// <summary>Steps over the opening bracket or a comma. False means that the container has closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Next(ref ReadFrame frame, byte closing)
    {
        int at = SkipSpace(position);
        byte next = At(at);
        if (next == ',')
        {
            position = SkipSpace(at + 1);
            return true;
        }

        if (frame.Index == 0)
        {
            frame.Index = 1;
            position = at = SkipSpace(at + 1);
            if ((next = At(at)) != closing)
                return true;
        }

        position = at + 1;
        return next != closing && UnexpectedInContainer(at, closing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTake(Field member, ref ObjectFrame frame)
    {
        if (!member.EncodedName.IsAt(input, position) || !frame.Seen.Add(member.Index))
            return false;

        position = SkipSpace(position + member.EncodedName.Length);
        frame.Expected = member.Next;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? MatchSlowly(ref ObjectFrame frame) =>
        frame.Expected?.Next is { } second && TryTake(second, ref frame) ? second : KeyedObjects.MatchKey(ref this, ref frame);

    private void SkipColon()
    {
        position = SkipSpace(position);
        if (Current == ':')
            position = SkipSpace(position + 1);
        else
            Unexpected("':'");
    }

    private void SkipContainer(bool isObject)
    {
        if (!Reading.Enter(ref this))
            return;

        ReadFrame frame = default;
        while (!pass.IsStopped && Next(ref frame, (byte)(isObject ? '}' : ']')))
        {
            if (isObject)
            {
                ReadKey();
                SkipColon();
            }

            Skip();
        }

        pass.Leave();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int SkipSpace(int at) =>
        At(at) > ' ' ? at : At(at) == ' ' && At(at + 1) > ' ' ? at + 1 : SkipMuchSpace(input, at);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SkipMuchSpace(ReadOnlySpan<byte> input, int at)
    {
        for (; input.Length - at >= Vector128<byte>.Count * 2; at += Vector128<byte>.Count * 2)
        {
            uint spaces = Spaces(Unchecked.Load128(input, at)) | (Spaces(Unchecked.Load128(input, at + 16)) << 16);
            if (spaces != uint.MaxValue)
                return at + BitOperations.TrailingZeroCount(~spaces);
        }

        while (at < input.Length && IsSpace(input[at]))
            at++;

        return Math.Min(at, input.Length);
    }

    internal static bool IsSpace(byte next) => next is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Spaces(Vector128<byte> bytes) =>
        (Vector128.Equals(bytes, Vector128.Create((byte)' ')) | Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
            | Vector128.Equals(bytes, Vector128.Create((byte)'\r')) | Vector128.Equals(bytes, Vector128.Create((byte)'\t')))
        .ExtractMostSignificantBits();
}
