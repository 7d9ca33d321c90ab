using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

internal ref partial struct JsonReader
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool ReadBoolean(ref JsonReader reader, Field field) =>
        reader.TryRead("true"u8) || (!reader.TryRead("false"u8) && reader.Mismatch(field));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadInteger<T>(ref JsonReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        if (JsonIntegers.Scan(reader.input, reader.position, out T value) is > 0 and int end)
        {
            reader.position = end;
            return value;
        }

        return reader.ReadScalar<T, IntegerScalar<T>>(field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadFloat<T>(ref JsonReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        int end = DecimalParts.Scan(reader.input, reader.position, out DecimalParts parts);
        if (end < 0 || !FloatScalar<T>.TryFrom(parts, out T value))
            return reader.ReadScalar<T, FloatScalar<T>>(field);

        reader.position = end;
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref JsonReader reader, string? existing, Field field) =>
        reader.TryScanPlainText(out ReadOnlySpan<byte> text)
            ? Utf8Text.FromAscii(text, existing)
            : reader.ReadStringSlowly(existing, field);

    public readonly ValueKind Peek(Field field) => Current switch
    {
        (byte)'"' => ValueKind.String,
        (byte)'{' => ValueKind.Map,
        (byte)'[' => ValueKind.List,
        (byte)'t' or (byte)'f' => ValueKind.Boolean,
        (byte)'n' => ValueKind.Null,
        (byte)'-' or (>= (byte)'0' and <= (byte)'9') => field.Kind == ValueKind.Dynamic ? KindOfNumber() : ValueKind.Double,
        _ => ValueKind.Opaque,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadNull(Field field) => Current == 'n' && TryRead("null"u8);

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        if (TryScanPlainText(out text))
            return true;
        if (Current != '"')
            return Mismatch(field);

        text = ScanText();
        return !pass.IsStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T> =>
        typeof(T) == typeof(decimal) ? Unsafe.BitCast<decimal, T>(ReadDecimal(field)) : ReadAsText<T, TScalar>(field);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private decimal ReadDecimal(Field field)
    {
        int end = DecimalParts.Scan(input, position, out DecimalParts parts);
        if (end < 0 || !parts.TryGetDecimal(out decimal value))
            return ReadAsText<decimal, DecimalScalar>(field);

        position = end;
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadAsText<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        var start = new Position(position);
        if (!TScalar.Kind.IsNumber)
            return TryReadText(field, out ReadOnlySpan<byte> text) ? pass.Parse<T, TScalar>(text, field, start) : default;
        if (Current is not ((byte)'-' or (>= (byte)'0' and <= (byte)'9')))
        {
            Mismatch(field);
            return default;
        }

        ReadOnlySpan<byte> number = ScanNumber();
        return pass.IsStopped ? default : pass.Parse<T, TScalar>(number, field, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(scoped ReadOnlySpan<byte> word)
    {
        bool found = input[position..].StartsWith(word);
        position += found ? word.Length : 0;
        return found;
    }

    private readonly ValueKind KindOfNumber()
    {
        int end = DecimalParts.Scan(input, position, out _);
        ReadOnlySpan<byte> number = input[position..Math.Max(end, position)];
        return number.ContainsAny(".eE"u8) || number.SequenceEqual("-0"u8) ? ValueKind.Double
            : number.Length <= JsonIntegers.SafeDigits || IntegerScalar<long>.TryParse(number, out _) ? ValueKind.Int64
            : IntegerScalar<ulong>.TryParse(number, out _) ? ValueKind.UInt64
            : ValueKind.BigInteger;
    }

    private ReadOnlySpan<byte> ScanNumber()
    {
        int start = position, end = DecimalParts.Scan(input, start, out _);
        position = end < 0 ? ~end : end;
        if (end >= 0)
            return input[start..end];

        _ = Current == '0' ? Fail("a number must not start with 0") : Unexpected("a digit");
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryScanPlainText(out ReadOnlySpan<byte> text)
    {
        text = default;
        if (Current != '"')
            return false;

        int start = position + 1, end = JsonStrings.SkipPlain(input, start);
        if (At(end) != '"')
            return false;

        text = input[start..end];
        position = end + 1;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string ReadStringSlowly(string? existing, Field field)
    {
        int start = position;
        bool takesAnyScalar = field.Kind == ValueKind.String && field.Tag.Has(Habits.Lenient);
        if (takesAnyScalar && Peek(field) is ValueKind.Boolean or ValueKind.Double)
            return Utf8Text.FromAny(ReadRaw(), existing) ?? "";

        if (Current != '"')
            Mismatch(field);
        else if (Utf8Text.FromAny(ScanUncheckedText(), existing) is { } text)
            return text;
        else
            CheckUtf8(start);

        return "";
    }

    /// <summary>Reads the string that starts here, as valid UTF-8.</summary>
    private ReadOnlySpan<byte> ScanText()
    {
        if (TryScanPlainText(out ReadOnlySpan<byte> text))
            return text;

        int start = position;
        text = ScanUncheckedText();
        CheckUtf8(start);
        return pass.IsStopped ? default : text;
    }

    private void CheckUtf8(int start)
    {
        if (!pass.IsStopped && Utf8Text.IndexOfInvalid(input[start..position]) is >= 0 and int invalid)
        {
            position = start + invalid;
            Fail(Utf8Text.NotUtf8);
        }
    }

    private ReadOnlySpan<byte> ScanUncheckedText()
    {
        int start = position + 1, length = 0;
        position = JsonStrings.SkipUnescaped(input, start);
        if (Current == '"')
            return input[start..position++];

        while (true)
        {
            Span<byte> target = RoomToUnescape(length, position - start + 4);
            input[start..position].CopyTo(target);
            length += position - start;
            if (Current == '"')
            {
                position++;
                return unescaped.AsSpan(0, length);
            }

            Rune character = default;
            if ((Current == '\\' ? JsonStrings.Unescape(input[position..], out character) : 0) is not (> 0 and int escapeLength))
            {
                FailInString();
                return default;
            }

            length += character.EncodeToUtf8(target[(position - start)..]);
            start = position + escapeLength;
            position = JsonStrings.SkipUnescaped(input, start);
        }
    }

    private Span<byte> RoomToUnescape(int used, int count)
    {
        if (unescaped is null || unescaped.Length - used < count)
            unescaped = PooledArrays.Grow(unescaped.AsSpan(0, used), count, unescaped, least: 1024);

        return unescaped.AsSpan(used);
    }
}
