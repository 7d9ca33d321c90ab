using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>Translates <c>required_if</c>, <c>excluded_with</c> and their kin into <c>if</c> and <c>then</c>.</summary>
internal static class DependentRules
{
    private static readonly RulePart IsSet = new("required", null, 0, 0);

    /// <summary>Null for any other rule, and where the document alone does not show one of the members' values.</summary>
    public static SchemaNode? Describe(RulePart rule, Field member)
    {
        List<string> words = RuleSyntax.Words(rule.Parameter ?? "");
        Layout owner = member.Owner!;
        SchemaNode? condition = rule.Name switch
        {
            "required_if" or "skip_unless" or "excluded_if" => All(Equalities(words, owner)),
            "required_unless" => Negated(Any(Equalities(words, owner))),
            "excluded_unless" => Negated(All(Equalities(words, owner))),
            "required_with" or "excluded_with" => Any(Presences(words, owner)),
            "required_with_all" or "excluded_with_all" => All(Presences(words, owner)),
            "required_without" or "excluded_without" => Negated(All(Presences(words, owner))),
            "required_without_all" or "excluded_without_all" => Negated(Any(Presences(words, owner))),
            _ => null,
        };
        bool excludes = rule.Name.StartsWith("excluded", StringComparison.Ordinal);
        return condition is null || Holds(IsSet, member) is not { } isSet
            ? null
            : new() { ["if"] = condition, ["then"] = excludes ? Not(isSet) : isSet };
    }

    private static SchemaNode? Negated(SchemaNode? schema) => schema is null ? null : Not(schema);

    private static SchemaNode? Any(List<SchemaNode?> schemas) => schemas.Contains(null) ? null : AnyOf(schemas!);

    private static SchemaNode? All(List<SchemaNode?> schemas) =>
        schemas.Contains(null) ? null : schemas is [var only] ? only : Of("allOf", ListOf(schemas));

    private static List<SchemaNode?> Presences(List<string> names, Layout owner) =>
        names.ConvertAll(name => Holds(IsSet, Find(name, owner)));

    private static List<SchemaNode?> Equalities(List<string> words, Layout owner) =>
        [.. words.Chunk(2)
            .Select(pair => pair is [var name, not "nil"] ? Holds(new RulePart("eq", pair[1], 0, 0), Find(name, owner)) : null)];

    private static Field? Find(string name, Layout owner) => Array.Find(owner.Keyed, field => field.Member!.Name == name);

    /// <summary>The schema of the objects in which a member passes a rule.</summary>
    private static SchemaNode? Holds(RulePart rule, Field? member)
    {
        if (member is not { IsOptional: false, Tag.Aliases: [] })
            return null;

        var subject = new RuleSubject(member, member.Member!.Type);
        bool? passesAbsent = member.Owner!.Required.Contains(member.Index)
            ? false
            : new RuleChain(subject, [[rule]]).PassesAbsent(member.Member);
        if (passesAbsent is null || RuleSchemas.Describe(rule, subject) is not { Keywords: { } keywords } known)
            return null;

        SchemaNode value = !member.IsNullable
            ? keywords
            : known.PassesNull ? AnyOf(keywords, OfType("null")) : keywords.And(Not(OfType("null")));
        return Of("properties", Of(member.Name, value)).And(passesAbsent.Value ? [] : ObjectSchema.HasAnyOf([member.Name]));
    }
}
