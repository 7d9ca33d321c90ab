using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>Generated code that writes and reads one type in one format, made once for each layout of the type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LayoutCode
{
    private protected LayoutCode()
    {
    }
}
