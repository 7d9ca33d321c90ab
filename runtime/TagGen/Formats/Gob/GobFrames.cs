using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>What the gob reader and writers keep about each open container.</summary>
internal static class GobFrames
{
    extension(ref ObjectFrame frame)
    {
        /// <summary>Pairs the sender's fields with the members.</summary>
        public GobBinding Binding
        {
            get => (GobBinding)frame.Entries.Source!;
            set => frame.Entries.Source = value;
        }

        /// <summary>The number of the last field that was read, or -1.</summary>
        public ref int LastNumber => ref frame.Entries.Index;

        /// <summary>How many absent members have had their zero; -1 while there are fields to read.</summary>
        public ref int ZeroedSoFar => ref frame.Entries.End;
    }

    extension(ref ReadFrame frame)
    {
        /// <summary>The sender's type of a list's elements.</summary>
        public GobType ElementType
        {
            get => (GobType)frame.Source!;
            set => frame.Source = value;
        }

        /// <summary>The sender's type of a map.</summary>
        public GobDefinition MapType
        {
            get => (GobDefinition)frame.Source!;
            set => frame.Source = value;
        }

        /// <summary>How many elements or entries are still to be read.</summary>
        public ref int Left => ref frame.End;
    }

    extension(WriteFrame frame)
    {
        /// <summary>The number of the last field that the struct around this one has sent.</summary>
        public int OuterNumber => frame.Saved;

        /// <summary>In a dynamic value: how many members the object around this one has so far.</summary>
        public int OuterMemberCount => frame.Saved;

        /// <summary>In a dynamic value: where the object's count of members goes.</summary>
        public int CountPlace => (int)frame.State;
    }
}
