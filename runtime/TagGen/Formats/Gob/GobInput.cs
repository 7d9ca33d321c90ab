using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// A place in a gob stream. This part reads numbers and runs of bytes, none of which may reach past the open message.
/// After a syntax error every read gives zero.
/// </summary>
internal ref partial struct GobInput(ReadOnlySpan<byte> whole, Pass pass, GobTypes types)
{
    public Pass Pass = pass;
    public GobTypes Types = types;
    public int Offset;

    private readonly ReadOnlySpan<byte> whole = whole;

    /// <summary>The input up to the end of the open message.</summary>
    private ReadOnlySpan<byte> message = whole;

    /// <summary>When the input ended too early: the least length at which it is worth reading again. Otherwise 0.</summary>
    public long Awaited { get; private set; }

    /// <summary>Whether only the end of a value is sought, and its strings are judged by whoever reads it then.</summary>
    public bool OnlyMeasures { get; init; }

    public readonly int MessageEnd => message.Length;

    public readonly ReadOnlySpan<byte> Since(int start) => whole[start..Offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadUInt()
    {
        ReadOnlySpan<byte> bytes = message;
        int at = Offset;
        if ((uint)at >= (uint)bytes.Length || bytes[at] >= GobWire.SmallLimit)
            return ReadLarge();

        Offset = at + 1;
        return bytes[at];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadInt()
    {
        ulong bits = ReadUInt();
        return (long)(bits >> 1) ^ -(long)(bits & 1);
    }

    public double ReadFloat() => BitConverter.UInt64BitsToDouble(BinaryPrimitives.ReverseEndianness(ReadUInt()));

    public byte ReadRawByte() => Offset < message.Length ? message[Offset++] : (byte)ReadLarge();

    /// <summary>Steps over a 0, if that comes next.</summary>
    public bool TryReadZero()
    {
        bool isZero = Offset < message.Length && message[Offset] == 0;
        Offset += isZero ? 1 : 0;
        return isZero;
    }

    /// <summary>Reads how many elements follow. Each takes a byte at least, though perhaps in a later message.</summary>
    public int ReadCount()
    {
        int start = Offset;
        ulong count = ReadUInt();
        if (count <= (ulong)(whole.Length - Offset))
            return (int)count;

        Fail("a count is larger than the input that follows", start);
        return 0;
    }

    /// <summary>Reads how many bytes of the open message follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadLength()
    {
        int start = Offset;
        ulong length = ReadUInt();
        if (length <= (ulong)(message.Length - Offset))
            return (int)length;

        Fail("a length is larger than the rest of its message", start);
        return 0;
    }

    /// <summary>Reads a length, and that many bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadRun()
    {
        int length = ReadLength();
        Offset += length;
        return message.Slice(Offset - length, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsAsciiJustRead(int length) => AsciiText.IsAt(whole, Offset - length, length);

    /// <summary>Reads a run that must be UTF-8.</summary>
    public ReadOnlySpan<byte> ReadText()
    {
        ReadOnlySpan<byte> text = ReadRun();
        return Utf8.IsValid(text) || FailText(text) ? text : default;
    }

    /// <summary>Moves to the next field that a struct of <paramref name="count"/> sends. Its number starts at -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextField(scoped ref int number, int count)
    {
        int start = Offset;
        ulong step = ReadUInt();
        if (step == 0)
            return false;
        if (step >= (ulong)(count - number))
            return Fail("a field number is beyond the last field of its struct", start);

        number += (int)step;
        return true;
    }

    /// <summary>Refuses the run that was just read, at its first byte that is not UTF-8.</summary>
    public bool FailText(scoped ReadOnlySpan<byte> text) =>
        Fail("a string is not valid UTF-8", Offset - text.Length + Utf8Text.IndexOfInvalid(text));

    /// <summary>Ends the pass. It gives false, so that it can end a condition.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Fail(string sentence, int at, TagErrorKind kind = TagErrorKind.Syntax)
    {
        Pass.Stop(kind, sentence, new Position(at));
        Offset = message.Length;
        return false;
    }

    /// <summary>How many bytes follow the first byte of a number.</summary>
    private static int SizeAfter(byte first) => first < GobWire.SmallLimit ? 0 : -(sbyte)first;

    private ulong ReadLarge()
    {
        ReadOnlySpan<byte> rest = message[Offset..];
        int size = rest.IsEmpty ? 0 : SizeAfter(rest[0]);
        if (size > sizeof(ulong) || size >= rest.Length)
        {
            Fail(size > sizeof(ulong) ? "a number is longer than 8 bytes" : "a message ends in the middle of a value", Offset);
            return 0;
        }

        Offset += 1 + size;
        if (rest.Length > sizeof(ulong))
            return BinaryPrimitives.ReadUInt64BigEndian(rest[1..]) >> (64 - (size * 8));

        ulong value = 0;
        foreach (byte next in rest.Slice(1, size))
            value = (value << 8) | next;

        return value;
    }
}
