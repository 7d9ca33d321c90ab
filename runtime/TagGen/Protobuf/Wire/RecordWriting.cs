using System.Runtime.CompilerServices;

namespace TagGen;

/// <summary>Appends records to an output.</summary>
internal static class RecordWriting
{
    extension(ref Output output)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteVarint(ProtoTag tag, ulong value)
        {
            Span<byte> target = output.Reserve(ProtoTag.Room);
            Unchecked.Write(target, 0, tag.Bytes);
            output.Length += Varint.Write(target, tag.Length, value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void WriteFixed<T>(ProtoTag tag, T value)
            where T : unmanaged
        {
            Span<byte> target = output.Reserve(ProtoTag.Room);
            Unchecked.Write(target, 0, tag.Bytes);
            Unchecked.Write(target, tag.Length, value);
            output.Length += tag.Length + Unsafe.SizeOf<T>();
        }

        /// <summary>Begins a value whose length is not known yet, and gives where its content starts.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int BeginDelimited(ProtoTag tag)
        {
            Unchecked.Write(output.Reserve(sizeof(ulong)), 0, tag.Bytes);
            return output.Length += tag.Length + 1;
        }

        /// <summary>Fills in the length. One byte was left for it: moving a long value costs less than measuring each.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndDelimited(int start)
        {
            int length = output.Length - start;
            if (length < 0x80)
                output.Patch(start - 1, (byte)length);
            else
                InsertLength(ref output, start, (uint)length);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void InsertLength(ref Output output, int start, uint length)
    {
        Span<byte> room = output.Resize(start - 1, 1, Varint.LengthOf(length));
        ulong bytes = Varint.ToWord(length, room.Length);
        for (int i = 0; i < room.Length; i++, bytes >>= 8)
            room[i] = (byte)bytes;
    }
}
