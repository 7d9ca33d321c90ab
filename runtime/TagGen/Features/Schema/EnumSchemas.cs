using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>The schemas of enums. They list the names even where more is allowed, since editors complete from the list.</summary>
internal static class EnumSchemas
{
    public static SchemaNode ByName(Layout layout)
    {
        List<Field> members = layout.Flatten();
        List<string> names = [.. members.SelectMany(ObjectSchema.NamesOf).Distinct()];
        List<SchemaNode> forms = members.Exists(member => member.Member!.Tag(TagKeys.Doc) is not null)
            ? members.ConvertAll(Documented)
            : names.Count > 0 ? [Of("enum", ListOf(names))] : [Not([])];
        if (layout.Enum.Fallback is not null)
        {
            forms.Add(OfType("string"));
        }
        else if (layout.Type.IsFlags && names.Count > 0)
        {
            string name = $"({string.Join('|', names.Select(SchemaPatterns.Escape))})";
            forms.Add(Of("pattern", $"^{name}( *[,|] *{name})*$"));
        }

        // No flags at all are written as 0, unless that has a name.
        SchemaNode schema = OfType("string").And(AnyOf(forms));
        return layout.Type.IsFlags && !members.Exists(member => member.Member!.Number == 0)
            ? AnyOf(schema, Of("const", 0m))
            : schema;
    }

    public static SchemaNode ByNumber(Layout layout) => layout.Type.IsFlags || layout.Enum.Fallback is not null
        ? OfType("integer")
        : OfType("integer").And(Of("enum", ListOf(layout.Flatten().Select(NumberOf).Distinct())));

    public static decimal NumberOf(Field member) =>
        member.Owner!.Type.Inner!.Kind == ValueKind.UInt64 ? (ulong)member.Member!.Number : member.Member!.Number;

    private static SchemaNode Documented(Field member) => OneValueOf(ListOf(ObjectSchema.NamesOf(member)))
        .And(member.Member!.Tag(TagKeys.Doc) is { } doc ? Of("description", doc) : []);
}
