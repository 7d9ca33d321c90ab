namespace TagGen.Engine;

/// <summary>
/// The place in which each box keeps one format's direct code, and when that code serves. The default stands for a format
/// without any.
/// </summary>
internal readonly record struct DirectSlot
{
    public const int Count = 4;

    private static int taken;

    /// <summary>The mask spares each use its range check.</summary>
    public int Index { get => field & (Count - 1); private init; }

    /// <summary>The options that the code does not follow, and under which the generic path writes.</summary>
    public PassOptions UnknownWhenWriting { get; private init; }

    /// <summary>Likewise for reading.</summary>
    public PassOptions UnknownWhenReading { get; private init; }

    /// <summary>Gives a format a place of its own.</summary>
    public static DirectSlot Take(PassOptions unknownWhenWriting, PassOptions unknownWhenReading)
    {
        int index = Interlocked.Increment(ref taken);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return new() { Index = index, UnknownWhenWriting = unknownWhenWriting, UnknownWhenReading = unknownWhenReading };
    }
}
