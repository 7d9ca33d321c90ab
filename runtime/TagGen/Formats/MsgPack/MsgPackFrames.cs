using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>What the MessagePack reader and writer keep about each open container.</summary>
internal static class MsgPackFrames
{
    extension(ref ObjectFrame frame)
    {
        /// <summary>The index of the member that is likely to come next.</summary>
        public ref int NextIndex => ref frame.Entries.End;
    }

    extension(ref ReadFrame frame)
    {
        /// <summary>How many elements or entries are still to be read.</summary>
        public ref int Left => ref frame.Index;

        /// <summary>Of an object whose members have numbers: how long its array is.</summary>
        public ref long SlotCount => ref frame.State;
    }

    extension(WriteFrame frame)
    {
        /// <summary>How many entries the object around this one has so far.</summary>
        public int OuterEntries => frame.Saved;

        /// <summary>How many bytes were left for the object's header.</summary>
        public int HeaderRoom => (int)frame.State;
    }
}
