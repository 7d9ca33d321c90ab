using System.Numerics;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>The parts of RFC 3339. Each reader takes its part off the front of the text.</summary>
internal static class TimeText
{
    private const int FractionDigits = 7;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteDate(DateOnly date, Span<byte> target)
    {
        (int year, int month, int day) = date;
        (uint century, uint rest) = Math.DivRem((uint)year, 100);
        const ulong Dashes = 0x2D00002D00000000;
        BitConverter.TryWriteBytes(target[8..], (ushort)IntegerText.Two((uint)day));
        BitConverter.TryWriteBytes(
            target, IntegerText.Two(century) | (IntegerText.Two(rest) << 16) | (IntegerText.Two((uint)month) << 40) | Dashes);
        return 10;
    }

    /// <summary>Writes a time of day without trailing zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteClock(long ticks, Span<byte> target)
    {
        const ulong Colons = 0x00003A00003A0000;
        (ulong wholeSeconds, ulong fraction) = Math.DivRem((ulong)ticks, TimeSpan.TicksPerSecond);
        (uint minutes, uint second) = Math.DivRem((uint)wholeSeconds, 60);
        (uint hour, uint minute) = Math.DivRem(minutes, 60);
        BitConverter.TryWriteBytes(
            target, IntegerText.Two(hour) | (IntegerText.Two(minute) << 24) | (IntegerText.Two(second) << 48) | Colons);
        if (fraction == 0)
            return 8;

        (uint micro, uint last) = Math.DivRem((uint)fraction, 10);
        ulong digits = (IntegerText.Six(micro) << 8) | ((ulong)('0' + last) << 56) | '.';
        BitConverter.TryWriteBytes(target[8..], digits);
        return 16 - (BitOperations.LeadingZeroCount(digits ^ Digits.Zeros) >> 3);
    }

    /// <summary>Writes a date and a time, and an offset unless it is null.</summary>
    public static int Write(DateTime time, TimeSpan? offset, Span<byte> target)
    {
        (ulong days, ulong clock) = Math.DivRem((ulong)time.Ticks, TimeSpan.TicksPerDay);
        int length = WriteDate(DateOnly.FromDayNumber((int)days), target);
        target[length++] = (byte)'T';
        length += WriteClock((long)clock, target[length..]);
        if (offset is not { Ticks: long ticks })
            return length;

        target[length] = (byte)(ticks == 0 ? 'Z' : ticks < 0 ? '-' : '+');
        if (ticks == 0)
            return length + 1;

        WriteClock(Math.Abs(ticks), target[(length + 1)..]);
        return length + "+00:00".Length;
    }

    public static bool TryReadDate(ref ReadOnlySpan<byte> text, out DateOnly date)
    {
        date = default;
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _, ..])
            return false;

        (int century, int rest, int month, int day) = (Pair(text, 0), Pair(text, 2), Pair(text, 5), Pair(text, 8));
        int year = (century * 100) + rest;
        if ((century | rest) < 0 || year == 0 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
            return false;

        date = new DateOnly(year, month, day);
        text = text[10..];
        return true;
    }

    /// <summary>Reads a time of day. Seconds may be left out, and digits finer than a tick are dropped.</summary>
    public static bool TryReadClock(ref ReadOnlySpan<byte> text, out long ticks)
    {
        ticks = 0;
        if (text is not [_, _, (byte)':', _, _, ..])
            return false;

        bool hasSeconds = text is [_, _, _, _, _, (byte)':', _, _, ..];
        (int hour, int minute, int second) = (Pair(text, 0), Pair(text, 3), hasSeconds ? Pair(text, 6) : 0);
        if ((uint)hour > 23 || (uint)minute > 59 || (uint)second > 59)
            return false;

        ticks = ((hour * 3600) + (minute * 60) + second) * TimeSpan.TicksPerSecond;
        text = text[(hasSeconds ? 8 : 5)..];
        if (!hasSeconds || text is not [(byte)'.', ..])
            return true;

        int end = 1;
        for (; end < text.Length && char.IsAsciiDigit((char)text[end]); end++)
            ticks += end <= FractionDigits ? (text[end] - '0') * Digits.Powers[FractionDigits - end] : 0;

        text = text[end..];
        return end > 1;
    }

    /// <summary>Reads a date, with or without a time and an offset.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out long localTicks, out TimeSpan? offset)
    {
        localTicks = 0;
        offset = null;
        if (!TryReadDate(ref text, out DateOnly date))
            return false;

        localTicks = date.DayNumber * TimeSpan.TicksPerDay;
        if (text is not [(byte)'T' or (byte)'t' or (byte)' ', ..])
            return text.IsEmpty;

        text = text[1..];
        if (!TryReadClock(ref text, out long clock))
            return false;

        localTicks += clock;
        if (text.IsEmpty)
            return true;

        offset = ParseOffset(text);
        KeepInRange(ref localTicks, ref offset);
        return offset is not null;
    }

    /// <summary>
    /// East of Greenwich, a local <see cref="DateTime.MinValue"/> lies before the first instant that .NET can hold. It becomes
    /// that instant, as in <see cref="DateTime.ToUniversalTime"/>, and the last one likewise.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void KeepInRange(ref long localTicks, ref TimeSpan? offset)
    {
        long utcTicks = localTicks - offset.GetValueOrDefault().Ticks;
        if (IsInRange(utcTicks))
            return;

        localTicks = utcTicks < 0 ? 0 : DateTime.MaxValue.Ticks;
        offset = TimeSpan.Zero;
    }

    public static bool IsInRange(long ticks) => (ulong)ticks <= (ulong)DateTime.MaxValue.Ticks;

    private static TimeSpan? ParseOffset(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'Z' or (byte)'z'])
            return TimeSpan.Zero;
        if (text is not ([_, _, _] or [_, _, _, _, _] or [_, _, _, (byte)':', _, _]) || text[0] is not ((byte)'+' or (byte)'-'))
            return null;

        (int hours, int minutes) = (Pair(text, 1), text.Length == 3 ? 0 : Pair(text, text.Length - 2));
        long ticks = ((hours * 60) + minutes) * TimeSpan.TicksPerMinute;
        return (uint)hours > 23 || (uint)minutes > 59 ? null : new TimeSpan(text[0] == '-' ? -ticks : ticks);
    }

    private static int Pair(ReadOnlySpan<byte> text, int start)
    {
        uint tens = (uint)(text[start] - '0'), ones = (uint)(text[start + 1] - '0');
        return tens > 9 || ones > 9 ? -1 : (int)((tens * 10) + ones);
    }
}
