using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>The schema of one object on the wire, with the members of its inline objects.</summary>
internal sealed class ObjectSchema(SchemaBuilder builder)
{
    private readonly SchemaNode properties = [];
    private object? otherKeys = builder.Codec.RejectUnknown ? false : null;

    /// <summary>A member's name and its aliases.</summary>
    public static List<string> NamesOf(Field member) =>
        [member.Name, .. member.Tag.Aliases.Select(alias => member.Owner!.Prefix + alias)];

    public static SchemaNode HasAnyOf(List<string> names) =>
        AnyOf(names.ConvertAll(name => Of("required", new List<object?> { name })));

    public static object DiscriminatorOf(Field chosen) =>
        chosen.Member!.Has(MemberTraits.NumberedCase) ? long.Parse(chosen.Name, CultureInfo.InvariantCulture) : chosen.Name;

    public SchemaNode Describe(Layout layout, bool hasRules)
    {
        var schema = new SchemaNode { ["type"] = "object", ["properties"] = properties };
        if (layout.DiscriminatorField is { } discriminator)
        {
            properties[discriminator.Name] = DescribeDiscriminator(layout.Case!);
            schema.And(HasAnyOf([discriminator.Name]));
        }

        schema.And(AddMembers(layout, hasRules));
        return otherKeys is null ? schema : schema.And(Of("additionalProperties", otherKeys));
    }

    private static SchemaNode DescribeDiscriminator(Field chosen)
    {
        if (!chosen.Member!.Has(MemberTraits.FallbackCase))
            return Of("const", DiscriminatorOf(chosen));

        Layout union = chosen.Owner!;
        List<object?> others = ListOf(union.Fields.Where(other => other != chosen).Select(DiscriminatorOf));
        SchemaNode any = KeyedUnions.HasNumberedCase(union) ? AnyOf(OfType("string"), OfType("integer")) : OfType("string");
        return others.Count == 0 ? any : any.And(Not(OneValueOf(others)));
    }

    private static bool RepeatsDiscriminator(Field member) =>
        member.Name.Equals(member.Owner!.DiscriminatorField?.Name, StringComparison.OrdinalIgnoreCase);

    private static void Annotate(SchemaNode schema, Field member)
    {
        MemberEntry entry = member.Member!;
        if (entry.Tag(TagKeys.Doc) is { } doc)
            schema["description"] = doc;
        if (!entry.IsSecret && entry.Tag(TagKeys.Default) is { } text && WireValues.Parse(text, member) is { } value)
            schema["default"] = value;
        if (!member.IsRead)
            schema["readOnly"] = true;
        if (entry.Has(MemberTraits.NotWritten))
            schema["writeOnly"] = true;
    }

    /// <summary>Adds the properties, and gives what the members ask of the object as a whole.</summary>
    private SchemaNode AddMembers(Layout layout, bool hasRules)
    {
        SchemaNode demands = [];
        foreach (Field member in layout.Fields.Where(field => !field.IsSkipped && !RepeatsDiscriminator(field)))
        {
            List<RuleChain> chains = hasRules && member.IsRead ? [RuleChain.Of(member.Member!, member)] : [];
            if (member.IsInline)
            {
                demands.And(AddInline(member, chains, hasRules && chains.TrueForAll(chain => chain.EntersNested)));
                continue;
            }

            SchemaNode schema = builder.Describe(member, member.Member!.Type, chains, hasRules);
            Annotate(schema, member);
            foreach (string name in NamesOf(member))
                properties.TryAdd(name, schema);

            if (layout.Required.Contains(member.Index) || chains.Exists(chain => chain.PassesAbsent(member.Member) == false))
                demands.And(HasAnyOf(NamesOf(member)));
            foreach (RulePart rule in chains.SelectMany(chain => chain.Unconditional))
                demands.And(DependentRules.Describe(rule, member) ?? []);
        }

        return demands;
    }

    private SchemaNode AddInline(Field member, List<RuleChain> chains, bool hasRules)
    {
        if (member.Kind == ValueKind.Map)
        {
            otherKeys = builder.DescribeElement(member, chains, hasRules);
            return [];
        }

        // An inline object that may be left out is read, and so judged, only if one of its keys is there.
        SchemaNode demands = AddMembers(member.Layout, hasRules);
        return !member.IsRead || demands.Count == 0 ? []
            : member.IsBuiltWhenAbsent ? demands
            : new() { ["if"] = HasAnyOf([.. member.Layout.Flatten().SelectMany(NamesOf)]), ["then"] = demands };
    }
}
