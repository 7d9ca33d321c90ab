using System.Buffers;

namespace TagGen.Testing;

/// <summary>Bytes as a sequence with one byte in each segment.</summary>
public sealed class Pieces : ReadOnlySequenceSegment<byte>
{
    public static ReadOnlySequence<byte> Of(byte[] bytes)
    {
        Pieces first = new(), last = first;
        for (int i = 0; i < bytes.Length; i++)
            last = (Pieces)(last.Next = new Pieces { Memory = bytes.AsMemory(i, 1), RunningIndex = i });

        return new ReadOnlySequence<byte>(first, 0, last, last.Memory.Length);
    }
}
