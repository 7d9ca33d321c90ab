using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>The rules about what a string or a collection holds.</summary>
internal static class ContentRules
{
    private const string Ordinal = "global::System.StringComparison.Ordinal";

    public static IEnumerable<Rule> All =>
    [
        .. Pair("contains", "excludes", "contain '{0}'", use => Call(use, "Contains", use.Quoted)),
        .. Pair("containsany", "excludesall", "contain any of '{0}'", use =>
            $"Gen::TextRules.ContainsAny({use.Subject.Text}, {use.Quoted})"),
        .. Pair("containsrune", "excludesrune", "contain '{0}'", ContainsRune),
        .. Pair("startswith", "startsnotwith", "start with '{0}'", use => Call(use, "StartsWith", use.Quoted)),
        .. Pair("endswith", "endsnotwith", "end with '{0}'", use => Call(use, "EndsWith", use.Quoted)),
        .. Pair("fieldcontains", "fieldexcludes", "contain {0}", ContainsMember, "Member"),
        new("datetime", "layout", Fits.Strings, "must be a time in the form {0}", use =>
            $"Gen::TextRules.IsDatetime({use.Subject.Value}, {use.Quoted})"),
        new("regexp", "pattern", Fits.Text, "must match {0}", Matches),
        new("unique", "[Member]", Fits.Collections, "must not hold duplicates", IsUnique),
    ];

    private static Rule[] Pair(
        string positive, string negative, string verb, Func<RuleUse, string?> check, string parameter = "text") =>
    [
        new(positive, parameter, Fits.Text, $"must {verb}", check),
        new(negative, parameter, Fits.Text, $"must not {verb}", use => check(use) is { } test ? $"!({test})" : null),
    ];

    private static string Call(RuleUse use, string method, string argument) =>
        $"({use.Subject.Text} ?? \"\").{method}({argument}, {Ordinal})";

    private static string? ContainsRune(RuleUse use) => use.Parameter.Length == (char.IsSurrogatePair(use.Parameter, 0) ? 2 : 1)
        ? Call(use, "Contains", use.Quoted)
        : use.Refuse($"'{use.Name}' takes a single character");

    private static string? ContainsMember(RuleUse use)
    {
        use.Shown = use.NameOf(use.Parameter);
        return use.Other(use.Parameter) is not { } other ? null
            : other.Kind == Fits.Strings ? other.When(Call(use, "Contains", $"{other.Value} ?? \"\""))
            : use.Refuse($"'{use.Parameter}' must be a string");
    }

    private static string? IsUnique(RuleUse use)
    {
        Subject subject = use.Subject;
        if (subject.Shape.Inner is not { } element)
            return use.Refuse("'unique' fits lists and dictionaries, not bytes", ProblemKind.UnfitRule);

        string item = subject.Shape.Key is null ? "item" : "item.Value";
        if (use.Parameter.Length == 0)
        {
            return subject.Shape.Key is null
                ? $"Gen::Checks.AreUnique<{element.TypeName}>({subject.Value})"
                : $"Gen::Checks.AreUnique({subject.Value}, static item => {item})";
        }

        use.Message = "must not hold two elements with the same {0}";
        if (element.Present.Type is not INamedTypeSymbol type || element.Kind == ShapeKind.Optional
            || MemberFinder.Find(type).Find(member => member.Name == use.Parameter) is not { } key || !key.Type.CanBeNamed())
        {
            return use.Refuse($"The elements have no public member '{use.Parameter}'", ProblemKind.UnknownMember);
        }

        string name = Symbols.Escape(key.Name);
        bool mayBeNull = element.Kind == ShapeKind.Nullable || !type.IsValueType;
        string selected = mayBeNull ? $"{item} is {{ }} present ? present.{name} : default" : $"{item}.{name}";
        return $"Gen::Checks.AreUnique({subject.Value}, static item => {selected})";
    }

    private static string? Matches(RuleUse use)
    {
        string pattern = AsInGo(use.Parameter);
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

        string helper = use.Scope.Shapes.Add(new PatternModel($"Pattern_{Symbols.Hash(pattern)}", pattern));
        return $"{helper}.Instance.IsMatch({use.Subject.Text})";
    }

    // In .NET, $ would let a last line break pass, and \d and \w the digits and letters of every script.
    private static string AsInGo(string pattern)
    {
        var result = new StringBuilder();
        bool inClass = false;
        for (int i = 0; i < pattern.Length; i++)
        {
            string next = pattern.Substring(i, pattern[i] == '\\' && i + 1 < pattern.Length ? 2 : 1);
            string? set = next switch { @"\d" or @"\D" => "0-9", @"\w" or @"\W" => "0-9A-Za-z_", _ => null };
            result.Append(
                next == "$" && !inClass && !pattern.Contains("(?m") ? @"\z"
                : set is null || (inClass && char.IsUpper(next[1])) ? next
                : inClass ? set
                : $"[{(char.IsUpper(next[1]) ? "^" : "")}{set}]");
            inClass = inClass ? next != "]" : next == "[";
            i += next.Length - 1;
        }

        return result.ToString();
    }
}
