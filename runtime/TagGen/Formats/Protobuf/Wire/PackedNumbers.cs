using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Packed lists of the usual numbers, in a tight loop. Whatever it leaves takes the way of any element, which also reports
/// what is wrong.
/// </summary>
internal static class PackedNumbers
{
    private const int MostAtOnce = 256;

    /// <summary>Gives how many of the items it wrote.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Write<T>(ref Output output, scoped ReadOnlySpan<T> items, Field element)
    {
        if (!IsUsual<T>(element))
            return 0;

        for (int done = 0; done < items.Length; done += MostAtOnce)
        {
            ReadOnlySpan<T> piece = items.Slice(done, Math.Min(items.Length - done, MostAtOnce));
            Span<byte> target = output.Reserve(piece.Length * Varint.Longest);
            int end = 0;
            foreach (T item in piece)
            {
                end = typeof(T) == typeof(int) ? Varint.Write(target, end, (ulong)Unsafe.BitCast<T, int>(item))
                    : typeof(T) == typeof(long) ? Varint.Write(target, end, Unsafe.BitCast<T, ulong>(item))
                    : typeof(T) == typeof(float) ? WriteFixed(target, end, Unsafe.BitCast<T, float>(item))
                    : WriteFixed(target, end, Unsafe.BitCast<T, double>(item));
            }

            output.Length += end;
        }

        return items.Length;
    }

    /// <summary>Reads on to the end of the input or of the room, and gives how many numbers that were.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read<T>(ReadOnlySpan<byte> input, ref int position, Span<T> room, Field element)
    {
        if (!IsUsual<T>(element))
            return 0;

        int count = 0, at = position;
        for (; count < room.Length && input.Length - at >= sizeof(long); count++)
        {
            if (typeof(T) == typeof(float) || typeof(T) == typeof(double))
            {
                room[count] = typeof(T) == typeof(float)
                    ? Unsafe.BitCast<float, T>(Unchecked.Read<float>(input, at))
                    : Unsafe.BitCast<double, T>(Unchecked.Read<double>(input, at));
                at += Unsafe.SizeOf<T>();
                continue;
            }

            int end = Varint.Read(input, at, out ulong number);
            if (end < 0 || (typeof(T) == typeof(int) && (int)number != Varint.FromInt32(number)))
                break;

            room[count] = typeof(T) == typeof(int) ? Unsafe.BitCast<int, T>((int)number) : Unsafe.BitCast<ulong, T>(number);
            at = end;
        }

        position = at;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUsual<T>(Field element) => !element.IsWrapped
        && (typeof(T) == typeof(float) || typeof(T) == typeof(double)
            || ((typeof(T) == typeof(int) || typeof(T) == typeof(long)) && ProtoField.Of(element).Integer <= IntegerType.UInt64));

    private static int WriteFixed<T>(Span<byte> target, int start, T value)
        where T : unmanaged
    {
        Unchecked.Write(target, start, value);
        return start + Unsafe.SizeOf<T>();
    }
}
