using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The keys of caarlos0/env and of envconfig.</summary>
internal static class GoEnvironment
{
    public static void Translate(List<Member> members)
    {
        bool followsEnvConfig = members.Exists(member =>
            member.Tags.Written.Exists(tag => tag.Key is GoKeys.EnvConfig or GoKeys.SplitWords or GoKeys.Ignored));
        foreach (Member member in members)
        {
            MemberTags tags = member.Tags;
            if (tags.IsTrue(GoKeys.Ignored))
                tags.Set(TagKeys.Env, TagSyntax.Skip);
            else if (followsEnvConfig && !tags.IsTrue(GoKeys.SplitWords))
                tags.Imply(TagKeys.Env, member.Name.ToUpperInvariant());

            if (tags.Find(GoKeys.EnvConfig)?.Text is [not ',', ..] && !GoZeros.IsStruct(member.Type))
                tags.Imply(TagKeys.Env, null, ",unprefixed");

            TranslateSeparator(tags, GoKeys.EnvSeparator, TagSyntax.Separator);
            TranslateSeparator(tags, GoKeys.EnvPairSeparator, TagSyntax.KeySeparator);
            TranslateDefault(tags);
            if (!followsEnvConfig)
                TranslateNesting(member);
        }
    }

    private static void TranslateSeparator(MemberTags tags, string key, string option)
    {
        if (tags.Find(key) is { Text.Length: > 0 } separator)
            tags.Imply(TagKeys.Env, null, $",{option}:{TagSyntax.Quote(separator.Text)}");
    }

    private static void TranslateDefault(MemberTags tags)
    {
        if (tags.Find(GoKeys.EnvDefault) is not { Text.Length: > 0 } given || tags.Find(TagKeys.Default) is not null)
            return;

        // A changed text no longer has the places of its characters.
        bool isList = tags.Find(GoKeys.EnvSeparator) is { Text.Length: > 0 };
        string text = isList ? given.Text.Replace(tags.Find(GoKeys.EnvSeparator)!.Text, ",") : given.Text;
        WrittenTag adopted = text.Length == given.Text.Length ? given with { Text = text } : new("", text, given.Attribute);
        tags.Adopt(adopted, TagKeys.Default);

        // The default is a value, so the variable need not be set.
        if (tags.Text(TagKeys.Env) is { } env)
            tags.Set(TagKeys.Env, string.Join(",", env.Split(',').Where((part, i) => i == 0 || part != "required")));
    }

    /// <summary>caarlos0/env reads a nested struct's variables by their own names, after <c>envPrefix</c>.</summary>
    private static void TranslateNesting(Member member)
    {
        string? prefix = member.Tags.Find(GoKeys.EnvPrefix)?.Text;
        if (!GoZeros.IsStruct(member.Type))
        {
            if (prefix is [_, .., '_'] && member.Type.SpecialType == SpecialType.None)
                member.Tags.Imply(TagKeys.Env, prefix.Remove(prefix.Length - 1));

            return;
        }

        if (prefix is { Length: > 0 })
            member.Tags.Imply(TagKeys.Env, null, $",inline,{TagSyntax.Prefix}:{TagSyntax.Quote(prefix)}");
        else if (member.Tags.Find(TagKeys.Env)?.Text is null or [] or [',', ..] && (prefix is not null || HasVariables(member)))
            member.Tags.Imply(TagKeys.Env, null, ",inline");
    }

    private static bool HasVariables(Member member) => !member.Type.Same(member.Symbol.ContainingType)
        && ((INamedTypeSymbol)member.Type).Lineage().SelectMany(part => part.GetMembers())
            .SelectMany(symbol => symbol is IMethodSymbol method ? method.Parameters : (IEnumerable<ISymbol>)[symbol])
            .Select(symbol => symbol.FindAttribute(AttributeNames.StructTag)?.Positional(0)).OfType<string>()
            .Any(text => new GoTagSyntax(text).Pairs.Exists(pair => pair.Key is TagKeys.Env or GoKeys.EnvPrefix));
}
