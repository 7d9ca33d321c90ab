namespace TagGen.Tags;

/// <summary>What a member's tags mean for one key. The analyzer and the runtime both decide through this class.</summary>
internal sealed class ResolvedTag
{
    public string Name = "";
    public bool IsSkipped;
    public TagFlags Flags;
    public Habits Habits;
    public string[] Aliases = [];
    public string Prefix = "";

    /// <summary>The value of <c>format:</c>.</summary>
    public string? Format;

    /// <summary>The value of <c>separator:</c>: what is between the items in one variable.</summary>
    public string? Separator;

    /// <summary>The value of <c>keyseparator:</c>: what is between a key and its value there.</summary>
    public string? KeySeparator;

    /// <summary>The value of <c>length:</c>: how many elements a fixed array has.</summary>
    public int? Length;

    /// <summary>The value of <c>keys:</c>: the option that applies to a dictionary's keys.</summary>
    public TagFlags KeyFlags;

    /// <summary>The value of <c>oneof:</c>, which the members that exclude each other share.</summary>
    public string? Oneof;

    /// <summary>The value of <c>default:</c>: what an absent field stands for, where that would be zero.</summary>
    public string? Default;

    /// <summary>The value of <c>type:</c>: the SQL type of a column.</summary>
    public string? ColumnType;

    /// <summary>The key of the tag that serves, or null when the member has none for this format.</summary>
    public string? SourceKey;

    /// <summary>Whether it is inline by an option of the call, and not by its tag.</summary>
    public bool IsFlattened { get; set; }

    /// <param name="key">The format's key.</param>
    /// <param name="memberName">The name in C#.</param>
    /// <param name="policyName">The name under the type's naming policy.</param>
    /// <param name="tags">The member's keys and texts, in turn.</param>
    public static ResolvedTag For(string key, string memberName, string policyName, string[] tags)
    {
        var tag = new ResolvedTag { Name = DefaultName(key, memberName, policyName) };
        int shared = IndexOf(TagKeys.Shared, tags);
        int own = IndexOf(key, tags);
        bool served = TagKeys.IsServedByShared(key);
        if (shared >= 0 && own < 0 && (served || tags[shared + 1] == TagSyntax.Skip))
            tag.Apply(tags[shared], tags[shared + 1]);
        else if (shared >= 0 && served && tags[shared + 1] != TagSyntax.Skip)
            tag.Rename(TagSyntax.Split(tags[shared + 1])[0].Name);

        // A gorm tag beside a db tag still tells the keys.
        if (own >= 0 && tags[own] == TagKeys.Db && IndexOf(TagKeys.Gorm, tags) is >= 0 and int gorm)
            tag.Flags |= For(TagKeys.Db, memberName, policyName, [TagKeys.Gorm, tags[gorm + 1]]).Flags;
        if (own >= 0)
            tag.Apply(tags[own], tags[own + 1]);

        return tag;
    }

    /// <summary>The index of the key that serves as <paramref name="key"/>; its own spelling wins over a synonym.</summary>
    public static int IndexOf(string key, string[] tags)
    {
        int synonym = -1;
        for (int i = 0; i < tags.Length; i += 2)
        {
            if (tags[i] == key)
                return i;
            if (synonym < 0 && TagKeys.Canonical(tags[i]) == key)
                synonym = i;
        }

        return synonym;
    }

    public bool Has(TagFlags flags) => (Flags & flags) != 0;

    public bool Has(Habits habits) => (Habits & habits) != 0;

    private static string DefaultName(string key, string memberName, string policyName) => key switch
    {
        TagKeys.Gob => memberName,
        TagKeys.Env => NameWords.Join(memberName, '_').ToUpperInvariant(),
        TagKeys.Proto => "",
        _ => policyName,
    };

    private void Rename(string name)
    {
        if (name.Length > 0)
            Name = name;
    }

    private void Apply(string key, string text)
    {
        SourceKey = key;
        if (text == TagSyntax.Skip)
            IsSkipped = true;
        else if (key == TagKeys.Gorm)
            ApplyGorm(text);
        else
            ApplyOptions(TagSyntax.Split(text));
    }

    private void ApplyOptions(List<TagPart> parts)
    {
        Rename(parts[0].Name);
        for (int i = 1; i < parts.Count; i++)
        {
            TagPart option = parts[i];
            if (option.Value is null)
                Flags |= TagSyntax.FlagOf(option.Name);
            else if (option.Name == TagSyntax.Alias)
                Aliases = [.. Aliases, option.Value];
            else if (option.Name == TagSyntax.Prefix)
                Prefix = option.Value;
            else if (option.Name == TagSyntax.Format)
                Format = option.Value;
            else if (option.Name == HabitSyntax.Option)
                Habits |= HabitSyntax.Parse(option.Value);
            else if (option.Name == TagSyntax.Type)
                ColumnType = option.Value;
            else if (option.Name == TagSyntax.Separator)
                Separator = option.Value;
            else if (option.Name == TagSyntax.KeySeparator)
                KeySeparator = option.Value;
            else if (option.Name == TagSyntax.Length)
                Length = TagSyntax.CountIn(option.Value);
            else if (option.Name == TagSyntax.Keys)
                KeyFlags = TagSyntax.FlagOf(option.Value);
            else if (option.Name == TagSyntax.Oneof)
                Oneof = option.Value;
            else if (option.Name == TagSyntax.Default)
                Default = option.Value;
        }
    }

    private void ApplyGorm(string text)
    {
        var gorm = new GormTag(text);
        IsSkipped = gorm.IsSkipped;
        Rename(gorm["COLUMN"] ?? "");
        Prefix = gorm["EMBEDDEDPREFIX"] ?? "";
        if (gorm.IsKey)
            Flags |= TagFlags.Key;
        if (gorm.IsOn("AUTOINCREMENT"))
            Flags |= TagFlags.Generated;
        if (gorm.Has("EMBEDDED"))
            Flags |= TagFlags.Inline;
    }
}
