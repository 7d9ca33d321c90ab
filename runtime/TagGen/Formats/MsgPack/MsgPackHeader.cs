using System.Buffers.Binary;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>The front of a value, in whichever encoding.</summary>
/// <param name="Kind">What follows. An extension is opaque, and an integer is unsigned only if it does not fit a long.</param>
/// <param name="Size">How many bytes the header takes, or 0 if there is no whole and valid one.</param>
/// <param name="Number">An integer, a float's bits, a boolean, a length or a count.</param>
internal readonly record struct MsgPackHeader(ValueKind Kind, int Size, long Number)
{
    /// <summary>How many bytes of its own follow the header.</summary>
    public long Payload => Kind is ValueKind.String or ValueKind.Bytes or ValueKind.Opaque ? Number : 0;

    /// <summary>How many values follow that belong to this one.</summary>
    public long Children => Kind == ValueKind.List ? Number : Kind == ValueKind.Map ? Number * 2 : 0;

    /// <summary>Any number as the nearest double.</summary>
    public double Float => Kind switch
    {
        ValueKind.Double => BitConverter.Int64BitsToDouble(Number),
        ValueKind.Single => BitConverter.UInt32BitsToSingle((uint)Number),
        ValueKind.UInt64 => (ulong)Number,
        _ => (double)Number,
    };

    public static MsgPackHeader Read(ReadOnlySpan<byte> input, int at)
    {
        byte code = (uint)at < (uint)input.Length ? input[at] : MsgPackCode.Unused;
        ValueKind kind = ValueKind.Opaque;
        int width = 0;
        switch (code)
        {
            case < MsgPackCode.FixMap or >= MsgPackCode.NegativeFixInt:
                return new(ValueKind.Int64, 1, (sbyte)code);
            case < MsgPackCode.FixArray:
                return new(ValueKind.Map, 1, code - MsgPackCode.FixMap);
            case < MsgPackCode.FixString:
                return new(ValueKind.List, 1, code - MsgPackCode.FixArray);
            case < MsgPackCode.Nil:
                return new(ValueKind.String, 1, code - MsgPackCode.FixString);
            case MsgPackCode.Nil:
                return new(ValueKind.Null, 1, 0);
            case MsgPackCode.Unused:
                return None;
            case <= MsgPackCode.True:
                return new(ValueKind.Boolean, 1, code - MsgPackCode.False);
            case < MsgPackCode.Extension8:
                kind = ValueKind.Bytes;
                width = 1 << (code - MsgPackCode.Bytes8);
                break;
            case < MsgPackCode.Float32:
                width = 1 << (code - MsgPackCode.Extension8);
                break;
            case <= MsgPackCode.Float64:
                (kind, width) = code == MsgPackCode.Float32 ? (ValueKind.Single, 4) : (ValueKind.Double, 8);
                break;
            case <= MsgPackCode.Int64:
                kind = ValueKind.Int64;
                width = 1 << (code & 3);
                break;
            case <= MsgPackCode.FixExtension16:
                return input.Length - at < 2 ? None : new(ValueKind.Opaque, 2, 1 << (code - MsgPackCode.FixExtension1));
            case < MsgPackCode.Array16:
                kind = ValueKind.String;
                width = 1 << (code - MsgPackCode.String8);
                break;
            default:
                kind = code < MsgPackCode.Map16 ? ValueKind.List : ValueKind.Map;
                width = 2 << (code & 1);
                break;
        }

        // An extension's type follows its length.
        int size = 1 + width + (kind == ValueKind.Opaque ? 1 : 0);
        if (input.Length - at < size)
            return None;

        long front = ReadFront(input[(at + 1)..]);
        int unused = 64 - (width * 8);
        return code is >= MsgPackCode.Int8 and <= MsgPackCode.Int64
            ? new(kind, size, front >> unused)
            : new(kind == ValueKind.Int64 && front >>> unused < 0 ? ValueKind.UInt64 : kind, size, front >>> unused);
    }

    private static MsgPackHeader None => new(ValueKind.Opaque, 0, 0);

    /// <summary>The first eight bytes as one number, with zeros for those that are not there.</summary>
    private static long ReadFront(ReadOnlySpan<byte> bytes)
    {
        if (BinaryPrimitives.TryReadInt64BigEndian(bytes, out long front))
            return front;

        for (int i = 0; i < bytes.Length; i++)
            front |= (long)bytes[i] << (56 - (i * 8));

        return front;
    }
}
