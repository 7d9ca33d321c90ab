namespace TagGen.Extensibility;

/// <summary>Parses your own format. It knows nothing of the type that is being decoded.</summary>
public abstract class FormatReader
{
    /// <summary>
    /// Adds the one value of a document to <paramref name="values"/>, part by part. For bad input, throw any exception: its
    /// message becomes a syntax error at <see cref="ValueBuilder.Position"/>. Keep neither argument after the call.
    /// </summary>
    public abstract void Read(ReadOnlyMemory<byte> input, ValueBuilder values);

    /// <summary>
    /// Finds the length of the first document in a stream, or gives 0 to wait for more bytes. Until it gives a length, each call
    /// has the same bytes and more, so it may remember how far it has looked. By default, a stream is one document.
    /// </summary>
    /// <param name="held">What has arrived. At the end of the stream, whatever is left goes to <see cref="Read"/>.</param>
    public virtual int FindEnd(ReadOnlySpan<byte> held) => 0;
}
