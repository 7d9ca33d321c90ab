using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Generated code for a whole document in one format, which takes the place of a quick pass.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DirectCode<T>
{
    private protected DirectCode()
    {
    }

    /// <summary>Appends a value, and gives the error that ended the writing, if any.</summary>
    internal abstract TagError? Write(Codec codec, ref Output output, T value, in OutputSink sink);

    /// <summary>False without an error leaves the verdict to a careful pass.</summary>
    internal abstract bool TryRead(Codec codec, ReadOnlySpan<byte> input, out T value, out TagError? error);

    internal virtual DirectCode<List<T>>? ForLists() => null;

    internal virtual DirectCode<T[]>? ForArrays() => null;

    internal virtual DirectCode<IEnumerable<T>>? ForSequences() => null;
}
