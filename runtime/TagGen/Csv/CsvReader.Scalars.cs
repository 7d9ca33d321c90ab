using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen;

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
        ReadOnlySpan<byte> text = reader.input.Slice(reader.cell.Start, reader.cell.Length);
        return text.SequenceEqual("true"u8) || (!text.SequenceEqual("false"u8) && reader.ReadScalar<bool, BooleanScalar>(field));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref CsvReader reader, string? existing, Field field)
    {
        CsvCell cell = reader.cell;
        if (cell.Length > 0 && cell.Kind != CellKind.Doubled && reader.input[cell.Start] != FormulaGuard.Mark
            && (reader.row.IsAscii || AsciiText.IsAt(reader.input, cell.Start, cell.Length)))
        {
            return Utf8Text.FromAscii(reader.input.Slice(cell.Start, cell.Length), existing);
        }

        return reader.Text() is { IsEmpty: false } text ? Utf8Text.ToString(text, existing)! : "";
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        text = Text();
        if (text is [<= (byte)' ', ..] or [.., <= (byte)' '] && field.Kind is not (ValueKind.String or ValueKind.Char or ValueKind.List))
            text = text[Ascii.Trim(text)];

        return !text.IsEmpty || field.Kind.HasEmptyText || RefuseEmpty(field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(decimal) && TryScanNumber(out DecimalParts parts) && parts.TryGetDecimal(out decimal number))
            return Unsafe.BitCast<decimal, T>(number);

        return !TScalar.Kind.IsNumber && cell.Length > 0 && TScalar.TryParse(input.Slice(cell.Start, cell.Length), out T value)
            ? value
            : ReadSpelt<T, TScalar>(field);
    }

    /// <summary>Takes a plain number apart, unless its point could also stand between thousands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryScanNumber(out DecimalParts parts)
    {
        parts = default;
        return (uint)(cell.Length - 1) < ScalarText.Room && DecimalParts.Scan(input, cell.Start, out parts) == cell.End
            && (parts.Exponent != -3 || parts.Mantissa is < 1000 or >= 1_000_000 || IsPointDecimal());
    }

    private readonly bool IsPointDecimal() => !table.Codec.HasDecimalComma && (table.Codec.Culture is not null || row.Marks.AddDoubtfulPoint(Column()));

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
        PlainForm form = Current == Place.Part || text.Length >= plain.Length / 2 ? default
            : TScalar.Kind.IsNumber ? CsvNumbers.ToPlain(text, plain, table.Codec, TScalar.Kind.IsInteger, ref row.Marks, Column())
            : TScalar.Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly && !TScalar.TryParse(text, out _)
                ? CsvDates.ToPlain(text, plain, table.Codec.Culture, TScalar.Kind)
            : default;
        if (form.Doubt is null)
            return pass.Parse<T, TScalar>(form.Length > 0 ? plain[..form.Length] : text, field, Position);

        pass.Report(TagErrorKind.Type, form.Doubt, Position);
        return default;
    }

    /// <summary>The index of the current cell. Cells lie in the order of their starts.</summary>
    private readonly int Column()
    {
        (int low, int high) = (0, row.Count - 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = row.Cells[middle].Start < cell.Start ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ReadOnlySpan<byte> Text()
    {
        if (cell.Length == 0)
            return place == Place.Part ? part : default;

        ReadOnlySpan<byte> text = row.TextOf(input, cell);
        return text[0] == FormulaGuard.Mark && isGuarded ? FormulaGuard.Remove(text) : text;
    }

    private bool RefuseEmpty(Field field)
    {
        pass.Report(TagErrorKind.Type, $"is empty, but must be {Expectations.Of(field)}", Position);
        return false;
    }
}
