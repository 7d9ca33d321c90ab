using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>The values of <c>xsi:type</c> by which a dynamic value keeps its kind. A string needs none.</summary>
internal static class XmlTypeHints
{
    public static string? For(ValueKind kind) => kind switch
    {
        ValueKind.Boolean => "xs:boolean",
        _ when kind.IsInteger => "xs:integer",
        ValueKind.Half or ValueKind.Single or ValueKind.Double => "xs:double",
        ValueKind.Decimal => "xs:decimal",
        ValueKind.Bytes => "xs:base64Binary",
        ValueKind.DateTime or ValueKind.DateTimeOffset => "xs:dateTime",
        ValueKind.DateOnly => "xs:date",
        ValueKind.TimeOnly => "xs:time",
        ValueKind.List => "list",
        ValueKind.Map => "map",
        _ => null,
    };

    /// <summary>The kind that a hint gives to an element with this text, or null if it is none that is known.</summary>
    public static ValueKind? KindOf(string hint, ReadOnlySpan<byte> text) => hint.AsSpan(hint.IndexOf(':') + 1) switch
    {
        "boolean" => ValueKind.Boolean,
        "integer" or "long" or "int" or "short" or "byte" or "unsignedLong" or "unsignedInt" or "unsignedShort"
            or "unsignedByte" =>
            text.Length > ScalarText.Room ? ValueKind.BigInteger
            : IntegerScalar<long>.TryParse(text, out _) ? ValueKind.Int64
            : IntegerScalar<ulong>.TryParse(text, out _) ? ValueKind.UInt64
            : ValueKind.BigInteger,
        "double" or "float" => ValueKind.Double,
        "decimal" => ValueKind.Decimal,
        "base64Binary" => ValueKind.Bytes,
        "dateTime" => TimeText.TryParse(text, out _, out TimeSpan? offset) && offset is null
            ? ValueKind.DateTime
            : ValueKind.DateTimeOffset,
        "date" => ValueKind.DateOnly,
        "time" => ValueKind.TimeOnly,
        "list" => ValueKind.List,
        "map" => ValueKind.Map,
        _ => null,
    };
}
