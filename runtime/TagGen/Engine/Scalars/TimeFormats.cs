using System.Globalization;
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
            Values.Write<TWriter, long, IntegerShape<long>>(
                ref writer, (TTime.UtcTicks(value) / unit) - (DateTime.UnixEpoch.Ticks / unit), field);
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
            if (TryReadTicks(ref reader, field, unit, out long ticks) && TimeText.IsInRange(ticks += DateTime.UnixEpoch.Ticks))
                value = TTime.FromUtc(new DateTime(ticks, DateTimeKind.Utc));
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
        where TReader : IFormatReader<TReader>, allows ref struct
    {
        decimal units = Values.Read<TReader, decimal, ScalarShape<decimal, DecimalScalar>>(ref reader, 0, field);
        bool fits = units <= long.MaxValue / ticksPerUnit && units >= long.MinValue / ticksPerUnit;
        ticks = fits ? (long)decimal.Round(units * ticksPerUnit) : 0;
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
