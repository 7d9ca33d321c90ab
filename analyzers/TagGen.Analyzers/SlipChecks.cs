using System.Text.RegularExpressions;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds members that build and run, but lose data or check something other than was likely meant.</summary>
internal sealed class SlipChecks(Compilation compilation, TaggedTypes taggedTypes, CancellationToken cancel)
{
    private static readonly Regex OptionAfterName = new("[:;](omitempty|omitzero|inline|string|required)$");

    public void Check(List<Member> members, TypeModel model, Problems problems)
    {
        for (int i = 0; i < model.Members.Count; i++)
        {
            CheckRequiredRule(members[i], problems);
            members[i].Tags.Written.ForEach(tag => CheckSeparator(tag, problems));
            if (members[i].Tags.IsHidden)
                continue;

            CheckDeclaredType(members[i], members[i].Shape, problems);
            if (model.Construction is not null && model.Members[i].Has(MemberTraits.NotRead))
                CheckSetter(members[i], problems);
        }
    }

    private static void CheckSeparator(WrittenTag tag, Problems problems)
    {
        bool hasName = tag.Key == TagKeys.Shared
            || (tag.Key != TagKeys.Gorm && TagKeys.Formats.Contains(TagKeys.Canonical(tag.Key)));
        if (!hasName || tag.Text.IndexOfAny([':', ';']) < 0 || tag.Text[0] == '\'')
            return;

        TagPart name = TagSyntax.Split(tag.Text)[0];
        Match option = OptionAfterName.Match(name.Name);

        // In XML, a prefix may well come before such a word, as in xs:string.
        bool mayBePrefixed = tag.Key is TagKeys.Xml or TagKeys.Shared && option.Value is ":string" or ":required" or ":inline";
        if (option.Success && !mayBePrefixed)
        {
            string meant = $"{name.Name.Substring(0, option.Index)},{option.Groups[1].Value}";
            string message = $"'{name.Name}' is all a name; write '{meant}' to use the option";
            problems.Add(ProblemKind.OptionAsName, tag.At(name), message, meant);
        }
    }

    private static void CheckSetter(Member member, Problems problems)
    {
        // Under a dialect, the other library has decided that.
        if (member is { Setter: not null, IsSettable: false, Tags.OptsIn: false }
            && !member.Tags.Traits.HasFlag(MemberTraits.NotRead)
            && TypeSettings.DialectOf(member.Symbol.ContainingType) == TagDialect.None)
        {
            problems.Add(
                ProblemKind.NeverRead,
                member.Symbol,
                $"'{member.Name}' is written, but never read, since its setter is not public; add [Tag] to have it set");
        }
    }

    private static void CheckRequiredRule(Member member, Problems problems)
    {
        bool isBoolean = member.Shape.Kind == ValueKind.Boolean;
        if (!(isBoolean || member.Shape.Kind == ValueKind.Enum) || member.Tags.Find(TagKeys.Validate) is not { } tag
            || RuleSyntax.Split(tag.Text).Find(rule => rule is [{ Name: "required" }]) is not [var required])
        {
            return;
        }

        string zero = isBoolean ? "false" : "the value 0";
        problems.Add(
            ProblemKind.RequiredRefusesZero,
            new TagSpan(tag, required.Start, required.Length),
            $"The rule 'required' refuses {zero}; to require the key, use the option ',required'");
    }

    private void CheckDeclaredType(Member member, Shape shape, Problems problems)
    {
        foreach (Shape part in shape.Inner is null ? shape.Items : [shape.Inner])
            CheckDeclaredType(member, part, problems);

        const TagDialect OfJson = TagDialect.SystemTextJson | TagDialect.Newtonsoft;
        if (shape.Kind == ValueKind.Tuple && shape.Type.Name != "KeyValuePair"
            && (TypeSettings.DialectOf(member.Symbol.ContainingType) & OfJson) != 0)
        {
            string message = $"The tuple in '{member.Name}' is a list in JSON, where the dialect's library has an object";
            problems.Add(ProblemKind.NotFollowed, member.Symbol, $"{message}; use a tagged record");
        }

        if (shape is not { Kind: ValueKind.Object, Type: INamedTypeSymbol { IsSealed: false } type })
            return;

        if (Declarations.IsUnion(type) && HasNoCases(type))
        {
            problems.Add(
                ProblemKind.UnionWithoutCases,
                member.Symbol,
                $"'{type.Name}' has no cases, so '{member.Name}' can only be null; list them with [TaggedCase]");
        }
        else if (!Declarations.IsUnion(type) && taggedTypes.SubclassOf(type, cancel) is { } derived)
        {
            problems.Add(
                ProblemKind.SubclassIsCut,
                member.Symbol,
                $"Of a '{derived.Name}' in '{member.Name}', only the members of '{type.Name}' are written; "
                    + "a union keeps them all");
        }
    }

    // A dialect may take the cases from another library's attributes.
    private bool HasNoCases(INamedTypeSymbol union) => !UnionParser.CasesOf(union).Any()
        && new TypeParser(union, compilation, new Problems(), cancel).Parse() is { Cases.Count: 0, Substitutes.Count: 0 };
}
