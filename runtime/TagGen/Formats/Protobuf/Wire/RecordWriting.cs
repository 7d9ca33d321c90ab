using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>Appends records to an output.</summary>
internal static class RecordWriting
{
    extension(ref Output output)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteVarint(ProtoTag tag, ulong value)
        {
            Span<byte> target = output.Reserve(ProtoTag.Room);
            output.Length += Varint.Write(target, tag.WriteTo(target), value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteFixed<T>(ProtoTag tag, T value)
            where T : unmanaged
        {
            Span<byte> target = output.Reserve(ProtoTag.Room);
            int start = tag.WriteTo(target);
            Unchecked.Write(target, start, value);
            output.Length += start + Unsafe.SizeOf<T>();
        }

        public void WriteInteger(ProtoTag tag, long value, IntegerType type)
        {
            if (type is IntegerType.Fixed32 or IntegerType.SFixed32)
                output.WriteFixed(tag, (int)value);
            else if (type is IntegerType.Fixed64 or IntegerType.SFixed64)
                output.WriteFixed(tag, value);
            else
                output.WriteVarint(tag, type <= IntegerType.UInt64 ? (ulong)value : Varint.ZigZag(value));
        }

        public void WriteZero(ProtoTag tag, WireType wire)
        {
            if (wire == WireType.Fixed64)
                output.WriteFixed(tag, 0L);
            else if (wire == WireType.Fixed32)
                output.WriteFixed(tag, 0);
            else
                output.WriteVarint(tag, 0);
        }

        /// <summary>Begins a value whose length is not known yet, and gives where its content starts.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int BeginDelimited(ProtoTag tag, int lengthRoom = 1)
        {
            int length = tag.WriteTo(output.Reserve(ProtoTag.Room));
            return output.Length += length + lengthRoom;
        }

        /// <summary>Fills in the length. If it needs more room, the value moves: that costs less than measuring each.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndDelimited(int start, int lengthRoom = 1)
        {
            int length = output.Length - start;
            if (length < 0x80 && lengthRoom == 1)
                output.Patch(start - 1, (byte)length);
            else
                WriteLongLength(ref output, start - lengthRoom, lengthRoom, (uint)length);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteLongLength(ref Output output, int position, int reserved, uint length)
    {
        int needed = Varint.LengthOf(length);
        Span<byte> room = needed == reserved ? output.Written.Slice(position, needed) : output.Resize(position, reserved, needed);
        ulong bytes = Varint.ToWord(length, room.Length);
        for (int i = 0; i < room.Length; i++, bytes >>= 8)
            room[i] = (byte)bytes;
    }
}
