using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>One member's attributes of another library, and the arguments of the <c>[Tag]</c> that says the same.</summary>
internal sealed record TagRewrite(IReadOnlyList<AttributeSyntax> Attributes, string Arguments);

/// <summary>
/// Finds the attributes that have an equivalent tag. A member is rewritten only if all of its attributes have one.
/// </summary>
internal static class TagRewrites
{
    public static IEnumerable<TagRewrite> For(INamedTypeSymbol type)
    {
        // What an attribute on the type does to its members, such as opting in, depends on their attributes.
        HashSet<Library?> onType = [.. type.Lineage().SelectMany(part => part.GetAttributes()).Select(Library.Of)];
        if (onType.Contains(Library.DataContract) || onType.Contains(Library.Newtonsoft) || onType.Contains(Library.MessagePack))
            yield break;

        foreach (Member member in MemberFinder.Find(type)
            .Where(member => member.Symbol.ContainingType.Same(type) && !member.Tags.OptsIn))
        {
            List<AttributeData> foreign = [.. member.Holders.Where(holder => holder.ContainingType.Same(type))
                .SelectMany(holder => holder.GetAttributes())
                .Where(found =>
                    Library.Of(found) is { } library && library != Library.SystemTextJson && !library.IsHarmless(found))];
            List<(string Argument, string Text)?> parts = foreign.ConvertAll(found => Equivalent(found, member));
            if (foreign.Count == 0 || parts.Contains(null))
                continue;

            yield return new TagRewrite(
                [.. foreign.Select(found => found.ApplicationSyntaxReference?.GetSyntax()).OfType<AttributeSyntax>()],
                string.Join(", ", parts.Select(part => part!.Value).GroupBy(part => part.Argument)
                    .OrderBy(same => same.Key.Length > 0).Select(Spell)));
        }
    }

    private static string Spell(IGrouping<string, (string Argument, string Text)> same)
    {
        List<string> texts = [.. same.Select(part => part.Text)];
        string text = same.Key switch
        {
            _ when texts.Contains(TagSyntax.Skip) => TagSyntax.Skip,
            "Validate" when texts.Remove("required") => string.Join(",", texts.Prepend("required")),
            "Validate" => string.Join(",", texts.SelectMany(rules => rules.Split(',')).Distinct()),
            _ => string.Concat(texts.OrderBy(part => part.StartsWith(",", StringComparison.Ordinal))),
        };
        text = text.StartsWith("required,", StringComparison.Ordinal) ? text.Replace("omitnil,", "") : text;
        return (same.Key.Length == 0 ? "" : same.Key + " = ") + Symbols.Quote(text);
    }

    private static (string Argument, string Text)? Equivalent(AttributeData attribute, Member member)
    {
        string name = attribute.ShortName();
        string first = attribute.Positional(0) is string text ? TagSyntax.Quote(text) : "";
        bool isPlain = attribute.NamedArguments.IsEmpty && attribute.ConstructorArguments.Length <= 1;
        TagDialect dialect = Library.Of(attribute)!.Dialect;
        return (dialect, name) switch
        {
            (TagDialect.DataAnnotations, _) when AnnotationChecks.IsRule(attribute) =>
                Rules(attribute, member) is { } rules ? ("Validate", rules) : null,
            (TagDialect.Newtonsoft, "JsonProperty") => JsonProperty(attribute, member),
            _ when !isPlain => null,
            (TagDialect.Newtonsoft, "JsonIgnore") or (TagDialect.DataContract, "IgnoreDataMember") => ("", TagSyntax.Skip),
            (TagDialect.XmlSerializer, "XmlIgnore") => ("Xml", TagSyntax.Skip),
            (TagDialect.XmlSerializer, "XmlElement") when attribute.Positional(0) is not ITypeSymbol =>
                ("Xml", first.Length > 0 ? first : member.Name),
            (TagDialect.XmlSerializer, "XmlAttribute") => ("Xml", first + ",attr"),
            (TagDialect.XmlSerializer, "XmlText") => ("Xml", ",chardata"),
            (TagDialect.MessagePack, "IgnoreMember") => ("MsgPack", TagSyntax.Skip),
            (TagDialect.DataAnnotations, "Column") when first.Length > 0 => ("Db", first),
            (TagDialect.DataAnnotations, "Key") => ("Db", ",key"),
            (TagDialect.DataAnnotations, "NotMapped") => ("Db", TagSyntax.Skip),
            (TagDialect.DataAnnotations, "DatabaseGenerated") when attribute.Positional(0) is 1 or 2 => ("Db", ",generated"),
            _ => null,
        };
    }

    private static (string, string)? JsonProperty(AttributeData attribute, Member member)
    {
        if (attribute.NamedArguments.Any(argument => argument.Key is not ("PropertyName" or "NullValueHandling")))
            return null;

        bool omitsNull = attribute.Named("NullValueHandling") is 1 && member.Type.CanHoldNull();
        return ("Json",
            TagSyntax.Quote(attribute.Setting("PropertyName") as string ?? member.Name) + (omitsNull ? ",omitzero" : ""));
    }

    /// <summary>Null where TagGen's rule would give another verdict, as <c>required</c> does on a zero.</summary>
    private static string? Rules(AttributeData rule, Member member)
    {
        string optional = member.Type.CanHoldNull() ? "omitnil," : "";
        Shape? shape = new ShapeResolver().Resolve(member.Type)?.Present;
        bool isCounted = shape is { IsCollection: true };
        return (rule.ShortName(), rule.Positional(0), rule.Positional(1)) switch
        {
            _ when !rule.NamedArguments.IsEmpty
                || !rule.AttributeClass!.ContainingNamespace.Is(Library.DataAnnotations.Namespace) => null,
            ("Required", _, _) when member.Type.CanHoldNull() && shape?.Kind != ValueKind.String => "required",
            ("Range", int least, int most) when shape?.Kind.IsInteger == true =>
                FormattableString.Invariant($"{optional}min={least},max={most}"),
            ("MinLength", int least, _) when isCounted => FormattableString.Invariant($"{optional}min={least}"),
            ("MaxLength", int most and >= 0, _) when isCounted => FormattableString.Invariant($"{optional}max={most}"),
            _ => null,
        };
    }
}
