using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>What <see cref="TimeFormats"/> needs to know about a time type.</summary>
internal interface ITimeFormats<T>
{
    static abstract long UtcTicks(T value);

    static abstract T FromUtc(DateTime utc);

    static abstract bool TryParseExact(ReadOnlySpan<char> text, string pattern, out T value);
}

/// <summary>Times under <c>format:unix</c>, <c>format:unixmilli</c> or a pattern.</summary>
internal static class TimeFormats
{
    private const int LongestText = 256;

    public static bool TryWrite<TWriter, T, TTime>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : ISpanFormattable
        where TTime : ITimeFormats<T>
    {
        if (TicksPerUnit(field) is > 0 and long unit)
        {
            Values.Write<TWriter, long, IntegerShape<long>>(ref writer, UnitsSinceEpoch(TTime.UtcTicks(value), unit), field);
        }
        else if (field.Format == ValueFormat.Pattern)
        {
            // A Z in a pattern is copied as it is, and promises UTC to whoever reads it.
            bool saysUtc = field.Tag.Format is [.., 'Z'] or [.., 'Z', '\'' or '"'];
            WritePattern(
                ref writer, saysUtc ? TTime.FromUtc(new DateTime(TTime.UtcTicks(value), DateTimeKind.Utc)) : value, field);
        }
        else
        {
            return false;
        }

        return true;
    }

    public static bool TryRead<TReader, T, TTime>(ref TReader reader, Field field, out T value)
        where TReader : IFormatReader<TReader>, allows ref struct
        where T : struct
        where TTime : ITimeFormats<T>
    {
        value = default;
        Position position = ReadSteps.Here(ref reader);
        if (TicksPerUnit(field) is > 0 and long unit)
        {
            if (TryGetTime(ReadUnits(ref reader, field), unit, out DateTime utc))
                value = TTime.FromUtc(utc);
            else
                reader.Pass.ReportUnfit(field, position);

            return true;
        }

        // A format with times of its own, such as TOML, may give one in place of the text.
        if (field.Format != ValueFormat.Pattern || reader.Peek(field) is >= ValueKind.DateTime and <= ValueKind.TimeOnly)
            return false;
        if (reader.TryReadText(field, out ReadOnlySpan<byte> text)
            && !TryParsePattern<T, TTime>(text, field.Tag.Format!, out value))
        {
            reader.Pass.ReportUnfit(field, position);
        }

        return true;
    }

    /// <summary>Reads a number of units, which may have a fraction. False means that it is out of range.</summary>
    public static bool TryReadTicks<TReader>(ref TReader reader, Field field, decimal ticksPerUnit, out long ticks)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        TryGetTicks(ReadUnits(ref reader, field), ticksPerUnit, out ticks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long UnitsSinceEpoch(long utcTicks, long ticksPerUnit) =>
        (utcTicks / ticksPerUnit) - (DateTime.UnixEpoch.Ticks / ticksPerUnit);

    public static bool TryGetTime(decimal unitsSinceEpoch, long ticksPerUnit, out DateTime utc)
    {
        bool fits = TryGetTicks(unitsSinceEpoch, ticksPerUnit, out long ticks);
        ticks += DateTime.UnixEpoch.Ticks;
        fits &= TimeText.IsInRange(ticks);
        utc = fits ? new DateTime(ticks, DateTimeKind.Utc) : default;
        return fits;
    }

    private static decimal ReadUnits<TReader>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        Values.Read<TReader, decimal, ScalarShape<decimal, DecimalScalar>>(ref reader, 0, field);

    private static bool TryGetTicks(decimal units, decimal ticksPerUnit, out long ticks)
    {
        // No unit has so many ticks that the product of a smaller number could overflow.
        decimal exact = Math.Abs(units) < 1e21m ? decimal.Round(units * ticksPerUnit) : decimal.MaxValue;
        bool fits = exact is >= long.MinValue and <= long.MaxValue;
        ticks = fits ? (long)exact : 0;
        return fits;
    }

    private static long TicksPerUnit(Field field) => field.Format switch
    {
        ValueFormat.Unix => TimeSpan.TicksPerSecond,
        ValueFormat.UnixMilli => TimeSpan.TicksPerMillisecond,
        _ => 0,
    };

    private static void WritePattern<TWriter, T>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : ISpanFormattable
    {
        Span<char> text = stackalloc char[LongestText];
        try
        {
            if (value.TryFormat(text, out int length, field.Tag.Format, CultureInfo.InvariantCulture))
                writer.WriteString(text[..length], field);
            else
                writer.Pass.Report(TagErrorKind.Type, $"is longer than {LongestText} characters in its pattern");
        }
        catch (FormatException)
        {
            writer.Pass.Report(TagErrorKind.Type, $"has the pattern {field.Tag.Format}, which does not fit its type");
        }
    }

    private static bool TryParsePattern<T, TTime>(ReadOnlySpan<byte> text, string pattern, out T value)
        where T : struct
        where TTime : ITimeFormats<T>
    {
        value = default;
        Span<char> characters = stackalloc char[LongestText];
        return Encoding.UTF8.TryGetChars(text, characters, out int length)
            && TTime.TryParseExact(characters[..length], pattern, out value);
    }
}
