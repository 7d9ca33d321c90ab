using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>A word that an editor can offer, with a line of help.</summary>
internal sealed record TagWord(string Text, string Help);

/// <summary>Finds the words that can come next in a tag, in the tables by which tags are checked.</summary>
internal sealed class TagWords(Member member, Compilation compilation)
{
    private INamedTypeSymbol Owner => member.Symbol.ContainingType;

    /// <param name="typed">The text of a Go tag up to the caret.</param>
    public IEnumerable<TagWord> InGoTag(string typed)
    {
        // Closing the value shows whether the caret is in one.
        if (new GoTagSyntax(typed + '"') is { Mistake: null, Pairs: [.., var open] })
            return Under(open.Key, open.Value);

        var earlier = new GoTagSyntax(typed.Substring(0, typed.LastIndexOf(' ') + 1));
        return earlier.Mistake is not null || typed.EndsWith("\"", StringComparison.Ordinal)
            ? []
            : GoTagChecks.Known.Except(earlier.Pairs.Select(pair => pair.Key)).Select(key => new TagWord(key, $"{key}:\"…\""));
    }

    /// <param name="key">The key, as in a Go tag.</param>
    /// <param name="typed">Its text up to the caret.</param>
    public IEnumerable<TagWord> Under(string key, string typed)
    {
        string canonical = TagKeys.Canonical(key);
        if (canonical == TagKeys.Validate)
            return InRules(typed);

        bool hasOptions = key == TagKeys.Shared || (key != TagKeys.Gorm && TagKeys.Formats.Contains(canonical));
        return hasOptions ? InOptions(canonical, TagSyntax.Split(typed)) : [];
    }

    private IEnumerable<TagWord> InOptions(string key, List<TagPart> parts)
    {
        bool Fits(string option, string? value) => OptionFit.Flaw(new TagPart(option, value, 0, 0), parts, key, member) is null;

        if (parts is [_, .., { Name: TagSyntax.Format, Value: not null }])
            return OptionFit.FormatNames.Where(name => Fits(TagSyntax.Format, name)).Select(name => new TagWord(name, ""));
        if (parts is not [_, .., { Value: null }])
            return [];

        List<string> given = [.. parts.GetRange(1, parts.Count - 2).Select(part => part.Name).Except([TagSyntax.Alias])];
        return OptionChecks.Options.Except(given)
            .Where(option => ExampleValues(option).Any(value => Fits(option, value)))
            .Select(option => new TagWord(option + (OptionChecks.WithValue.Contains(option) ? ":" : ""), OptionHelp.For(option)));
    }

    // An option with a value is offered if one of its values would fit.
    private static string?[] ExampleValues(string option) => option switch
    {
        TagSyntax.Format => [.. OptionFit.FormatNames],
        TagSyntax.Keys => ["fixed"],
        _ => [OptionChecks.WithValue.Contains(option) ? "1" : null],
    };

    private IEnumerable<TagWord> InRules(string typed)
    {
        List<RulePart> parts = [.. RuleSyntax.Split(typed).SelectMany(alternatives => alternatives)];
        if (parts is [.., { Parameter: { } parameter } last])
            return TakesMember(RuleTable.Find(last.Name)?.Parameter, parameter) ? OtherMembers() : [];

        Fits kind = parts.Exists(part => part.Name == "dive") ? Fits.Any : Subject.Of("", member.Shape).Kind;
        IEnumerable<Rule?> custom = CustomRules.Declared(compilation).Select(CustomRules.NameOf).Distinct()
            .Select(name => CustomRules.Find(name!, new RuleScope(Owner, [], new ShapeResolver(Owner), compilation, [])));
        return RuleTable.All.Concat(custom.OfType<Rule>())
            .Where(rule => (rule.Fits & kind) != 0)
            .Select(Describe)
            .Concat(RuleTable.Controls.Except([TagSyntax.Skip]).Select(word => new TagWord(word, "Steers the rules after it")));
    }

    private static bool TakesMember(string? form, string typed)
    {
        int earlierWords = typed.Count(next => next == ' ');
        return form switch
        {
            "Member" => earlierWords == 0,
            "Member …" => true,
            "Member value …" => earlierWords % 2 == 0,
            _ => false,
        };
    }

    private IEnumerable<TagWord> OtherMembers() => MemberFinder.Find(Owner)
        .Where(other => other.Name != member.Name)
        .Select(other => new TagWord(other.Name, other.Type.Display()));

    private static TagWord Describe(Rule rule)
    {
        bool needsParameter = rule.Parameter is not (null or ['[', ..]);
        string help = rule.Message.Replace("{0}", rule.Parameter).Replace("{1}", "elements");
        return new TagWord(rule.Name + (needsParameter ? "=" : ""), help);
    }
}
