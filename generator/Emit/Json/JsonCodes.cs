using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Picks the direct code for a value. It goes by the exact shape, so that a shape which it does not know, such as a
/// converter's, gets none and is handed to the generic path.
/// </summary>
internal static class JsonCodes
{
    /// <summary>These change no value that direct code accepts. What it refuses, the careful pass reads.</summary>
    private const Habits Harmless = Habits.WriteOnly | Habits.Lenient;

    private static readonly (string Shape, string Direct)[] Wrappers =
    [
        ("NullableShape", "JsonNullable"), ("OrNull", "JsonOrNull"), ("OptionalShape", "JsonOptional"), ("ListShape", "JsonList"),
        ("ArrayShape", "JsonArray"),
    ];

    /// <summary>Null if the member's value has to go the generic way.</summary>
    public static string? For(MemberModel member, ResolvedTag tag)
    {
        if (member.Value is not { } value || value.Shape != member.Shape || (tag.Habits & ~Harmless) != 0)
            return null;

        return Of(member.JsonValue ?? value, ValueFormats.Parse(tag.Format), tag.Has(TagFlags.String));
    }

    /// <summary>A call of direct code. A tagged type's methods are explicit, so only a type argument reaches them.</summary>
    public static string Call(string code, string method, string arguments) => code.StartsWith("Gen::", StringComparison.Ordinal)
        ? $"{code}.{method}(ref json, {arguments})"
        : $"json.{method}({arguments})";

    private static string? Of(ValueModel value, ValueFormat format, bool isQuoted)
    {
        if (isQuoted && value.Kind == ValueKind.List)
            return null;
        if (value.Inner is { } inner)
            return Of(inner, format, isQuoted) is { } code ? Around(value, code) : null;
        if (value.Kind == ValueKind.Enum && !isQuoted && format is ValueFormat.None or ValueFormat.Number)
            return Renamed(value, "EnumShape", format == ValueFormat.Number ? "JsonEnumNumber" : "JsonNamed");
        if (value.Kind.IsFloat && !isQuoted && format == ValueFormat.NonFinite)
            return Renamed(value, "FloatShape", "JsonAnyFloat");
        if (!isQuoted && format is ValueFormat.Unix or ValueFormat.UnixMilli && IsInstant(value))
            return $"Gen::{(format == ValueFormat.Unix ? "JsonUnixSeconds" : "JsonUnixMilliseconds")}<{value.Type}>";
        if (!isQuoted && format is ValueFormat.None or ValueFormat.Base64 && value.Arguments == "byte[], Gen::BytesShape")
            return "Gen::JsonBytes";
        if (format != ValueFormat.None)
            return null;
        if (isQuoted)
            return Renamed(value, "IntegerShape", "JsonQuotedInteger");

        return value.Kind switch
        {
            ValueKind.String when value.Shape == "Gen::StringShape" => "Gen::JsonString",
            ValueKind.Boolean when value.Shape == "Gen::BooleanShape" => "Gen::JsonBoolean",
            ValueKind.Decimal when value.Shape == "Gen::ScalarShape<decimal, Gen::DecimalScalar>" => "Gen::JsonDecimal",
            { IsInteger: true } => Renamed(value, "IntegerShape", "JsonInteger"),
            { IsFloat: true } => Renamed(value, "FloatShape", "JsonFloat"),
            ValueKind.Guid or ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.DateOnly or ValueKind.TimeOnly
                or ValueKind.TimeSpan => Renamed(value, "ScalarShape", "JsonQuoted"),
            _ => value.HasJsonCode ? value.Type : null,
        };
    }

    private static bool IsInstant(ValueModel value) => value.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset
        && value.Shape == $"Gen::ScalarShape<{value.Type}, Gen::{value.Kind}Scalar>";

    private static string? Around(ValueModel value, string code)
    {
        ValueModel inner = value.Inner!;
        string parts = $"{inner.Type}, {code}";
        foreach ((string shape, string direct) in Wrappers)
        {
            if (value.Shape == $"Gen::{shape}<{inner.Arguments}>")
                return $"Gen::{direct}<{parts}>";
        }

        if (value.Shape == $"Gen::CollectionShape<{value.Type}, {inner.Arguments}, {value.Factory}>")
            return $"Gen::JsonSequence<{value.Type}, {parts}, {value.Factory}>";

        string factory = $"Gen::DictionaryFactory<string, {inner.Type}>";
        return value.Shape == $"Gen::MapShape<{value.Type}, string, Gen::StringShape, {inner.Arguments}, {factory}>"
            ? $"Gen::JsonMap<{parts}>"
            : null;
    }

    /// <summary>The direct code that takes the same type arguments as a shape.</summary>
    private static string? Renamed(ValueModel value, string shape, string direct) =>
        value.Shape.StartsWith($"Gen::{shape}<", StringComparison.Ordinal)
            ? $"Gen::{direct}{value.Shape.Remove(0, $"Gen::{shape}".Length)}"
            : null;
}
