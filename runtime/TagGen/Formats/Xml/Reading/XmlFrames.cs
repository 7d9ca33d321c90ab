using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>What the reader keeps in the frame of an open object, list or dictionary.</summary>
internal static class XmlFrames
{
    extension(ref ReadFrame frame)
    {
        /// <summary>In an object: the index of the member to look at next.</summary>
        public ref int NextField => ref frame.Index;

        /// <summary>In an object: where its chains start in the notes.</summary>
        public ref int ChainsStart => ref frame.End;

        /// <summary>In an object: its element.</summary>
        public ref long Element => ref frame.State;

        /// <summary>In a list: the node of the next item, or 0.</summary>
        public ref int NextItem => ref frame.Index;

        /// <summary>In a list: the element around the items, or 0 if they are linked to each other.</summary>
        public ref int Wrapper => ref frame.End;

        /// <summary>In a list: how many items have been given.</summary>
        public ref long ItemsGiven => ref frame.State;

        /// <summary>In a dictionary: where the next entry is in the notes.</summary>
        public ref int NextEntry => ref frame.Index;

        /// <summary>In a dictionary: where its entries end in the notes.</summary>
        public ref int EntriesEnd => ref frame.End;

        /// <summary>In a dictionary: where its entries start in the notes.</summary>
        public ref long EntriesStart => ref frame.State;
    }
}
