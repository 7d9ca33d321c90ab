namespace TagGen.Tags;

/// <summary>The options of a tag that take no value.</summary>
[Flags]
internal enum TagFlags
{
    None = 0,
    OmitEmpty = 1 << 0,
    OmitZero = 1 << 1,
    String = 1 << 2,
    Inline = 1 << 3,
    Required = 1 << 4,
    Fallback = 1 << 5,
    OmitNested = 1 << 6,
    Attr = 1 << 7,
    CharData = 1 << 8,
    CData = 1 << 9,
    InnerXml = 1 << 10,
    Comment = 1 << 11,
    Flow = 1 << 12,
    ZigZag = 1 << 13,
    Fixed = 1 << 14,
    Unpacked = 1 << 15,
    Key = 1 << 16,
    Generated = 1 << 17,
    Unknown = 1 << 18,
    Any = 1 << 19,
    ElementName = 1 << 20,
    Array = 1 << 21,
    Jsonb = 1 << 22,
    NotEmpty = 1 << 23,
    File = 1 << 24,
    Expand = 1 << 25,
    Unprefixed = 1 << 26,
    Octal = 1 << 27,
}
