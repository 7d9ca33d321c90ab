using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Every built-in rule. The generator, the analyzer and the rule reference all come from this table.</summary>
internal static class RuleTable
{
    /// <summary>The words that steer the checks, and are no checks themselves.</summary>
    public static readonly string[] Controls =
        ["omitempty", "omitnil", "omitzero", "dive", "keys", "endkeys", "structonly", "nostructlevel", TagSyntax.Skip];

    /// <summary>The rules of go-playground/validator that TagGen does not have yet.</summary>
    public static readonly string[] Unavailable =
    [
        "image", "mimetype", "uds_exists", "iso3166_2", "postcode_iso3166_alpha2", "postcode_iso3166_alpha2_field",
        "bcp47_strict_language_tag", "spicedb",
    ];

    public static IReadOnlyList<Rule> All { get; } =
        [.. PresenceRules.All, .. ComparisonRules.All, .. ContentRules.All, .. FormatRules.All, .. CustomRules.BuiltIn];

    private static readonly Dictionary<string, Rule> ByName = All.ToDictionary(rule => rule.Name);

    public static Rule? Find(string name) => ByName.TryGetValue(name, out Rule rule) ? rule : null;
}
