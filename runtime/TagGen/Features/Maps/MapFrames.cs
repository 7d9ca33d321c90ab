using System.Collections;
using TagGen.Engine;

namespace TagGen.Features.Maps;

/// <summary>What <see cref="MapReader"/> notes on an open map or list.</summary>
internal static class MapFrames
{
    extension(ref ReadFrame frame)
    {
        public HeldEntries Entries
        {
            get => (HeldEntries)frame.Source!;
            set => frame.Source = value;
        }

        public IList Elements
        {
            get => (IList)frame.Source!;
            set => frame.Source = value;
        }

        public int ElementsRead
        {
            get => frame.Index;
            set => frame.Index = value;
        }
    }
}
