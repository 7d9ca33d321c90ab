using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>What the binary reader keeps about each open container.</summary>
internal static class PackedFrames
{
    extension(ref ObjectFrame frame)
    {
        /// <summary>The index of the member that comes next.</summary>
        public ref int NextIndex => ref frame.Entries.Index;
    }

    extension(ref ReadFrame frame)
    {
        /// <summary>How many elements or entries are still to be read.</summary>
        public ref int Left => ref frame.Index;
    }
}
