using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks each setting of a gorm tag.</summary>
internal static class GormChecks
{
    private static readonly string[] AlwaysFollowed =
        ["-", "column", "primaryKey", "primary_key", "autoIncrement", "embedded", "embeddedPrefix"];

    private static readonly string[] FollowedByDialect =
    [
        "default", "type", "size", "precision", "scale", "not null", "notNull", "unique", "index", "uniqueIndex", "check",
        "comment", "->", "<-", "serializer", "json", "autoCreateTime", "autoUpdateTime", "foreignKey", "references", "many2many",
        "joinForeignKey", "joinReferences", "belongsTo", "polymorphic", "polymorphicValue", "polymorphicType", "polymorphicId",
    ];

    private static readonly string[] NotFollowed = ["constraint", "autoIncrementIncrement", "zeroValue"];

    /// <summary>gorm passes over this word, and what it says is the default.</summary>
    private static readonly string[] Idle = ["null"];

    private static readonly string[] IndexOptions =
    [
        "unique", "class", "type", "where", "expression", "sort", "collate", "priority", "composite", "length", "comment",
        "option",
    ];

    public static void Check(WrittenTag tag, List<Member> members, GoKeyChecks checks)
    {
        var gorm = new GormTag(tag.Text);
        foreach (TagPart setting in gorm.Settings)
        {
            string written = tag.Text.Substring(setting.Start, setting.Length).Split(':')[0];
            var name = new TagSpan(tag, setting.Start, written.Length);
            string what = $"gorm's '{written.Trim()}'";
            if (Lists(NotFollowed, setting))
                checks.NotFollowed(name, what, "write that SQL yourself");
            else if (Lists(FollowedByDialect, setting) && !checks.IsGo && !IsOurDefault(setting, gorm, checks.Member))
                checks.NeedDialect(name, what);
            else if (Lists(FollowedByDialect, setting))
                CheckValue(tag.At(setting), setting, gorm, checks);
            else if (!Lists(AlwaysFollowed, setting) && !Lists(Idle, setting))
                checks.Misspelt(name, $"gorm has no setting '{written.Trim()}'", Nearest(written));
            else if (setting.Name.StartsWith("PRIMARY", StringComparison.Ordinal) && IsCounted(gorm, checks.Member, members))
                checks.NeedDialect(name, "gorm's auto-increment of an integer key");
        }
    }

    private static bool Lists(string[] names, TagPart setting) => names.Contains(setting.Name, StringComparer.OrdinalIgnoreCase);

    private static string? Nearest(string written) =>
        NearestName.Find(written, AlwaysFollowed.Concat(FollowedByDialect).Concat(NotFollowed).Where(name => name.Length > 2));

    private static bool IsOurDefault(TagPart setting, GormTag gorm, Member member) => setting.Name switch
    {
        "NOT NULL" or "NOTNULL" => member.Shape.Kind is not (ValueKind.Nullable or ValueKind.Optional),
        "SERIALIZER" or "JSON" => IsJson(gorm) && !member.Shape.Present.IsScalar,
        _ => false,
    };

    private static bool IsJson(GormTag gorm) => string.Equals(gorm.Serializer, "json", StringComparison.OrdinalIgnoreCase);

    private static bool IsCounted(GormTag gorm, Member member, List<Member> members) =>
        gorm.IsKey && !gorm.Has("AUTOINCREMENT") && member.Shape.Present.Kind.IsInteger
        && !NameChecks.Resolve(member, TagKeys.Db).Has(TagFlags.Generated)
        && members.Count(other => NameChecks.Resolve(other, TagKeys.Db).Has(TagFlags.Key)) == 1;

    private static void CheckValue(TagSpan place, TagPart setting, GormTag gorm, GoKeyChecks checks)
    {
        switch (setting)
        {
            case { Name: "SERIALIZER" or "JSON" } when !IsJson(gorm) && !GoShapes.IsUnixTime(checks.Member):
                checks.NotFollowed(place, $"the serializer '{gorm.Serializer}'", "give the member a Converter");
                break;
            case { Name: "DEFAULT", Value: "(-)" }:
                checks.NotFollowed(place, "'default:(-)'", "make the column read-only with '->'");
                break;
            case { Name: "SIZE" or "PRECISION" or "SCALE" } when !int.TryParse(setting.Value, out _):
                checks.Misspelt(place, $"'{setting.Name.ToLowerInvariant()}' takes a whole number", null, "write one");
                break;
            case { Name: "<-", Value: { } allowed } when allowed.Split(',').Except(["create", "update", "false"]).Any():
                checks.Misspelt(place, $"'<-' has no permission '{allowed}'", null, "write create, update or false");
                break;
            case { Name: "INDEX" or "UNIQUEINDEX", Value: { } value } when value.Split([','], 2) is [_, var options]:
                new GormTag(options, ',').Settings.ForEach(option => CheckIndexOption(place, option, checks));
                break;
        }
    }

    // gorm too leaves out a length and a comment on SQLite and PostgreSQL.
    private static void CheckIndexOption(TagSpan place, TagPart option, GoKeyChecks checks)
    {
        string name = option.Name.ToLowerInvariant();
        if (!Lists(IndexOptions, option))
        {
            string advice = NearestName.Find(name, IndexOptions) is { } nearest ? $"write '{nearest}'" : "remove it";
            checks.Misspelt(place, $"An index has no option '{name}'", null, advice);
        }
        else if (name == "option" || (name == "class" && !"unique".Equals(option.Value, StringComparison.OrdinalIgnoreCase)))
        {
            checks.NotFollowed(place, $"the index's '{name}'", "write that SQL yourself");
        }
    }
}
