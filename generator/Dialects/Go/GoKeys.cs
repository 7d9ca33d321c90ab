namespace TagGen.Generator;

/// <summary>The keys of Go's libraries that only the dialect follows, and what it needs to read them.</summary>
internal static class GoKeys
{
    public const string Binding = "binding";
    public const string TimeFormat = "time_format";
    public const string TimeUtc = "time_utc";
    public const string TimeLocation = "time_location";
    public const string CollectionFormat = "collection_format";
    public const string EnvDefault = "envDefault";
    public const string EnvExpand = "envExpand";
    public const string EnvPrefix = "envPrefix";
    public const string EnvSeparator = "envSeparator";
    public const string EnvPairSeparator = "envKeyValSeparator";
    public const string EnvConfig = "envconfig";
    public const string Ignored = "ignored";
    public const string SplitWords = "split_words";
    public const string Description = "desc";

    /// <summary>The keys that name a member in gin's forms, routes and headers.</summary>
    public static readonly string[] Forms = ["form", "uri", "header"];

    /// <summary>A text as Go's <c>strconv.ParseBool</c> reads it, or null.</summary>
    public static bool? ParseBool(string? text) => text switch
    {
        "1" or "t" or "T" or "true" or "True" or "TRUE" => true,
        "0" or "f" or "F" or "false" or "False" or "FALSE" => false,
        _ => null,
    };

    public static bool IsTrue(this MemberTags tags, string key) => ParseBool(tags.Find(key)?.Text) == true;

    /// <summary>Lets a tag count under one of our keys too, unless that has a tag of its own.</summary>
    public static void Adopt(this MemberTags tags, WrittenTag? tag, string key)
    {
        if (tag is not { Text.Length: > 0 } || tags.Find(key) is not null)
            return;

        tags.Written.Add(tag with { Key = key });
        tags.Set(key, tag.Text);
    }

    /// <summary>Whether the member's name is left to the library's default: no naming policy sets it.</summary>
    public static bool HasNoPolicy(this Member member, Microsoft.CodeAnalysis.INamedTypeSymbol type) =>
        TypeSettings.NamingOf(member.Symbol, type) == Naming.AsIs;
}
