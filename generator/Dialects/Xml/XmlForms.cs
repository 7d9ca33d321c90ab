using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>What XmlSerializer and data contracts share in XML.</summary>
internal static class XmlForms
{
    public const string SelfSerializing = "System.Xml.Serialization.IXmlSerializable";

    /// <summary>A name as the runtime reads it. Without a namespace, it has that of the element around it.</summary>
    public static string Qualify(string? space, string name) => space is null ? name : $"{{{space}}}{name}";

    /// <summary>The name that XML Schema, or .NET's addition to it, has for a built-in type.</summary>
    public static string? SchemaName(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Boolean => "boolean",
        SpecialType.System_SByte => "byte",
        SpecialType.System_Byte => "unsignedByte",
        SpecialType.System_Int16 => "short",
        SpecialType.System_UInt16 => "unsignedShort",
        SpecialType.System_Int32 => "int",
        SpecialType.System_UInt32 => "unsignedInt",
        SpecialType.System_Int64 => "long",
        SpecialType.System_UInt64 => "unsignedLong",
        SpecialType.System_Single => "float",
        SpecialType.System_Double => "double",
        SpecialType.System_Decimal => "decimal",
        SpecialType.System_String => "string",
        SpecialType.System_Char => "char",
        SpecialType.System_Object => "anyType",
        _ => ScalarShapes.Find(type)?.Kind switch
        {
            ValueKind.Bytes => "base64Binary",
            ValueKind.Guid => "guid",
            ValueKind.DateTime => "dateTime",
            ValueKind.DateOnly => "dateOnly",
            ValueKind.TimeOnly => "timeOnly",
            _ => null,
        },
    };

    public static bool WritesItself(ITypeSymbol type) => type.Implements(SelfSerializing) && !type.Is("System.Xml.Linq.XElement");

    /// <summary>Null if generated code cannot create the type.</summary>
    public static Shape? OwnForm(ITypeSymbol type) =>
        type.IsValueType || type is INamedTypeSymbol { IsAbstract: false } named
            && named.EmptyConstructor()?.DeclaredAccessibility == Accessibility.Public
                && !ConstructorBinder.HasRequiredMembers(named)
            ? new Shape(ValueKind.Text, type, $"Gen::XmlSerializableShape<{type.Code()}>")
            : null;

    /// <summary>Whether both libraries have a form or a style of their own for a type.</summary>
    public static bool Differs(ITypeSymbol type) => type.TypeKind == TypeKind.Enum || WritesItself(type)
        || type.SpecialType is SpecialType.System_Object or SpecialType.System_Char
        || ScalarShapes.Find(type)?.Kind is ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.TimeSpan;

    /// <summary>The form of a string that XML Schema declares a name, with <c>_x0020_</c> for what no name may hold.</summary>
    public static Shape? OfName(ITypeSymbol type, string? dataType, DialectScope scope)
    {
        const string Convert = "global::System.Xml.XmlConvert.";
        string? encoded = dataType switch
        {
            "Name" => Convert + "EncodeName(value)",
            "NCName" => Convert + "EncodeLocalName(value)",
            "NMTOKEN" => Convert + "EncodeNmToken(value)",
            "NMTOKENS" => $"string.Join(' ', global::System.Array.ConvertAll(value.Split(' '), {Convert}EncodeNmToken))",
            _ => null,
        };
        if (encoded is null || type.SpecialType != SpecialType.System_String)
            return null;

        string name = "TagGenXml" + dataType;
        scope.Shapes.Add(new CodeModel(name, $$"""
            private readonly struct {{name}} : global::TagGen.ITagConverter<string, string>
            {
                public static string ToWire(string value) => {{encoded}};

                public static string FromWire(string wire) => {{Convert}}DecodeName(wire.Trim());
            }
            """));
        return Parts.Converted(type, name, "string, Gen::StringShape");
    }

    /// <summary>The form of a type in both libraries, or null where that is TagGen's own.</summary>
    public static Shape? Of(ITypeSymbol type, SerializerDialect dialect, DialectScope scope)
    {
        // A tagged type of this dialect calls its own methods, wherever it is.
        if (WritesItself(type))
            return Declarations.IsTagged(type) && Dialect.Of((INamedTypeSymbol)type).Contains(dialect) ? null : OwnForm(type);
        if (type.SpecialType == SpecialType.System_Char)
            return NumberForms.Of(type, "ushort");
        if (type is INamedTypeSymbol { EnumUnderlyingType: { } number } && type.Has("System.FlagsAttribute")
            && scope.Shapes.ResolveWith(type, _ => null) is { } usual)
        {
            return usual with { Name = $"Gen::SpacedFlagsShape<{type.Code()}, {number.Code()}, {usual.Name}>" };
        }

        if (type.Is("System.Xml.XmlElement") || type.Is("System.Xml.XmlAttribute"))
        {
            string kept = type.Name.Replace("Xml", "X");
            return Parts.Converted(type, "Gen::XmlNodeForms", $"global::System.Xml.Linq.{kept}, Gen::{kept}Shape");
        }

        return TimeForms.Local(type, "Gen::LocalTimeScalar");
    }
}
