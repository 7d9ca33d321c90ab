using System.Runtime.InteropServices;

namespace TagGen.Engine;

/// <summary>
/// One value or key of a <see cref="Tree"/>. Nodes name each other by index, and 0 means none. A large document has millions
/// of them, so what only some need is kept elsewhere.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Node
{
    /// <summary>What the value is by itself. Integers of every size are <see cref="ValueKind.Int64"/>.</summary>
    [FieldOffset(0)]
    public ValueKind Kind;

    [FieldOffset(1)]
    public NodeTraits Traits;

    /// <summary>For a scalar whose text is in the input: how far behind <see cref="Offset"/> that starts.</summary>
    [FieldOffset(2)]
    public ushort Lead;

    /// <summary>Where the value starts in the input, with its quote, tag or anchor.</summary>
    [FieldOffset(4)]
    public int Offset;

    /// <summary>The next child of the same container. In a map, keys and values take turns.</summary>
    [FieldOffset(8)]
    public int Next;

    /// <summary>For a scalar whose text is in the input: its length.</summary>
    [FieldOffset(12)]
    public int Length;

    /// <summary>For a <see cref="NodeTraits.Stored"/> scalar: its place among the stored texts.</summary>
    [FieldOffset(12)]
    public int StoredAt;

    /// <summary>For a container: the index of its <see cref="Children"/>. They are numbered in order, from 0.</summary>
    [FieldOffset(12)]
    public int ChildrenAt;

    public readonly bool IsContainer => Kind is ValueKind.List or ValueKind.Map;

    /// <summary>Whether nothing at all was written where a value could be.</summary>
    public readonly bool IsBlank => Kind == ValueKind.Null && !Has(NodeTraits.Stored) && Length == 0;

    public readonly bool Has(NodeTraits any) => (Traits & any) != 0;
}

[Flags]
internal enum NodeTraits : byte
{
    None = 0,

    /// <summary>Bare text, whose meaning the member's type decides.</summary>
    Plain = 1 << 0,

    /// <summary>The text is not in the input as it is, since it had escapes or several lines.</summary>
    Stored = 1 << 1,

    /// <summary>A number in a spelling of the format's own, which is stored with its common spelling.</summary>
    Respelled = 1 << 2,

    /// <summary>A key that is probably a typing mistake.</summary>
    Doubtful = 1 << 3,
}

/// <summary>The children of one container. Its copies share them.</summary>
internal struct Children
{
    public int First;
    public int Last;
    public int Count;

    /// <summary>The node that holds the container, for the paths of errors.</summary>
    public int Parent;

    /// <summary>What the map is known by in the <see cref="KeyIndex"/>, which outlasts a rewind.</summary>
    public int IndexScope;

    /// <summary>The last key that is in the <see cref="KeyIndex"/>.</summary>
    public int LastIndexed;
}

/// <summary>How much a tree held at some moment.</summary>
internal readonly record struct TreeMark(int NodeCount, int ContainerCount, int TextLength);

/// <summary>A piece of the input.</summary>
internal readonly record struct TextRange(int Start, int Length);

/// <summary>The value whose path an error gets: a container, or one of its children.</summary>
internal readonly record struct TreePlace(int Container, int Child = 0)
{
    /// <summary>The child that the container is about to get.</summary>
    public static TreePlace NextIn(int container) => new(container, -1);
}
