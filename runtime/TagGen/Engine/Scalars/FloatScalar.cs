using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>The text of a binary float. <c>NaN</c>, <c>Infinity</c> and <c>-Infinity</c> stand for themselves.</summary>
internal readonly struct FloatScalar<T> : IScalar<T>
    where T : struct, IBinaryFloatingPointIeee754<T>
{
    public static ValueKind Kind =>
        typeof(T) == typeof(double) ? ValueKind.Double : typeof(T) == typeof(float) ? ValueKind.Single : ValueKind.Half;

    public static int Format(T value, Span<byte> target) =>
        T.IsFinite(value) ? FloatText.Write(value, target) : NumberText.FormatSlowly(value, target);

    public static bool TryParse(ReadOnlySpan<byte> text, out T value)
    {
        if (DecimalParts.Scan(text, 0, out DecimalParts parts) == text.Length && TryFrom(parts, out value))
            return true;
        if (NumberText.TryParseSlowly(text, out value))
            return T.IsFinite(value);

        ReadOnlySpan<byte> word = text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;
        bool isNaN = Ascii.EqualsIgnoreCase(text, "NaN"u8);
        value = isNaN ? T.NaN : text is [(byte)'-', ..] ? T.NegativeInfinity : T.PositiveInfinity;
        return isNaN || Ascii.EqualsIgnoreCase(word, "Infinity"u8) || Ascii.EqualsIgnoreCase(word, "Inf"u8);
    }

    /// <summary>Converts a scanned number, unless only its text can decide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFrom(in DecimalParts parts, out T value)
    {
        bool exact = parts.TryGetDouble(out double wide);
        value = T.CreateTruncating(wide);

        // Rounding twice goes wrong only for a double that lies halfway between two narrower floats, which ends in zeros.
        const ulong BelowHalfAFloat = (1 << 28) - 1;
        return typeof(T) == typeof(double) ? exact
            : exact && T.IsFinite(value)
                && ((BitConverter.DoubleToUInt64Bits(wide) & BelowHalfAFloat) != 0 || double.CreateTruncating(value) == wide);
    }

    public static bool TryWriteFormatted<TWriter>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        bool asString = field.Format == ValueFormat.NonFinite && !T.IsFinite(value);
        if (asString)
            ScalarText.WriteAsString<TWriter, T, FloatScalar<T>>(ref writer, value, field);

        return asString;
    }
}
