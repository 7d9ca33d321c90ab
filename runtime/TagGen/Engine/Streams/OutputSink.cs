namespace TagGen.Engine;

/// <summary>What becomes of the bytes of a large value while it is being written. By default, they stay in the buffer.</summary>
internal struct OutputSink
{
    /// <summary>A value up to this length is written whole, so an error in it leaves nothing in the stream.</summary>
    public const int WholeLength = 500_000;

    /// <summary>Selects the end of a writing that is to start anew.</summary>
    public static readonly TagError Restart = new() { Kind = TagErrorKind.Limit, Message = "the value is large" };

    /// <summary>Passed by reference, this costs a small call less than a new default does.</summary>
    public static readonly OutputSink None;

    private Stream? stream;
    private CancellationToken cancel;
    private Mode mode;

    private enum Mode : byte
    {
        Keeps,
        Writes,
        AwaitsWrites,
        Restarts,
    }

    /// <summary>Ends the writing of a large value, so that it can start anew where waiting for a stream does no harm.</summary>
    public static OutputSink Restarting => new() { mode = Mode.Restarts };

    public readonly bool IsActive => mode != Mode.Keeps;

    public static OutputSink To(Stream stream) => new() { stream = stream, mode = Mode.Writes };

    /// <summary>
    /// For a stream that may allow no blocking writes. The thread waits for each, so it must not be the pool's.
    /// </summary>
    public static OutputSink Awaiting(Stream stream, CancellationToken cancel) =>
        new() { stream = stream, cancel = cancel, mode = Mode.AwaitsWrites };

    /// <summary>Tells that something was written which may not give the same a second time.</summary>
    public void ForbidRestart() => mode = mode == Mode.Restarts ? Mode.Keeps : mode;

    /// <summary>Takes all but the last byte of an output that has grown large. False asks for a restart.</summary>
    public readonly bool TryTake(ref Output output)
    {
        if (mode == Mode.Keeps || output.Length < WholeLength)
            return true;
        if (mode == Mode.Restarts)
            return false;

        output.ThrowIfTooLong();
        ReadOnlyMemory<byte> taken = output.Pooled[..(output.Length - 1)];
        if (mode == Mode.Writes)
            stream!.Write(taken.Span);
        else
            stream!.WriteAsync(taken, cancel).AsTask().GetAwaiter().GetResult();

        output.Drop(taken.Length);
        return true;
    }
}
