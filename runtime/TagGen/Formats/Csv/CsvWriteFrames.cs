using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>What the elements or entries of an open collection are.</summary>
internal enum CsvItems
{
    Cells,
    Rows,
    Parts,
}

/// <summary>What the writer keeps in the frame of an open object or collection.</summary>
internal static class CsvWriteFrames
{
    public static WriteFrame ForObject(CsvNode? expectedAfter) => new(0, Outer: expectedAfter);

    public static WriteFrame ForCollection(int start, CsvItems outerItems, int count) => new(start, (int)outerItems, count);

    extension(WriteFrame frame)
    {
        /// <summary>Of an object: the member that is likely to come after it.</summary>
        public CsvNode? ExpectedAfter => (CsvNode?)frame.Outer;

        /// <summary>Of a collection: what the items of the one around it are.</summary>
        public CsvItems OuterItems => (CsvItems)frame.Saved;

        /// <summary>Of a collection: how many items it has.</summary>
        public long Count => frame.State;
    }
}
