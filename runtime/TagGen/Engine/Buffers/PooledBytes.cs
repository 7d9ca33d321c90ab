using System.Buffers;

namespace TagGen.Engine;

/// <summary>Bytes in a pooled array, which can outlast an <c>await</c>. Dispose of it once.</summary>
internal readonly struct PooledBytes(byte[] array, int length) : IDisposable
{
    public Span<byte> Span => array.AsSpan(0, length);

    public ReadOnlyMemory<byte> Memory => array.AsMemory(0, length);

    public static PooledBytes Rent(int length) => new(ArrayPool<byte>.Shared.Rent(length), length);

    public void Dispose() => ArrayPool<byte>.Shared.Return(array);
}
