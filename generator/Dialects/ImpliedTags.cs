using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Adds the tags that other libraries' attributes stand for. They go into the texts alone, and the user's own win.
/// </summary>
internal static class ImpliedTags
{
    /// <summary>Gives the member a name in one format, unless it has one, and further options.</summary>
    /// <param name="tags">The member's tags.</param>
    /// <param name="key">The format.</param>
    /// <param name="name">Any text, or null to keep the name.</param>
    /// <param name="options">Each after a comma, as in <c>,attr,omitzero</c>.</param>
    public static void Imply(this MemberTags tags, string key, string? name, string options = "")
    {
        if (tags.IsSkippedIn(key))
            return;

        string shared =
            TagKeys.IsServedByShared(key) && tags.Text(TagKeys.Shared) is { } text and not TagSyntax.Skip ? text : "";
        string own = tags.Text(key) ?? shared;
        string newName = name is null || HasName(own) || HasName(shared) ? "" : TagSyntax.Quote(name);

        // The last format counts, so the user's would lose to an implied one.
        bool hasFormat = TagSyntax.Split(own).Skip(1).Any(option => option.Name == TagSyntax.Format);
        IEnumerable<string> added = TagSyntax.Split(options).Skip(1)
            .Where(option => !hasFormat || option.Name != TagSyntax.Format)
            .Select(option => "," + options.Substring(option.Start, option.Length));
        string implied = newName + own + string.Concat(added);
        if (implied != own)
            tags.Set(key, implied);
    }

    /// <summary>Likewise, and the member takes part in that format although another library's attribute hides it.</summary>
    public static void Serve(this MemberTags tags, string key, string? name = null, string options = "")
    {
        string? shared = tags.Find(TagKeys.Shared)?.Text;
        if (tags.Text(key) is null && tags.Text(TagKeys.Shared) == TagSyntax.Skip && shared != TagSyntax.Skip)
            tags.Set(key, TagKeys.IsServedByShared(key) ? shared ?? "" : "");

        tags.Imply(key, name, options);
    }

    /// <summary>Takes back what another library's attributes implied for one format, unless they leave the member out.</summary>
    public static void ForgetImplied(this MemberTags tags, string key)
    {
        if (tags.Text(key) is not (null or TagSyntax.Skip))
            tags.Set(key, tags.Find(key)?.Text ?? tags.Find(TagKeys.Shared)?.Text ?? "");
    }

    /// <summary>Whether the user's own tag says how the value is written in a format.</summary>
    public static bool HasOwnStyle(this MemberTags tags, string key) =>
        ResolvedTag.For(key, "", "", [.. tags.Written.SelectMany(tag => new[] { tag.Key, tag.Text })]) is var own
        && (own.Format is not null || own.Has(TagFlags.String));

    /// <summary>Leaves the member out of one format, unless the user's tag names it there.</summary>
    public static void ImplySkip(this MemberTags tags, string key)
    {
        if (tags.Find(key) is null && !(TagKeys.IsServedByShared(key) && HasName(tags.Find(TagKeys.Shared)?.Text ?? "")))
            tags.Set(key, TagSyntax.Skip);
    }

    /// <summary>Hides the member from every format. Only a name of our own brings it back, not a mere option.</summary>
    public static void ImplyHidden(this MemberTags tags)
    {
        if (!HasName(tags.Text(TagKeys.Shared) ?? ""))
            tags.Texts.InsertRange(0, [TagKeys.Shared, TagSyntax.Skip]);
    }

    /// <summary>
    /// Hides the member, and takes back what other attributes implied for the format of the library that hides it.
    /// </summary>
    public static void ImplyHidden(this MemberTags tags, string key)
    {
        tags.ImplyHidden();
        tags.ImplySkip(key);
    }

    public static bool IsSkippedIn(this MemberTags tags, string key) =>
        (tags.Text(key) ?? tags.Text(TagKeys.Shared)) == TagSyntax.Skip;

    /// <summary>Sets or replaces the text that the runtime gets under a key.</summary>
    public static void Set(this MemberTags tags, string key, string text)
    {
        if (ResolvedTag.IndexOf(key, [.. tags.Texts]) is >= 0 and int index)
            tags.Texts[index + 1] = text;
        else
            tags.Texts.AddRange([key, text]);
    }

    private static bool HasName(string text) => TagSyntax.Split(text)[0].Name.Length > 0;
}
