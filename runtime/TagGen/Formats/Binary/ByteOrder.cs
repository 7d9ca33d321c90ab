using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>Loads and stores numbers of 1, 2, 4 or 8 bytes. The caller has checked that there is room.</summary>
internal readonly struct ByteOrder(bool isBigEndian)
{
    public bool IsBigEndian => isBigEndian;

    private bool Swaps => isBigEndian == BitConverter.IsLittleEndian;

    /// <summary>Whether the elements of a list have the same bytes here as in memory, so that all are copied at once.</summary>
    public bool KeepsMemoryOf(Field element) => !Swaps && !element.IsWrapped && element.Kind.IsNumber;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Load(ReadOnlySpan<byte> source, int index, int width)
    {
        ulong bits = width == 1 ? Unchecked.Read<byte>(source, index)
            : width == 2 ? Unchecked.Read<ushort>(source, index)
            : width == 4 ? Unchecked.Read<uint>(source, index)
            : Unchecked.Read<ulong>(source, index);
        return Arrange(bits, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<byte> target, int index, int width, ulong value)
    {
        ulong bits = Arrange(value, width);
        if (width == 1)
            Unchecked.Write(target, index, (byte)bits);
        else if (width == 2)
            Unchecked.Write(target, index, (ushort)bits);
        else if (width == 4)
            Unchecked.Write(target, index, (uint)bits);
        else
            Unchecked.Write(target, index, bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Arrange(ulong bits, int width) =>
        width > 1 && Swaps ? BinaryPrimitives.ReverseEndianness(bits) >> (64 - (width * 8)) : bits;
}
