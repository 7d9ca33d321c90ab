using System.Buffers;
using System.Formats.Cbor;
using System.Text;
using TagGen.Extensibility;

namespace TagGen.Cbor;

/// <summary>Reads any well-formed CBOR. This part has the major types.</summary>
internal sealed partial class CborFormatReader(int maxDepth) : FormatReader
{
    /// <summary>Below this, a simple value must stand in the first byte.</summary>
    private const int LeastLongSimpleValue = 32;
    private const byte Break = 0xFF;

    // The strict mode would refuse repeated keys, about which the codec's own options decide.
    private readonly CborReader cbor = new(default, CborConformanceMode.Lax, allowMultipleRootLevelValues: true);
    private readonly CborItemScanner scanner = new(maxDepth);
    private ReadOnlyMemory<byte> input;

    private int Offset => input.Length - cbor.BytesRemaining;

    public override int FindEnd(ReadOnlySpan<byte> held) => scanner.FindEnd(held);

    public override void Read(ReadOnlyMemory<byte> input, ValueBuilder values)
    {
        if (input.IsEmpty)
            throw new FormatException("the input is empty");

        this.input = input;
        cbor.Reset(input);
        ReadValue(values);
        values.Position = Offset;
        if (cbor.BytesRemaining > 0)
            throw new FormatException("more bytes follow the value; use DecodeStream for one value after another");
    }

    private void ReadValue(ValueBuilder values)
    {
        values.Position = Offset;
        if (cbor.BytesRemaining == 0)
            throw new FormatException("the input ends where a value should follow");

        CborReaderState state;
        while ((state = cbor.PeekState()) == CborReaderState.Tag)
        {
            if (TryReadTagged(cbor.ReadTag(), values))
                return;
        }

        switch (state)
        {
            case CborReaderState.TextString or CborReaderState.StartIndefiniteLengthTextString:
                values.AddString(ReadText());
                break;
            case CborReaderState.UnsignedInteger or CborReaderState.NegativeInteger:
                AddInteger(ReadInteger(), values);
                break;
            case CborReaderState.StartMap:
                values.BeginMap();
                ReadItems(cbor.ReadStartMap() * 2L, values);
                break;
            case CborReaderState.StartArray:
                values.BeginList();
                ReadItems(cbor.ReadStartArray(), values);
                break;
            case CborReaderState.ByteString or CborReaderState.StartIndefiniteLengthByteString:
                values.AddBytes(ReadBytes());
                break;
            case CborReaderState.HalfPrecisionFloat or CborReaderState.SinglePrecisionFloat
                or CborReaderState.DoublePrecisionFloat:
                values.AddDouble(cbor.ReadDouble());
                break;
            default:
                ReadSimple(values);
                break;
        }
    }

    /// <summary>
    /// Reads a container's items as a sequence of their own. The library has one depth limit for the whole process, and this way
    /// the codec's <see cref="Codec.MaxDepth"/> decides, which the builder checks along with the stack.
    /// </summary>
    private void ReadItems(long? count, ValueBuilder values)
    {
        cbor.Reset(input[Offset..]);
        for (long read = 0; count is null ? input.Span[Offset..] is not [Break, ..] : read < count; read++)
            ReadValue(values);

        values.End();
        if (count is null)
            cbor.Reset(input[(Offset + 1)..]);
    }

    private static void AddInteger(Int128 value, ValueBuilder values)
    {
        if (value >= long.MinValue && value <= long.MaxValue)
            values.AddInteger((long)value);
        else
            values.AddNumber(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{value}")));
    }

    private Int128 ReadInteger() => cbor.PeekState() == CborReaderState.UnsignedInteger
        ? cbor.ReadUInt64()
        : -1 - (Int128)cbor.ReadCborNegativeIntegerRepresentation();

    private ReadOnlySpan<byte> ReadBytes() =>
        cbor.PeekState() == CborReaderState.ByteString ? cbor.ReadDefiniteLengthByteString().Span : cbor.ReadByteString();

    // The library's own joining would replace bytes that are not UTF-8.
    private ReadOnlySpan<byte> ReadText()
    {
        if (cbor.PeekState() == CborReaderState.TextString)
            return cbor.ReadDefiniteLengthTextStringBytes().Span;

        var joined = new ArrayBufferWriter<byte>();
        cbor.ReadStartIndefiniteLengthTextString();
        while (cbor.PeekState() != CborReaderState.EndIndefiniteLengthTextString)
            joined.Write(cbor.ReadDefiniteLengthTextStringBytes().Span);

        cbor.ReadEndIndefiniteLengthTextString();
        return joined.WrittenSpan;
    }

    private void ReadSimple(ValueBuilder values)
    {
        int before = cbor.BytesRemaining;
        CborSimpleValue simple = cbor.ReadSimpleValue();
        if (before - cbor.BytesRemaining > 1 && (int)simple < LeastLongSimpleValue)
            throw new FormatException("a simple value below 32 is written in two bytes");

        if (simple is CborSimpleValue.False or CborSimpleValue.True)
            values.AddBoolean(simple == CborSimpleValue.True);
        else if (simple is CborSimpleValue.Null or CborSimpleValue.Undefined)
            values.AddNull();
        else
            values.AddUnsupported("an unassigned simple value");
    }
}
