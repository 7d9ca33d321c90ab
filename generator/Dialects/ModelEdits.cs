using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>The changes that dialects make to a finished model.</summary>
internal static class ModelEdits
{
    /// <summary>Gives the type a name in one format, unless <c>[Tagged]</c> names it, and further options.</summary>
    public static TypeModel WithTag(this TypeModel model, string key, string? name, string options = "")
    {
        List<string> texts = [.. model.Tags];
        string quoted = name is null || model.WireName is not null ? "" : TagSyntax.Quote(name);
        if (ResolvedTag.IndexOf(key, [.. texts]) is >= 0 and int index)
            texts[index + 1] += options;
        else
            texts.AddRange([key, quoted + options]);

        return model with { Tags = [.. texts] };
    }

    /// <summary>Gives a member a value for when it is absent.</summary>
    public static MemberModel WithFallback(this MemberModel model, string value) => model with
    {
        Fallback = value,
        Row = model.Row with { Traits = model.Row.Traits | MemberTraits.StartsSet },
    };
}
