using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

// Lets the engine write a flat row without a frame.
internal ref partial struct CsvWriter
{
    public static bool TakesSlots => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasSlots(ref CsvWriter writer, Layout layout, ulong slots)
    {
        CsvSchema schema = writer.job.Schema;
        return schema.Slots == slots && writer.node == schema.Root && schema.Root.Field.Layout == layout;
    }

    public static void BeginSlots(ref CsvWriter writer, int count) => writer.node = null;
}
