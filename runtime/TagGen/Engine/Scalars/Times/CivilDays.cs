using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Converts between dates and day numbers without a table or a check, by the method of Neri and Schneider. Its years begin in
/// March, so that a leap day is their last.
/// </summary>
internal static class CivilDays
{
    private const uint DaysIn400Years = 146_097, DaysIn4Years = 1461, DaysFromMarchToJanuary = 306;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (uint Year, uint Month, uint Day) DateOf(uint dayNumber)
    {
        (uint century, uint inCentury) = Math.DivRem((4 * (dayNumber + DaysFromMarchToJanuary)) + 3, DaysIn400Years);
        (uint years, uint inYear) = Math.DivRem(inCentury | 3, DaysIn4Years);
        uint dayOfYear = inYear / 4;

        // The month ends up in the upper half, and 2141 times the day in the lower.
        uint monthAndDay = (2141 * dayOfYear) + 197_913;
        uint nextYear = dayOfYear >= DaysFromMarchToJanuary ? 1u : 0u;
        return ((100 * century) + years + nextYear, (monthAndDay >> 16) - (12 * nextYear), ((ushort)monthAndDay / 2141u) + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DayNumber(uint year, uint month, uint day)
    {
        uint isEarly = month <= 2 ? 1u : 0u;
        year -= isEarly;
        month += 12 * isEarly;
        uint century = year / 100;
        uint beforeYear = (DaysIn4Years * year / 4) - century + (century / 4);
        uint beforeMonth = ((979 * month) - 2919) / 32;
        return (int)(beforeYear + beforeMonth + day - 1 - DaysFromMarchToJanuary);
    }
}
