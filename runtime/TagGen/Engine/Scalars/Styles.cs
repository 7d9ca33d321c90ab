using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Applies <c>string</c> and <c>format:</c> to a scalar, for every format.</summary>
internal static class Styles
{
    /// <summary>False means that the style leaves this value as it is.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryWrite<TWriter, T, TScalar>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : struct
        where TScalar : IScalar<T>
    {
        if (field.Format != ValueFormat.None && TScalar.TryWriteFormatted(ref writer, value, field))
            return true;
        if (field.IsQuoted)
            ScalarText.WriteAsString<TWriter, T, TScalar>(ref writer, value, field);

        return field.IsQuoted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayApply<TReader>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct =>
        field.IsStyled | (TReader.TellsKinds && reader.Pass.NeedsAttention);

    /// <summary>Null means that the input holds the value in its plain form.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T? TryRead<TReader, T, TScalar>(ref TReader reader, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where T : struct
        where TScalar : IScalar<T>
    {
        if (field.Format != ValueFormat.None && TScalar.TryReadFormatted(ref reader, field, out T value))
            return value;

        bool takesQuotes = field.IsQuoted || field.Format == ValueFormat.NonFinite
            || (TScalar.Kind <= ValueKind.Decimal && Leniency.Applies(ref reader, field, Habits.Lenient | Habits.ReadsQuoted));
        if (typeof(T) == typeof(bool) && field.Tag.Has(Habits.Lenient) && reader.Peek(field).IsNumber)
            return Unsafe.BitCast<bool, T>(TReader.ReadInteger<long>(ref reader, field) != 0);
        if (!takesQuotes || reader.Peek(field) != ValueKind.String)
            return null;

        Position position = ReadSteps.Here(ref reader);
        return reader.TryReadText(field, out ReadOnlySpan<byte> text)
            ? reader.Pass.Parse<T, TScalar>(text, field, position)
            : default(T);
    }
}
