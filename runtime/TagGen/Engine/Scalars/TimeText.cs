using System.Numerics;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>The parts of RFC 3339. Each reader takes its part off the front of the text.</summary>
internal static class TimeText
{
    /// <summary>The room that writing needs.</summary>
    public const int Room = 40;

    private const int FractionDigits = 7;

    /// <summary>"0000-00-" and "00:00:00", and which of their bytes are digits.</summary>
    private const ulong DatePattern = 0x2D30302D30303030, DateDigits = 0x00FFFF00FFFFFFFF;
    private const ulong ClockPattern = 0x30303A30303A3030, ClockDigits = 0xFFFF00FFFF00FFFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteDate(DateOnly date, Span<byte> target) => WriteDate((uint)date.DayNumber, target);

    /// <summary>Writes a time of day without trailing zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteClock(long ticks, Span<byte> target)
    {
        (ulong seconds, ulong fraction) = Math.DivRem((ulong)ticks, TimeSpan.TicksPerSecond);
        return WriteClock((uint)seconds, (uint)fraction, target);
    }

    /// <summary>Writes a date and a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(long ticks, Span<byte> target)
    {
        (ulong seconds, ulong fraction) = Math.DivRem((ulong)ticks, TimeSpan.TicksPerSecond);
        (ulong days, ulong clock) = Math.DivRem(seconds, TimeSpan.SecondsPerDay);
        int length = WriteDate((uint)days, target);
        target[length++] = (byte)'T';
        return length + WriteClock((uint)clock, (uint)fraction, target[length..]);
    }

    /// <summary>Writes a date, a time and an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(long ticks, int offsetMinutes, Span<byte> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, Room);
        int length = Write(ticks, target);
        if (offsetMinutes == 0)
        {
            Unchecked.Write(target, length, (byte)'Z');
            return length + 1;
        }

        (uint hours, uint minutes) = Math.DivRem((uint)(offsetMinutes < 0 ? -offsetMinutes : offsetMinutes), 60);
        Unchecked.Write(target, length, (byte)(offsetMinutes < 0 ? '-' : '+'));
        Unchecked.Write(target, length + 1, ClockText(hours, minutes, 0));
        return length + "+00:00".Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadDate(ref ReadOnlySpan<byte> text, out DateOnly date)
    {
        date = default;
        if (text.Length < 10 || !Digits.TryMatch(Unchecked.Read<ulong>(text, 0), DatePattern, DateDigits, out ulong pairs))
            return false;

        uint year = ((byte)pairs * 100u) + (byte)(pairs >> 16);
        uint month = (byte)(pairs >> 40);
        int day = Pair(text, 8);
        if (year == 0 || month - 1 >= 12 || day < 1 || (day > 28 && day > DateTime.DaysInMonth((int)year, (int)month)))
            return false;

        date = DateOnly.FromDayNumber(CivilDays.DayNumber(year, month, (uint)day));
        text = text[10..];
        return true;
    }

    /// <summary>Reads a time of day. Seconds may be left out, and digits finer than a tick are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadClock(ref ReadOnlySpan<byte> text, out long ticks)
    {
        ticks = 0;
        bool hasSeconds = text.Length >= 8 && text[5] == ':';
        if (!hasSeconds && text.Length < 5)
            return false;

        const ulong NoSeconds = ClockPattern >> 40 << 40;
        ulong clock = hasSeconds
            ? Unchecked.Read<ulong>(text, 0)
            : Unchecked.Read<uint>(text, 0) | ((ulong)text[4] << 32) | NoSeconds;
        if (!Digits.TryMatch(clock, ClockPattern, ClockDigits, out ulong pairs))
            return false;

        uint hour = (byte)pairs;
        uint minute = (byte)(pairs >> 24);
        uint second = (byte)(pairs >> 48);
        if (hour > 23 || minute > 59 || second > 59)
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

    /// <summary>Reads RFC 3339, or any other spelling that has only one meaning as a value of this kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, ValueKind kind, out long localTicks, out TimeSpan? offset)
    {
        if (TryParse(text, out localTicks, out offset))
            return true;

        // The call gets locals of its own, so that the others can stay in registers.
        bool parsed = TimeSpellings.TryParse(text, kind, out long otherTicks, out TimeSpan? otherOffset);
        localTicks = otherTicks;
        offset = otherOffset;
        return parsed;
    }

    /// <summary>Reads a date, with or without a time and an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        if (text is [(byte)'Z' or (byte)'z'])
        {
            offset = TimeSpan.Zero;
            return true;
        }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDate(uint dayNumber, Span<byte> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, 10);
        (uint year, uint month, uint day) = CivilDays.DateOf(dayNumber);
        (uint century, uint rest) = Math.DivRem(year, 100);
        ulong digits = Digits.SpreadPairs(century | (rest << 16) | ((ulong)month << 32) | ((ulong)day << 48));
        Unchecked.Write(target, 0, (uint)digits | ((digits >> 32 << 40) & DateDigits) | DatePattern);
        Unchecked.Write(target, 8, (ushort)((digits >> 48) | 0x3030));
        return 10;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteClock(uint seconds, uint fraction, Span<byte> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, 16);
        (uint minutes, uint second) = Math.DivRem(seconds, 60);
        (uint hour, uint minute) = Math.DivRem(minutes, 60);
        Unchecked.Write(target, 0, ClockText(hour, minute, second));
        if (fraction == 0)
            return 8;

        // Of eight digits the first is 0, and gives way to the point.
        ulong digits = Digits.Spread(fraction);
        Unchecked.Write(target, 8, (digits | Digits.Zeros) ^ ('0' ^ '.'));
        return 16 - (BitOperations.LeadingZeroCount(digits) >> 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ClockText(uint hour, uint minute, uint second)
    {
        ulong pairs = hour | ((ulong)minute << 24) | ((ulong)second << 48);
        ulong tens = ((pairs * 103) >> 10) & 0x000F00000F00000F;
        return tens | ((pairs - (tens * 10)) << 8) | ClockPattern;
    }

    private static TimeSpan? ParseOffset(ReadOnlySpan<byte> text)
    {
        if (text is not ([_, _, _] or [_, _, _, _, _] or [_, _, _, (byte)':', _, _]) || text[0] is not ((byte)'+' or (byte)'-'))
            return null;

        int hours = Pair(text, 1);
        int minutes = text.Length == 3 ? 0 : Pair(text, text.Length - 2);
        long ticks = ((hours * 60) + minutes) * TimeSpan.TicksPerMinute;
        return (uint)hours > 23 || (uint)minutes > 59 ? null : new TimeSpan(text[0] == '-' ? -ticks : ticks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pair(ReadOnlySpan<byte> text, int start)
    {
        uint tens = (uint)(text[start] - '0'), ones = (uint)(text[start + 1] - '0');
        return tens > 9 || ones > 9 ? -1 : (int)((tens * 10) + ones);
    }
}
