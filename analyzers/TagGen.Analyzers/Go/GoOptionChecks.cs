using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Judges the options that a format's Go library has and we lack. In a pasted tag, they are no mistakes.</summary>
internal static class GoOptionChecks
{
    public static void Check(WrittenTag tag, GoKeyChecks checks, Problems problems)
    {
        Shape leaf = GoWireForms.LeafOf(checks.Member.Shape);
        foreach (TagPart option in TagSyntax.Split(tag.Text).Skip(1))
        {
            string text = tag.Text.Substring(option.Start, option.Length);
            if (option is { Name: TagSyntax.Format, Value: "base64url" } && leaf.Kind == ValueKind.Bytes)
                checks.NeedDialect(tag.At(option), "The padding of 'base64url'");

            string? format =
                checks.IsGo && option.Name == TagSyntax.Format ? GoWireForms.FormatFor(option.Value ?? "", leaf) : null;
            string? advice = format is "" ? "give the member a Converter" : AdviceFor(tag.Key, text.Split('=')[0]);
            bool isSkip = tag.Key == TagKeys.Env && text == TagSyntax.Skip;
            bool isFollowed = format is not null || isSkip || (tag.Key == TagKeys.Json && text is "case:ignore" or "nocase");
            if (advice is null && !isFollowed && !(checks.IsGo && text == "omitempty"))
                continue;

            // In Go too, omitempty leaves a struct or a time alone, except in YAML, where the dialect follows it.
            problems.RemoveAll(problem => problem.Span is { } span && span.Tag == tag && span.Start == option.Start
                && problem.Kind is ProblemKind.UnknownOption or ProblemKind.UnfitOption);
            if (advice is not null)
                checks.NotFollowed(tag.At(option), $"'{text}'", advice);
            else if (isSkip)
                checks.NeedDialect(tag.At(option), "The option '-'");
        }
    }

    private static string? AdviceFor(string key, string option) => (key, option) switch
    {
        (TagKeys.Json, "case:strict" or "strictcase") => "set the codec's CaseSensitive",
        (TagKeys.MsgPack, "as_array" or "asArray") => "choose the codec's layout",
        (TagKeys.MsgPack, "intern" or "noinline") or (TagKeys.Toml, "multiline" or "commented") => "remove it",
        (TagKeys.Env, "init") => "give the member an initializer",
        (TagKeys.Env, "unset") => "remove the variable yourself",
        (TagKeys.Csv, "default") => "give the member a Default",
        _ => null,
    };
}
