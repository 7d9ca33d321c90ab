using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>The schemas of the values that have no parts on the wire.</summary>
internal static class ScalarSchemas
{
    private const string Clock = @"([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?";

    /// <summary>As on a clock, in units, or in ISO 8601.</summary>
    private const string Duration = $@"^(-?([0-9]+\.)?{Clock}|[-+]?(0|([0-9.]+(ns|us|µs|μs|ms|s|m|h|d))+|P(T?[0-9.]+[WDHMS])+))$";

    public static SchemaNode Describe(Field field) => field.Kind switch
    {
        ValueKind.Dynamic or ValueKind.Opaque => [],
        ValueKind.Boolean => field.IsQuoted ? Text("enum", new List<object?> { "true", "false" }) : OfType("boolean"),
        ValueKind.Enum => field.IsQuoted ? Integer(field, field.Type.Inner!.Kind) : EnumSchemas.ByNumber(field.Layout),
        _ when field.Kind.IsInteger => Integer(field, field.Kind),
        _ when field.Kind.IsNumber => Fraction(field),
        ValueKind.Char => Text("minLength", 1m).And(Of("maxLength", 1m)),
        ValueKind.Bytes => Text("contentEncoding", field.Format switch
        {
            ValueFormat.Hex => "base16",
            ValueFormat.Base64Url or ValueFormat.Base64UrlPadded => "base64url",
            _ => "base64",
        }),
        ValueKind.Guid => Text("format", "uuid"),
        >= ValueKind.DateTime and <= ValueKind.TimeSpan => Time(field),
        ValueKind.Text when field.Type.Type == typeof(Uri) => Text("format", "uri-reference"),
        _ => OfType("string"),
    };

    private static SchemaNode Text(string keyword, object value) => new() { ["type"] = "string", [keyword] = value };

    private static SchemaNode Integer(Field field, ValueKind kind)
    {
        (decimal? least, decimal? most) = kind switch
        {
            ValueKind.SByte => (sbyte.MinValue, sbyte.MaxValue),
            ValueKind.Byte => (0, byte.MaxValue),
            ValueKind.Int16 => (short.MinValue, short.MaxValue),
            ValueKind.UInt16 => (0, ushort.MaxValue),
            ValueKind.Int32 => (int.MinValue, int.MaxValue),
            ValueKind.UInt32 => (0, uint.MaxValue),
            ValueKind.Int64 => (long.MinValue, long.MaxValue),
            ValueKind.UInt64 => (0, ulong.MaxValue),
            _ => (kind == ValueKind.UInt128 ? 0 : (decimal?)null, (decimal?)null),
        };
        return field.IsQuoted ? Text("pattern", least == 0 ? "^[0-9]+$" : "^-?[0-9]+$")
            : OfType("integer").And(least is null ? [] : Of("minimum", least)).And(most is null ? [] : Of("maximum", most));
    }

    private static SchemaNode Fraction(Field field)
    {
        SchemaNode finite = field.IsQuoted ? Text("pattern", @"^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?$") : OfType("number");
        return field.Format == ValueFormat.NonFinite || (field.IsQuoted && field.Kind != ValueKind.Decimal)
            ? AnyOf(finite, Of("enum", new List<object?> { "NaN", "Infinity", "-Infinity" }))
            : finite;
    }

    // The formats "time" and "duration" ask for an offset and for whole ISO units, so they would refuse what is written.
    private static SchemaNode Time(Field field) => (field.Kind, field.Format) switch
    {
        (ValueKind.TimeSpan, ValueFormat.Sec or ValueFormat.Milli or ValueFormat.Nano) => Fraction(field),
        (ValueKind.TimeSpan, _) => Text("pattern", Duration),
        (_, ValueFormat.Unix or ValueFormat.UnixMilli) => Fraction(field),
        (_, ValueFormat.Pattern) => OfType("string"),
        (ValueKind.TimeOnly, _) => Text("pattern", $"^{Clock}$"),
        (ValueKind.DateOnly, _) => Text("format", "date"),
        _ => Text("format", "date-time"),
    };
}
