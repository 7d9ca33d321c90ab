using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

// Lets the engine read a flat row without a frame.
internal ref partial struct CsvReader
{
    public static bool TakesSlots => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBeginSlots(ref CsvReader reader, Layout layout, ulong slots)
    {
        if (reader.table.Slots is not { } known || known.Members != slots || known.Layout != layout)
            return false;

        reader.slotCells = known.Cells;
        reader.nextSlot = 0;
        return reader.Current == CsvPlace.Columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeginSlot(ref CsvReader reader) => reader.MoveToCell(reader.slotCells[reader.nextSlot++]);
}
