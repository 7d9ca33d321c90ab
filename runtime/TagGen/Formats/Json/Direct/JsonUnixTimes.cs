using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The direct code of a <see cref="DateTime"/> or a <see cref="DateTimeOffset"/> with <c>format:unix</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonUnixSeconds<T> : IJsonCode<T>
    where T : struct
{
    /// <inheritdoc/>
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        JsonUnixTimes.Write(ref json, at, value, TimeSpan.TicksPerSecond);

    /// <inheritdoc/>
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null) =>
        JsonUnixTimes.Read(ref json, at, out value, TimeSpan.TicksPerSecond);
}

/// <summary>Likewise with <c>format:unixmilli</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonUnixMilliseconds<T> : IJsonCode<T>
    where T : struct
{
    /// <inheritdoc/>
    public static int Write(ref JsonOutput json, int at, T value, JsonBraces braces = default) =>
        JsonUnixTimes.Write(ref json, at, value, TimeSpan.TicksPerMillisecond);

    /// <inheritdoc/>
    public static int Read(ref JsonInput json, int at, out T value, string? discriminator = null) =>
        JsonUnixTimes.Read(ref json, at, out value, TimeSpan.TicksPerMillisecond);
}

internal static class JsonUnixTimes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write<T>(ref JsonOutput json, int at, T value, long ticksPerUnit)
        where T : struct
    {
        long ticks = typeof(T) == typeof(DateTime)
            ? DateTimeScalar.UtcTicks(Unsafe.BitCast<T, DateTime>(value))
            : Unsafe.BitCast<T, DateTimeOffset>(value).UtcTicks;
        return JsonInteger<long>.Write(ref json, at, TimeFormats.UnitsSinceEpoch(ticks, ticksPerUnit));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Read<T>(ref JsonInput json, int at, out T value, long ticksPerUnit)
        where T : struct
    {
        value = default;
        at = JsonDecimal.Read(ref json, at, out decimal units);
        if (!TimeFormats.TryGetTime(units, ticksPerUnit, out DateTime utc))
            return JsonInput.Failed;

        value = typeof(T) == typeof(DateTime) ? Unsafe.BitCast<DateTime, T>(utc) : Unsafe.BitCast<DateTimeOffset, T>(new(utc));
        return at;
    }
}
