namespace TagGen.Engine.Outside;

internal enum TokenKind : byte
{
    Null,
    Boolean,
    Integer,
    Double,
    Number,
    String,
    Untyped,
    Time,
    Bytes,
    Unsupported,
    List,
    Map,

    /// <summary>Stands after the last token, where the parser gave up.</summary>
    Fault,
}

/// <summary>One part of a value that an outside reader found.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Offset">Where it starts in the input.</param>
/// <param name="Bits">A scalar's value, the place of its text, or the index of the token after a container.</param>
internal readonly record struct Token(TokenKind Kind, int Offset, long Bits)
{
    /// <summary>The end of a container that the input never closes.</summary>
    public const int Unclosed = int.MaxValue;

    public bool IsContainer => Kind is TokenKind.List or TokenKind.Map;

    public int End => (int)Bits;

    public double Double => BitConverter.Int64BitsToDouble(Bits);

    public int TextStart => (int)(Bits >> 32);

    public int TextLength => (int)Bits;

    public static long PlaceOfText(int start, int length) => ((long)start << 32) | (uint)length;
}
