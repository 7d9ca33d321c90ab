using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Packed numbers, bools and enums, in a tight loop. Whatever it leaves takes the way of any element, which also reports what
/// is wrong.
/// </summary>
internal static class PackedNumbers
{
    private const int MostAtOnce = 256;
    private const int Window = 32;

    /// <summary>How many numbers a packed run holds, if it is whole.</summary>
    public static int Count(ReadOnlySpan<byte> run, WireType wire)
    {
        if (wire != WireType.Varint)
            return run.Length / WidthOf(wire);

        int count = 0;
        int at = 0;
        for (; run.Length - at >= Window; at += Window)
            count += BitOperations.PopCount(EndsAt(run, at));
        foreach (byte next in run[at..])
            count += next < 0x80 ? 1 : 0;

        return count;
    }

    /// <summary>Gives how many of the items it wrote.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write<T>(ref Output output, scoped ReadOnlySpan<T> items, Field element)
    {
        ProtoField plan = ProtoField.Of(element);
        if (!IsPlain<T>(element, plan))
            return 0;

        IntegerType type = plan.Integer;
        for (int done = 0; done < items.Length; done += MostAtOnce)
        {
            ReadOnlySpan<T> piece = items.Slice(done, Math.Min(items.Length - done, MostAtOnce));
            if (plan.Wire != WireType.Varint)
            {
                output.Write(Unchecked.AsBytes(piece));
                continue;
            }

            Span<byte> target = output.Reserve(piece.Length * Varint.Longest);
            int end = 0;
            foreach (T item in piece)
                end = Varint.Write(target, end, ToVarint(item, type));

            output.Length += end;
        }

        return items.Length;
    }

    /// <summary>Reads on to the end of the input or of the room, and gives how many numbers that were.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read<T>(ReadOnlySpan<byte> input, ref int position, Span<T> room, Field element)
    {
        ProtoField plan = ProtoField.Of(element);
        if (!IsPlain<T>(element, plan))
            return 0;

        if (plan.Wire != WireType.Varint)
        {
            Span<T> filled = room[..Math.Min(room.Length, (input.Length - position) / Unsafe.SizeOf<T>())];
            Span<byte> target = Unchecked.AsBytes(filled);
            input.Slice(position, target.Length).CopyTo(target);
            position += target.Length;
            return filled.Length;
        }

        int count = 0;
        while (count < room.Length)
        {
            if (room.Length - count >= Window)
                count += ReadShortVarints(input, ref position, room[count..], plan.Integer);

            int end = Varint.Read(input, position, out ulong bits);
            if (end < 0 || count == room.Length || !TryFromVarint(bits, plan.Integer, out room[count]))
                break;

            position = end;
            count++;
        }

        return count;
    }

    /// <summary>Finds the ends of many numbers at once, so that one need not wait for the length of the one before it.</summary>
    private static int ReadShortVarints<T>(ReadOnlySpan<byte> input, ref int position, Span<T> room, IntegerType type)
    {
        int count = 0;
        int at = position;
        while (input.Length - at >= Window + sizeof(ulong) && room.Length - count >= Window)
        {
            int first = at;
            for (uint ends = EndsAt(input, first); ends != 0; ends &= ends - 1)
            {
                int end = first + BitOperations.TrailingZeroCount(ends) + 1;
                ulong bits = Varint.FromWord(Unchecked.Read<ulong>(input, at), end - at);
                if (end - at > sizeof(ulong) || !TryFromVarint(bits, type, out room[count]))
                    break;

                at = end;
                count++;
            }

            if (at == first)
                break;
        }

        position = at;
        return count;
    }

    /// <summary>A bit for each of the next bytes that is the last of its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint EndsAt(ReadOnlySpan<byte> input, int at) =>
        ~(Unchecked.Load128(input, at).ExtractMostSignificantBits()
            | (Unchecked.Load128(input, at + (Window / 2)).ExtractMostSignificantBits() << 16));

    private static int WidthOf(WireType wire) => wire == WireType.Fixed64 ? sizeof(long) : sizeof(int);

    /// <summary>Whether the bits of an item are all there is to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain<T>(Field element, ProtoField plan) => !element.IsWrapped
        && (plan.Wire == WireType.Varint || (plan.Wire != WireType.Length && WidthOf(plan.Wire) == Unsafe.SizeOf<T>()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ToVarint<T>(T item, IntegerType type)
    {
        if (typeof(T) == typeof(bool))
            return Unsafe.BitCast<T, bool>(item) ? 1UL : 0;

        long number = Widen(item, isSigned: type != IntegerType.UInt32);
        return type > IntegerType.UInt64 ? Varint.ZigZag(number) : (ulong)number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryFromVarint<T>(ulong bits, IntegerType type, out T item)
    {
        long number = (long)bits;
        if (typeof(T) == typeof(bool))
            number = bits == 0 ? 0 : 1;
        else if (type > IntegerType.UInt64)
            number = Varint.FromZigZag(bits);
        else if (Unsafe.SizeOf<T>() < sizeof(long) && type == IntegerType.Int32)
            number = Varint.FromInt32(bits);

        item = Unsafe.SizeOf<T>() switch
        {
            sizeof(byte) => Unsafe.BitCast<byte, T>((byte)number),
            sizeof(short) => Unsafe.BitCast<short, T>((short)number),
            sizeof(int) => Unsafe.BitCast<int, T>((int)number),
            _ => Unsafe.BitCast<long, T>(number),
        };
        return Widen(item, isSigned: type != IntegerType.UInt32) == number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Widen<T>(T item, bool isSigned) => Unsafe.SizeOf<T>() switch
    {
        sizeof(byte) => isSigned ? Unsafe.BitCast<T, sbyte>(item) : Unsafe.BitCast<T, byte>(item),
        sizeof(short) => isSigned ? Unsafe.BitCast<T, short>(item) : Unsafe.BitCast<T, ushort>(item),
        sizeof(int) => isSigned ? Unsafe.BitCast<T, int>(item) : Unsafe.BitCast<T, uint>(item),
        _ => Unsafe.BitCast<T, long>(item),
    };
}
