namespace TagGen.Formats.Protobuf;

/// <summary>The ways in which bytes can fail to be a message, whatever its type.</summary>
internal enum WireFault
{
    None,
    Cut,
    LongVarint,
    LongValue,
    BadNumber,
    BadWireType,
    StrayGroupEnd,
    TooDeep,
}

internal static class WireFaults
{
    extension(WireFault fault)
    {
        public TagErrorKind Kind => fault == WireFault.TooDeep ? TagErrorKind.Limit : TagErrorKind.Syntax;

        public string Sentence => fault switch
        {
            WireFault.Cut => "the message ends in the middle of a field",
            WireFault.LongVarint => "a varint is longer than 64 bits",
            WireFault.LongValue => "a field's length is more than the bytes that are left of its message",
            WireFault.BadNumber => "a field number is not from 1 to 536870911; the input may not be Protobuf",
            WireFault.BadWireType => "a field has a wire type that does not exist; the input may not be Protobuf",
            WireFault.StrayGroupEnd => "a group ends that has not begun; the input may not be Protobuf",
            _ => "groups are nested deeper than MaxDepth",
        };
    }

    /// <summary>The fault behind a result of <see cref="Varint.Read"/>.</summary>
    public static WireFault OfVarint(int end) =>
        end >= 0 ? WireFault.None : end == Varint.Cut ? WireFault.Cut : WireFault.LongVarint;
}
