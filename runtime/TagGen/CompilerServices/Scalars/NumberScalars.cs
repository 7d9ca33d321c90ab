using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The text of any integer. <c>1.0</c> and <c>1e2</c> are integers too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct IntegerScalar<T> : IScalar<T>
    where T : struct, IBinaryInteger<T>
{
    static ValueKind IScalar<T>.Kind => Kind;

    internal static ValueKind Kind => typeof(T) == typeof(BigInteger)
        ? ValueKind.BigInteger
        : ValueKind.SByte + (byte)((BitOperations.Log2((uint)Unsafe.SizeOf<T>()) * 2) + (IsSigned ? 0 : 1));

    internal static bool IsSigned
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.IsNegative(T.AllBitsSet);
    }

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
        T narrow = T.CreateTruncating(number);
        value = narrow;
        return long.CreateTruncating(narrow) == number && (IsSigned || number >= 0);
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

/// <summary>The text of a <see cref="decimal"/>, which keeps its trailing zeros.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DecimalScalar : IScalar<decimal>
{
    static ValueKind IScalar<decimal>.Kind => ValueKind.Decimal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static int IScalar<decimal>.Format(decimal value, Span<byte> target) => Format(value, target);

    static bool IScalar<decimal>.TryParse(ReadOnlySpan<byte> text, out decimal value)
    {
        if (DecimalParts.Scan(text, 0, out DecimalParts parts) == text.Length && parts.TryGetDecimal(out value))
            return true;

        // The base library rounds a number that is too small to 0.
        ReadOnlySpan<byte> mantissa = text.IndexOfAny("eE"u8) is >= 0 and int exponent ? text[..exponent] : text;
        return NumberText.TryParseSlowly(text, out value) && (value != 0 || !mantissa.ContainsAnyExcept("0.+-"u8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Format(decimal value, Span<byte> target)
    {
        Parts parts = Unsafe.BitCast<decimal, Parts>(value);
        int scale = (byte)(parts.SignAndScale >> 16);
        if (parts.High != 0 || parts.Low - 1 >= Digits.Block - 1 || scale >= 8)
            return FormatLong(value, target);

        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, (2 * sizeof(ulong)) + 1);
        int sign = parts.SignAndScale >>> 31;
        Unchecked.Write(target, 0, (byte)'-');
        ulong digits = Digits.Spread((uint)parts.Low);
        int whole = Math.Max(8 - scale - (BitOperations.TrailingZeroCount(digits) >> 3), 1);
        digits |= Digits.Zeros;
        Unchecked.Write(target, sign, digits >> -((whole + scale) * 8));
        if (scale == 0)
            return sign + whole;

        Unchecked.Write(target, sign + whole, ((digits >> -(scale * 8)) << 8) | '.');
        return sign + whole + 1 + scale;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int FormatLong(decimal value, Span<byte> target)
    {
        Parts parts = Unsafe.BitCast<decimal, Parts>(value);
        int scale = value.Scale;
        if (parts.High != 0 || parts.Low == 0 || scale >= 8)
            return NumberText.FormatSlowly(value, target);

        int length = parts.SignAndScale >>> 31;
        target[0] = (byte)'-';
        (ulong whole, ulong fraction) = Math.DivRem(parts.Low, Digits.Powers[scale]);
        length += IntegerText.Write(whole, target[length..]);
        if (scale == 0)
            return length;

        target[length] = (byte)'.';
        BitConverter.TryWriteBytes(target[(length + 1)..], (Digits.Spread((uint)fraction) | Digits.Zeros) >> (64 - (scale * 8)));
        return length + 1 + scale;
    }

    /// <summary>The layout of a decimal, which COM's DECIMAL fixes.</summary>
    private readonly record struct Parts(int SignAndScale, uint High, ulong Low);
}
