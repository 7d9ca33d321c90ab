namespace TagGen.Testing;

/// <summary>Gives its bytes in pieces of at most the given size.</summary>
public sealed class TrickleStream(byte[] bytes, int pieceSize) : MemoryStream(bytes, writable: false)
{
    public override bool CanSeek => false;

    // The span and asynchronous overloads of a derived MemoryStream all end here.
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, pieceSize));
}
