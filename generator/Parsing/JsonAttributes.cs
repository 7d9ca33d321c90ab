using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Keeps the meaning of System.Text.Json's attributes, by turning them into tags. A type's own tags win.</summary>
internal static class JsonAttributes
{
    private enum IgnoreCondition
    {
        Never,
        Always,
        WhenWritingDefault,
        WhenWritingNull,
        WhenWriting,
        WhenReading,
    }

    public static bool IsIgnored(IEnumerable<ISymbol> holders) =>
        holders.Select(holder => holder.FindAttribute(AttributeNames.Json + "JsonIgnoreAttribute"))
            .FirstOrDefault(found => found is not null)
            is { } ignore && ignore.Named("Condition") is null or (int)IgnoreCondition.Always;

    public static void Apply(MemberTags tags, IReadOnlyList<ISymbol> holders)
    {
        List<AttributeData> all = [];
        foreach (ISymbol holder in holders)
        {
            foreach (AttributeData attribute in holder.GetAttributes())
            {
                if (attribute.AttributeClass?.ContainingNamespace.Is("System.Text.Json.Serialization") == true)
                    all.Add(attribute);
            }
        }

        if (all.Count == 0)
            return;

        AttributeData? Find(string name) => all.Find(attribute => attribute.AttributeClass!.Name == $"Json{name}Attribute");

        AttributeData? ignore = Find("Ignore");
        var condition = ignore is null ? IgnoreCondition.Never : (IgnoreCondition)(ignore.Named("Condition") as int? ?? 1);
        tags.OptsIn |= Find("Include") is not null;
        tags.Traits |= condition == IgnoreCondition.WhenWriting ? MemberTraits.NotWritten
            : condition == IgnoreCondition.WhenReading ? MemberTraits.NotRead : 0;

        if (condition == IgnoreCondition.Always)
            tags.ImplyHidden();

        bool mayBeNull =
            holders[0].TypeOf() is { IsValueType: false } or { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T };
        string options = (Find("Required") is null ? "" : ",required") + (Find("ExtensionData") is null ? "" : ",inline")
            + (condition == IgnoreCondition.WhenWritingDefault || (condition == IgnoreCondition.WhenWritingNull && mayBeNull)
                ? ",omitzero"
                : "");
        string? name = (Find("PropertyName") ?? Find("StringEnumMemberName"))?.Positional(0) as string;
        tags.Imply(TagKeys.Json, name, options);
    }
}
