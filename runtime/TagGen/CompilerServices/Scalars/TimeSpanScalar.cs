using System.ComponentModel;
using System.Globalization;
using System.Text;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>The text of a <see cref="TimeSpan"/>: <c>01:30:00</c>. <c>1h30m</c> and <c>PT1H30M</c> are read too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TimeSpanScalar : IScalar<TimeSpan>
{
    static ValueKind IScalar<TimeSpan>.Kind => ValueKind.TimeSpan;

    static int IScalar<TimeSpan>.Format(TimeSpan value, Span<byte> target) =>
        value.TryFormat(target, out int length, "c", CultureInfo.InvariantCulture) ? length : 0;

    static bool IScalar<TimeSpan>.TryParse(ReadOnlySpan<byte> text, out TimeSpan value)
    {
        value = default;
        Span<char> characters = stackalloc char[ScalarText.Room];
        return Encoding.UTF8.TryGetChars(text, characters, out int length)
            && DurationSyntax.TryParse(characters[..length], out value);
    }

    static bool IScalar<TimeSpan>.TryWriteFormatted<TWriter>(ref TWriter writer, TimeSpan value, Field field)
    {
        if (TicksPerUnit(field) is > 0 and decimal unit)
        {
            decimal units = value.Ticks / unit;
            if (decimal.IsInteger(units) && Math.Abs(units) <= long.MaxValue)
                Values.Write<TWriter, long, IntegerShape<long>>(ref writer, (long)units, field);
            else
                Values.Write<TWriter, decimal, ScalarShape<decimal, DecimalScalar>>(ref writer, units, field);

            return true;
        }

        if (field.Format is not (ValueFormat.Units or ValueFormat.Iso8601))
            return false;

        var text = new Scratch<char>(stackalloc char[ScalarText.Room]);
        AppendUnits(ref text, value, field.Format == ValueFormat.Iso8601);
        writer.WriteString(text.Items, field);
        text.Dispose();
        return true;
    }

    static bool IScalar<TimeSpan>.TryReadFormatted<TReader>(ref TReader reader, Field field, out TimeSpan value)
    {
        Position position = ReadSteps.Here(ref reader);
        decimal unit = TicksPerUnit(field);
        long ticks = 0;
        if (unit > 0 && !TimeFormats.TryReadTicks(ref reader, field, unit, out ticks))
            reader.Pass.ReportUnfit(field, position);

        value = new TimeSpan(ticks);
        return unit > 0;
    }

    private static decimal TicksPerUnit(Field field) => field.Format switch
    {
        ValueFormat.Sec => TimeSpan.TicksPerSecond,
        ValueFormat.Milli => TimeSpan.TicksPerMillisecond,
        ValueFormat.Nano => 0.01m,
        _ => 0,
    };

    private static void AppendUnits(ref Scratch<char> text, TimeSpan value, bool iso)
    {
        ulong ticks = value.Ticks < 0 ? (ulong)-value.Ticks : (ulong)value.Ticks;
        text.AddRange(value.Ticks < 0 ? "-" : "");
        text.AddRange(iso ? "PT" : "");
        if (!iso && ticks is > 0 and < TimeSpan.TicksPerSecond)
        {
            Append(ref text, (decimal)ticks / TimeSpan.TicksPerMillisecond, "ms");
            return;
        }

        (ulong hours, ulong rest) = Math.DivRem(ticks, TimeSpan.TicksPerHour);
        (ulong minutes, rest) = Math.DivRem(rest, TimeSpan.TicksPerMinute);
        if (hours > 0)
            Append(ref text, hours, iso ? "H" : "h");
        if (minutes > 0)
            Append(ref text, minutes, iso ? "M" : "m");
        if (rest > 0 || ticks == 0)
            Append(ref text, (decimal)rest / TimeSpan.TicksPerSecond, iso ? "S" : "s");
    }

    private static void Append(ref Scratch<char> text, decimal amount, string unit)
    {
        amount.TryFormat(text.Reserve(IntegerText.Room), out int length, default, CultureInfo.InvariantCulture);
        text.Count += length;
        text.AddRange(unit);
    }
}
