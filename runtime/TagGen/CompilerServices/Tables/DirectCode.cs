using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>Generated code that writes and reads one type in one format, without looking at its member table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DirectCode
{
    private protected DirectCode()
    {
    }
}
