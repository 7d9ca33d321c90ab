using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

// The runtime does not reference Json.NET, so the code that runs its converters is generated.
internal sealed partial class NewtonsoftDialect
{
    private const string Json = "global::Newtonsoft.Json.";

    protected override bool IsEnumConverter(INamedTypeSymbol converter) =>
        converter.Is(Namespace + "Converters.StringEnumConverter");

    protected override AttributeData? OnType(ITypeSymbol type) => type.Inherited(Namespace + "JsonConverterAttribute");

    protected override ForeignConverter? OnMember(ITypeSymbol type, Member member)
    {
        AttributeData? property = member.Attribute(Property);
        if (property.Named("ItemConverterType") is not INamedTypeSymbol converter || !type.Same(ItemOf(member.Type)?.Unwrapped()))
            return base.OnMember(type, member);

        TypedConstant arguments = property!.NamedArguments.FirstOrDefault(pair => pair.Key == "ItemConverterParameters").Value;
        return new ForeignConverter(
            converter, arguments is { Kind: TypedConstantKind.Array, IsNull: false } ? arguments.Values : []);
    }

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope)
    {
        // These converters are also asked about nulls, and are told that the type is nullable.
        if ((OnMember(type.Unwrapped(), member) ?? ForType(type.Unwrapped(), scope)) is { } converter
            && !type.Unwrapped().Same(type)
            && base.FormOf(type.Unwrapped(), member, scope) is not null)
        {
            return new Shape(ValueKind.Dynamic, type, Run(converter, type, scope));
        }

        bool isToken = type.SpecialType == SpecialType.System_Object || type.IsOrDerivesFrom(Namespace + "Linq.JToken");
        bool hasLibrary = scope.Compilation.GetTypeByMetadataName(Namespace + "JsonSerializer") is not null;
        return base.FormOf(type, member, scope)
            ?? (isToken && hasLibrary ? new Shape(ValueKind.Dynamic, type, Run(null, type, scope)) : null)
            ?? TimeForms.Local(type, "Gen::LooseTimeScalar");
    }

    protected override string Run(ForeignConverter? converter, ITypeSymbol type, DialectScope scope)
    {
        string runner = scope.Shapes.Add(new CodeModel("TagGenJsonNet", Runner(scope)));
        string name = HelperName(converter, type);
        scope.Shapes.Add(new CodeModel(name, $$"""
            private readonly struct {{name}} : global::TagGen.ITagConverter<{{type.Code()}}, global::TagGen.RawJson>
            {
                private static readonly {{Json}}JsonConverter Converter = {{converter?.Creation ?? "null"}};

                public static global::TagGen.RawJson ToWire({{type.Code()}} value) => {{runner}}.Write(Converter, value);

                public static {{type.Code()}} FromWire(global::TagGen.RawJson wire) =>
                    {{runner}}.Read(Converter, wire, typeof({{type.Code()}})) is { } value ? ({{type.Code()}})value : default;
            }
            """));
        return $"Gen::ConvertedShape<{type.Code()}, {name}, global::TagGen.RawJson, Gen::JsonShape>";
    }

    private static ITypeSymbol? ItemOf(ITypeSymbol collection) => collection switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol map when CollectionTypes.IsMap(map) =>
            (CollectionTypes.ElementOf(map) as INamedTypeSymbol)?.TypeArguments.Last(),
        INamedTypeSymbol list => CollectionTypes.ElementOf(list),
        _ => null,
    };

    private string Runner(DialectScope scope)
    {
        Naming naming = TypeSettings.NamingOf(scope.Type, scope.Type);
        string resolver = naming is Naming.CamelCase or Naming.SnakeCase or Naming.KebabCase
            ? $"new {Json}Serialization.DefaultContractResolver "
                + $"{{ NamingStrategy = new {Json}Serialization.{naming}NamingStrategy() }}"
            : "null";
        return $$"""
            private static class TagGenJsonNet
            {
                private static readonly {{Json}}JsonSerializerSettings Settings = new()
                {
                    ContractResolver = {{resolver}},
                    Converters = [{{RegisteredConverters(scope)}}],
                };

                public static global::TagGen.RawJson Write({{Json}}JsonConverter converter, object value)
                {
                    var text = new global::System.IO.StringWriter(global::System.Globalization.CultureInfo.InvariantCulture);
                    using (var writer = new {{Json}}JsonTextWriter(text))
                    {
                        if (converter is { CanWrite: true })
                            converter.WriteJson(writer, value, {{Json}}JsonSerializer.Create(Settings));
                        else
                            {{Json}}JsonSerializer.Create(Settings).Serialize(writer, value);
                    }

                    return new(text.ToString());
                }

                public static object Read({{Json}}JsonConverter converter, global::TagGen.RawJson json, global::System.Type type)
                {
                    using var reader = new {{Json}}JsonTextReader(new global::System.IO.StringReader(json.ToString()));
                    return converter is { CanRead: true } && reader.Read()
                        ? converter.ReadJson(reader, type, null, {{Json}}JsonSerializer.Create(Settings))
                        : {{Json}}JsonSerializer.Create(Settings).Deserialize(reader, type);
                }
            }
            """;
    }
}
