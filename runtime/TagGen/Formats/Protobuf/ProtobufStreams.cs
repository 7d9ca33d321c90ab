using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>Finds the messages of a stream by the length that stands before each.</summary>
internal sealed class ProtobufSplitter(int maxBytes) : ItemSplitter
{
    private int? announced;

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (announced is not { } length)
            return NextLength(held, isFinal);
        if (held.Length < length)
            return isFinal ? Split.Fail(held.Length, "the stream ends in the middle of a message") : Split.Wait;

        announced = null;
        return Split.Item(length);
    }

    private Split NextLength(ReadOnlySpan<byte> held, bool isFinal)
    {
        int end = Varint.Read(held, 0, out ulong length);
        if (end == Varint.TooLong)
            return Split.Fail(0, WireFault.LongVarint.Sentence);
        if (end == Varint.Cut)
            return !isFinal ? Split.Wait : held.IsEmpty ? Split.End : Split.Fail(0, "the stream ends in the middle of a length");
        if (length > (ulong)maxBytes)
            return Split.Fail(0, $"a message is longer than MaxBytes ({maxBytes})", TagErrorKind.Limit);

        announced = (int)length;
        return Split.Skip(end);
    }
}

/// <summary>Puts a length before each message of a stream. In a list, each is a record of field 1.</summary>
internal sealed class ProtobufJoiner(Field item, bool asList) : ItemJoiner
{
    private readonly ProtoTag tag = asList ? new ProtoTag(ProtoField.First, WireType.Length) : default;

    // A scalar at the root is a record of field 1 already.
    private readonly bool addsLength = !asList || !item.Kind.IsScalar;

    private int start;

    public bool IsList => asList;

    public override void BeforeItem(ref Output output)
    {
        if (addsLength)
            start = output.BeginDelimited(tag);
    }

    public override void AfterItem(ref Output output)
    {
        if (addsLength)
            output.EndDelimited(start);
    }
}
