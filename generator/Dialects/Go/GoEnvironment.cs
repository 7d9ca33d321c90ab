using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The keys of caarlos0/env and of envconfig.</summary>
internal static class GoEnvironment
{
    private static readonly string[] OnlyOfEnvConfig = [GoKeys.EnvConfig, GoKeys.SplitWords, GoKeys.Ignored];

    /// <summary>envconfig has these too, but so have libraries that name variables otherwise.</summary>
    private static readonly string[] AlsoOfEnvConfig = [TagKeys.Default, TagKeys.Required, GoKeys.Description];

    private static readonly string[] OfEnv = [TagKeys.Env, GoKeys.EnvDefault, GoKeys.EnvPrefix, GoKeys.EnvSeparator];

    public static void Translate(List<Member> members)
    {
        bool followsEnvConfig = members.Exists(member => HasAny(member, OnlyOfEnvConfig));
        bool followsEnv = !followsEnvConfig && members.Exists(member => HasAny(member, OfEnv));
        bool readsAsEnvConfig = followsEnvConfig || (!followsEnv && members.Exists(member => HasAny(member, AlsoOfEnvConfig)));
        bool readsOnlyTagged =
            followsEnv && members.Exists(member => member.Tags.Find(TagKeys.Env) is { Pair: not null, Text: [not ',', ..] });
        foreach (Member member in members)
        {
            MemberTags tags = member.Tags;
            if (tags.IsTrue(GoKeys.Ignored) || HasSkipOption(member) || (readsOnlyTagged && HasNoVariable(member)))
                tags.Set(TagKeys.Env, TagSyntax.Skip);
            else if (followsEnvConfig && !tags.IsTrue(GoKeys.SplitWords))
                tags.Imply(TagKeys.Env, member.Name.ToUpperInvariant());

            TranslateOptions(member);
            if (!followsEnvConfig)
                TranslateNesting(member);
            if (followsEnv)
                tags.Imply(TagKeys.Env, null, Habits.GoVariable.Spell() + Habits.EmptyIsNull.Spell());
            else if (readsAsEnvConfig)
                tags.Imply(TagKeys.Env, null, Habits.GoVariable.Spell() + ",octal");
        }
    }

    private static bool HasAny(Member member, string[] keys) =>
        member.Tags.Written.Exists(tag => tag.Pair is not null && keys.Contains(tag.Pair.Key));

    private static bool HasSkipOption(Member member) =>
        member.Tags.Find(TagKeys.Env) is { Pair: not null } tag && tag.Text.Split(',').Skip(1).Contains(TagSyntax.Skip);

    /// <summary>caarlos0/env leaves a member without a tag alone, so <c>Path</c> does not get <c>PATH</c>.</summary>
    private static bool HasNoVariable(Member member) =>
        member.Tags.Text(TagKeys.Env) is null && !HasAny(member, OfEnv) && !GoZeros.HoldsStructs(member.Type);

    private static void TranslateOptions(Member member)
    {
        MemberTags tags = member.Tags;
        if (tags.Find(GoKeys.EnvConfig)?.Text is [not ',', ..] && !GoZeros.IsStruct(member.Type))
            tags.Imply(TagKeys.Env, null, ",unprefixed");
        if (tags.IsTrue(GoKeys.EnvExpand))
            tags.Imply(TagKeys.Env, null, ",expand");

        TranslateSeparator(tags, GoKeys.EnvSeparator, TagSyntax.Separator);
        TranslateSeparator(tags, GoKeys.EnvPairSeparator, TagSyntax.KeySeparator);
        TranslateDefault(tags);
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

        tags.Adopt(given, TagKeys.Default);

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
            if (prefix?.TrimEnd('_') is { Length: > 0 } name && GoZeros.HoldsStructs(member.Type))
                member.Tags.Imply(TagKeys.Env, name);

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
