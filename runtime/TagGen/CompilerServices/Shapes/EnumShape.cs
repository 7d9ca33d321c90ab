using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>The names of one enum.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEnumNames
{
    /// <summary>Describes the enum.</summary>
    static abstract ValueInfo Info { get; }
}

/// <summary>The shape of an enum: a name in text formats, a number in the others.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EnumShape<T, TNumber, TNames> : IShape<T>
    where T : struct, Enum
    where TNumber : struct, IBinaryInteger<TNumber>
    where TNames : IEnumNames
{
    static ValueInfo IShape<T>.Info => TNames.Info;

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        TNumber number = Unsafe.BitCast<T, TNumber>(value);
        bool byName = field.Profile.IsText && field.Format != ValueFormat.Number;
        if (!byName || !field.Layout.Enum.TryWrite(ref writer, long.CreateTruncating(number), field))
            Values.Write<TWriter, TNumber, IntegerShape<TNumber>>(ref writer, number, field);
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T existing, Field field)
    {
        EnumTable names = field.Layout.Enum;
        if (!field.Profile.IsSelfDescribing || reader.Peek(field) != ValueKind.String)
            return Known(names, TReader.ReadInteger<TNumber>(ref reader, field));

        Position position = ReadSteps.Here(ref reader);
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> text))
            return default;
        if (names.TryParse(text, reader.Pass.Has(PassOptions.CaseSensitive), out long named))
            return FromNumber(named);

        bool mayBeOctal = typeof(T) == typeof(UnixFileMode) || field.Tag.Has(TagFlags.Octal);
        if (mayBeOctal && OctalText.TryParse(text, out long octal) && IntegerScalar<TNumber>.TryFrom(octal, out TNumber mode))
            return Known(names, mode);
        if (IntegerScalar<TNumber>.TryParse(text, out TNumber number))
            return Known(names, number);
        if (names.Fallback is null)
            reader.Pass.ReportUnfit(field, position);

        return FromNumber(names.Fallback ?? 0);
    }

    static ValueState IShape<T>.StateOf(T value) => Values.OfNumber(TNumber.IsZero(Unsafe.BitCast<T, TNumber>(value)));

    private static T FromNumber(long number) => Unsafe.BitCast<TNumber, T>(TNumber.CreateTruncating(number));

    private static T Known(EnumTable names, TNumber number) => FromNumber(names.OrFallback(long.CreateTruncating(number)));
}
