namespace TagGen.Analyzers;

/// <summary>The settings of other serializers that change the data, and what TagGen has in their place.</summary>
/// <param name="Dialect">The library's dialect.</param>
/// <param name="Owners">The classes that have the settings.</param>
/// <param name="Names">
/// Each setting. After <c>=</c> comes its default unless that is zero, and after <c>:</c> the codec's option that does the same.
/// </param>
internal sealed record SerializerSettings(TagDialect Dialect, string[] Owners, string Names)
{
    public const string JsonOptions = "System.Text.Json.JsonSerializerOptions";
    public const string JsonContext = "System.Text.Json.Serialization.JsonSourceGenerationOptionsAttribute";

    private static readonly SerializerSettings[] All =
    [
        new(TagDialect.SystemTextJson, [JsonOptions, JsonContext],
            "PropertyNamingPolicy DictionaryKeyPolicy DefaultIgnoreCondition:OmitNulls IgnoreNullValues:OmitNulls "
                + "NumberHandling:Lenient UnmappedMemberHandling:RejectUnknown RespectRequiredConstructorParameters:RequireAll "
                + "IncludeFields IgnoreReadOnlyProperties IgnoreReadOnlyFields ReferenceHandler UnknownTypeHandling "
                + "PreferredObjectCreationHandling RespectNullableAnnotations UseStringEnumConverter"),
        new(TagDialect.Newtonsoft, ["Newtonsoft.Json.JsonSerializerSettings", "Newtonsoft.Json.JsonSerializer"],
            "ContractResolver NullValueHandling:OmitNulls MissingMemberHandling:RejectUnknown DefaultValueHandling "
                + "TypeNameHandling PreserveReferencesHandling ConstructorHandling DateFormatString DateFormatHandling "
                + "DateTimeZoneHandling=3 DateParseHandling=1 FloatParseHandling FloatFormatHandling"),
        new(TagDialect.DataContract,
            [
                "System.Runtime.Serialization.Json.DataContractJsonSerializerSettings",
                "System.Runtime.Serialization.DataContractSerializerSettings",
            ],
            "UseSimpleDictionaryFormat DateTimeFormat EmitTypeInformation KnownTypes RootName RootNamespace "
                + "PreserveObjectReferences DataContractResolver SerializeReadOnlyTypes"),
    ];

    /// <summary>Null unless the value changes data. The option is null where TagGen has none.</summary>
    public static (TagDialect Dialect, string? Option)? Find(IPropertySymbol setting, Optional<object?> value)
    {
        SerializerSettings? library = Array.Find(All, candidate => candidate.Owners.Any(setting.ContainingType.Is));
        string[]? entry = library?.Names.Split(' ').Select(text => text.Split(':'))
            .FirstOrDefault(parts => parts[0].Split('=')[0] == setting.Name);
        if (entry is null)
            return null;

        int usual = entry[0].Split('=') is [_, var number] && int.TryParse(number, out int parsed) ? parsed : 0;
        bool isUsual = value.HasValue && (value.Value is null or false || usual.Equals(value.Value));
        return isUsual ? null : (library!.Dialect, entry.ElementAtOrDefault(1));
    }
}
