using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>The text of a <see cref="bool"/>. The words that people use in settings and spreadsheets are read too.</summary>
internal readonly struct BooleanScalar : IScalar<bool>
{
    public static ValueKind Kind => ValueKind.Boolean;

    public static int Format(bool value, Span<byte> target)
    {
        ReadOnlySpan<byte> text = value ? "true"u8 : "false"u8;
        text.CopyTo(target);
        return text.Length;
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out bool value) =>
        (value = IsAny(text, "true"u8, "yes"u8, "on"u8, "1"u8)) || IsAny(text, "false"u8, "no"u8, "off"u8, "0"u8);

    private static bool IsAny(
        ReadOnlySpan<byte> text, ReadOnlySpan<byte> word, ReadOnlySpan<byte> answer, ReadOnlySpan<byte> state,
        ReadOnlySpan<byte> digit) =>
        Ascii.EqualsIgnoreCase(text, word) || Ascii.EqualsIgnoreCase(text, answer)
        || Ascii.EqualsIgnoreCase(text, state) || text.SequenceEqual(digit);
}

/// <summary>The text of any integer. <c>1.0</c> and <c>1e2</c> are integers too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IntegerScalar<T> : IScalar<T>
    where T : struct, IBinaryInteger<T>
{
    static ValueKind IScalar<T>.Kind => Kind;

    internal static ValueKind Kind => typeof(T) == typeof(BigInteger)
        ? ValueKind.BigInteger
        : ValueKind.SByte + (byte)((BitOperations.Log2((uint)Unsafe.SizeOf<T>()) * 2) + (IsSigned ? 0 : 1));

    internal static bool IsSigned => T.IsNegative(T.AllBitsSet);

    private static bool FitsWord => typeof(T) != typeof(BigInteger) && Unsafe.SizeOf<T>() <= sizeof(long);

    static int IScalar<T>.Room(T value) => ScalarText.Room + (typeof(T) == typeof(BigInteger) ? value.GetByteCount() * 3 : 0);

    static int IScalar<T>.Format(T value, Span<byte> target) => Format(value, target);

    static bool IScalar<T>.TryParse(ReadOnlySpan<byte> text, out T value) => TryParse(text, out value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Format(T value, Span<byte> target) =>
        !FitsWord ? NumberText.FormatSlowly(value, target)
        : IsSigned ? IntegerText.Write(long.CreateTruncating(value), target)
        : IntegerText.Write(ulong.CreateTruncating(value), target);

    /// <summary>Narrows a number, unless it does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryFrom(long number, out T value)
    {
        value = T.CreateTruncating(number);
        return long.CreateTruncating(value) == number && (IsSigned || number >= 0);
    }

    internal static bool TryParse(ReadOnlySpan<byte> text, out T value)
    {
        int sign = text is [(byte)'-', ..] ? 1 : 0;
        ulong number = 0;
        if (text.Length - sign is > 0 and <= 18 && Digits.Read(text, sign, ref number) == text.Length)
            return TryFrom(sign == 0 ? (long)number : -(long)number, out value);

        // A short exponent could stand for more digits than the longest number may have.
        int exponent = text.IndexOfAny("eE"u8);
        value = default;
        return (exponent < 0 || (int.TryParse(text[(exponent + 1)..], CultureInfo.InvariantCulture, out int power)
                && power is > -Expectations.LongestNumber and < Expectations.LongestNumber))
            && NumberText.TryParseSlowly(text, out value);
    }
}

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

/// <summary>The text of a <see cref="decimal"/>, which keeps its trailing zeros.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DecimalScalar : IScalar<decimal>
{
    static ValueKind IScalar<decimal>.Kind => ValueKind.Decimal;

    static int IScalar<decimal>.Format(decimal value, Span<byte> target)
    {
        var words = default(InlineArray4<int>);
        decimal.GetBits(value, words);
        ulong mantissa = (uint)words[0] | ((ulong)words[1] << 32);
        int scale = value.Scale;
        if (words[2] != 0 || mantissa == 0 || scale >= 8)
            return NumberText.FormatSlowly(value, target);

        int length = words[3] >>> 31;
        target[0] = (byte)'-';
        if (mantissa < Digits.Powers[8])
            return length + FormatShort((uint)mantissa, scale, target[length..]);

        (ulong whole, ulong fraction) = Math.DivRem(mantissa, Digits.Powers[scale]);
        length += IntegerText.Write(whole, target[length..]);
        if (scale == 0)
            return length;

        target[length] = (byte)'.';
        BitConverter.TryWriteBytes(target[(length + 1)..], (Digits.Spread((uint)fraction) | Digits.Zeros) >> (64 - (scale * 8)));
        return length + 1 + scale;
    }

    static bool IScalar<decimal>.TryParse(ReadOnlySpan<byte> text, out decimal value)
    {
        if (DecimalParts.Scan(text, 0, out DecimalParts parts) == text.Length && parts.TryGetDecimal(out value))
            return true;

        // The base library rounds a number that is too small to 0.
        ReadOnlySpan<byte> mantissa = text.IndexOfAny("eE"u8) is >= 0 and int exponent ? text[..exponent] : text;
        return NumberText.TryParseSlowly(text, out value) && (value != 0 || !mantissa.ContainsAnyExcept("0.+-"u8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FormatShort(uint mantissa, int scale, Span<byte> target)
    {
        int count = Math.Max(Digits.Count(mantissa), scale + 1);
        ulong digits = Digits.Spread(mantissa) | Digits.Zeros;
        BitConverter.TryWriteBytes(target, digits >> (64 - (count * 8)));
        if (scale == 0)
            return count;

        BitConverter.TryWriteBytes(target[(count - scale)..], ((digits >> (64 - (scale * 8))) << 8) | '.');
        return count + 1;
    }
}

/// <summary>Leaves the rare numbers to the base library.</summary>
internal static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int FormatSlowly<T>(T value, Span<byte> target)
        where T : INumberBase<T> => value.TryFormat(target, out int length, default, CultureInfo.InvariantCulture) ? length : 0;

    // The base library would also take words such as NaN, and trailing NUL characters.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryParseSlowly<T>(ReadOnlySpan<byte> text, out T value)
        where T : struct, INumberBase<T> =>
        T.TryParse(text, Plain, CultureInfo.InvariantCulture, out value)
            && text[^1] is (>= (byte)'0' and <= (byte)'9') or (byte)'.';
}
