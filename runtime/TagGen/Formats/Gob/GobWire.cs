using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>Writes gob's numbers and lengths.</summary>
internal static class GobWire
{
    /// <summary>A smaller number is one byte. Any other is its negated size, and then its bytes from the highest.</summary>
    public const int SmallLimit = 0x80;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteUInt(ref Output output, ulong value)
    {
        if (value < SmallLimit)
            output.Write((byte)value);
        else
            WriteLarge(ref output, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInt(ref Output output, long value) => WriteUInt(ref output, (ulong)((value << 1) ^ (value >> 63)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInteger<T>(ref Output output, T value)
        where T : struct, IBinaryInteger<T>
    {
        if (IntegerScalar<T>.IsSigned)
            WriteInt(ref output, long.CreateTruncating(value));
        else
            WriteUInt(ref output, ulong.CreateTruncating(value));
    }

    /// <summary>The bytes are reversed, so that the zeros at the end of a round number need not be sent.</summary>
    public static void WriteFloat(ref Output output, double value) =>
        WriteUInt(ref output, BinaryPrimitives.ReverseEndianness(BitConverter.DoubleToUInt64Bits(value)));

    public static void WriteRun(ref Output output, scoped ReadOnlySpan<byte> bytes)
    {
        WriteUInt(ref output, (ulong)bytes.Length);
        output.Write(bytes);
    }

    public static void WriteText(ref Output output, scoped ref Pass pass, scoped ReadOnlySpan<char> text)
    {
        if (text.Length < SmallLimit && output.Reserve(1 + text.Length) is var target && AsciiText.TryNarrow(text, target[1..]))
        {
            target[0] = (byte)text.Length;
            output.Length += 1 + text.Length;
            return;
        }

        int length = OpenLength(ref output);
        if (!output.TryWrite(text))
            pass.ReportLoneSurrogate();

        CloseLength(ref output, length);
    }

    /// <summary>A value that stands alone is sent as a struct. Any other type is made the one field of one.</summary>
    public static void BeginAlone(ref Output output, bool isStruct)
    {
        if (!isStruct)
            output.Write(0);
    }

    /// <summary>Writes an interface value up to its content, and gives the place of the content's length.</summary>
    public static int OpenInterface(ref Output output, scoped ReadOnlySpan<byte> name, int id, bool isStruct)
    {
        WriteRun(ref output, name);
        WriteInt(ref output, id);
        int length = OpenLength(ref output);
        BeginAlone(ref output, isStruct);
        return length;
    }

    /// <summary>Holds a place for a number that is known only later, and gives its position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OpenLength(ref Output output)
    {
        output.Write(0);
        return output.Length - 1;
    }

    /// <summary>Fills a place with the length of all that follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CloseLength(ref Output output, int place) => Fill(ref output, place, output.Length - place - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill(ref Output output, int place, int number)
    {
        if (number < SmallLimit)
            output.Patch(place, (byte)number);
        else
            FillLarge(ref output, place, number);
    }

    private static void WriteLarge(ref Output output, ulong value)
    {
        int length = FormatLarge(value, output.Reserve(1 + sizeof(ulong)));
        output.Length += length;
    }

    private static void FillLarge(ref Output output, int place, int number)
    {
        Span<byte> bytes = stackalloc byte[1 + sizeof(ulong)];
        int length = FormatLarge((ulong)number, bytes);
        bytes[..length].CopyTo(output.Resize(place, 1, length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FormatLarge(ulong value, Span<byte> target)
    {
        int unused = BitOperations.LeadingZeroCount(value) / 8;
        target[0] = (byte)(unused - sizeof(ulong));
        BinaryPrimitives.WriteUInt64BigEndian(target[1..], value << (unused * 8));
        return 1 + sizeof(ulong) - unused;
    }
}
