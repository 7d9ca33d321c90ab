namespace TagGen.Formats.MsgPack;

/// <summary>The first bytes of values. Within a family, each wider form has the next code.</summary>
internal static class MsgPackCode
{
    public const byte FixMap = 0x80;
    public const byte FixArray = 0x90;
    public const byte FixString = 0xA0;
    public const byte Nil = 0xC0;
    public const byte Unused = 0xC1;
    public const byte False = 0xC2;
    public const byte True = 0xC3;
    public const byte Bytes8 = 0xC4;
    public const byte Extension8 = 0xC7;
    public const byte Float32 = 0xCA;
    public const byte Float64 = 0xCB;
    public const byte UInt8 = 0xCC;
    public const byte Int8 = 0xD0;
    public const byte Int64 = 0xD3;
    public const byte FixExtension1 = 0xD4;
    public const byte FixExtension16 = 0xD8;
    public const byte String8 = 0xD9;
    public const byte Array16 = 0xDC;
    public const byte Map16 = 0xDE;
    public const byte NegativeFixInt = 0xE0;

    /// <summary>The counts below this fit the code of an array or a map.</summary>
    public const int FixCounts = 16;

    /// <summary>The lengths below this fit the code of a string.</summary>
    public const int FixLengths = 32;

    /// <summary>
    /// Extension 0 with one zero byte. It holds the slot of an absent optional in a compact array, and is how msgpackr writes
    /// JavaScript's <c>undefined</c>.
    /// </summary>
    public static ReadOnlySpan<byte> Absent => [FixExtension1, 0, 0];
}
