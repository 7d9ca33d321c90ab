using System.Globalization;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns a member's validation tag into checks: it follows the controls, and leaves each rule to the table.</summary>
internal sealed class CheckCompiler(RuleScope scope, WrittenTag tag, string? ownMessage)
{
    private readonly RuleCompiler compiler = new(scope, tag, ownMessage);

    public static CheckModel? Compile(Member member, RuleScope scope)
    {
        string variable = "checked" + member.Name;

        // A hidden or computed member often points back up, so it is entered only if its tag asks for rules.
        if (member.Tags.Find(TagKeys.Validate) is not { } tag)
        {
            return member.Shape.MayHoldRules && !member.IsComputed && !member.Tags.IsHidden
                ? new(variable, []) { Nested = member.Shape.Arguments }
                : null;
        }

        if (tag.Text == TagSyntax.Skip)
            return null;

        CheckModel checks =
            new CheckCompiler(scope, tag, member.Tags.Message).Compile(variable, member.Shape, RuleSyntax.Split(tag.Text));
        return checks.IsEmpty ? null : checks;
    }

    private static string? ControlOf(List<RulePart> rule) =>
        rule is [{ Parameter: null } only] && RuleTable.Controls.Contains(only.Name) ? only.Name : null;

    private CheckModel Compile(string variable, Shape shape, List<List<RulePart>> rules)
    {
        List<CheckStep> steps = [];
        string value = variable;
        if (shape.Kind == ValueKind.Optional)
        {
            steps.Add(new CheckStep(Condition.Of($"{variable}.HasValue")));
            value = $"{variable}.Value";
            shape = shape.Inner!;
        }

        var subject = Subject.Of(value, shape);
        int dive = rules.FindIndex(rule => ControlOf(rule) == "dive");
        List<List<RulePart>> own = dive < 0 ? rules : rules.GetRange(0, dive);
        ReportEmptyRange(own, subject);
        steps.AddRange(
            own.Select(rule => ControlOf(rule) is null ? compiler.Compile(rule, value, shape) : Control(rule[0], subject))
                .OfType<CheckStep>());

        bool onlyWhole = own.Exists(rule => ControlOf(rule) == "structonly");
        bool entersNested = shape.MayHoldRules && !onlyWhole && !own.Exists(rule => ControlOf(rule) == "nostructlevel");
        bool checksWhole = onlyWhole && subject.Shape.Kind == ValueKind.Object && TypeParser.HasObjectRule(subject.Shape.Type)
            && Declarations.IsTagged(subject.Shape.Type);
        var checks = new CheckModel(variable, [])
        {
            Value = value,
            Dive = dive < 0 ? null : Dive(variable, subject, rules[dive][0], rules.GetRange(dive + 1, rules.Count - dive - 1)),
            Nested = entersNested && dive < 0 ? shape.Arguments : null,
            Whole = checksWhole ? subject.Value : null,
            IsSequence = own.Count > 0 && shape.Present.Kind == ValueKind.List
                && shape.Type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T,
        };
        if (checks.Dive is not null || checksWhole)
            steps.Add(new CheckStep(subject.IsNotNull));

        return checks with { Steps = [.. Needed(steps, checks.HasContent)] };
    }

    /// <summary>Leaves out what earlier steps have settled, and an <c>omitempty</c> that nothing follows.</summary>
    private static List<CheckStep> Needed(List<CheckStep> steps, bool hasContent)
    {
        List<CheckStep> needed = [];
        Condition known = Condition.True;
        foreach (CheckStep step in steps)
        {
            Condition open = step.GoesOn.Given(known);
            known &= open;
            if (open != Condition.True)
                needed.Add(step with { GoesOn = open });
        }

        return hasContent ? needed : needed.GetRange(0, needed.FindLastIndex(step => step.Rule is not null) + 1);
    }

    private CheckStep? Control(RulePart control, Subject subject)
    {
        if (control.Name is "keys" or "endkeys" or TagSyntax.Skip)
        {
            Report(control, control.Name == TagSyntax.Skip
                ? "'-' must be the whole tag"
                : "'keys' must follow 'dive' on a dictionary, and 'endkeys' must close it");
        }

        return control.Name switch
        {
            "omitempty" => new CheckStep(subject.HasValue),
            "omitnil" => new CheckStep(subject.IsNotNull),
            "omitzero" => new CheckStep(subject.IsNotZero),
            _ => null,
        };
    }

    private DiveModel? Dive(string variable, Subject subject, RulePart dive, List<List<RulePart>> rules)
    {
        if (!subject.Shape.IsCollection)
        {
            string found = subject.Shape.Type.WithArticle();
            Report(dive, $"'dive' needs a list or a dictionary, not {found}; a tagged type is checked without it");
            return null;
        }

        CheckModel? keys = null;
        int end = rules.FindIndex(rule => ControlOf(rule) == "endkeys");
        if (subject.Shape.Key is { } key && end > 0 && ControlOf(rules[0]) == "keys")
        {
            keys = Compile(variable + "Key", key, rules.GetRange(1, end - 1));
            rules = rules.GetRange(end + 1, rules.Count - end - 1);
        }

        // Looping over an interface would allocate its enumerator.
        string source = subject.Shape is { Key: null, Type.TypeKind: TypeKind.Interface }
            ? $"Gen::Checks.Items({subject.Value})"
            : subject.Value;
        CheckModel elements = Compile(variable + "Item", subject.Shape.Inner!, rules);
        return elements.IsEmpty && keys is null or { IsEmpty: true }
            ? null
            : new DiveModel(source, subject.Shape.Key?.Arguments, keys, elements);
    }

    private void ReportEmptyRange(List<List<RulePart>> rules, Subject subject)
    {
        (RulePart Part, decimal Value)? Bound(params string[] names) => rules
            .Where(rule => rule.Count == 1 && names.Contains(rule[0].Name))
            .Select(rule =>
                Amount(rule[0].Parameter ?? "", subject) is { } amount ? (rule[0], amount) : ((RulePart, decimal)?)null)
            .FirstOrDefault();

        if (Bound("min", "gte", "gt", "len") is var (lower, least) && Bound("max", "lte", "lt") is var (upper, most)
            && (least > most || (least == most && (lower.Name == "gt" || upper.Name == "lt"))))
        {
            scope.Problems.Add(
                ProblemKind.ImpossibleRange,
                new TagSpan(tag, upper.Start, upper.Length),
                $"No value passes both '{lower.Name}={lower.Parameter}' and '{upper.Name}={upper.Parameter}'; "
                    + "change one of the two");
        }
    }

    private static decimal? Amount(string text, Subject subject) => subject.Kind == Fits.Durations
        ? DurationSyntax.TryParse(text.AsSpan(), out TimeSpan span) ? span.Ticks : null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    private void Report(RulePart part, string message) =>
        scope.Problems.Add(ProblemKind.BadDive, new TagSpan(tag, part.Start, part.Length), message);
}
