using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>The kinds of type that gob tells apart.</summary>
internal enum GobKind : byte
{
    /// <summary>A type that a definition has mentioned, but none has defined yet.</summary>
    Undefined,

    // The built-in types. Each has its number for an id.
    Bool,
    Int,
    UInt,
    Float,
    Bytes,
    String,
    Complex,
    Interface,

    // The types that a stream defines, in the order of the fields of Go's wireType.
    Array,
    Slice,
    Struct,
    Map,
    GobEncoder,
    BinaryMarshaler,
    TextMarshaler,

    /// <summary>One of a run of <see cref="Bytes"/> that is read as a list.</summary>
    RawByte,

    /// <summary>A field that was not sent. It takes no input and reads as zero.</summary>
    Absent,
}

/// <summary>
/// A type as the sender defines it. Types refer to each other in any order, so each is filled in when it arrives.
/// </summary>
internal sealed class GobType(GobKind kind)
{
    public static readonly GobType Undefined = new(GobKind.Undefined);
    public static readonly GobType RawByte = new(GobKind.RawByte);
    public static readonly GobType Absent = new(GobKind.Absent);

    private GobBinding? bindings;

    public GobKind Kind { get; private set; } = kind;

    public GobDefinition Definition { get; private set; } = GobDefinition.Empty;

    /// <summary>Whether a value is a length and that many bytes.</summary>
    public bool IsRun => Kind is GobKind.Bytes or GobKind.String or (>= GobKind.GobEncoder and <= GobKind.TextMarshaler);

    public void Define(GobDefinition definition)
    {
        Kind = definition.Kind;
        Definition = definition;
        bindings = null;
    }

    /// <summary>Pairs this struct's fields with a layout's members. Threads that race merely do so twice.</summary>
    public GobBinding Bind(Layout layout, bool caseSensitive)
    {
        for (GobBinding? known = bindings; known is not null; known = known.Next)
        {
            if (known.Layout == layout && known.IsCaseSensitive == caseSensitive)
                return known;
        }

        return bindings = new GobBinding(Definition.Fields, layout, caseSensitive) { Next = bindings };
    }
}

/// <summary>A field of the sender's struct.</summary>
internal readonly record struct GobField(string Name, GobType Type);
