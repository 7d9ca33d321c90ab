using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

// Lets the engine read new objects and lists without a frame.
internal ref partial struct PackedReader
{
    public static bool CountsValues => true;

    public static bool TakesSlots => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBeginSlots(ref PackedReader reader, Layout layout, ulong slots) => RegularSlots.Are(layout, slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BeginCounted(ref PackedReader reader, Field list) => reader.ReadCount(list);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeginSlot(ref PackedReader reader) => reader.isMarked = false;

    public static bool TryReadNumbers<T>(ref PackedReader reader, scoped Span<T> numbers, Field element)
    {
        long length = (long)numbers.Length * Unsafe.SizeOf<T>();
        if (!reader.order.KeepsMemoryOf(element) || length > reader.input.Length - reader.position)
            return false;

        reader.Take((int)length).CopyTo(Unchecked.AsBytes(numbers));
        return true;
    }
}
