using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>One key's text, and where it was written.</summary>
/// <param name="Key">The key, as in a Go tag.</param>
/// <param name="Text">The text.</param>
/// <param name="Attribute">The attribute that holds it.</param>
/// <param name="Argument">The named argument, or null for the first one.</param>
/// <param name="Pair">Its place within a Go tag.</param>
internal sealed record WrittenTag(
    string Key, string Text, AttributeData Attribute, string? Argument = null, GoTagPair? Pair = null)
{
    public TagSpan Whole => new(this, 0, Text.Length);

    public TagSpan At(TagPart part) => new(this, part.Start, part.Length);
}

/// <summary>All that the attributes say about one member. What is declared nearer wins, key by key.</summary>
internal sealed class MemberTags
{
    private static readonly Dictionary<string, string> KeysOfArguments = new[]
    {
        "Json", "Xml", "Yaml", "Toml", "MsgPack", "Csv", "Map", "Db", "Proto", "Gob", "Env", "Validate", "Default", "Doc",
    }.ToDictionary(name => name, name => name.ToLowerInvariant());

    /// <param name="holders">The member, and then each symbol from which it inherits tags.</param>
    public MemberTags(IReadOnlyList<ISymbol> holders)
    {
        foreach (ISymbol holder in holders)
        {
            if (holder.FindAttribute(AttributeNames.Tag) is { } tag)
                AddTag(tag);
            if (holder.FindAttribute(AttributeNames.StructTag) is { } goTag && goTag.Positional(0) is string text)
                AddPairs(goTag, text);
        }

        foreach (WrittenTag tag in Written)
        {
            Texts.Add(tag.Key);
            Texts.Add(tag.Text);
        }

        if (Find(TagKeys.Required)?.Text == "true")
            Traits |= MemberTraits.Required;

        JsonAttributes.Apply(this, holders);
    }

    public List<WrittenTag> Written { get; } = [];

    /// <summary>The keys and texts in turn, with those that System.Text.Json's attributes stand for.</summary>
    public List<string> Texts { get; } = [];

    public MemberTraits Traits { get; set; }

    /// <summary>Whether an attribute shows that a non-public setter is meant to be used.</summary>
    public bool OptsIn { get; set; }

    public string? Message { get; private set; }

    public AttributeData? ConverterAttribute { get; private set; }

    /// <summary>Whether no format takes the member.</summary>
    public bool IsHidden => Texts.Contains(TagSyntax.Skip) && Text(TagKeys.Shared) == TagSyntax.Skip
        && Enumerable.Range(0, Texts.Count / 2).All(pair =>
            Texts[(pair * 2) + 1] == TagSyntax.Skip || !TagKeys.Formats.Contains(TagKeys.Canonical(Texts[pair * 2])));

    public WrittenTag? Find(string key)
    {
        foreach (WrittenTag tag in Written)
        {
            if (tag.Key == key)
                return tag;
        }

        return null;
    }

    public string? Text(string key) => ResolvedTag.IndexOf(key, [.. Texts]) is >= 0 and int index ? Texts[index + 1] : null;

    public bool AnyHas(TagFlags flags) =>
        Written.Exists(tag => tag.Text.Contains(',') && ResolvedTag.For(tag.Key, "", "", [tag.Key, tag.Text]).Has(flags));

    private void AddTag(AttributeData attribute)
    {
        OptsIn = true;
        if (attribute.Positional(0) is string shared)
            Add(new WrittenTag(TagKeys.Shared, shared, attribute));

        foreach (KeyValuePair<string, TypedConstant> argument in attribute.NamedArguments)
        {
            if (KeysOfArguments.TryGetValue(argument.Key, out string key) && attribute.Named(argument.Key) is string text)
                Add(new WrittenTag(key, text, attribute, argument.Key));
        }

        Traits |= attribute.Named("Secret") is true ? MemberTraits.Secret : 0;
        Message ??= attribute.Named("Message") as string;
        ConverterAttribute ??= attribute.Named("Converter") is ITypeSymbol ? attribute : null;
    }

    private void AddPairs(AttributeData attribute, string text)
    {
        OptsIn = true;
        foreach (GoTagPair pair in new GoTagSyntax(text).Pairs)
            Add(new WrittenTag(pair.Key, pair.Value, attribute, null, pair));
    }

    private void Add(WrittenTag tag)
    {
        if (Find(tag.Key) is null)
            Written.Add(tag);
    }
}
