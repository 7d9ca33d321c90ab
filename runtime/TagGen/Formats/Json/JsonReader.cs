using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>
/// Reads and checks JSON. This part has the containers. Before a value is read, the position is on its first byte.
/// </summary>
internal ref partial struct JsonReader(ReadOnlySpan<byte> input, Pass pass) : IKeyedReader<JsonReader>
{
    /// <summary>
    /// Room for a comma, a line break, a vector of indentation, a vector of key, a space and a value's first byte.
    /// </summary>
    private const int LookAhead = 4 + (2 * Literal.Width);

    /// <inheritdoc cref="JsonWriter.DeclinesDirect"/>
    public bool DeclinesDirect;

    private readonly ReadOnlySpan<byte> input = input;
    private int position;
    private Pass pass = pass;

    /// <summary>Pooled room for a string with escapes.</summary>
    private byte[]? unescaped;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly ReadOnlySpan<byte> Input => input;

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
        reader.Dispose();
        pass = reader.pass;
        return value;
    }

    public readonly void Dispose()
    {
        if (unescaped is not null)
            PooledArrays.Return(unescaped);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Start = Bookmark;
        frame.Expected = frame.Layout.First;
        return OpenEntries(ref frame.Entries, field);
    }

    // Keys nearly always come in the order of the members, so the next is compared at once, colon and all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        ReadOnlySpan<byte> text = input;
        int at = position;
        if (frame.Expected is not { } expected)
            return NextAfterLast(ref frame);
        if (text.Length - at < LookAhead)
            return NextMemberSlowly(ref frame);

        byte before = Unchecked.Read<byte>(text, at++);
        if (Unchecked.Read<byte>(text, at) == '\n')
            at += 1 + JsonSpace.Indentation(Unchecked.Read<Vector256<byte>>(text, at + 1), ref frame.Entries.End);
        if ((before != ',' && frame.Entries.Index != 0) || !expected.EncodedName.IsShortAt(text, at)
            || !frame.Seen.TryAddQuickly(expected))
        {
            return NextMemberSlowly(ref frame);
        }

        at += expected.EncodedName.Length;
        if (Unchecked.Read<byte>(text, at) > ' ')
        {
            position = at;
        }
        else
        {
            position = Unchecked.Read<byte>(text, at) == ' ' && Unchecked.Read<byte>(text, at + 1) > ' '
                ? at + 1
                : JsonSpace.Skip(text, at);
        }

        frame.Entries.Index = 1;
        frame.Expected = expected.Next;
        return expected;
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
                ScanNumber();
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
    private Field? NextAfterLast(ref ObjectFrame frame)
    {
        if (Current != '}' || frame.Layout.Inlined.Length > 0)
            return NextMemberSlowly(ref frame);

        position++;
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMemberSlowly(ref ObjectFrame frame)
    {
        while (frame.InlineTurn == 0 && NextEntry(ref frame.Entries))
        {
            if (Match(ref frame) is { } member)
                return member;
            if (pass.IsStopped)
                return null;
        }

        return frame.Layout.Inlined.Length == 0 ? null : KeyedObjects.NextInline(ref this, ref frame);
    }

    // The member after the expected one is tried too, since that one may have been left out.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? Match(ref ObjectFrame frame)
    {
        Field? member = frame.Expected;
        if (member is not null && !member.EncodedName.IsAt(input, position))
            member = member.Next?.EncodedName.IsAt(input, position) == true ? member.Next : null;
        if (member is null || !frame.Seen.Add(member.Index))
            return KeyedObjects.MatchKey(ref this, ref frame);

        position = SkipSpace(position + member.EncodedName.Length);
        frame.Expected = member.Next;
        return member;
    }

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
        if (!ReadSteps.Enter(ref this))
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
        At(at) > ' ' ? at : At(at) == ' ' && At(at + 1) > ' ' ? at + 1 : JsonSpace.Skip(input, at);
}
