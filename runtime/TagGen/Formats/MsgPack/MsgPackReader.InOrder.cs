using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

// Lets the engine read new lists, and new objects in compact arrays, without a frame.
internal ref partial struct MsgPackReader
{
    public static bool CountsValues => true;

    public static bool TakesSlots => true;

    /// <summary>An array of another length comes from another version of the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBeginSlots(ref MsgPackReader reader, Layout layout, ulong slots)
    {
        int count = BitOperations.PopCount(slots);
        if (!reader.asArrays || !RegularSlots.Are(layout, slots))
            return false;
        if (count >= MsgPackCode.FixCounts)
            return reader.TryBeginLongArray(count);
        if (reader.Current != MsgPackCode.FixArray + count)
            return false;

        reader.position++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BeginCounted(ref MsgPackReader reader, Field list) =>
        reader.TryReadNull(list) ? -1 : reader.Open(MsgPackCode.FixArray, list);

    private bool TryBeginLongArray(int count)
    {
        if (!input[position..].StartsWith([MsgPackCode.Array16, (byte)0, (byte)count]))
            return false;

        position += MsgPackFamily.Array.HeaderSize(count);
        return true;
    }
}
