using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>The shape of <see cref="string"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StringShape : IShape<string>
{
    internal static readonly ValueInfo Described = new(ValueKind.String, typeof(string));

    static ValueInfo IShape<string>.Info => Described;

    static string IShape<string>.Empty => "";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IShape<string>.Write<TWriter>(ref TWriter writer, string value, Field field)
    {
        if (value is null)
            writer.WriteNull(field);
        else
            writer.WriteString(writer.Pass.NeedsAttention ? SecretText.Seal(writer.Pass, value, field) : value, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static string IShape<string>.Read<TReader>(ref TReader reader, string? existing, Field field)
    {
        string text = TReader.ReadString(ref reader, existing, field);
        return reader.Pass.NeedsAttention ? SecretText.Open(reader.Pass, text, field) : text;
    }

    static ValueState IShape<string>.StateOf(string value) => value is null ? ValueState.OfNull : Values.OfCount(value.Length);
}

/// <summary>The shape of <see cref="char"/>, which is serialized as a string.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CharShape : IShape<char>
{
    static ValueInfo IShape<char>.Info { get; } = new(ValueKind.Char, typeof(char));

    static void IShape<char>.Write<TWriter>(ref TWriter writer, char value, Field field) => writer.WriteString([value], field);

    static char IShape<char>.Read<TReader>(ref TReader reader, char existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        if (!reader.TryReadText(field, out ReadOnlySpan<byte> text) || (text.IsEmpty && field.Profile.AbsentIsZero))
            return default;

        Span<char> one = stackalloc char[1];
        if (!System.Text.Encoding.UTF8.TryGetChars(text, one, out int count) || count == 0)
            reader.Pass.ReportUnfit(field, position);

        return one[0];
    }

    static ValueState IShape<char>.StateOf(char value) => Values.OfNumber(value == 0);
}

/// <summary>Reads a type that is serialized as its text.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITextParser<T>
{
    internal static abstract bool TryParse(string text, out T? value);
}

/// <summary>The shape of a type that is serialized as its text.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TextShape<T, TParser> : IShape<T>
    where TParser : ITextParser<T>
{
    static ValueInfo IShape<T>.Info { get; } = new(ValueKind.Text, typeof(T));

    static void IShape<T>.Write<TWriter>(ref TWriter writer, T value, Field field)
    {
        Span<char> text = stackalloc char[128];
        if (value is null)
        {
            writer.WriteNull(field);
        }
        else if (value is Uri uri)
        {
            writer.WriteString(uri.OriginalString, field);
        }
        else if (value is ISpanFormattable
            && ((ISpanFormattable)value).TryFormat(text, out int length, default, CultureInfo.InvariantCulture))
        {
            writer.WriteString(text[..length], field);
        }
        else
        {
            writer.WriteString(ToText(value), field);
        }
    }

    static T IShape<T>.Read<TReader>(ref TReader reader, T? existing, Field field)
    {
        Position position = ReadSteps.Here(ref reader);
        int errors = reader.Pass.ErrorCount;
        string? unchanged = (existing as Uri)?.OriginalString;
        string text = TReader.ReadString(ref reader, unchanged, field);
        if (reader.Pass.ErrorCount != errors || ReferenceEquals(text, unchanged))
            return existing!;

        try
        {
            if (TParser.TryParse(text, out T? value))
                return value!;
            if (text.Length > 0 || !field.Profile.AbsentIsZero)
                reader.Pass.ReportUnfit(field, position);
        }
        catch (Exception refusal) when (Pass.IsRefusal(refusal))
        {
            reader.Pass.Report(refusal, position);
        }

        return default!;
    }

    static ValueState IShape<T>.StateOf(T value) =>
        value is null ? ValueState.OfNull
            : EqualityComparer<T>.Default.Equals(value, default) ? ValueState.Zero : ValueState.None;

    // The text decides: a Uri's equality ignores its fragment, and a user's class may have no equality at all.
    static bool IShape<T>.Compare(T left, T right, Comparison comparison) =>
        ToText(left) == ToText(right) || comparison.Differ(left, right);

    private static string? ToText(T value) => value switch
    {
        Uri uri => uri.OriginalString,
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value?.ToString(),
    };
}

/// <summary>Reads any <see cref="IParsable{TSelf}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ParsableParser<T> : ITextParser<T>
    where T : IParsable<T>
{
    static bool ITextParser<T>.TryParse(string text, out T? value) => T.TryParse(text, CultureInfo.InvariantCulture, out value);
}

/// <summary>Reads the two built-in types that are not <see cref="IParsable{TSelf}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct BuiltInParser : ITextParser<Uri>, ITextParser<Version>
{
    static bool ITextParser<Uri>.TryParse(string text, out Uri? value) =>
        Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out value);

    static bool ITextParser<Version>.TryParse(string text, out Version? value) => Version.TryParse(text, out value);
}
