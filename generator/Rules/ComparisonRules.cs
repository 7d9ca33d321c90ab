using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The rules that compare a value, or its size, with a constant or with another member.</summary>
internal static class ComparisonRules
{
    private const Fits Equatable = Fits.Any & ~Fits.Others;
    private const Fits Listable = Equatable & ~Fits.Collections;

    private static readonly Order[] Orders =
    [
        new("gt", ">", "greater than", "more than", "after"),
        new("gte", ">=", "at least", "at least", "no earlier than"),
        new("lt", "<", "less than", "fewer than", "before"),
        new("lte", "<=", "at most", "at most", "no later than"),
    ];

    public static IEnumerable<Rule> All =>
    [
        Bound(new Order("len", "==", "exactly", "exactly", "exactly"), "value"),
        Bound(Orders[1] with { Name = "min" }, "value"),
        Bound(Orders[3] with { Name = "max" }, "value"),
        .. Orders.Select(order => Bound(order, "[value]")),
        new("eq", "value", Equatable, "must be {0}", use => Equal(use, "must")),
        new("ne", "value", Equatable, "must not be {0}", use => Equal(use, "must not").Not()),
        new("oneof", "value …", Listable, "must be one of {0}", use => AnyOf(use, word => IsEqual(use, use.Subject, word))),
        new("noneof", "value …", Listable, "must not be one of {0}", use =>
            AnyOf(use, word => IsEqual(use, use.Subject, word)).Not()),
        new("eq_ignore_case", "text", Fits.Text, "must be {0}, in any letter case", use => Folds(use, use.Parameter)),
        new("ne_ignore_case", "text", Fits.Text, "must not be {0}, in any letter case", use => !Folds(use, use.Parameter)),
        new("oneofci", "text …", Fits.Text, "must be one of {0}, in any letter case", use =>
            AnyOf(use, word => Folds(use, word))),
        new("noneofci", "text …", Fits.Text, "must not be one of {0}, in any letter case", use =>
            AnyOf(use, word => Folds(use, word)).Not()),
        .. AgainstMembers("field"),
        .. AgainstMembers("csfield"),
    ];

    /// <summary>Whether a value is the one that a word spells. A collection is compared by its size.</summary>
    public static Condition? IsEqual(RuleUse use, Subject subject, string word) => subject.Kind switch
    {
        Fits.Strings when word.Length == 0 => Condition.Of($"string.IsNullOrEmpty({subject.Value})"),
        Fits.Strings => Same(subject.Value, Symbols.Quote(word)),
        Fits.Collections => use.Literal(word, subject, asSize: true) is { } size ? Same(subject.Size, size) : null,
        _ when subject.Shape.Kind == ValueKind.Text => Same(subject.Text, Symbols.Quote(word)),
        Fits.Others => use.Refuse($"The type '{subject.Shape.Type.Display()}' cannot be compared with '{word}'"),
        _ => use.Literal(word, subject, asSize: false) is { } value ? Same(subject.Value, value) : null,
    };

    private static Condition Same(string left, string right) => Condition.Compare(left, "==", right);

    private static Condition Folds(RuleUse use, string word) =>
        Condition.Of($"Gen::TextRules.EqualsIgnoringCase({use.Subject.Text}, {Symbols.Quote(word)})");

    private static Condition? Equal(RuleUse use, string must)
    {
        if (use.Subject.Kind == Fits.Collections)
            use.Message = must + " have exactly {0} {1}";
        else if (use.Parameter.Length == 0)
            use.Message = must + " be empty";

        return IsEqual(use, use.Subject, use.Parameter);
    }

    private static Condition? AnyOf(RuleUse use, Func<string, Condition?> test)
    {
        use.Shown = string.Join(", ", use.Words);
        List<Condition?> tests = [.. use.Words.Select(test)];
        return tests.Contains(null) ? null : Condition.Any(tests!);
    }

    private static Rule Bound(Order order, string parameter) =>
        new(order.Name, parameter, Fits.Ordered, $"must be {order.Amount} {{0}}", use => Compare(use, order))
        {
            SizeMessage = $"must have {order.Count} {{0}} {{1}}",
        };

    private static Condition? Compare(RuleUse use, Order order)
    {
        Subject subject = use.Subject;
        use.Message = subject.Kind == Fits.Times ? $"must be {order.Time} {(use.Parameter.Length == 0 ? "now" : "{0}")}" : null;
        if (use.Parameter.Length == 0 && subject.Kind == Fits.Times && subject.Shape.Kind != ValueKind.TimeOnly)
            return Condition.Compare($"Gen::Checks.CompareWithNow({subject.Value})", order.Operator, "0");
        if (use.Literal(use.Parameter, subject, subject.HasSize) is not { } bound)
            return null;

        // Most strings are decided by their length alone, without counting code points.
        return (subject.Kind, order.Operator) switch
        {
            (Fits.Strings, ">=") => Condition.Of($"Gen::Checks.HasAtLeast({subject.Value}, {bound})"),
            (Fits.Strings, "<=") => Condition.Of($"Gen::Checks.HasAtMost({subject.Value}, {bound})"),
            _ => Condition.Compare(subject.HasSize ? subject.Size : subject.Value, order.Operator, bound, subject.MayBeNaN),
        };
    }

    private static IEnumerable<Rule> AgainstMembers(string suffix) =>
    [
        new("eq" + suffix, "Member", Fits.Any, "must equal {0}", use => AgainstMember(use, null)) { SeesNull = true },
        new("ne" + suffix, "Member", Fits.Any, "must differ from {0}", use => AgainstMember(use, null).Not())
        {
            SeesNull = true,
        },
        .. Orders.Select(
            order => new Rule(order.Name + suffix, "Member", Fits.Ordered, $"must be {order.Amount} {{0}}", use =>
                AgainstMember(use, order))
        {
            SizeMessage = $"must have {order.Count} the {{1}} of {{0}}",
        }),
    ];

    private static Condition? AgainstMember(RuleUse use, Order? order)
    {
        if (use.Other(use.Parameter) is not { } other)
            return null;

        Subject subject = use.Subject;
        use.Shown = use.NameOf(use.Parameter);
        use.Message = order is not null && subject.Kind == Fits.Times ? $"must be {order.Time} {{0}}" : null;
        bool bySize = subject.Kind == other.Kind && (subject.Kind == Fits.Collections || (subject.HasSize && order is not null));
        if (!bySize && !subject.Shape.Type.Same(other.Shape.Type) && !AreComparableNumbers(subject.Shape.Type, other.Shape.Type))
        {
            return use.Refuse(
                $"The type '{subject.Shape.Type.Display()}' cannot be compared with '{use.Parameter}', "
                    + $"which is {other.Shape.Type.WithArticle()}");
        }

        string comparison = order?.Operator ?? "==";
        Condition test = subject.Kind switch
        {
            _ when bySize => Condition.Compare(subject.Size, comparison, other.Size),
            Fits.Strings => Same($"({subject.Value} ?? \"\")", $"({other.Value} ?? \"\")"),
            Fits.Others or Fits.Parsables => Condition.Of($"Gen::Checks.AreEqual({subject.Value}, {other.Value})"),
            _ => Condition.Compare(subject.Value, comparison, other.Value, subject.MayBeNaN || other.MayBeNaN),
        };

        // Two nulls are equal.
        return order is null ? (subject.Exists & other.Exists & test) | (!subject.Exists & !other.Exists) : other.Exists & test;
    }

    private static bool AreComparableNumbers(ITypeSymbol left, ITypeSymbol right)
    {
        return (IsNarrow(left) && (IsNarrow(right) || HasFraction(right)))
            || (HasFraction(left) && IsNarrow(right))
            || (IsFloat(left) && IsFloat(right));

        static bool IsNarrow(ITypeSymbol type) => type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Int64;

        static bool IsFloat(ITypeSymbol type) => type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

        static bool HasFraction(ITypeSymbol type) => IsFloat(type) || type.SpecialType == SpecialType.System_Decimal;
    }

    private sealed record Order(string Name, string Operator, string Amount, string Count, string Time);
}
