using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>The scalars that gob has no type of its own for, as the Go types that stand for them.</summary>
internal static class GobScalars
{
    private const int GuidLength = 16;

    /// <summary>Whether leaving the value out loses nothing. A decimal's zero can have a scale.</summary>
    public static bool IsZero<T>(T value)
        where T : struct =>
        EqualityComparer<T>.Default.Equals(value, default) && (typeof(T) != typeof(decimal) || As<T, decimal>(value).Scale == 0);

    public static void Write<T, TScalar>(ref Output output, scoped ref Pass pass, T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        switch (TScalar.Kind)
        {
            case ValueKind.DateTimeOffset:
                DateTimeOffset time = As<T, DateTimeOffset>(value);
                if (!GoTime.TryWrite(ref output, time.UtcTicks, time.TotalOffsetMinutes))
                    pass.Report(TagErrorKind.Type, "has the offset -00:01, which Go's time cannot carry");
                break;
            case ValueKind.DateTime:
                GoTime.TryWrite(ref output, DateTimeScalar.UtcTicks(As<T, DateTime>(value)), 0);
                break;
            case ValueKind.DateOnly:
                GoTime.TryWrite(ref output, As<T, DateOnly>(value).DayNumber * TimeSpan.TicksPerDay, 0);
                break;
            case ValueKind.TimeOnly:
                WriteDuration(ref output, ref pass, As<T, TimeOnly>(value).Ticks);
                break;
            case ValueKind.TimeSpan:
                WriteDuration(ref output, ref pass, As<T, TimeSpan>(value).Ticks);
                break;
            case ValueKind.Guid:
                output.Write(GuidLength);
                As<T, Guid>(value).TryWriteBytes(output.Reserve(GuidLength), bigEndian: true, out _);
                output.Length += GuidLength;
                break;
            case ValueKind.Int128:
                GoBigInt.Write(ref output, As<T, Int128>(value));
                break;
            case ValueKind.UInt128:
                GoBigInt.Write(ref output, As<T, UInt128>(value));
                break;
            case ValueKind.BigInteger:
                GoBigInt.Write(ref output, As<T, BigInteger>(value));
                break;
            default:
                int length = GobWire.OpenLength(ref output);
                output.WriteText<T, TScalar>(value);
                GobWire.CloseLength(ref output, length);
                break;
        }
    }

    /// <summary>Whether <see cref="TryFromBytes"/> knows this kind.</summary>
    public static bool TravelsAsBytes(ValueKind kind) =>
        kind is (>= ValueKind.Int128 and <= ValueKind.BigInteger) or (>= ValueKind.Guid and <= ValueKind.DateOnly);

    public static bool TryFromBytes<T, TScalar>(ReadOnlySpan<byte> bytes, out T value)
        where T : struct
        where TScalar : IScalar<T> => TScalar.Kind switch
        {
            ValueKind.Guid => Give(TryReadGuid(bytes, out Guid id), id, out value),
            ValueKind.Int128 => Give(GoBigInt.TryRead(bytes, out Int128 number), number, out value),
            ValueKind.UInt128 => Give(GoBigInt.TryRead(bytes, out UInt128 number), number, out value),
            ValueKind.BigInteger => Give(GoBigInt.TryRead(bytes, out BigInteger number), number, out value),
            ValueKind.DateTime => Give(GoTime.TryRead(bytes, out DateTimeOffset time), time.UtcDateTime, out value),
            ValueKind.DateTimeOffset => Give(GoTime.TryRead(bytes, out DateTimeOffset time), time, out value),
            _ => Give(TryReadDate(bytes, out DateOnly date), date, out value),
        };

    /// <summary>
    /// Turns Go's <c>time.Duration</c> into a <see cref="TimeSpan"/>, or a <see cref="TimeOnly"/> after midnight.
    /// </summary>
    public static bool TryFromDuration<T>(long nanoseconds, out T value)
        where T : struct
    {
        long ticks = nanoseconds / TimeSpan.NanosecondsPerTick;
        bool isInDay = nanoseconds >= 0 && ticks < TimeSpan.TicksPerDay;
        return typeof(T) == typeof(TimeSpan)
            ? Give(true, new TimeSpan(ticks), out value)
            : Give(isInDay, new TimeOnly(isInDay ? ticks : 0), out value);
    }

    private static bool TryReadGuid(ReadOnlySpan<byte> bytes, out Guid id)
    {
        id = bytes.Length == GuidLength ? new Guid(bytes, bigEndian: true) : default;
        return bytes.Length == GuidLength;
    }

    /// <summary>A date is a time at midnight, in whichever zone that has.</summary>
    private static bool TryReadDate(ReadOnlySpan<byte> bytes, out DateOnly date)
    {
        bool isTime = GoTime.TryRead(bytes, out DateTimeOffset time);
        date = DateOnly.FromDateTime(time.Date);
        return isTime && time.TimeOfDay == TimeSpan.Zero;
    }

    private static void WriteDuration(ref Output output, scoped ref Pass pass, long ticks)
    {
        const long Longest = long.MaxValue / TimeSpan.NanosecondsPerTick;
        if (ticks is > Longest or < -Longest)
            pass.Report(TagErrorKind.Type, "is longer than 292 years, which Go's duration cannot carry");

        GobWire.WriteInt(ref output, ticks * TimeSpan.NanosecondsPerTick);
    }

    // Each caller has just found out that the two types are the same.
    private static TTo As<TFrom, TTo>(TFrom value) => Unsafe.BitCast<TFrom, TTo>(value);

    private static bool Give<TRead, T>(bool isValid, TRead read, out T value)
    {
        value = As<TRead, T>(read);
        return isValid;
    }
}
