using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

internal ref partial struct TreeReader
{
    private readonly bool IsPlain => Current.Has(NodeTraits.Plain) && Current.Kind != ValueKind.Null;

    private readonly bool IsTime => Current.Kind is >= ValueKind.DateTime and <= ValueKind.TimeOnly;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref TreeReader reader, string? existing, Field field)
    {
        ref Node node = ref reader.Current;
        if (node.Kind == ValueKind.String && reader.tree.IsPrintableAscii && !node.Has(NodeTraits.Stored))
            return Utf8Text.FromAscii(reader.tree.TextOf(node), existing);

        return reader.TryReadText(field, out ReadOnlySpan<byte> text) ? Utf8Text.ToString(text, existing) ?? "" : "";
    }

    public readonly ValueKind Peek(Field field) => field.Kind switch
    {
        ValueKind.Dynamic when Current.Kind == ValueKind.Int64 => Spelling.KindOfInteger(tree.ValueOf(Current)),

        // An enum's name, or a comma-joined list of one, may look like a number or a boolean.
        ValueKind.Enum or ValueKind.List when IsPlain && !Current.Has(NodeTraits.Respelled) => ValueKind.String,
        _ => Current.Kind,
    };

    public readonly bool TryReadNull(Field field) => Current.Kind == ValueKind.Null;

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        text = Current.IsContainer ? default : tree.TextOf(current);
        bool fits = Current.Kind switch
        {
            ValueKind.String or ValueKind.Bytes => true,
            ValueKind.List or ValueKind.Map or ValueKind.Opaque => false,

            // Where null is not an option, a tilde is what was typed, such as a home directory.
            ValueKind.Null => field.IsKey || (field.Kind is ValueKind.String or ValueKind.Char && text is [(byte)'~']),
            _ => IsPlain || field.IsKey || (IsTime && field.Kind == ValueKind.Text),
        };
        return fits || Mismatch(field, field.Kind == ValueKind.String && !Current.IsContainer ? "; put it in quotes" : "");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        ref Node node = ref Current;
        bool isText = node.Kind == ValueKind.String;
        bool fits = IsPlain || TScalar.Kind switch
        {
            ValueKind.Boolean => node.Kind == ValueKind.Boolean,

            // A format whose integers end at 64 bits carries the wider ones as strings.
            >= ValueKind.UInt64 and <= ValueKind.BigInteger => node.Kind.IsNumber || isText,
            <= ValueKind.Decimal => node.Kind.IsNumber,
            _ => isText || IsTime,
        };
        if (!fits)
            return ReadUnfitting<T, TScalar>(field);

        ReadOnlySpan<byte> text = TScalar.Kind.IsNumber ? tree.ValueOf(node) : tree.TextOf(node);
        if (TScalar.Kind.IsNumber && field.Tag.Has(TagFlags.Octal) && OctalText.TryParse(text, out long octal))
            return ReadOctal<T, TScalar>(octal, field);

        return text.Length <= ScalarText.Room && TScalar.TryParse(text, out T value)
            ? value
            : ParseOrReport<T, TScalar>(text, field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadOctal<T, TScalar>(long value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        Span<byte> digits = stackalloc byte[ScalarText.Room];
        return ParseOrReport<T, TScalar>(digits[..IntegerText.Write(value, digits)], field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ParseOrReport<T, TScalar>(scoped ReadOnlySpan<byte> text, Field field)
        where T : struct
        where TScalar : IScalar<T> => pass.Parse<T, TScalar>(text, field, Position);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadUnfitting<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        bool isQuoted = Current.Kind == ValueKind.String && tree.TextOf(current) is { Length: <= ScalarText.Room } text
            && TScalar.TryParse(text, out _);
        Mismatch(field, isQuoted ? "; remove the quotes, or add the tag option 'string'" : "");
        return default;
    }
}
