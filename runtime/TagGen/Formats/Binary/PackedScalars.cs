using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>The bytes of the scalars that are more than one number. The caller has checked that there is room for them.</summary>
internal static class PackedScalars
{
    private const int LargestScale = 28;
    private const uint SignAndScale = 0x80FF0000;
    private const ulong LastDay = 3_652_058;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(T value, Span<byte> target, ByteOrder order)
        where T : struct
    {
        if (typeof(T) == typeof(decimal))
            StoreDecimal(Unsafe.BitCast<T, decimal>(value), target, order);
        else if (typeof(T) == typeof(Guid))
            Unsafe.BitCast<T, Guid>(value).TryWriteBytes(target, bigEndian: true, out _);
        else if (typeof(T) == typeof(DateTime))
            StoreTime(Unsafe.BitCast<T, DateTime>(value), target, order);
        else if (typeof(T) == typeof(DateTimeOffset))
            StoreTime(Unsafe.BitCast<T, DateTimeOffset>(value), target, order);
        else if (typeof(T) == typeof(DateOnly))
            order.Store(target, 0, sizeof(int), (ulong)Unsafe.BitCast<T, DateOnly>(value).DayNumber);
        else if (typeof(T) == typeof(TimeOnly))
            order.Store(target, 0, sizeof(long), (ulong)Unsafe.BitCast<T, TimeOnly>(value).Ticks);
        else if (typeof(T) == typeof(TimeSpan))
            order.Store(target, 0, sizeof(long), (ulong)Unsafe.BitCast<T, TimeSpan>(value).Ticks);
        else
            StoreWide(Unsafe.BitCast<T, UInt128>(value), target, order);
    }

    /// <summary>Null means that the bytes are no value of the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Load<T>(ReadOnlySpan<byte> source, ByteOrder order)
        where T : struct
    {
        if (typeof(T) == typeof(decimal))
            return LoadDecimal<T>(source, order);
        if (typeof(T) == typeof(Guid))
            return Unsafe.BitCast<Guid, T>(new Guid(source, bigEndian: true));

        ulong first = order.Load(source, 0, typeof(T) == typeof(DateOnly) ? sizeof(int) : sizeof(long));
        if (typeof(T) == typeof(DateTime))
            return LoadTime<T>((long)first, source[sizeof(long)]);
        if (typeof(T) == typeof(DateTimeOffset))
            return LoadTimeAndOffset<T>((long)first, (short)order.Load(source, sizeof(long), sizeof(short)));
        if (typeof(T) == typeof(DateOnly))
            return first <= LastDay ? Unsafe.BitCast<DateOnly, T>(DateOnly.FromDayNumber((int)first)) : null;
        if (typeof(T) == typeof(TimeOnly))
            return first < TimeSpan.TicksPerDay ? Unsafe.BitCast<TimeOnly, T>(new TimeOnly((long)first)) : null;
        if (typeof(T) == typeof(TimeSpan))
            return Unsafe.BitCast<TimeSpan, T>(new TimeSpan((long)first));

        ulong second = order.Load(source, sizeof(long), sizeof(long));
        return Unsafe.BitCast<UInt128, T>(order.IsBigEndian ? new UInt128(first, second) : new UInt128(second, first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreDecimal(decimal value, Span<byte> target, ByteOrder order)
    {
        var words = default(InlineArray4<int>);
        decimal.GetBits(value, words);
        for (int i = 0; i < 4; i++)
            order.Store(target, i * sizeof(int), sizeof(int), (uint)words[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T? LoadDecimal<T>(ReadOnlySpan<byte> source, ByteOrder order)
        where T : struct
    {
        (int low, int middle, int high) =
            ((int)order.Load(source, 0, 4), (int)order.Load(source, 4, 4), (int)order.Load(source, 8, 4));
        uint flags = (uint)order.Load(source, 12, 4);
        byte scale = (byte)(flags >> 16);
        return (flags & ~SignAndScale) == 0 && scale <= LargestScale
            ? Unsafe.BitCast<decimal, T>(new decimal(low, middle, high, (int)flags < 0, scale))
            : null;
    }

    private static void StoreTime(DateTime value, Span<byte> target, ByteOrder order)
    {
        order.Store(target, 0, sizeof(long), (ulong)DateTimeScalar.UtcTicks(value));
        target[sizeof(long)] = (byte)(value.Kind == DateTimeKind.Unspecified ? DateTimeKind.Unspecified : DateTimeKind.Utc);
    }

    private static T? LoadTime<T>(long ticks, byte kind)
        where T : struct => TimeText.IsInRange(ticks) && kind <= (byte)DateTimeKind.Utc
        ? Unsafe.BitCast<DateTime, T>(new DateTime(ticks, (DateTimeKind)kind))
        : null;

    private static void StoreTime(DateTimeOffset value, Span<byte> target, ByteOrder order)
    {
        order.Store(target, 0, sizeof(long), (ulong)value.UtcTicks);
        order.Store(target, sizeof(long), sizeof(short), (ulong)value.TotalOffsetMinutes);
    }

    private static T? LoadTimeAndOffset<T>(long utcTicks, int minutes)
        where T : struct
    {
        var offset = new TimeSpan(minutes * TimeSpan.TicksPerMinute);
        bool isOffset = Math.Abs(offset.Ticks) <= DateTimeOffsetScalar.WidestOffset;
        return isOffset && TimeText.IsInRange(utcTicks) && TimeText.IsInRange(utcTicks + offset.Ticks)
            ? Unsafe.BitCast<DateTimeOffset, T>(new DateTimeOffset(utcTicks + offset.Ticks, offset))
            : null;
    }

    private static void StoreWide(UInt128 value, Span<byte> target, ByteOrder order)
    {
        order.Store(target, order.IsBigEndian ? sizeof(long) : 0, sizeof(long), (ulong)value);
        order.Store(target, order.IsBigEndian ? 0 : sizeof(long), sizeof(long), (ulong)(value >> 64));
    }
}
