using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine.Outside;

internal ref partial struct OutsideReader
{
    /// <summary>Selects a key that has no text, such as a list. It is not UTF-8, so it is no member's name.</summary>
    private static ReadOnlySpan<byte> NoName => [0xFF];

    public static bool ReadBoolean(ref OutsideReader reader, Field field) =>
        reader.Current.Kind == TokenKind.Boolean ? reader.Take().Bits != 0 : reader.ReadScalar<bool, BooleanScalar>(field);

    public static T ReadInteger<T>(ref OutsideReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        if (reader.Current.Kind != TokenKind.Integer || !IntegerScalar<T>.TryFrom(reader.Current.Bits, out T value))
            return reader.ReadScalar<T, IntegerScalar<T>>(field);

        reader.index++;
        return value;
    }

    public static T ReadFloat<T>(ref OutsideReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (reader.Current.Kind != TokenKind.Double)
            return reader.ReadScalar<T, FloatScalar<T>>(field);

        Token token = reader.Take();
        T value = T.CreateTruncating(token.Double);
        if (T.IsInfinity(value) && double.IsFinite(token.Double))
            reader.pass.ReportUnfit(field, new Position(token.Offset));

        return value;
    }

    public static byte[] ReadBytes(ref OutsideReader reader, byte[]? existing, Field field) =>
        reader.Current.Kind == TokenKind.Bytes
            ? BytesText.ToArray(reader.tokens.TextOf(reader.Take()), existing)
            : BytesText.Read(ref reader, existing, field);

    public readonly ValueKind Peek(Field field) => Current.Kind switch
    {
        TokenKind.Null => ValueKind.Null,
        TokenKind.Boolean => ValueKind.Boolean,
        TokenKind.Integer => ValueKind.Int64,
        TokenKind.Double => ValueKind.Double,
        TokenKind.Number => KindOfNumber(tokens.TextOf(Current)),
        TokenKind.String or TokenKind.Untyped => ValueKind.String,
        TokenKind.Time => ValueKind.DateTimeOffset,
        TokenKind.Bytes => ValueKind.Bytes,
        TokenKind.List => ValueKind.List,
        TokenKind.Map => ValueKind.Map,
        _ => ValueKind.Opaque,
    };

    public bool TryReadNull(Field field)
    {
        bool isNull = Current.Kind == TokenKind.Null;
        if (isNull)
            index++;

        return isNull;
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text) => TryTakeText(field.IsKey, out text) || Mismatch(field);

    public ReadOnlySpan<byte> ReadKey()
    {
        if (TryTakeText(isKey: true, out ReadOnlySpan<byte> key))
            return key;

        Skip();
        return NoName;
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        Token token = Current;
        Position start = Position;
        if (typeof(T) == typeof(Guid) && token is { Kind: TokenKind.Bytes, TextLength: 16 })
            return Unsafe.BitCast<Guid, T>(new Guid(tokens.TextOf(Take()), bigEndian: true));
        if (typeof(T) == typeof(decimal) && token.Kind == TokenKind.Time && IsUnixTime(field))
            return Unsafe.BitCast<decimal, T>(ReadUnixUnits(field));
        if (Fits(token.Kind, TScalar.Kind, field))
            return pass.Parse<T, TScalar>(TextOf(Take(), stackalloc byte[ScalarText.Room], TScalar.Kind.IsInteger), field, start);

        Mismatch(field);
        return default;
    }

    private static bool IsUnixTime(Field field) => field.Format is ValueFormat.Unix or ValueFormat.UnixMilli;

    private static bool Fits(TokenKind found, ValueKind wanted, Field field) => found switch
    {
        TokenKind.Integer or TokenKind.Double or TokenKind.Number => wanted.IsNumber,
        TokenKind.Time => wanted is >= ValueKind.DateTime and <= ValueKind.DateOnly,
        TokenKind.Untyped => true,

        // A writer without numbers of any size writes the wide integers and decimals as strings.
        TokenKind.String => field.IsKey || wanted is not (<= ValueKind.Int64 or (>= ValueKind.Half and <= ValueKind.Double)),
        _ => false,
    };

    private static ValueKind KindOfNumber(ReadOnlySpan<byte> digits)
    {
        if (digits.TrimStart("+-"u8).ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            return ValueKind.Double;
        if (IntegerScalar<long>.TryParse(digits, out _))
            return ValueKind.Int64;

        return IntegerScalar<ulong>.TryParse(digits, out _) ? ValueKind.UInt64 : ValueKind.BigInteger;
    }

    private Token Take() => tokens[index++];

    /// <summary>
    /// Takes any text, and for a key also the text of a number or a bool. When it fails, nothing has been read.
    /// </summary>
    private bool TryTakeText(bool isKey, out ReadOnlySpan<byte> text)
    {
        switch (Current.Kind)
        {
            case TokenKind.String or TokenKind.Untyped or TokenKind.Time:
                text = tokens.TextOf(Take());
                return true;
            case TokenKind.Boolean or TokenKind.Integer or TokenKind.Double or TokenKind.Number when isKey:
                text = TextOf(Take(), tokens.Room, asInteger: false);
                return true;
            default:
                text = default;
                return false;
        }
    }

    private readonly ReadOnlySpan<byte> TextOf(Token token, Span<byte> room, bool asInteger) => token.Kind switch
    {
        TokenKind.Boolean => room[..BooleanScalar.Format(token.Bits != 0, room)],
        TokenKind.Integer => room[..IntegerScalar<long>.Format(token.Bits, room)],

        // The shortest text of a large float would stand for another integer.
        TokenKind.Double when asInteger && double.IsInteger(token.Double) =>
            Encoding.ASCII.GetBytes(new BigInteger(token.Double).ToString(CultureInfo.InvariantCulture)),
        TokenKind.Double => room[..FloatScalar<double>.Format(token.Double, room)],
        _ => tokens.TextOf(token),
    };

    /// <summary>A member with <c>format:unix</c> asks for a number, and the format has given a time of its own.</summary>
    private decimal ReadUnixUnits(Field field)
    {
        TimeSpan sinceEpoch = ReadScalar<DateTimeOffset, DateTimeOffsetScalar>(field) - DateTimeOffset.UnixEpoch;
        long unit = field.Format == ValueFormat.Unix ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMillisecond;
        return (decimal)sinceEpoch.Ticks / unit;
    }
}
