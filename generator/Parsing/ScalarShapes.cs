using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The built-in types that have no parts.</summary>
internal static class ScalarShapes
{
    public static Shape? Find(ITypeSymbol type)
    {
        (ShapeKind Kind, string Name)? found = type.SpecialType switch
        {
            SpecialType.System_Boolean => (ShapeKind.Boolean, "BooleanShape"),
            >= SpecialType.System_SByte and <= SpecialType.System_UInt64 or SpecialType.System_IntPtr
                or SpecialType.System_UIntPtr =>
                (ShapeKind.Integer, $"IntegerShape<{type.Code()}>"),
            SpecialType.System_Single or SpecialType.System_Double => (ShapeKind.Float, $"FloatShape<{type.Code()}>"),
            SpecialType.System_Decimal => Scalar(ShapeKind.Decimal, type),
            SpecialType.System_Char => (ShapeKind.Char, "CharShape"),
            SpecialType.System_String => (ShapeKind.String, "StringShape"),
            SpecialType.System_Object => (ShapeKind.Dynamic, "DynamicShape"),
            _ when type is IDynamicTypeSymbol => (ShapeKind.Dynamic, "DynamicShape"),
            _ when IsBytes(type) => (ShapeKind.Bytes, "BytesShape"),
            _ => type is INamedTypeSymbol { Arity: 0, ContainingType: null } ? ByName(type) : null,
        };
        return found is var (kind, name) ? new Shape(kind, type, "Gen::" + name) : null;
    }

    private static (ShapeKind, string)? ByName(ITypeSymbol type) => type.Name switch
    {
        "BigInteger" when type.Is("System.Numerics.BigInteger") => WideInteger(type),
        "RawJson" or "JsonElement" when type.Is("TagGen.RawJson") || type.Is("System.Text.Json.JsonElement") =>
            (ShapeKind.Dynamic, "JsonShape"),
        "JsonDocument" when type.Is("System.Text.Json.JsonDocument") => (ShapeKind.Dynamic, "JsonDocumentShape"),
        "JsonNode" or "JsonObject" or "JsonArray" or "JsonValue" when type.ContainingNamespace.Is("System.Text.Json.Nodes") =>
            (ShapeKind.Dynamic, $"JsonNodeShape<{type.Code()}>"),
        "XElement" or "XAttribute" when type.ContainingNamespace.Is("System.Xml.Linq") => (ShapeKind.Text, $"{type.Name}Shape"),
        "XName" when type.ContainingNamespace.Is("System.Xml.Linq") =>
            (ShapeKind.Text, $"TextShape<{type.Code()}, Gen::XNameParser>"),
        _ when !type.ContainingNamespace.Is("System") => null,
        "Int128" or "UInt128" => WideInteger(type),
        "Half" => (ShapeKind.Float, $"FloatShape<{type.Code()}>"),
        "Guid" => Scalar(ShapeKind.Guid, type),
        "DateTime" => Scalar(ShapeKind.DateTime, type),
        "DateTimeOffset" => Scalar(ShapeKind.DateTimeOffset, type),
        "DateOnly" => Scalar(ShapeKind.DateOnly, type),
        "TimeOnly" => Scalar(ShapeKind.TimeOnly, type),
        "TimeSpan" => Scalar(ShapeKind.TimeSpan, type),
        "Uri" or "Version" => (ShapeKind.Text, $"TextShape<{type.Code()}, Gen::BuiltInParser>"),
        _ => null,
    };

    private static (ShapeKind, string) Scalar(ShapeKind kind, ITypeSymbol type) =>
        (kind, $"ScalarShape<{type.Code()}, Gen::{kind}Scalar>");

    private static (ShapeKind, string) WideInteger(ITypeSymbol type) =>
        (ShapeKind.Integer, $"ScalarShape<{type.Code()}, Gen::IntegerScalar<{type.Code()}>>");

    private static bool IsBytes(ITypeSymbol type) =>
        type is IArrayTypeSymbol { IsSZArray: true, ElementType.SpecialType: SpecialType.System_Byte }
        || (type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Byte }] }
            && (type.Is("System.ReadOnlyMemory") || type.Is("System.Memory")));
}
