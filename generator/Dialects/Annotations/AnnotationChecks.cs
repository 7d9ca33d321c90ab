using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// The statements that check a value in the order of DataAnnotations' own validator. The verdicts and messages are those of the
/// attributes themselves. A quick test comes first where there is one, so that a valid value is not boxed.
/// </summary>
internal sealed class AnnotationChecks(DialectScope scope)
{
    private const string Namespace = DataAnnotationsDialect.Namespace;
    private const string Global = "global::" + Namespace;
    private const string Holder = "TagGenAnnotations";

    private readonly List<string> instances = [];

    public static bool IsRule(AttributeData attribute) =>
        attribute.AttributeClass.IsOrDerivesFrom(Namespace + "ValidationAttribute");

    public static bool ChecksItself(ITypeSymbol type) => type.Implements(Namespace + "IValidatableObject");

    public List<string> For(List<Member> members)
    {
        List<string> statements = [.. members.SelectMany(ForMember)];
        List<string> onType = [.. RulesOf([.. scope.Type.Lineage()]).Select(rule =>
            $"areMet &= {Holder}.Run(ref validation, -1, {RuleName(rule)}, {Instance(rule)}, value, value, null, {TypeName});")];
        if (onType.Count > 0)
            statements.AddRange(["if (areMet)", "{", .. onType.Select(Indent), "}"]);
        if (ChecksItself(scope.Type))
            statements.AddRange(["if (areMet)", Indent($"{Holder}.RunOwn(ref validation, value, {TypeName});")]);
        if (statements.Count == 0)
            return [];

        scope.Shapes.Add(new CodeModel(Holder, HolderCode(members)));
        return ["bool areMet = true;", .. statements];
    }

    private string TypeName => Symbols.Quote(scope.Type.Name);

    private static string Indent(string line) => "    " + line;

    private static bool IsRequired(AttributeData rule) => rule.AttributeClass.IsOrDerivesFrom(Namespace + "RequiredAttribute");

    private static string RuleName(AttributeData rule) => Symbols.Quote(rule.ShortName().ToLowerInvariant());

    private static bool NeedsContext(INamedTypeSymbol rule) => rule.Lineage()
        .TakeWhile(part => !part.Is(Namespace + "ValidationAttribute"))
        .Any(part => part.GetMembers("IsValid").Any(method => method is IMethodSymbol { Parameters.Length: 2 }));

    private static string? RangeTest(AttributeData rule, Member member, string value)
    {
        if (rule.ConstructorArguments is not [{ Value: int or double } least, var most]
            || member.Shape.Present is not { IsNumber: true, Type.SpecialType: not SpecialType.None } number)
        {
            return null;
        }

        // The attribute rounds a fraction to its integer bounds, which may then hit an exclusive one.
        bool excludesLeast = rule.Named("MinimumIsExclusive") is true;
        bool excludesMost = rule.Named("MaximumIsExclusive") is true;
        if ((excludesLeast || excludesMost) && least.Value is int && !number.Kind.IsInteger)
            return null;

        string inside = $"(double){value} {(excludesLeast ? ">" : ">=")} {least.Code()} "
            + $"&& (double){value} {(excludesMost ? "<" : "<=")} {most.Code()}";
        return member.Type.CanHoldNull() ? $"{value} is null || ({inside})" : inside;
    }

    /// <summary>An override's attribute replaces an inherited one of its class.</summary>
    private List<AttributeData> RulesOf(IReadOnlyList<ISymbol> holders)
    {
        var rules = new List<AttributeData>();
        foreach (ISymbol holder in holders)
        {
            List<AttributeData> own = [.. holder.GetAttributes().Where(found =>
                IsRule(found) && found.AttributeConstructor is not null
                && !rules.Exists(nearer => nearer.AttributeClass.Same(found.AttributeClass)))];
            foreach (AttributeData hidden in own.Where(rule => !scope.CanUse(rule.AttributeConstructor!)))
            {
                string message =
                    $"DataAnnotations runs '{hidden.AttributeClass!.Name}', but generated code cannot create it here";
                scope.Problems.Add(ProblemKind.NotFollowed, scope.Type, message);
            }

            rules.AddRange(own.Where(rule => scope.CanUse(rule.AttributeConstructor!)));
        }

        return rules;
    }

    private IEnumerable<string> ForMember(Member member, int index)
    {
        bool isSkipped = member.Tags.Find(TagKeys.Validate)?.Text == TagSyntax.Skip || member.Symbol.IsSetOnly();
        List<AttributeData> rules = isSkipped ? [] : RulesOf(member.Holders);
        AttributeData? required = rules.Find(IsRequired);
        List<string> others =
            [.. rules.Where(rule => rule != required).Select(rule => $"areMet &= {Holds(rule, member, index)};")];
        if (required is null)
            return others;

        // A missing value is reported once, and not by each of its rules.
        string[] first = [$"if (!({Holds(required, member, index)}))", Indent("areMet = false;")];
        return others.Count == 0 ? first : [.. first, "else", "{", .. others.Select(Indent), "}"];
    }

    private string Holds(AttributeData rule, Member member, int index)
    {
        string instance = Instance(rule);
        string value = "value." + Symbols.Escape(member.Name);
        string name = Symbols.Quote(member.Name);
        string display = member.Attribute(Namespace + "DisplayAttribute") is { } attribute
            ? $"{Instance(attribute)}.GetName() ?? {name}"
            : name;
        string run = $"{Holder}.Run(ref validation, {index}, {RuleName(rule)}, {instance}, {value}, value, {name}, {display})";
        return QuickTest(rule, instance, member, value) is { } quick ? $"({quick}) || {run}" : run;
    }

    /// <summary>A test that only values pass which the attribute accepts.</summary>
    private string? QuickTest(AttributeData rule, string instance, Member member, string value)
    {
        INamedTypeSymbol kind = rule.AttributeClass!;
        if (kind.Is(Namespace + "RequiredAttribute") && member.Type.IsValueType)
            return member.Type.CanHoldNull() ? $"{value} is not null" : "true";
        if (kind.Is(Namespace + "RangeAttribute"))
            return RangeTest(rule, member, value);
        if (kind.Is(Namespace + "CompareAttribute") && member.Type.IsReferenceType)
        {
            bool isKnown = rule.Positional(0) is string other && scope.Type.Lineage().SelectMany(part => part.GetMembers(other))
                .Any(found => found is IPropertySymbol && MemberFinder.TakesPart(found));
            return isKnown ? $"object.Equals({value}, value.{Symbols.Escape((string)rule.Positional(0)!)})" : null;
        }

        return NeedsContext(kind) ? null : $"{instance}.IsValid({value})";
    }

    private string Instance(AttributeData attribute)
    {
        string name = $"Attribute{instances.Count}";
        instances.Add($"    public static readonly {attribute.AttributeClass!.Code()} {name} = {attribute.Creation()};");
        return $"{Holder}.{name}";
    }

    private string HolderCode(List<Member> members) => $$"""
        private static class {{Holder}}
        {
        {{string.Join("\n", instances)}}
            private static readonly string[] Members =
                [{{string.Join(", ", members.Select(member => Symbols.Quote(member.Name)))}}];

            public static bool Run(
                ref Gen::Validation validation, int index, string rule, {{Global}}ValidationAttribute attribute,
                object member, object owner, string name, string display)
            {
                {{Global}}ValidationResult result;
                try
                {
                    result = attribute.GetValidationResult(member, new(owner, display, null, null) { MemberName = name });
                }
                catch (global::System.OverflowException)
                {
                    result = new(attribute.FormatErrorMessage(display));
                }

                if (result is not null)
                    Report(ref validation, index, rule, result);

                return result is null;
            }

            public static void RunOwn(ref Gen::Validation validation, {{Global}}IValidatableObject owner, string display)
            {
                foreach (var result in owner.Validate(new(owner, display, null, null)) ?? [])
                {
                    if (result is not null)
                        Report(ref validation, -1, "object", result);
                }
            }

            private static void Report(ref Gen::Validation validation, int index, string rule, {{Global}}ValidationResult result)
            {
                foreach (string name in result.MemberNames)
                    index = index < 0 ? global::System.Array.IndexOf(Members, name) : index;

                string message = result.ErrorMessage ?? "The value is not valid.";
                if (index < 0)
                    validation.Fail(rule, null, message, true);
                else
                    validation.Fail<{{scope.Type.Code()}}>(index, rule, null, message, true);
            }
        }
        """;
}
