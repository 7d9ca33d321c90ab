namespace TagGen.Engine;

/// <summary>One of the few places that a box has for direct code. The default stands for a format without any.</summary>
internal readonly record struct DirectSlot
{
    public const int Count = 4;

    private static int taken;

    private readonly int index;

    private DirectSlot(int index) => this.index = index;

    /// <summary>The mask spares each use its range check.</summary>
    public int Index => index & (Count - 1);

    /// <summary>Gives a format a place of its own.</summary>
    public static DirectSlot Take()
    {
        int index = Interlocked.Increment(ref taken);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
        return new(index);
    }
}
