using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

/// <summary>The kinds of value whose header holds a length or a count.</summary>
internal enum MsgPackFamily
{
    String,
    Bytes,
    Array,
    Map,
}

/// <summary>Writes the shortest header for a length or a count.</summary>
internal static class MsgPackFamilies
{
    private const int LongestHeader = 5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int HeaderSize(this MsgPackFamily family, int count) =>
        count < family.FixLimit() ? 1
        : family <= MsgPackFamily.Bytes && count <= byte.MaxValue ? 2
        : count <= ushort.MaxValue ? 3
        : LongestHeader;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteHeader(this ref Output output, MsgPackFamily family, int count)
    {
        if (count < family.FixLimit())
            output.Write((byte)(family.FixCode() + count));
        else
            output.ReplaceHeader(output.Length, 0, family, count);
    }

    /// <summary>Writes a header into the <paramref name="room"/> that was left for it, moving what follows if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PatchHeader(this ref Output output, int start, int room, MsgPackFamily family, int count)
    {
        if (room == 1 && count < family.FixLimit())
            output.Patch(start, (byte)(family.FixCode() + count));
        else
            output.ReplaceHeader(start, room, family, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ReplaceHeader(this ref Output output, int start, int room, MsgPackFamily family, int count)
    {
        int size = family.HeaderSize(count);
        Span<byte> header = size == room ? output.Written.Slice(start, size) : output.Resize(start, room, size);
        int code16 = family switch
        {
            MsgPackFamily.String => MsgPackCode.String8 + 1,
            MsgPackFamily.Bytes => MsgPackCode.Bytes8 + 1,
            MsgPackFamily.Array => MsgPackCode.Array16,
            _ => MsgPackCode.Map16,
        };
        switch (size)
        {
            case 1:
                header[0] = (byte)(family.FixCode() + count);
                break;
            case 2:
                header[0] = (byte)(code16 - 1);
                header[1] = (byte)count;
                break;
            case 3:
                header[0] = (byte)code16;
                BinaryPrimitives.WriteUInt16BigEndian(header[1..], (ushort)count);
                break;
            default:
                header[0] = (byte)(code16 + 1);
                BinaryPrimitives.WriteInt32BigEndian(header[1..], count);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FixLimit(this MsgPackFamily family) =>
        family == MsgPackFamily.String ? MsgPackCode.FixLengths : family == MsgPackFamily.Bytes ? 0 : MsgPackCode.FixCounts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FixCode(this MsgPackFamily family) =>
        family == MsgPackFamily.String ? MsgPackCode.FixString
        : family == MsgPackFamily.Map ? MsgPackCode.FixMap
        : MsgPackCode.FixArray;
}
