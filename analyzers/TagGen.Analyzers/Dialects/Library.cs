using System.Runtime.CompilerServices;

namespace TagGen.Analyzers;

/// <summary>What the analyzer knows of another library's attributes.</summary>
/// <param name="Dialect">The dialect that follows it.</param>
/// <param name="Name">Its name in messages.</param>
/// <param name="Key">The tag key of the format that it serves.</param>
/// <param name="Namespace">Where its attributes are, with those of nested namespaces.</param>
/// <param name="Followed">The attributes that the dialect follows, each with the properties that it follows after dots.</param>
/// <param name="Harmless">The attributes that change no data.</param>
internal sealed record Library(
    TagDialect Dialect, string Name, string Key, string Namespace, string Followed, string Harmless = "")
{
    public static readonly Library SystemTextJson = new(
        TagDialect.SystemTextJson, "System.Text.Json", "json", "System.Text.Json",
        "JsonPropertyName JsonIgnore.Condition JsonRequired JsonConstructor JsonExtensionData JsonStringEnumMemberName "
            + "JsonInclude JsonConverter JsonNumberHandling JsonPropertyOrder JsonUnmappedMemberHandling "
            + "JsonObjectCreationHandling JsonDerivedType JsonPolymorphic.TypeDiscriminatorPropertyName");

    public static readonly Library Newtonsoft = new(
        TagDialect.Newtonsoft, "Json.NET", "json", "Newtonsoft.Json",
        "JsonProperty.PropertyName.Order.Required.NullValueHandling.DefaultValueHandling.NamingStrategyType.ItemConverterType"
            + ".ItemConverterParameters.ObjectCreationHandling JsonIgnore JsonRequired JsonConstructor JsonExtensionData "
            + "JsonObject.MemberSerialization.ItemRequired.ItemNullValueHandling.NamingStrategyType.MissingMemberHandling"
            + ".Id.Title.Description JsonConverter");

    public static readonly Library DataContract = new(
        TagDialect.DataContract, "DataContractSerializer", "json", "System.Runtime.Serialization",
        "DataContract.Name.Namespace DataMember.Name.Order.IsRequired.EmitDefaultValue IgnoreDataMember EnumMember.Value "
            + "KnownType OnSerializing OnSerialized OnDeserializing OnDeserialized",
        "OptionalField");

    public static readonly Library XmlSerializer = new(
        TagDialect.XmlSerializer, "XmlSerializer", "xml", "System.Xml.Serialization",
        "XmlRoot.ElementName.Namespace.IsNullable XmlType.TypeName.Namespace.AnonymousType.IncludeInSchema XmlIgnore XmlInclude "
            + "XmlElement.ElementName.Namespace.Order.IsNullable.DataType.Form.Type XmlText.DataType.Type XmlEnum.Name "
            + "XmlAttribute.AttributeName.Namespace.DataType.Form XmlArray.ElementName.Namespace.Order.IsNullable.Form "
            + "XmlArrayItem.ElementName.Namespace.IsNullable.DataType.Form.Type XmlAnyElement.Name.Namespace.Order "
            + "XmlAnyAttribute XmlChoiceIdentifier.MemberName",
        "XmlSchemaProvider XmlSerializerAssembly");

    public static readonly Library ProtobufNet = new(
        TagDialect.ProtobufNet, "protobuf-net", "proto", "ProtoBuf",
        "ProtoContract.Name.Origin.ImplicitFields.ImplicitFirstTag.UseProtoMembersOnly.SkipConstructor.EnumPassthru ProtoIgnore "
            + "ProtoMember.Name.IsRequired.IsPacked.DataFormat.OverwriteList ProtoInclude ProtoMap.KeyFormat.ValueFormat"
            + ".DisableMap CompatibilityLevel ProtoEnum.Name ProtoBeforeSerialization ProtoAfterSerialization "
            + "ProtoBeforeDeserialization ProtoAfterDeserialization",
        "ProtoReserved");

    public static readonly Library MessagePack = new(
        TagDialect.MessagePack, "MessagePack", "msgpack", "MessagePack",
        "MessagePackObject.AllowPrivate.SuppressSourceGeneration Key IgnoreMember Union SerializationConstructor");

    public static readonly Library DataAnnotations = new(
        TagDialect.DataAnnotations, "DataAnnotations", "db", "System.ComponentModel.DataAnnotations",
        "Table Column.Order.TypeName Key NotMapped DatabaseGenerated",
        "Display DisplayColumn DisplayFormat Editable FilterUIHint ScaffoldColumn UIHint DataType");

    public static readonly Library[] All =
        [SystemTextJson, Newtonsoft, DataContract, XmlSerializer, ProtobufNet, MessagePack, DataAnnotations];

    // The same few classes are asked about for every member. The table keeps no symbol alive.
    private static readonly ConditionalWeakTable<INamedTypeSymbol, Library?> OfClasses = new();

    /// <summary>The library whose attribute this is, or derives from.</summary>
    public static Library? Of(AttributeData attribute) =>
        attribute.AttributeClass is { } type ? OfClasses.GetValue(type, OfClass) : null;

    public bool IsHarmless(AttributeData attribute) =>
        Declares(attribute.AttributeClass!) && Harmless.Split(' ').Contains(attribute.ShortName());

    /// <summary>The attribute or the property of it that the dialect does not follow, as it is written; or null.</summary>
    public string? Unfollowed(AttributeData attribute)
    {
        if (IsHarmless(attribute) || AnnotationChecks.IsRule(attribute))
            return null;

        string name = attribute.ShortName();
        string[]? known = Followed.Split(' ').Select(entry => entry.Split('.')).FirstOrDefault(entry => entry[0] == name);
        if (known is null || !Declares(attribute.AttributeClass!))
            return $"[{name}]";

        // A property that is set to false or to an enum's zero mostly restates its default.
        KeyValuePair<string, TypedConstant> unknown = attribute.NamedArguments.FirstOrDefault(argument =>
            !known.Contains(argument.Key) && (name == "JsonExtensionData" || argument.Value.Kind == TypedConstantKind.Array
                || argument.Value is not ({ Value: false } or { Kind: TypedConstantKind.Enum, Value: 0 })));
        return unknown.Key is null ? null : $"{unknown.Key} in [{name}]";
    }

    private static Library? OfClass(INamedTypeSymbol type) => type.Lineage()
        .Where(part => !part.Is(AttributeNames.Json + "JsonAttribute"))
        .Select(part => Array.Find(All, library => library.Declares(part)))
        .FirstOrDefault(library => library is not null);

    private bool Declares(INamedTypeSymbol type)
    {
        for (INamespaceSymbol? space = type.ContainingNamespace; space is not null; space = space.ContainingNamespace)
        {
            if (space.Is(Namespace))
                return true;
        }

        return false;
    }
}
