using System.Buffers;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>Writes items as one slice. Its length comes first, so all of it is held until the last item.</summary>
internal sealed class GobListJoiner(Field item, int maxBytes) : ItemJoiner
{
    private readonly ArrayBufferWriter<byte> elements = new();
    private int itemStart;

    public GobSchema Schema { get; } = GobSchema.OfListOf(item);

    public override void BeforeItem(ref Output output) => itemStart = output.Length;

    public override void AfterItem(ref Output output)
    {
        if (output.Length - itemStart > maxBytes - elements.WrittenCount)
            throw new TagException(TagErrorKind.Limit, $"the list is longer than MaxBytes ({maxBytes})");

        elements.Write(output.Written[itemStart..]);
        output.Length = itemStart;
    }

    public override void End(ref Output output)
    {
        output.Write(Schema.Definitions);
        int message = Schema.OpenMessage(ref output);
        GobWire.WriteUInt(ref output, (ulong)Count);
        output.Write(elements.WrittenSpan);
        GobWire.CloseLength(ref output, message);
    }
}
