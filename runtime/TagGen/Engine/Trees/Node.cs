using System.Runtime.InteropServices;

namespace TagGen.Engine;

/// <summary>One value or key of a <see cref="Tree"/>. Nodes name each other by index, and 0 stands for none.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Node
{
    /// <summary>What the value is by itself. Integers of every size are <see cref="ValueKind.Int64"/>.</summary>
    [FieldOffset(0)]
    public ValueKind Kind;

    [FieldOffset(1)]
    public NodeStyle Style;

    /// <summary>Where the value starts in the input.</summary>
    [FieldOffset(4)]
    public int Offset;

    [FieldOffset(8)]
    public int Parent;

    [FieldOffset(12)]
    public int Next;

    /// <summary>A scalar's text, without quotes and escapes.</summary>
    [FieldOffset(16)]
    public TextRange Text;

    /// <summary>For a number in a spelling of the format's own: a node whose text is the common spelling.</summary>
    [FieldOffset(24)]
    public int Respelled;

    /// <summary>A container's children take the place of a scalar's text. In a map, keys and values take turns.</summary>
    [FieldOffset(16)]
    public int First;

    [FieldOffset(20)]
    public int Last;

    [FieldOffset(24)]
    public int Count;

    public readonly bool IsContainer => Kind is ValueKind.List or ValueKind.Map;

    /// <summary>Whether nothing at all was written where a value could stand.</summary>
    public readonly bool IsBlank => Kind == ValueKind.Null && Text.Length == 0;
}

/// <summary>How a value was written, where that limits what may be done with it.</summary>
internal enum NodeStyle : byte
{
    /// <summary>Complete as it stands, and of its kind only.</summary>
    Fixed,

    /// <summary>Bare text, whose meaning the member's type decides.</summary>
    Plain,

    /// <summary>A table or an array of tables that a header defines.</summary>
    Header,

    /// <summary>A table that headers have only passed through, so that one may still define it.</summary>
    Implied,

    /// <summary>A table that dotted keys define.</summary>
    Dotted,
}

/// <summary>A piece of a tree's text.</summary>
internal readonly record struct TextRange(int Start, int Length);
