using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Formats.Protobuf;

/// <summary>The two fields of <c>google.protobuf.Timestamp</c> and <c>Duration</c>. Reading cuts them to ticks.</summary>
internal readonly record struct SecondsAndNanos(long Seconds, long Nanos)
{
    /// <summary>What <see cref="Write"/> may touch.</summary>
    public const int Room = 2 * (1 + Varint.Longest);

    private const byte SecondsTag = 1 << 3;
    private const byte NanosTag = 2 << 3;
    private const long NanosPerSecond = 1_000_000_000;
    private const long EpochSecond = 62_135_596_800;
    private const long LastSecond = 253_402_300_799;

    /// <summary>Splits a <see cref="TimeSpan"/>, a <see cref="DateTime"/> or a <see cref="DateTimeOffset"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SecondsAndNanos Of<T>(T time)
        where T : struct =>
        typeof(T) == typeof(TimeSpan) ? OfDuration(Unsafe.BitCast<T, TimeSpan>(time).Ticks)
        : typeof(T) == typeof(DateTime) ? OfTimestamp(DateTimeScalar.UtcTicks(Unsafe.BitCast<T, DateTime>(time)))
        : OfTimestamp(Unsafe.BitCast<T, DateTimeOffset>(time).UtcTicks);

    /// <summary>Writes the fields that are not zero, and gives their length.</summary>
    public int Write(Span<byte> target)
    {
        int end = Seconds == 0 ? 0 : WriteField(target, 0, SecondsTag, Seconds);
        return Nanos == 0 ? end : WriteField(target, end, NanosTag, Nanos);

        static int WriteField(Span<byte> target, int start, byte tag, long value)
        {
            target[start] = tag;
            return Varint.Write(target, start + 1, (ulong)value);
        }
    }

    /// <summary>Reads the form that writers give: each field at most once, in order. False means any other.</summary>
    public static bool TryRead(ReadOnlySpan<byte> input, int position, int end, out SecondsAndNanos time)
    {
        ulong seconds = 0, nanos = 0;
        if (position < end && input[position] == SecondsTag)
            position = Varint.Read(input, position + 1, out seconds);
        if ((uint)position < (uint)end && input[position] == NanosTag)
            position = Varint.Read(input, position + 1, out nanos);

        time = new((long)seconds, Varint.FromInt32(nanos));
        return position == end;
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

    private static SecondsAndNanos OfTimestamp(long utcTicks)
    {
        (long seconds, long nanos) = OfDuration(utcTicks);
        return new(seconds - EpochSecond, nanos);
    }

    private static SecondsAndNanos OfDuration(long ticks)
    {
        (long seconds, long rest) = Math.DivRem(ticks, TimeSpan.TicksPerSecond);
        return new(seconds, rest * TimeSpan.NanosecondsPerTick);
    }
}
