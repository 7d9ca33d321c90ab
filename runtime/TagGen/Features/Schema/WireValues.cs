using System.Buffers.Text;
using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;
using TagGen.Tags;

namespace TagGen.Features.Schema;

/// <summary>Turns the text of a default or of a rule's parameter into the dynamic value that stands for it on the wire.</summary>
internal static class WireValues
{
    /// <summary>Null if the text is no value of the field, or none that JSON has.</summary>
    public static object? Parse(string text, Field field) => field.Kind switch
    {
        ValueKind.Boolean => Scalar<bool, BooleanScalar>(text) is { } flag ? Written<bool, BooleanShape>(flag, field) : null,
        _ when field.Kind.IsNumber => Quoted(Number(text), field),
        ValueKind.Enum => Enum(text, field),
        ValueKind.Guid => Rewritten<Guid, GuidScalar>(text, field),
        ValueKind.DateTime => Rewritten<DateTime, DateTimeScalar>(text, field),
        ValueKind.DateTimeOffset => Rewritten<DateTimeOffset, DateTimeOffsetScalar>(text, field),
        ValueKind.DateOnly => Rewritten<DateOnly, DateOnlyScalar>(text, field),
        ValueKind.TimeOnly => Rewritten<TimeOnly, TimeOnlyScalar>(text, field),
        ValueKind.TimeSpan => Rewritten<TimeSpan, TimeSpanScalar>(text, field),
        ValueKind.Bytes => Base64.IsValid(text) ? Written<byte[], BytesShape>(Convert.FromBase64String(text), field) : null,
        ValueKind.List => List(text, field),
        ValueKind.Map => Map(text, field),
        ValueKind.Object or ValueKind.Union or ValueKind.Opaque => null,
        _ => text,
    };

    /// <summary>A decimal wherever that can hold the number, since bounds are compared as such.</summary>
    public static object? Number(string text)
    {
        if (text is ['0', 'x' or 'X', _, ..])
            return ulong.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, null, out ulong hex) ? (decimal)hex : null;

        return Scalar<decimal, DecimalScalar>(text) is { } exact ? exact
            : Scalar<double, FloatScalar<double>>(text) is { } wide && double.IsFinite(wide) ? (object)wide
            : null;
    }

    /// <summary>The number of an enum's value, which is spelt with its names in C# or on the wire, or as a number.</summary>
    public static decimal? NumberOfEnum(string text, Layout layout)
    {
        if (Number(text) is decimal number)
            return number;

        Int128 flags = 0;
        foreach (string name in text.Split([',', '|'], StringSplitOptions.TrimEntries))
        {
            Field? member = Array.Find(layout.Fields, field => field.Member!.Name == name)
                ?? Array.Find(layout.Fields, field => name.Equals(field.Member!.Name, StringComparison.OrdinalIgnoreCase)
                    || name == field.Member.Resolve(TagKeys.Json).Name);
            if (member is null)
                return null;

            flags |= (Int128)EnumSchemas.NumberOf(member);
        }

        return (decimal)flags;
    }

    private static object? Enum(string text, Field field)
    {
        if (NumberOfEnum(text, field.Layout) is not { } number)
            return null;

        var writer = new PlainTextWriter(new Output([], int.MaxValue), new Pass(PassOptions.None, 1));
        bool isNamed = field.Format != ValueFormat.Number && field.Layout.Enum.TryWrite(ref writer, (long)(Int128)number, field);
        string name = Encoding.UTF8.GetString(writer.Output.Written);
        writer.Output.Dispose();
        return isNamed ? name : Quoted(number, field);
    }

    private static object? Quoted(object? number, Field field) => field.IsQuoted && number is not null ? TextOf(number) : number;

    private static string TextOf(object? value) => PlainTextWriter.TextOf<object?, DynamicShape>(value);

    private static string[] Items(string text) => text.Length == 0 ? [] : text.Split(',', StringSplitOptions.TrimEntries);

    private static object? List(string text, Field field)
    {
        List<object?> items = [.. Items(text).Select(item => Parse(item, field.Element))];
        return items.Contains(null) ? null : field.IsQuoted ? string.Join(',', items.Select(TextOf)) : items;
    }

    private static SchemaNode? Map(string text, Field field)
    {
        SchemaNode entries = [];
        foreach (string item in Items(text))
        {
            if (item.Split(':', 2, StringSplitOptions.TrimEntries) is not [var key, var value]
                || Parse(key, field.Key) is not string name || (entries[name] = Parse(value, field.Element)) is null)
            {
                return null;
            }
        }

        return entries;
    }

    private static T? Scalar<T, TScalar>(string text)
        where T : struct
        where TScalar : IScalar<T> => TScalar.TryParse(Encoding.UTF8.GetBytes(text), out T value) ? value : null;

    private static object? Rewritten<T, TScalar>(string text, Field field)
        where T : struct, IEquatable<T>
        where TScalar : IScalar<T> =>
            Scalar<T, TScalar>(text) is { } value ? Written<T, ScalarShape<T, TScalar>>(value, field) : null;

    /// <summary>Has JSON's writer apply the field's <c>string</c> and <c>format:</c>.</summary>
    private static object? Written<T, TShape>(T value, Field field)
        where TShape : IShape<T>
    {
        var writer = new JsonWriter(new Output([], int.MaxValue), new Pass(PassOptions.None, 1));
        TShape.Write(ref writer, value, field);
        using PooledBytes json = writer.Output.Detach();
        return writer.Pass.IsFaulty ? null : JsonCodec.Default.DecodeDynamic(json.Span);
    }
}
