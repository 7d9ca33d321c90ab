using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The built-in types that have no parts.</summary>
internal static class ScalarShapes
{
    public static Shape? Find(ITypeSymbol type)
    {
        (ValueKind Kind, string Name)? found = type.SpecialType switch
        {
            SpecialType.System_Boolean => (ValueKind.Boolean, "BooleanShape"),
            >= SpecialType.System_SByte and <= SpecialType.System_UInt64 =>
                Integer(ValueKind.SByte + (byte)(type.SpecialType - SpecialType.System_SByte), type),
            SpecialType.System_IntPtr => Integer(ValueKind.Int64, type),
            SpecialType.System_UIntPtr => Integer(ValueKind.UInt64, type),
            SpecialType.System_Single => Float(ValueKind.Single, type),
            SpecialType.System_Double => Float(ValueKind.Double, type),
            SpecialType.System_Decimal => Scalar(ValueKind.Decimal, type),
            SpecialType.System_Char => (ValueKind.Char, "CharShape"),
            SpecialType.System_String => (ValueKind.String, "StringShape"),
            SpecialType.System_Object => (ValueKind.Dynamic, "DynamicShape"),
            _ when type is IDynamicTypeSymbol => (ValueKind.Dynamic, "DynamicShape"),
            _ when IsBytes(type) => (ValueKind.Bytes, "BytesShape"),
            _ => type is INamedTypeSymbol { Arity: 0, ContainingType: null } ? ByName(type) : null,
        };
        return found is var (kind, name) ? new Shape(kind, type, "Gen::" + name) : null;
    }

    private static (ValueKind, string)? ByName(ITypeSymbol type) => type.Name switch
    {
        "BigInteger" when type.Is("System.Numerics.BigInteger") => WideInteger(ValueKind.BigInteger, type),
        "RawJson" or "JsonElement" when type.Is("TagGen.RawJson") || type.Is("System.Text.Json.JsonElement") =>
            (ValueKind.Dynamic, "JsonShape"),
        "JsonDocument" when type.Is("System.Text.Json.JsonDocument") => (ValueKind.Dynamic, "JsonDocumentShape"),
        "JsonNode" or "JsonObject" or "JsonArray" or "JsonValue" when type.ContainingNamespace.Is("System.Text.Json.Nodes") =>
            (ValueKind.Dynamic, $"JsonNodeShape<{type.Code()}>"),
        "XElement" or "XAttribute" when type.ContainingNamespace.Is("System.Xml.Linq") => (ValueKind.Text, $"{type.Name}Shape"),
        "XName" when type.ContainingNamespace.Is("System.Xml.Linq") =>
            (ValueKind.Text, $"TextShape<{type.Code()}, Gen::XNameParser>"),
        _ when !type.ContainingNamespace.Is("System") => null,
        "Int128" => WideInteger(ValueKind.Int128, type),
        "UInt128" => WideInteger(ValueKind.UInt128, type),
        "Half" => Float(ValueKind.Half, type),
        "Guid" => Scalar(ValueKind.Guid, type),
        "DateTime" => Scalar(ValueKind.DateTime, type),
        "DateTimeOffset" => Scalar(ValueKind.DateTimeOffset, type),
        "DateOnly" => Scalar(ValueKind.DateOnly, type),
        "TimeOnly" => Scalar(ValueKind.TimeOnly, type),
        "TimeSpan" => Scalar(ValueKind.TimeSpan, type),
        "Uri" or "Version" => (ValueKind.Text, $"TextShape<{type.Code()}, Gen::BuiltInParser>"),
        _ => null,
    };

    private static (ValueKind, string) Scalar(ValueKind kind, ITypeSymbol type) =>
        (kind, $"ScalarShape<{type.Code()}, Gen::{kind}Scalar>");

    private static (ValueKind, string) Integer(ValueKind kind, ITypeSymbol type) => (kind, $"IntegerShape<{type.Code()}>");

    private static (ValueKind, string) Float(ValueKind kind, ITypeSymbol type) => (kind, $"FloatShape<{type.Code()}>");

    private static (ValueKind, string) WideInteger(ValueKind kind, ITypeSymbol type) =>
        (kind, $"ScalarShape<{type.Code()}, Gen::IntegerScalar<{type.Code()}>>");

    private static bool IsBytes(ITypeSymbol type) =>
        type is IArrayTypeSymbol { IsSZArray: true, ElementType.SpecialType: SpecialType.System_Byte }
        || (type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Byte }] }
            && (type.Is("System.ReadOnlyMemory") || type.Is("System.Memory")));
}
