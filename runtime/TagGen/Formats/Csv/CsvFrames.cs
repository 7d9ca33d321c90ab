using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>What kind of place a value has in a file.</summary>
internal enum CsvPlace
{
    Document,
    Columns,
    Cell,

    /// <summary>A piece of a joined list or dictionary, or the name of a column.</summary>
    Part,
}

/// <summary>What the reader keeps in the frame of an open object, list or dictionary.</summary>
internal static class CsvFrames
{
    extension(ref ReadFrame frame)
    {
        /// <summary>The place of a list or dictionary.</summary>
        public CsvPlace Place { get => (CsvPlace)frame.State; set => frame.State = (long)value; }

        /// <summary>In an object: the step of the next member.</summary>
        public ref int NextStep => ref frame.Index;

        /// <summary>In a list or dictionary that is spread over columns: how many of them have been looked at.</summary>
        public ref int ColumnsSeen => ref frame.Index;

        /// <summary>In a list or dictionary that is joined in one cell: where its next part starts.</summary>
        public ref int NextPart => ref frame.Index;
    }
}
