using System.ComponentModel;

namespace TagGen.CompilerServices;

/// <summary>
/// Where the records of one field lie. A list or a message is read only after all of its records have been seen, so a list is
/// allocated once at its size, and the parts of a message can merge.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct ProtobufRecords
{
    internal int Count;
    internal uint FirstTag;

    /// <summary>Where the value of the first record starts.</summary>
    internal int Start;

    /// <summary>Where the last record ends. Other fields may lie in between.</summary>
    internal int End;

    /// <summary>Whether the message has the field at all.</summary>
    public readonly bool Exist => Count > 0;
}
