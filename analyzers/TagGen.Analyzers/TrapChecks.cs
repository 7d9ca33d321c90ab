using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Finds what is valid, but will hardly do what was meant.</summary>
internal static class TrapChecks
{
    /// <summary>
    /// How other serializers are told to skip a member, the dialects that obey it, and the tag that does the same.
    /// </summary>
    private static readonly (string Attribute, TagDialect ObeyedBy, string Tag)[] ForeignIgnores =
    [
        ("System.Xml.Serialization.XmlIgnoreAttribute", TagDialect.XmlSerializer, "Xml = \"-\""),
        (DataContracts.Ignore, TagDialect.DataContract | TagDialect.Newtonsoft | TagDialect.MessagePack, "\"-\""),
        ("Newtonsoft.Json.JsonIgnoreAttribute", TagDialect.Newtonsoft, "\"-\""),
        ("YamlDotNet.Serialization.YamlIgnoreAttribute", TagDialect.None, "Yaml = \"-\""),
    ];

    public static void Check(INamedTypeSymbol type, List<Member> members, TypeModel model, Problems problems)
    {
        // A case of a union may well be empty: its name is its value.
        if (members.Count == 0 && model.Form != TypeForm.Union
            && !type.AllInterfaces.Concat(type.BaseType.Lineage()).Any(Declarations.IsTagged)
            && MemberFinder.Find(type).Count == 0)
        {
            problems.Add(
                ProblemKind.NothingToEncode,
                type,
                $"'{type.Name}' has no public property or field, so it is always written empty; make its members public");
        }

        TagDialect dialect = TypeSettings.DialectOf(type);
        bool followsJson = dialect.HasFlag(TagDialect.SystemTextJson);
        if (model.Form != TypeForm.Union && !followsJson
            && type.FindAttribute(AttributeNames.Json + "JsonDerivedTypeAttribute") is { } derived)
        {
            problems.Add(
                ProblemKind.UnfitOption, derived,
                "TagGen writes only this type's own members; make it abstract, and list its cases with [TaggedCase]");
        }

        PositionChecks.CheckMsgPackNames(members, problems);
        for (int i = 0; i < model.Members.Count; i++)
        {
            CheckOmitting(members[i], model.Members[i], problems);
            CheckHiding(members[i], problems);
            CheckIgnoring(members[i], dialect, problems);
            CheckReading(members[i], problems);
            CheckXmlName(members[i], problems);
            if (!followsJson)
                CheckConverter(members[i], problems);
        }

        if (type.ContainingAssembly is ISourceAssemblySymbol source)
            DialectChecks.Check(type, members, source.Compilation, problems);
    }

    private static void CheckOmitting(Member member, MemberModel model, Problems problems)
    {
        bool isDeclared = member.Initializer is not (null or BaseObjectCreationExpressionSyntax { Initializer: null })
            || member.Parameter is { HasExplicitDefaultValue: true } || member.Tags.Find(TagKeys.Default) is not null;
        if (!isDeclared || !model.Has(MemberTraits.StartsSet) || model.Has(MemberTraits.NotRead)
            || member.Shape.Kind is ValueKind.Object or ValueKind.Optional
            || (member.Initializer is not null && !Initializers.IsSurelySet(member.Initializer)))
        {
            return;
        }

        foreach (WrittenTag tag in member.Tags.Written.Where(tag =>
            tag.Key == TagKeys.Shared || TagKeys.Formats.Contains(TagKeys.Canonical(tag.Key))))
        {
            if (TagSyntax.Split(tag.Text).Skip(1).FirstOrDefault(option => option.Name is "omitempty" or "omitzero") is { } omit)
            {
                problems.Add(
                    ProblemKind.OmitEmptyTrap,
                    tag.At(omit),
                    $"A zero in '{member.Name}' is left out, and then reads back as its initial value; "
                        + $"remove '{omit.Name}' or that value");
            }
        }
    }

    // Such a converter may be what masks the value.
    private static void CheckConverter(Member member, Problems problems)
    {
        if (member.Tags is { ConverterAttribute: null, IsHidden: false }
            && member.Symbol.FindAttribute(AttributeNames.Json + "JsonConverterAttribute") is { } attribute
            && (attribute.Positional(0) as ITypeSymbol)?.Name != "JsonStringEnumConverter")
        {
            problems.Add(
                ProblemKind.UnfitOption, attribute,
                "TagGen does not call this converter; give the member a Converter of TagGen's");
        }
    }

    private static void CheckIgnoring(Member member, TagDialect dialect, Problems problems)
    {
        if (member.Tags.IsHidden || member.Tags.Written.Count > 0)
            return;

        foreach ((string name, TagDialect obeyedBy, string tag) in ForeignIgnores)
        {
            if ((dialect & obeyedBy) == 0 && member.Symbol.FindAttribute(name) is { } ignore)
            {
                problems.Add(
                    ProblemKind.UnfitOption, ignore, $"TagGen writes '{member.Name}' all the same; skip it with [Tag({tag})]");
                return;
            }
        }
    }

    // Other binders fill such an object, so it looks as if it were read.
    private static void CheckReading(Member member, Problems problems)
    {
        if (member is { Setter: null, IsSettable: false, Parameter: null, Tags.IsHidden: false, Shape.Kind: ValueKind.Object }
            && member.Initializer is BaseObjectCreationExpressionSyntax { ArgumentList: null or { Arguments.Count: 0 } })
        {
            problems.Add(
                ProblemKind.NeverRead, member.Symbol, $"'{member.Name}' is written, but never read; give it 'init' or 'set'");
        }
    }

    private static void CheckXmlName(Member member, Problems problems)
    {
        if (member.Name == GoXmlNames.NameMember && member.Tags.Find(TagKeys.Xml) is { Pair: not null } tag
            && NameChecks.Resolve(member, TagKeys.Xml) is { IsSkipped: false } xml && !xml.Has(TagFlags.ElementName))
        {
            problems.Add(
                ProblemKind.UnfitOption, tag.Whole,
                "In Go, XMLName names the type's element, but here it is a child; "
                + "set Dialect = TagDialect.Go, or add ',elementname'");
        }
    }

    private static void CheckHiding(Member member, Problems problems)
    {
        // A tag that names another format shows that the member is meant to be written there.
        if (member.Tags.Find(TagKeys.Json) is { Text: TagSyntax.Skip } tag && member.Tags.Text(TagKeys.Shared) != TagSyntax.Skip
            && !member.Tags.Written.Exists(NamesFormat) && member.Name != GoXmlNames.NameMember)
        {
            problems.Add(
                ProblemKind.HiddenOnlyFromJson, tag.Whole,
                $"'{member.Name}' is hidden from JSON, but every other format writes it; [Tag(\"-\")] hides it from all");
        }
    }

    // A column or a variable is where a password belongs, so those do not show that it may be written.
    private static bool NamesFormat(WrittenTag tag) => tag.Text != TagSyntax.Skip
        && (tag.Key == ProtocTag.Key || TagKeys.Formats.Except([TagKeys.Db, TagKeys.Env]).Contains(TagKeys.Canonical(tag.Key)));
}
