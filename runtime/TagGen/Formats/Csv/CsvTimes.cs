using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>Lets a culture decide the times that have two readings in other formats.</summary>
internal static class CsvTimes
{
    public static PlainForm ToPlain(ReadOnlySpan<byte> text, Span<byte> plain, CultureInfo? culture, Field field)
    {
        if (TimeText.TryParse(text, out _, out _))
            return default;

        TimeReading reading = TimeSpellings.Read(text, field.Kind, culture);
        if (reading.Ticks is { } ticks)
        {
            if (field.Kind == ValueKind.TimeOnly)
                return new(TimeText.WriteClock(ticks, plain));

            return new(reading.Offset is { } offset
                ? TimeText.Write(ticks, (int)offset.TotalMinutes, plain)
                : TimeText.Write(ticks, plain));
        }

        string cure = culture is null
            ? "set the Culture option or the member's format"
            : $"the Culture {culture.Name} writes the year first and does not settle it, so set the member's format";
        return new(0, TimeSpellings.Explain(reading.Doubt, cure) ?? $"must be {Expectations.Of(field)}");
    }
}
