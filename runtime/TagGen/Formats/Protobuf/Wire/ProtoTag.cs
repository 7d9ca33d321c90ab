using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>The low three bits of a tag: how the value after it is delimited.</summary>
internal enum WireType
{
    Varint = 0,
    Fixed64 = 1,
    Length = 2,
    StartGroup = 3,
    EndGroup = 4,
    Fixed32 = 5,

    // The rest never stand in a tag. A reader uses them for the values that have none.

    /// <summary>The input does not hold the value, so it is zero.</summary>
    Absent = 8,

    /// <summary>The input does not hold the value, so it is its field's default.</summary>
    Default,

    /// <summary>The value is all of the input, up to the limit.</summary>
    Document,

    /// <summary>The value is a message whose records have been gathered already.</summary>
    Gathered,

    /// <summary>The value is the unknown fields of the message that has just ended.</summary>
    Unknowns,
}

/// <summary>What begins a record, ready to be written as one word. The default is no tag at all.</summary>
internal readonly struct ProtoTag
{
    public const int LargestNumber = (1 << 29) - 1;

    /// <summary>The room that a tag takes together with a number or a length.</summary>
    public const int Room = 5 + Varint.Longest;

    public readonly ulong Bytes;
    public readonly int Length;

    public ProtoTag(int number, WireType wire)
    {
        uint tag = ((uint)number << 3) | (uint)wire;
        Length = Varint.LengthOf(tag);
        Bytes = Varint.ToWord(tag, Length);
    }

    /// <summary>Writes the tag at the start of <see cref="Room"/> bytes, and gives its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WriteTo(Span<byte> target)
    {
        Unchecked.Write(target, 0, Bytes);
        return Length;
    }
}
