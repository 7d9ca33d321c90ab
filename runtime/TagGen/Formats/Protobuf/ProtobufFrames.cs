using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>What the Protobuf reader and writer keep about each open container.</summary>
internal static class ProtobufFrames
{
    extension(ref ObjectFrame frame)
    {
        /// <summary>The limit to return to when the message ends.</summary>
        public ref int LimitAround => ref frame.Entries.End;

        /// <summary>Where the message's own unknown fields start, among all that are kept.</summary>
        public ref int UnknownsStart => ref frame.Entries.Index;

        /// <summary>Whether the message has unknown fields that are still to be handed to their member.</summary>
        public bool HasUnknowns
        {
            get => frame.Entries.State != 0;
            set => frame.Entries.State = value ? 1 : 0;
        }

        /// <summary>How many of the members that get a zero when absent have had their turn.</summary>
        public ref int ZeroedSoFar => ref frame.InlineTurn;
    }

    extension(ref ReadFrame frame)
    {
        /// <summary>Where the reader is in a collection: one of its constants, or a list's last tag of one byte.</summary>
        public ref int Stage => ref frame.Index;

        /// <summary>The limit around a packed run, a map entry or a union.</summary>
        public ref int OuterLimit => ref frame.End;

        /// <summary>The limit around the message that wraps a collection.</summary>
        public ref long WrapperLimit => ref frame.State;
    }

    extension(WriteFrame frame)
    {
        /// <summary>Where the content of a list's packed record starts, if it has one.</summary>
        public int PackedStart => frame.Saved;

        /// <summary>Where the current entry of the map around this one starts.</summary>
        public int OuterEntryStart => frame.Saved;

        /// <summary>Which case a union has that is a oneof.</summary>
        public int CaseIndex => frame.Saved;
    }
}
