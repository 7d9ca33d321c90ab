using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The attributes of data contracts, which several serializers honour.</summary>
internal static class DataContracts
{
    public const string Contract = ForeignSymbols.Serialization + "DataContractAttribute";
    public const string Member = ForeignSymbols.Serialization + "DataMemberAttribute";
    public const string Ignore = ForeignSymbols.Serialization + "IgnoreDataMemberAttribute";
    public const string NonSerialized = "System.NonSerializedAttribute";

    public static string? NameOf(IFieldSymbol enumValue) =>
        enumValue.FindAttribute(ForeignSymbols.Serialization + "EnumMemberAttribute").Named("Value") as string;

    public static string OptionsOf(AttributeData? dataMember) =>
        (dataMember.Named("IsRequired") is true ? ",required" : "")
        + (dataMember.Named("EmitDefaultValue") is false ? ",omitzero" : "");

    /// <summary>
    /// Whether the user has named an enum's values for TagGen, which then writes names whatever the library did.
    /// </summary>
    public static bool HasOwnNames(Shape shape, string key) => shape.Naming != default
        || shape.Type.GetMembers().OfType<IFieldSymbol>()
            .Any(value => new MemberTags([value]).Written.Exists(tag => tag.Key == key || tag.Key == TagKeys.Shared));
}
