using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

internal ref partial struct CsvReader
{
    private const int MostQuickDigits = 18;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadInteger<T>(ref CsvReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        CsvCell cell = reader.cell;
        if ((uint)(cell.Length - 1) < MostQuickDigits)
        {
            ulong digits = 0;
            int first = reader.input[cell.Start] == '-' ? cell.Start + 1 : cell.Start;
            if (Digits.Read(reader.input, first, ref digits) == cell.End && first < cell.End
                && IntegerScalar<T>.TryFrom(first == cell.Start ? (long)digits : -(long)digits, out T value))
            {
                return value;
            }
        }

        return reader.ReadSpelt<T, IntegerScalar<T>>(field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadFloat<T>(ref CsvReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T> =>
        reader.TryScanNumber(out DecimalParts parts) && FloatScalar<T>.TryFrom(parts, out T value)
            ? value
            : reader.ReadSpelt<T, FloatScalar<T>>(field);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool ReadBoolean(ref CsvReader reader, Field field)
    {
        // The length tells which word to expect, so there is no branch on the value.
        int start = reader.cell.Start, isFalse = reader.cell.Length - "true".Length;
        bool isWord = (uint)isFalse <= 1
            && Unchecked.Read<uint>(reader.input, start) == Unchecked.Read<uint>("truefals"u8, isFalse * sizeof(uint))
            && reader.input[reader.cell.End - 1] == 'e';
        return isWord ? isFalse == 0 : reader.ReadScalar<bool, BooleanScalar>(field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref CsvReader reader, string? existing, Field field)
    {
        int start = reader.cell.Start;
        int length = reader.cell.Length;
        ReadOnlySpan<byte> input = reader.input;
        if (length == 0 || reader.cell.Kind == CellKind.Doubled || input[start] == FormulaGuard.Mark || existing is not null)
            return reader.ReadAnyString(existing);

        // The row has been checked.
        if (length <= CsvShortStrings.Longest && input.Length - start >= sizeof(ulong) && reader.row.ShortStrings is { } known)
            return known.Get(input, start, length);

        return reader.row.IsAscii ? FromAscii(input.Slice(start, length)) : FromAny(input, start, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string FromAscii(ReadOnlySpan<byte> text) => Utf8Text.FromAscii(text, null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string FromAny(ReadOnlySpan<byte> input, int start, int length) =>
        CountedText.Read(input, start, length, null)!;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly string ReadAnyString(string? existing) =>
        Text() is { IsEmpty: false } text ? Utf8Text.ToString(text, existing)! : "";

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        text = Text();
        if (text is [<= (byte)' ', ..] or [.., <= (byte)' ']
            && field.Kind is not (ValueKind.String or ValueKind.Char or ValueKind.List))
        {
            text = text[Ascii.Trim(text)];
        }

        if (text.IsEmpty)
            return field.Kind.HasEmptyText || RefuseEmpty(field);

        return pass.Tracker is null || !RefuseUsualNull(text, field);
    }

    /// <summary>An enum or a time with a pattern would be refused by its shape, which cannot name the option.</summary>
    private bool RefuseUsualNull(scoped ReadOnlySpan<byte> text, Field field)
    {
        bool isRefused = CsvNulls.IsUsual(text) && (field.Kind == ValueKind.Enum
            ? field.Layout.Enum is { Fallback: null } names && !names.TryParse(text, pass.Has(PassOptions.CaseSensitive), out _)
            : IsTime(field.Kind));
        if (isRefused)
            pass.Report(TagErrorKind.Type, $"must be {Expectations.Of(field)}{CsvHints.Null}", Position);

        return isRefused;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        // Three decimals may be a group of thousands, which the slower way looks into.
        if (typeof(T) == typeof(decimal) && Digits.TryReadShortDecimal(input, cell.Start, cell.Length, out decimal number)
            && number.Scale != 3)
        {
            return Unsafe.BitCast<decimal, T>(number);
        }

        if (typeof(T) == typeof(decimal) && TryScanNumber(out DecimalParts parts) && parts.TryGetDecimal(out number))
            return Unsafe.BitCast<decimal, T>(number);

        bool isCultural = TScalar.Kind.IsNumber || (IsTime(TScalar.Kind) && codec.Culture is not null);
        return !isCultural && cell.Length > 0 && TScalar.TryParse(input.Slice(cell.Start, cell.Length), out T value)
            ? value
            : ReadSpelt<T, TScalar>(field);
    }

    private static bool IsTime(ValueKind kind) => kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly;

    /// <summary>Takes a plain number apart, unless its point could also stand between thousands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryScanNumber(out DecimalParts parts)
    {
        parts = default;
        return (uint)(cell.Length - 1) < ScalarText.Room && DecimalParts.Scan(input, cell.Start, out parts) == cell.End
            && (parts.Exponent != -3 || parts.Mantissa is < 1000 or >= 1_000_000 || IsPointDecimal());
    }

    private readonly bool IsPointDecimal() =>
        !codec.HasDecimalComma && (codec.Culture is not null || row.Marks.AddDoubtfulPoint());

    /// <summary>Reads a value as people and spreadsheets spell it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadSpelt<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        ReadOnlySpan<byte> text = Text();
        text = text[Ascii.Trim(text)];
        if (text.IsEmpty)
        {
            RefuseEmpty(field);
            return default;
        }

        Span<byte> plain = stackalloc byte[CsvNumbers.Room];
        if (Current == CsvPlace.Part || text.Length >= plain.Length / 2)
            return pass.Parse<T, TScalar>(text, field, Position);

        PlainForm form = Respell(text, plain, field, TScalar.Kind);
        if (form.Doubt is null && TScalar.TryParse(form.Length > 0 ? plain[..form.Length] : text, out T value))
            return value;

        string hint = CsvHints.For(text, row, input);
        pass.Report(TagErrorKind.Type, (form.Doubt ?? $"must be {Expectations.Of(field)}") + hint, Position);
        return default;
    }

    private readonly PlainForm Respell(scoped ReadOnlySpan<byte> text, scoped Span<byte> plain, Field field, ValueKind kind)
    {
        if (kind.IsNumber)
            return CsvNumbers.ToPlain(text, plain, codec, kind.IsInteger, ref row.Marks);

        return IsTime(kind) ? CsvTimes.ToPlain(text, plain, codec.Culture, field) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ReadOnlySpan<byte> Text()
    {
        if (cell.Length == 0)
            return place == CsvPlace.Part ? part : default;

        ReadOnlySpan<byte> text = row.TextOf(input, cell);
        return text[0] == FormulaGuard.Mark && codec.GuardFormulas ? FormulaGuard.Remove(text) : text;
    }

    private bool RefuseEmpty(Field field)
    {
        pass.Report(TagErrorKind.Type, $"is empty, but must be {Expectations.Of(field)}{CsvHints.For([], row, input)}", Position);
        return false;
    }
}
