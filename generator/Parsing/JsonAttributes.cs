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

    public static void Apply(MemberTags tags, IReadOnlyList<ISymbol> holders)
    {
        List<AttributeData> all = [.. holders.SelectMany(holder => holder.GetAttributes())
            .Where(attribute => attribute.AttributeClass?.ContainingNamespace.Is("System.Text.Json.Serialization") == true)];
        if (all.Count == 0)
            return;

        AttributeData? Find(string name) => all.Find(attribute => attribute.AttributeClass!.Name == $"Json{name}Attribute");

        AttributeData? ignore = Find("Ignore");
        var condition = ignore is null ? IgnoreCondition.Never : (IgnoreCondition)(ignore.Named("Condition") as int? ?? 1);
        tags.OptsIn |= Find("Include") is not null;
        tags.Traits |= condition == IgnoreCondition.WhenWriting ? MemberTraits.NotWritten
            : condition == IgnoreCondition.WhenReading ? MemberTraits.NotRead : 0;

        // An ignored member is hidden from every format. Only a name of our own brings it back, not a mere option.
        string shared = tags.Text(TagKeys.Shared) ?? "";
        if (condition == IgnoreCondition.Always && TagSyntax.Split(shared)[0].Name.Length == 0)
        {
            tags.Texts.InsertRange(0, [TagKeys.Shared, TagSyntax.Skip]);
            return;
        }

        if (tags.Text(TagKeys.Json) == TagSyntax.Skip || (shared == TagSyntax.Skip && tags.Text(TagKeys.Json) is null))
            return;

        bool mayBeNull =
            holders[0].TypeOf() is { IsValueType: false } or { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T };
        string options = (Find("Required") is null ? "" : ",required") + (Find("ExtensionData") is null ? "" : ",inline")
            + (condition == IgnoreCondition.WhenWritingDefault || (condition == IgnoreCondition.WhenWritingNull && mayBeNull)
                ? ",omitzero"
                : "");
        string? name = (Find("PropertyName") ?? Find("StringEnumMemberName"))?.Positional(0) as string;
        string own = tags.Text(TagKeys.Json) ?? shared;
        bool isNamed =
            TagSyntax.Split(own)[0].Name.Length > 0 || (shared != TagSyntax.Skip && TagSyntax.Split(shared)[0].Name.Length > 0);
        string text = (name is null || isNamed ? "" : TagSyntax.Quote(name)) + own + options;
        if (text == own)
            return;

        if (ResolvedTag.IndexOf(TagKeys.Json, [.. tags.Texts]) is >= 0 and int index)
            tags.Texts[index + 1] = text;
        else
            tags.Texts.AddRange([TagKeys.Json, text]);
    }
}
