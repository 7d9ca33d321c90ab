using TagGen.CompilerServices;

namespace TagGen.Engine;

internal ref partial struct TreeReader
{
    private readonly bool IsPlain => Current.Style == NodeStyle.Plain && Current.Kind != ValueKind.Null;

    private readonly bool IsTime => Current.Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly;

    public readonly ValueKind Peek(Field field) => field.Kind switch
    {
        ValueKind.Dynamic when Current.Kind == ValueKind.Int64 => KindOfInteger(tree.ValueOf(current)),

        // An enum's name, or a comma-joined list of one, may look like a number or a boolean.
        ValueKind.Enum or ValueKind.List when IsPlain && Current.Respelled == 0 => ValueKind.String,
        _ => Current.Kind,
    };

    public readonly bool TryReadNull(Field field) => Current.Kind == ValueKind.Null;

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        text = Current.IsContainer ? default : tree.TextOf(current);
        bool fits = Current.Kind switch
        {
            ValueKind.String or ValueKind.Bytes => true,
            ValueKind.List or ValueKind.Map => false,

            // Where null is not an option, a tilde is what was typed, such as a home directory.
            ValueKind.Null => field.IsKey || (field.Kind is ValueKind.String or ValueKind.Char && text is [(byte)'~']),
            _ => IsPlain || field.IsKey || (IsTime && field.Kind == ValueKind.Text),
        };
        return fits || Mismatch(field, field.Kind == ValueKind.String && !Current.IsContainer ? "; put it in quotes" : "");
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        bool isText = Current.Kind == ValueKind.String;
        bool fits = IsPlain || TScalar.Kind switch
        {
            ValueKind.Boolean => Current.Kind == ValueKind.Boolean,

            // A format whose integers end at 64 bits carries the wider ones as strings.
            >= ValueKind.UInt64 and <= ValueKind.BigInteger => Current.Kind.IsNumber || isText,
            <= ValueKind.Decimal => Current.Kind.IsNumber,
            _ => isText || IsTime,
        };
        if (fits)
            return pass.Parse<T, TScalar>(TScalar.Kind.IsNumber ? tree.ValueOf(current) : tree.TextOf(current), field, Position);

        bool isQuoted = isText && Current.Text.Length <= ScalarText.Room && TScalar.TryParse(tree.TextOf(current), out _);
        Mismatch(field, isQuoted ? "; remove the quotes, or add the tag option 'string'" : "");
        return default;
    }

    private static ValueKind KindOfInteger(ReadOnlySpan<byte> text) =>
        IntegerScalar<long>.TryParse(text, out _) ? ValueKind.Int64
        : IntegerScalar<ulong>.TryParse(text, out _) ? ValueKind.UInt64
        : ValueKind.BigInteger;
}
