using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The option <c>embed</c> stands for an embedded struct. Go's libraries differ in when they lift its members.</summary>
internal static class GoEmbedding
{
    /// <summary>These lift an embedded struct's members unless its tag gives it a name.</summary>
    private static readonly string[] LiftedUnlessNamed =
        [TagKeys.Json, TagKeys.Xml, TagKeys.Toml, TagKeys.MsgPack, TagKeys.Csv, TagKeys.Db, .. GoKeys.Forms];

    private static readonly string[] AlwaysLifted = [TagKeys.Xml, TagKeys.Env];

    /// <summary>These lift it only if its tag says <c>inline</c>, <c>squash</c> or <c>flatten</c>.</summary>
    private static readonly string[] LiftedOnRequest = [TagKeys.Yaml, TagKeys.Map];

    public static void Translate(Member member)
    {
        MemberTags tags = member.Tags;
        List<TagPart> options = [.. TagSyntax.Split(tags.Find(TagKeys.Shared)?.Text ?? "").Skip(1)];
        if (!options.Exists(option => TagSyntax.FlagOf(option.Name) == TagFlags.Inline) || !GoZeros.IsStruct(member.Type))
            return;

        // A format's own tag would otherwise take the place of the shared one, as json:"" and json:",omitempty" do.
        foreach (string key in LiftedUnlessNamed.Where(key => tags.Find(key) is { Pair: not null, Text: [] or [',', ..] }))
            tags.Imply(key, null, ",inline");

        if (!options.Exists(option => option.Name == "embed"))
            return;

        foreach (string key in AlwaysLifted)
            tags.Imply(key, null, ",inline");
        foreach (string key in LiftedOnRequest.Where(key => tags.Text(key) is null))
            tags.Set(key, "");
    }
}
