using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The rules about what a string or a collection holds.</summary>
internal static class ContentRules
{
    private const string Ordinal = "global::System.StringComparison.Ordinal";

    public static IEnumerable<Rule> All =>
    [
        .. Pair("contains", "excludes", "contain '{0}'", use => Call(use, "Contains", use.Quoted)),
        .. Pair("containsany", "excludesall", "contain any of '{0}'", use =>
            Condition.Of($"Gen::TextRules.ContainsAny({use.Subject.Text}, {use.Quoted})")),
        .. Pair("containsrune", "excludesrune", "contain '{0}'", ContainsRune),
        .. Pair("startswith", "startsnotwith", "start with '{0}'", use => Call(use, "StartsWith", use.Quoted)),
        .. Pair("endswith", "endsnotwith", "end with '{0}'", use => Call(use, "EndsWith", use.Quoted)),
        .. Pair("fieldcontains", "fieldexcludes", "contain {0}", ContainsMember, "Member"),
        new("datetime", "layout", Fits.Strings, "must be a time in the form {0}", use =>
            Condition.Of($"Gen::TextRules.IsDatetime({use.Subject.Value}, {use.Quoted})")),
        new("regexp", "pattern", Fits.Text, "must match {0}", Matches),
        new("unique", "[Member]", Fits.Collections, "must not hold duplicates", IsUnique),
    ];

    private static Rule[] Pair(
        string positive, string negative, string verb, Func<RuleUse, Condition?> check, string parameter = "text") =>
    [
        new(positive, parameter, Fits.Text, $"must {verb}", check),
        new(negative, parameter, Fits.Text, $"must not {verb}", use => check(use).Not()),
    ];

    private static Condition Call(RuleUse use, string method, string argument) =>
        Condition.Of($"({use.Subject.Text} ?? \"\").{method}({argument}, {Ordinal})");

    private static Condition? ContainsRune(RuleUse use) =>
        use.Parameter.Length == (char.IsSurrogatePair(use.Parameter, 0) ? 2 : 1)
            ? Call(use, "Contains", use.Quoted)
            : use.Refuse($"'{use.Name}' takes a single character");

    private static Condition? ContainsMember(RuleUse use)
    {
        use.Shown = use.NameOf(use.Parameter);
        if (use.Other(use.Parameter) is not { } other)
            return null;

        return other.Kind == Fits.Strings
            ? other.Exists & Call(use, "Contains", $"{other.Value} ?? \"\"")
            : use.Refuse($"'{use.Parameter}' must be a string");
    }

    private static Condition? IsUnique(RuleUse use)
    {
        Subject subject = use.Subject;
        if (subject.Shape.Inner is not { } element)
            return use.Refuse("'unique' fits lists and dictionaries, not bytes", ProblemKind.UnfitRule);

        string item = subject.Shape.Key is null ? "item" : "item.Value";
        if (use.Parameter.Length == 0)
        {
            return subject.Shape.Key is null
                ? Condition.Of($"Gen::Checks.AreUnique<{element.TypeName}>({subject.Value})")
                : Condition.Of($"Gen::Checks.AreUnique({subject.Value}, static item => {item})");
        }

        use.Message = "must not hold two elements with the same {0}";
        if (element.Present.Type is not INamedTypeSymbol type || element.Kind == ValueKind.Optional
            || MemberFinder.Find(type).Find(member => member.Name == use.Parameter) is not { } key || !key.Type.CanBeNamed())
        {
            return use.Refuse($"The elements have no public member '{use.Parameter}'", ProblemKind.UnknownMember);
        }

        string name = Symbols.Escape(key.Name);
        bool mayBeNull = element.Kind == ValueKind.Nullable || !type.IsValueType;
        string selected = mayBeNull ? $"{item} is {{ }} present ? present.{name} : default" : $"{item}.{name}";
        return Condition.Of($"Gen::Checks.AreUnique({subject.Value}, static item => {selected})");
    }

    private static Condition? Matches(RuleUse use)
    {
        string pattern = new CodePointPattern(use.Parameter).Text;
        try
        {
            // A compiler that runs on .NET Framework lacks the option, and checks only the syntax.
            _ = new Regex(pattern, Enum.TryParse("NonBacktracking", out RegexOptions linear) ? linear : RegexOptions.None);
        }
        catch (ArgumentException)
        {
            return use.Refuse("The pattern is not a valid regular expression");
        }
        catch (NotSupportedException)
        {
            return use.Refuse(
                "The pattern cannot be matched in linear time; leave out lookarounds, backreferences and very large counts");
        }

        string helper = use.Scope.Shapes.Add(new PatternModel($"Pattern_{Symbols.Hash(use.Parameter)}", use.Parameter));
        return Condition.Of($"{helper}.Instance.IsMatch({use.Subject.Text})");
    }
}
