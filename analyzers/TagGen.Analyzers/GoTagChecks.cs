using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks the grammar and the keys of a <c>[StructTag]</c>.</summary>
internal static class GoTagChecks
{
    internal static readonly string[] Known =
    [
        .. TagKeys.Formats, TagKeys.Gorm, TagKeys.Validate, TagKeys.Default, TagKeys.Required,
        "envconfig", "structs", "mapstructure", "mapper",
    ];

    /// <summary>Keys of well-known Go libraries that lie close to one of ours.</summary>
    private static readonly string[] Others =
        ["bson", "json5", "form", "html", "tsv", "cbor", "protobuf", "validator", "ion", "sql", "ddb", "pb", "edn"];

    public static void Check(AttributeData attribute, Problems problems)
    {
        if (attribute.Positional(0) is not string text)
            return;

        var whole = new WrittenTag("", text, attribute);
        var syntax = new GoTagSyntax(text);
        if (syntax.Mistake is { } mistake)
        {
            bool isSeparator = syntax.MistakeLength == 1 && text[syntax.MistakeStart] is ',' or ';';
            bool hasSpace = syntax.MistakeStart + 1 < text.Length && text[syntax.MistakeStart + 1] == ' ';
            problems.Add(
                ProblemKind.MalformedStructTag,
                new TagSpan(whole, syntax.MistakeStart, syntax.MistakeLength),
                $"The Go tag is malformed: {mistake}",
                !isSeparator ? null : hasSpace ? "" : " ");
        }

        var seen = new HashSet<string>();
        foreach (GoTagPair pair in syntax.Pairs)
        {
            var key = new TagSpan(whole, pair.KeyStart, pair.Key.Length);
            if (!seen.Add(pair.Key))
            {
                problems.Add(
                    ProblemKind.RepeatedOption,
                    key,
                    $"The key '{pair.Key}' is repeated, and only the first counts; join the two");
            }
            else if (NearMiss(pair.Key) is { } meant)
            {
                problems.Add(
                    ProblemKind.MisspeltKey,
                    key,
                    $"'{pair.Key}' is kept as a key of your own; if you meant '{meant}', write that",
                    meant);
            }
        }
    }

    // A short key is one letter away from too many others, so there only letter case and order count.
    private static string? NearMiss(string key) => Known.Contains(key) || Others.Contains(key) ? null
        : Array.Find(Known, known =>
            known.OrderBy(letter => letter).SequenceEqual(key.ToLowerInvariant().OrderBy(letter => letter)))
            ?? (key == "yml"
                ? TagKeys.Yaml
                : Array.Find(Known, known => known.Length > 3 && known[0] == key[0] && NearestName.Distance(key, known) == 1));
}
