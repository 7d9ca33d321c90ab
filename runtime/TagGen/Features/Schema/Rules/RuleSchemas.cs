using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;
using static TagGen.Features.Schema.SchemaNodes;

namespace TagGen.Features.Schema;

/// <summary>What is known of one rule on one value.</summary>
/// <param name="Keywords">What it asks of a value that is not null; null if a schema cannot say.</param>
/// <param name="PassesZero">Whether the zero or empty value passes.</param>
/// <param name="PassesNull">Whether a null passes.</param>
internal sealed record RuleSchema(SchemaNode? Keywords, bool PassesZero, bool PassesNull);

/// <summary>Translates the rules that are about one value alone.</summary>
internal static class RuleSchemas
{
    /// <summary>Null for a control, and for a rule that only code can judge.</summary>
    public static RuleSchema? Describe(RulePart rule, RuleSubject subject)
    {
        if (rule.Name is "required" or "isdefault" || (rule.Name == "notblank" && subject.Kind != ValueKind.String))
            return Presence(rule.Name, subject);

        return OfValue(rule.Name, rule.Parameter ?? "", subject) is var (keywords, passesZero)
            ? new RuleSchema(keywords, passesZero, subject.NullIsEmpty && passesZero)
            : null;
    }

    private static RuleSchema Presence(string name, RuleSubject subject)
    {
        bool zeroIsSet = subject.ZeroIsSet && !(name == "notblank" && subject.HasSize);
        SchemaNode? isSet = zeroIsSet ? []
            : subject.Counted is { } counted ? Of("min" + counted, 1m)
            : subject.Zero is { } zero ? Not(zero)
            : null;
        return name == "isdefault" ? new(zeroIsSet ? Not([]) : subject.Zero, !zeroIsSet, true) : new(isSet, zeroIsSet, false);
    }

    private static (SchemaNode? Keywords, bool PassesZero)? OfValue(string name, string parameter, RuleSubject subject) =>
        name switch
        {
            "min" or "gte" or "gt" or "max" or "lte" or "lt" or "len" => Bound(name, parameter, subject),
            "eq" => subject.HasSize && subject.Kind != ValueKind.String
                ? Bound("len", parameter, subject)
                : Among([parameter], subject),
            "oneof" => Among(RuleSyntax.Words(parameter), subject),
            "port" when subject.Kind.IsInteger => Between(1, ushort.MaxValue, subject),
            "latitude" when subject.Kind.IsNumber => Between(-90, 90, subject),
            "longitude" when subject.Kind.IsNumber => Between(-180, 180, subject),
            "unique" when parameter.Length == 0 && subject.Counted == "Items" && subject.Field.Element.Kind.IsScalar =>
                (Of("uniqueItems", true), true),
            _ when OppositeOf(name) is { } opposite =>
                OfValue(opposite, parameter, subject) is var (keywords, passesZero)
                    ? (keywords is null ? null : Not(keywords), !passesZero)
                    : null,
            _ when subject.Kind != ValueKind.String => null,
            _ when SchemaPatterns.PatternOf(name, parameter) is { } pattern =>
                (Of("pattern", pattern), Pattern.ForRule(pattern).IsMatch("")),
            _ => SchemaPatterns.FormatOf(name) is { } format ? (Of("format", format).And(Of("minLength", 1m)), false) : null,
        };

    private static string? OppositeOf(string name) => name switch
    {
        "ne" => "eq",
        "noneof" => "oneof",
        "excludes" => "contains",
        "excludesall" => "containsany",
        "excludesrune" => "containsrune",
        "startsnotwith" => "startswith",
        "endsnotwith" => "endswith",
        _ => null,
    };

    private static (SchemaNode?, bool)? Bound(string name, string parameter, RuleSubject subject)
    {
        if (!(subject.HasSize || subject.Kind.IsNumber) || WireValues.Number(parameter) is not { } bound)
            return null;

        int sign = bound is decimal exact ? Math.Sign(exact) : Math.Sign((double)bound);
        bool isLower = name is "min" or "gte" or "gt" or "len";
        bool isUpper = name is "max" or "lte" or "lt" or "len";
        bool isStrict = name is "gt" or "lt", passesZero = sign == 0 ? !isStrict : sign > 0 ? !isLower : !isUpper;
        if (subject.HasSize ? subject.Counted is null : !subject.IsComparable)
            return (null, passesZero);

        SchemaNode keywords = [];
        if (subject.HasSize)
            bound = (decimal)bound + (!isStrict ? 0 : isLower ? 1 : -1);
        if (isLower)
            keywords[subject.HasSize ? "min" + subject.Counted : isStrict ? "exclusiveMinimum" : "minimum"] = bound;
        if (isUpper)
            keywords[subject.HasSize ? "max" + subject.Counted : isStrict ? "exclusiveMaximum" : "maximum"] = bound;

        return (subject.HasSize && bound is < 0m ? Not([]) : keywords, passesZero);
    }

    private static (SchemaNode?, bool) Between(decimal least, decimal most, RuleSubject subject) =>
        (subject.IsComparable ? Of("minimum", least).And(Of("maximum", most)) : null, least <= 0);

    private static (SchemaNode?, bool)? Among(List<string> words, RuleSubject subject)
    {
        List<object?> values = [.. words.Select(word => WireValues.Parse(word, subject.Field)).Distinct()];
        return subject.IsComparable && !values.Contains(null)
            ? (OneValueOf(values), values.Contains(subject.Zero!["const"]))
            : null;
    }
}
