namespace TagGen.Generator;

/// <summary>The rules about whether there is a value, alone or depending on other members.</summary>
internal static class PresenceRules
{
    private const string Pairs = "Member value …";
    private const string Members = "Member …";

    public static IEnumerable<Rule> All =>
    [
        Presence("required", null, "is required", use => use.Subject.HasValue),
        Presence("isdefault", null, "must be left empty", use => !use.Subject.HasValue),
        Presence("notblank", null, "must not be blank", use => IsNotBlank(use.Subject)),
        Required("required_if", Pairs, "when {0}", use => Matches(use, "and")),
        Required("required_unless", Pairs, "unless {0}", use => Matches(use, "or").Not()),
        Required("skip_unless", Pairs, "when {0}", use => Matches(use, "and")),
        Required("required_with", Members, "when {0} is set", use => Set(use, "or", true)),
        Required("required_with_all", Members, "when {0} are set", use => Set(use, "and", true)),
        Required("required_without", Members, "when {0} is not set", use => Set(use, "or", false)),
        Required("required_without_all", Members, "when {0} are not set", use => Set(use, "and", false)),
        Excluded("excluded_if", Pairs, "when {0}", use => Matches(use, "and")),
        Excluded("excluded_unless", Pairs, "unless {0}", use => Matches(use, "and").Not()),
        Excluded("excluded_with", Members, "when {0} is set", use => Set(use, "or", true)),
        Excluded("excluded_with_all", Members, "when {0} are set", use => Set(use, "and", true)),
        Excluded("excluded_without", Members, "when {0} is not set", use => Set(use, "or", false)),
        Excluded("excluded_without_all", Members, "when {0} are not set", use => Set(use, "and", false)),
    ];

    private static Rule Presence(string name, string? parameter, string message, Func<RuleUse, Condition?> check) =>
        new(name, parameter, Fits.Any, message, check) { SeesNull = true };

    private static Rule Required(string name, string parameter, string when, Func<RuleUse, Condition?> applies) =>
        Presence(name, parameter, $"is required {when}", use => applies(use) is { } test ? !test | use.Subject.HasValue : null);

    private static Rule Excluded(string name, string parameter, string when, Func<RuleUse, Condition?> applies) =>
        Presence(name, parameter, $"must be left empty {when}", use =>
            applies(use) is { } test ? !(test & use.Subject.HasValue) : null);

    private static Condition IsNotBlank(Subject subject) => subject.Kind switch
    {
        Fits.Strings => subject.Exists & Condition.Of($"Gen::TextRules.IsNotblank({subject.Value})"),
        Fits.Collections => subject.IsNotZero,
        _ => subject.HasValue,
    };

    private static Condition? Join(List<Condition?> tests, string conjunction)
    {
        if (tests.Contains(null))
            return null;

        return conjunction == "and" ? Condition.All(tests!) : Condition.Any(tests!);
    }

    private static Condition? Set(RuleUse use, string conjunction, bool isSet)
    {
        use.Shown = string.Join($" {conjunction} ", use.Words.Select(use.NameOf));
        List<Condition?> areSet = use.Words.ConvertAll(word => use.Other(word)?.HasValue);
        return Join(isSet ? areSet : areSet.ConvertAll(test => test.Not()), conjunction);
    }

    private static Condition? Matches(RuleUse use, string conjunction)
    {
        List<string> words = use.Words;
        if (words.Count % 2 != 0)
            return use.Refuse($"'{use.Name}' takes pairs of a member and a value, such as 'Kind card'");

        int[] pairs = [.. Enumerable.Range(0, words.Count / 2).Select(pair => pair * 2)];
        use.Shown = string.Join($" {conjunction} ", pairs.Select(i => $"{use.NameOf(words[i])} is {words[i + 1]}"));
        return Join(
            [.. pairs.Select(i => use.Other(words[i]) is { } other ? Holds(use, other, words[i + 1]) : null)], conjunction);
    }

    private static Condition? Holds(RuleUse use, Subject other, string word)
    {
        if (word == "nil" && other.IsNotNull != Condition.True)
            return !other.IsNotNull;

        return ComparisonRules.IsEqual(use, other, word) is { } test ? other.Exists & test : null;
    }
}
