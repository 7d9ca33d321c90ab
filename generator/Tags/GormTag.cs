namespace TagGen.Tags;

/// <summary>The grammar of gorm's <c>name;name:value</c>. It accepts any text; the analyzer judges it.</summary>
internal sealed class GormTag
{
    /// <summary>The settings in their order, with their names in upper case.</summary>
    public readonly List<TagPart> Settings = [];

    private static readonly string[] Relations = ["FOREIGNKEY", "REFERENCES", "MANY2MANY", "POLYMORPHIC", "BELONGSTO"];

    /// <param name="text">The settings.</param>
    /// <param name="separator">What stands between them, unless a backslash precedes it. Those of an index have commas.</param>
    public GormTag(string text, char separator = ';')
    {
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && (text[end] != separator || (end > 0 && text[end - 1] == '\\')))
                continue;

            string setting = text.Substring(start, end - start).Replace(@"\" + separator, separator.ToString());
            int colon = setting.IndexOf(':');
            string name = (colon < 0 ? setting : setting.Substring(0, colon)).Trim().ToUpperInvariant();
            if (name.Length > 0)
                Settings.Add(new TagPart(name, colon < 0 ? null : setting.Remove(0, colon + 1).Trim(), start, end - start));

            start = end + 1;
        }
    }

    public bool IsSkipped => Has("-") && !IsLeftOutOfTable;

    public bool IsLeftOutOfTable => Is("-", "migration");

    public bool IsKey => IsOn("PRIMARYKEY") || IsOn("PRIMARY_KEY");

    /// <summary>Whether the member stands for rows of another table.</summary>
    public bool IsRelation => Settings.Exists(setting => Array.IndexOf(Relations, setting.Name) >= 0);

    public bool IsRead => !Is("->", "false");

    public bool IsInserted => MayWrite("create");

    public bool IsUpdated => MayWrite("update");

    public string? Serializer => this["JSON"] is { } json ? (json.Length > 0 ? json : "json") : this["SERIALIZER"];

    /// <summary>The value of a setting: empty if it has none, and null if it is absent. The last one counts.</summary>
    public string? this[string name] => Settings.FindLast(setting => setting.Name == name) is { } last ? last.Value ?? "" : null;

    public bool Has(string name) => this[name] is not null;

    public bool IsOn(string name) => Has(name) && !Is(name, "false");

    public bool Is(string name, string value) => string.Equals(this[name], value, StringComparison.OrdinalIgnoreCase);

    private bool MayWrite(string action) =>
        this["<-"] is { } allowed ? allowed.Length == 0 || allowed.Contains(action) : !Has("->");
}
