using System.Text;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The columns of gorm, or of sqlx where a type has only <c>db</c> tags. The runtime reads gorm's constraints.</summary>
internal static class GoRows
{
    /// <summary>What gorm takes for one word, in the order in which it looks for them.</summary>
    private static readonly string[] Initialisms =
    [
        "API", "ASCII", "CPU", "CSS", "DNS", "EOF", "GUID", "HTML", "HTTP", "HTTPS", "ID", "IP", "JSON", "LHS", "QPS", "RAM",
        "RHS", "RPC", "SLA", "SMTP", "SSH", "TLS", "TTL", "UID", "UI", "UUID", "URI", "URL", "UTF8", "VM", "XML", "XSRF", "XSS",
    ];

    /// <summary>gorm's own names for a type, which say no more than the member's does.</summary>
    private static readonly string[] GeneralTypes = ["BOOL", "INT", "UINT", "FLOAT", "STRING", "TIME", "BYTES"];

    public static void Translate(List<Member> members, INamedTypeSymbol type)
    {
        bool hasGorm = members.Exists(member => member.Tags.Find(TagKeys.Gorm) is not null);
        bool followsSqlx = !hasGorm && members.Exists(member => member.Tags.Find(TagKeys.Db) is { Pair: not null });
        foreach (Member member in members)
        {
            if (!followsSqlx)
                TranslateGorm(member, type, hasGorm);
            else if (member.HasNoPolicy(type))
                member.Tags.Imply(TagKeys.Db, member.Name.ToLowerInvariant());
        }
    }

    /// <summary>The column that gorm makes of a name: <c>OwnerIDs</c> is <c>owner_ids</c>.</summary>
    public static string ColumnOf(string name)
    {
        var words = new StringBuilder();
        for (int i = 0; i < name.Length;)
        {
            string next = Array.Find(Initialisms, word => string.CompareOrdinal(name, i, word, 0, word.Length) == 0)
                ?? name[i].ToString();
            words.Append(next[0]).Append(next.Remove(0, 1).ToLowerInvariant());
            i += next.Length;
        }

        string text = words.ToString();
        return string.Concat(text.Select((letter, i) => StartsWord(text, i) ? $"_{letter}" : $"{letter}")).ToLowerInvariant();
    }

    private static bool StartsWord(string text, int i)
    {
        if (i == 0 || !char.IsUpper(text[i]) || text[i - 1] == '_')
            return false;

        char next = i + 1 < text.Length ? text[i + 1] : '0';
        return next != '_' && !(char.IsUpper(text[i - 1]) && (char.IsUpper(next) || char.IsDigit(next)));
    }

    private static void TranslateGorm(Member member, INamedTypeSymbol type, bool hasGorm)
    {
        MemberTags tags = member.Tags;
        var gorm = new GormTag(tags.Find(TagKeys.Gorm)?.Text ?? "");
        if (tags.Find(TagKeys.Db) is null && (tags.Find(TagKeys.Gorm) is not null || !tags.IsSkippedIn(TagKeys.Db)))
        {
            // The db tag stands beside the gorm tag, so that it does not take its place.
            string shared = tags.Text(TagKeys.Shared) is { } text and not TagSyntax.Skip ? text : "";
            bool isInline = gorm.Has("EMBEDDED") || tags.AnyHas(TagFlags.Inline);

            // gorm takes a struct, or a list of them, for rows of another table.
            bool isRelation = gorm.IsRelation || (hasGorm && !isInline && !IsStored(gorm) && GoZeros.HoldsStructs(member.Type));
            string own = gorm["COLUMN"] is { Length: > 0 } column ? TagSyntax.Quote(column) : shared;
            tags.Texts.AddRange([TagKeys.Db, gorm.IsSkipped || isRelation ? TagSyntax.Skip : own]);
        }

        tags.Imply(TagKeys.Db, member.HasNoPolicy(type) ? ColumnOf(member.Name) : null, OptionsOf(gorm) + Habits.Gorm.Spell());
    }

    private static string OptionsOf(GormTag gorm)
    {
        string options = "";
        if (gorm["EMBEDDEDPREFIX"] is { Length: > 0 } prefix)
            options += $",{TagSyntax.Prefix}:{TagSyntax.Quote(prefix)}";
        if (gorm["TYPE"] is { Length: > 0 } type && !GeneralTypes.Contains(type.ToUpperInvariant()))
            options += $",{TagSyntax.Type}:{TagSyntax.Quote(type)}";
        if (string.Equals(gorm.Serializer, "json", StringComparison.OrdinalIgnoreCase))
            options += Habits.Json.Spell();

        return options;
    }

    private static bool IsStored(GormTag gorm) => gorm.Serializer is not null || gorm.Has("TYPE");
}
