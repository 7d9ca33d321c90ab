namespace TagGen;

/// <summary>The two fields of <c>google.protobuf.Timestamp</c> and <c>Duration</c>. Reading drops what is less than a tick.</summary>
internal readonly record struct SecondsAndNanos(long Seconds, long Nanos)
{
    private const long NanosPerSecond = 1_000_000_000;
    private const long EpochSecond = 62_135_596_800;
    private const long LastSecond = 253_402_300_799;

    public static SecondsAndNanos OfTimestamp(long utcTicks)
    {
        (long seconds, long nanos) = OfDuration(utcTicks);
        return new(seconds - EpochSecond, nanos);
    }

    public static SecondsAndNanos OfDuration(long ticks)
    {
        (long seconds, long rest) = Math.DivRem(ticks, TimeSpan.TicksPerSecond);
        return new(seconds, rest * TimeSpan.NanosecondsPerTick);
    }

    public bool TryGetTimestamp(out long utcTicks)
    {
        utcTicks = ((Seconds + EpochSecond) * TimeSpan.TicksPerSecond) + (Nanos / TimeSpan.NanosecondsPerTick);
        return Seconds is >= -EpochSecond and <= LastSecond && Nanos is >= 0 and < NanosPerSecond;
    }

    public bool TryGetDuration(out long ticks)
    {
        Int128 wide = Math.BigMul(Seconds, TimeSpan.TicksPerSecond) + (Nanos / TimeSpan.NanosecondsPerTick);
        ticks = (long)wide;
        return wide == ticks && Nanos is > -NanosPerSecond and < NanosPerSecond && Math.Sign(Seconds) * Math.Sign(Nanos) >= 0;
    }
}
