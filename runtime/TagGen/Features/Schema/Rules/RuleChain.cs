using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>
/// The rules of one value, up to <c>dive</c>. A schema sees only what is in a document, while the rules see the decoded
/// value, so this also works out what they make of a null and of an absent member. In doubt, a value passes.
/// </summary>
internal sealed class RuleChain
{
    private const string OmitEmpty = "omitempty", OmitNil = "omitnil", OmitZero = "omitzero";

    private readonly RuleSubject subject;
    private readonly List<List<RulePart>> own;
    private readonly List<List<RulePart>> below;

    public RuleChain(RuleSubject subject, List<List<RulePart>> rules)
    {
        int dive = IndexOf(rules, "dive");
        this.subject = subject;
        own = dive < 0 ? rules : rules[..dive];
        below = dive < 0 ? [] : rules[(dive + 1)..];
    }

    /// <summary>Whether the rules of the tagged types in the value are run.</summary>
    public bool EntersNested => !own.Exists(rule => NameOf(rule) is TagSyntax.Skip or "structonly" or "nostructlevel");

    /// <summary>The rules without alternatives that no <c>omitempty</c> or the like can pass over.</summary>
    public IEnumerable<RulePart> Unconditional => subject.IsOptional
        ? []
        : own.TakeWhile(rule => NameOf(rule) is not (OmitEmpty or OmitNil or OmitZero)).Where(rule => rule.Count == 1)
            .Select(rule => rule[0]);

    public bool PassesNull => Passes(own, isNull: true);

    /// <summary>What the rules ask of a value that is not null.</summary>
    public SchemaNode Keywords => KeywordsOf(own);

    private int EndOfKeys => below is [var first, ..] && NameOf(first) == "keys" ? IndexOf(below, "endkeys") : -1;

    public static RuleChain Of(MemberEntry member, Field field) =>
        new(new RuleSubject(field, member.Type), RuleSyntax.Split(member.Tag(TagKeys.Validate) ?? ""));

    /// <summary>Null if the member starts with a value that is not known here.</summary>
    public bool? PassesAbsent(MemberEntry member) =>
        member.Has(MemberTraits.StartsSet) ? null
        : subject.IsOptional || Passes(own, isNull: subject.StartsNull && !member.Has(MemberTraits.StartsEmpty));

    public RuleChain OfElements() => Below(subject.Field.Element, subject.Field.Type.Inner!, below[(EndOfKeys + 1)..]);

    public RuleChain OfKeys() => Below(subject.Field.Key, subject.Field.Type.Key!, EndOfKeys > 0 ? below[1..EndOfKeys] : []);

    private static string? NameOf(List<RulePart> rule) => rule is [{ Parameter: null } only] ? only.Name : null;

    private static int IndexOf(List<List<RulePart>> rules, string name) => rules.FindIndex(rule => NameOf(rule) == name);

    private RuleChain Below(Field field, ValueInfo declared, List<List<RulePart>> rules) =>
        new(new RuleSubject(field, declared), subject.Kind == ValueKind.Opaque ? [] : rules);

    private bool Omits(List<RulePart> rule, bool isNull) => NameOf(rule) switch
    {
        OmitEmpty => isNull || !subject.ZeroIsSet,
        OmitNil => isNull,
        var name => name == OmitZero,
    };

    /// <summary>Whether a null, or else the zero value, passes.</summary>
    private bool Passes(List<List<RulePart>> rules, bool isNull) => rules
        .TakeWhile(rule => !Omits(rule, isNull))
        .All(rule => rule.Exists(part => RuleSchemas.Describe(part, subject) is not { } known
            || (isNull ? known.PassesNull : known.PassesZero)));

    private SchemaNode KeywordsOf(List<List<RulePart>> rules)
    {
        SchemaNode schema = [];
        for (int i = 0; i < rules.Count; i++)
        {
            if (Omits(rules[i], isNull: false) && rules[(i + 1)..] is var rest && !Passes(rest, isNull: false))
            {
                return subject.Zero is { } zero && KeywordsOf(rest) is { Count: > 0 } others
                    ? schema.And(AnyOf(zero, others))
                    : schema;
            }

            List<SchemaNode?> alternatives = rules[i].ConvertAll(part => RuleSchemas.Describe(part, subject)?.Keywords);
            if (!alternatives.Contains(null))
                schema.And(AnyOf(alternatives!));
        }

        return schema;
    }
}
