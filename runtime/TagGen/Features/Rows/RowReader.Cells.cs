using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Features.Rows;

// Beyond the common cases, a cell is converted through its text, which fits the member or does not.
internal ref partial struct RowReader
{
    /// <summary>From here on, floats are further apart than integers, so the integer that one stood for is lost.</summary>
    private const double InexactDouble = 1L << 53;

    private const float InexactSingle = 1 << 24;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReadBoolean(ref RowReader reader, Field field) =>
        reader.cell is long number and (0 or 1) ? number == 1 : reader.ReadScalar<bool, BooleanScalar>(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadInteger<T>(ref RowReader reader, Field field)
        where T : struct, IBinaryInteger<T> =>
        (reader.cell is long wide && IntegerScalar<T>.TryFrom(wide, out T value))
        || (reader.cell is int narrow && IntegerScalar<T>.TryFrom(narrow, out value))
            ? value
            : reader.ReadScalar<T, IntegerScalar<T>>(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFloat<T>(ref RowReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T> =>
        reader.cell is double number && T.CreateTruncating(number) is var value && T.IsFinite(value)
            ? value
            : reader.ReadScalar<T, FloatScalar<T>>(field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string ReadString(ref RowReader reader, string? existing, Field field) =>
        reader.cell as string ?? reader.TextOfOther(field) ?? "";

    public static byte[] ReadBytes(ref RowReader reader, byte[]? existing, Field field) =>
        reader.cell as byte[] ?? (reader.cell is DBNull ? [] : reader.Refuse<byte[]>("must be bytes"));

    public readonly ValueKind Peek(Field field) => cell switch
    {
        long or int or short or sbyte or byte or ushort or uint => ValueKind.Int64,
        string or char => ValueKind.String,
        DBNull => ValueKind.Null,
        bool => ValueKind.Boolean,
        ulong => ValueKind.UInt64,
        double or float => ValueKind.Double,
        decimal => ValueKind.Decimal,
        byte[] => ValueKind.Bytes,
        Guid => ValueKind.Guid,
        DateTime => ValueKind.DateTime,
        DateTimeOffset => ValueKind.DateTimeOffset,
        DateOnly => ValueKind.DateOnly,
        TimeOnly => ValueKind.TimeOnly,
        TimeSpan => ValueKind.TimeSpan,
        _ => ValueKind.Opaque,
    };

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        string? value = cell as string ?? TextOfOther(field);
        text = plan.ToUtf8(value ?? "");
        return value is not null;
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (cell is T same)
            return same;
        if (cell is DateTime time && TScalar.Kind == ValueKind.DateTimeOffset)
            return Unsafe.BitCast<DateTimeOffset, T>(new DateTimeOffset(DateTimeScalar.UtcTicks(time), TimeSpan.Zero));
        if (cell is DateOnly date && TScalar.Kind == ValueKind.DateTime)
            return Unsafe.BitCast<DateTime, T>(date.ToDateTime(TimeOnly.MinValue));
        if (cell is DateTime { TimeOfDay.Ticks: 0 } day && TScalar.Kind == ValueKind.DateOnly)
            return Unsafe.BitCast<DateOnly, T>(DateOnly.FromDateTime(day));
        if (TScalar.Kind.IsInteger && cell is (>= InexactDouble or <= -InexactDouble) or (>= InexactSingle or <= -InexactSingle))
            return Refuse<T>("is a float too large to be an exact integer");

        // The digits of a number may spell a date, but the number may as well be a Unix time.
        if (TScalar.Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly && Peek(field).IsNumber && !Mismatch(field))
            return default;
        if (!TryReadText(field, out ReadOnlySpan<byte> text))
            return default;

        // SQLite keeps times in UTC, without saying so.
        T value = pass.Parse<T, TScalar>(text, field, default);
        return TScalar.Kind == ValueKind.DateTime
            ? Unsafe.BitCast<DateTime, T>(DateTime.SpecifyKind(Unsafe.BitCast<T, DateTime>(value), DateTimeKind.Utc))
            : value;
    }

    /// <summary>The text of a cell that is not a string. Null comes with an error.</summary>
    private string? TextOfOther(Field field) =>
        cell is IFormattable or bool || Mismatch(field) ? PlainTextWriter.TextOf<object?, DynamicShape>(cell) : null;

    /// <summary>
    /// Reports that the cell is of another kind than the field takes. It gives false, so that it can end a condition.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        pass.ReportMismatch(field, Peek(field), default);
        return false;
    }
}
