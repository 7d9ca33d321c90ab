using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns one rule, with its alternatives, into a step. A mistake is reported, and the rule left out.</summary>
internal sealed class RuleCompiler(RuleScope scope, WrittenTag tag, string? ownMessage)
{
    public CheckStep? Compile(List<RulePart> alternatives, string variable, Shape shape)
    {
        List<(Condition Test, string Message)?> compiled = alternatives.ConvertAll(part =>
            Compile(new RuleUse(scope, tag, part, Subject.Of(variable, shape)) { Declared = (variable, shape.Type) }, part));
        if (compiled.Contains(null))
            return null;

        RulePart first = alternatives[0], last = alternatives[alternatives.Count - 1];
        var passes = Condition.Any(compiled.Select(item => item!.Value.Test));
        string message = string.Join(", or ", compiled.Select(item => item!.Value.Message));
        string name = first == last ? first.Name : tag.Text.Substring(first.Start, last.Start + last.Length - first.Start);
        return new CheckStep(passes, name, last.Parameter, ownMessage ?? message, ownMessage is not null);
    }

    private (Condition, string)? Compile(RuleUse use, RulePart part)
    {
        if ((RuleTable.Find(use.Name) ?? CustomRules.Find(use.Name, scope)) is not { } rule)
        {
            // Go builds a type with a rule that nothing has registered, and fails when it validates.
            return ReportUnknown(use) ? null : (Condition.False, $"cannot be checked, since there is no rule '{use.Name}'");
        }

        if (Check(rule, use, part) is not { } test)
            return null;

        Subject subject = use.Subject;
        string unit = UnitOf(subject) + (use.Shown == "1" ? "" : "s");
        string message = use.Message ?? (subject.HasSize ? rule.SizeMessage : null) ?? rule.Message;
        return (rule.SeesNull ? test : subject.Exists & test, message.Replace("{1}", unit).Replace("{0}", use.Shown));
    }

    private static Condition? Check(Rule rule, RuleUse use, RulePart part)
    {
        if ((rule.Fits & use.Subject.Kind) == 0)
            return use.Refuse(Unfit(rule, use.Subject), ProblemKind.UnfitRule);
        if (rule.Parameter is null)
            return part.Parameter is null ? rule.Check(use) : use.Refuse($"'{rule.Name}' takes no parameter");

        bool isOptional = rule.Parameter is ['[', ..] || (rule.Name is "eq" or "ne" && part.Parameter is not null);
        bool isBlank = rule.Parameter is [.., '…'] ? use.Words.Count == 0 : use.Parameter.Length == 0;
        return isBlank && !isOptional
            ? use.Refuse($"'{rule.Name}' needs a parameter; write '{rule.Name}={rule.Parameter}'")
            : rule.Check(use);
    }

    private static string UnitOf(Subject subject) => subject.Shape.Kind switch
    {
        ValueKind.String => "character",
        ValueKind.Bytes => "byte",
        _ => "element",
    };

    private static string Unfit(Rule rule, Subject subject) =>
        $"'{rule.Name}' does not fit {subject.Shape.Type.WithArticle()}; "
        + (subject.Shape.Inner is { } element && (rule.Fits & Subject.Of("", element).Kind) != 0
            ? "write 'dive' before it to check the elements"
            : $"it fits {rule.Fits.Describe()}");

    /// <summary>Tells whether it is an error. A pasted Go tag may well name a rule that we lack.</summary>
    private bool ReportUnknown(RuleUse use)
    {
        if (RuleTable.Controls.Contains(use.Name))
        {
            scope.Problems.Add(ProblemKind.BadDive, use.Span, $"'{use.Name}' takes no parameter and no '|'");
            return true;
        }

        IEnumerable<string> known = RuleTable.All.Select(rule => rule.Name).Concat(RuleTable.Controls)
            .Concat(CustomRules.Declared(scope.Compilation).Where(method => CustomRules.Flaw(method) is null)
            .Select(method => CustomRules.NameOf(method)!));
        bool isBlank = use.Name.Trim().Length == 0;
        bool isUnavailable = RuleTable.Unavailable.Contains(use.Name);
        string? nearest = isBlank || isUnavailable ? null : NearestName.Find(use.Name, known);
        if (!isBlank && nearest is null && tag.Pair is not null && TypeSettings.DialectOf(scope.Type).HasFlag(TagDialect.Go))
        {
            string message = $"TagGen does not have the rule '{use.Name}', so every value fails it; write it as a [TagRule]";
            scope.Problems.Add(ProblemKind.GoTagNotFollowed, use.NameSpan, message);
            return false;
        }

        if (isUnavailable)
        {
            scope.Problems.Add(
                ProblemKind.UnavailableRule,
                use.NameSpan,
                $"TagGen does not have the rule '{use.Name}' yet; check it with 'call='");
            return true;
        }

        scope.Problems.Add(
            ProblemKind.UnknownRule,
            use.NameSpan,
            isBlank ? "A rule is missing here; remove the extra separator"
            : nearest is null ? $"There is no rule '{use.Name}'; a comma in a parameter is written 0x2C"
            : $"There is no rule '{use.Name}'; write '{nearest}'",
            nearest == use.Name ? null : nearest);
        return true;
    }
}

internal static class FitsWords
{
    public static string Describe(this Fits fits) => fits == Fits.Any
        ? "any type"
        : string.Join(
            ", ",
            Enumerable.Range(0, 9).Select(bit => (Fits)(1 << bit)).Where(kind => (fits & kind) != 0)
                .Select(kind => kind.ToString().ToLowerInvariant()));
}
