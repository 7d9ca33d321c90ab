using System.Text.RegularExpressions;
using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>Checks how one tag is written: its name, and each option alone and beside the others.</summary>
internal sealed class OptionChecks(Member member, WrittenTag tag, Problems problems)
{
    private const TagFlags XmlPlaces = TagFlags.Attr | TagFlags.CharData | TagFlags.CData | TagFlags.InnerXml | TagFlags.Comment;

    internal static readonly string[] WithValue =
        [TagSyntax.Alias, TagSyntax.Prefix, TagSyntax.Format, TagSyntax.Type, .. WireOptionFit.Names, .. EnvOptionFit.WithValue];

    internal static readonly string[] Options =
    [
        .. Enum.GetNames(typeof(TagFlags)).Skip(1).Select(name => name.ToLowerInvariant()), "flatten", "embed", "squash",
        .. WithValue,
    ];

    /// <summary>The options that are unlikely names. Others, such as <c>key</c> and <c>comment</c>, are ordinary ones.</summary>
    private static readonly string[] NoNames =
        ["omitempty", "omitzero", "omitnested", "inline", "squash", "flatten", "chardata", "innerxml"];

    private static readonly string[] NoPrefixes = [$"{TagSyntax.Alias}:", $"{TagSyntax.Prefix}:", $"{TagSyntax.Format}:"];

    private static readonly (TagFlags One, TagFlags Other)[] Contradictions =
    [
        (TagFlags.Required, TagFlags.OmitEmpty | TagFlags.OmitZero),
        (TagFlags.Inline, TagFlags.String | TagFlags.OmitNested | XmlPlaces),
        (TagFlags.ZigZag, TagFlags.Fixed),
        (XmlPlaces, XmlPlaces),
        (TagFlags.Any, (XmlPlaces & ~TagFlags.Attr) | TagFlags.Inline),
        (TagFlags.ElementName, XmlPlaces | TagFlags.Any | TagFlags.Inline),
    ];

    private static readonly Regex GoPair = new("^\\s*\\w+:\"");

    private readonly string key = TagKeys.Canonical(tag.Key);
    private readonly List<TagPart> earlier = [];

    public void Check()
    {
        if (tag.Pair is null && key is not (TagKeys.Doc or TagKeys.Default) && tag.Text.IndexOf('"') >= 0
            && GoPair.IsMatch(tag.Text))
        {
            problems.RemoveAll(problem => problem.Span?.Tag == tag);
            problems.Add(ProblemKind.GoTagInTag, tag.Whole, "This is a Go tag; paste it into [StructTag] instead");
            return;
        }

        if (tag.Key == TagKeys.Gorm || !(key == TagKeys.Shared || TagKeys.Formats.Contains(key)))
            return;

        List<TagPart> parts = TagSyntax.Split(tag.Text);
        CheckName(parts[0]);
        foreach (TagPart option in parts.Skip(1).Where(part => part.Length > 0))
        {
            if (CheckSpaces(option) && CheckSpelling(option) && CheckBesideEarlier(option)
                && OptionFit.Flaw(option, parts, key, member) is var (kind, flaw))
            {
                problems.Add(
                    kind,
                    tag.At(option),
                    flaw,
                    kind == ProblemKind.UnfitOption && option.Name == "omitempty"
                        && flaw.EndsWith("'omitzero'", StringComparison.Ordinal) ? "omitzero" : null);
            }

            earlier.Add(option);
        }
    }

    private void CheckName(TagPart name)
    {
        bool isOption = NoNames.Contains(name.Name)
            || Array.Exists(NoPrefixes, prefix => name.Name.StartsWith(prefix, StringComparison.Ordinal));
        if (CheckSpaces(name) && isOption && !name.Name.Equals(member.Name, StringComparison.OrdinalIgnoreCase)
            && tag.Text[0] != '\'')
        {
            problems.Add(
                ProblemKind.OptionAsName, tag.At(name),
                $"'{name.Name}' is in the place of the name; write ',{name.Name}' to use it as an option", "," + name.Name);
        }
    }

    private bool CheckSpaces(TagPart part)
    {
        string text = tag.Text.Substring(part.Start, part.Length);
        int leading =
            text.Length - text.TrimStart().Length, trailing = text.Trim().Length == 0 ? 0 : text.Length - text.TrimEnd().Length;
        if (leading > 0)
        {
            problems.Add(
                ProblemKind.SpaceInTag,
                new TagSpan(tag, part.Start, leading),
                "A space here would be part of the word; remove it",
                "");
        }

        if (trailing > 0)
        {
            problems.Add(
                ProblemKind.SpaceInTag,
                new TagSpan(tag, part.Start + part.Length - trailing, trailing),
                "A space here would be part of the word; remove it",
                "");
        }

        return leading + trailing == 0;
    }

    private bool CheckSpelling(TagPart option)
    {
        bool isFlag = TagSyntax.FlagOf(option.Name) != TagFlags.None, takesValue = WithValue.Contains(option.Name);
        if (isFlag ? option.Value is null : takesValue && option.Value is { Length: > 0 })
            return true;

        if (isFlag || takesValue)
        {
            problems.Add(
                ProblemKind.UnknownOption,
                tag.At(option),
                isFlag ? $"'{option.Name}' takes no value" : $"'{option.Name}' needs a value after a colon",
                isFlag ? option.Name : null);
            return false;
        }

        // People write alias=old, as they would in a rule.
        string[] halves = option.Name.Split(['='], 2);
        string? nearest = halves.Length == 2 && WithValue.Contains(halves[0])
            ? string.Join(":", halves)
            : NearestName.Find(option.Name, Options);
        problems.Add(
            ProblemKind.UnknownOption,
            option.Name.Length == 0 || option.Value is null ? tag.At(option) : new TagSpan(tag, option.Start, option.Name.Length),
            $"There is no option '{option.Name}'; " + (nearest is null ? "remove it" : $"write '{nearest}'"),
            nearest);
        return false;
    }

    private bool CheckBesideEarlier(TagPart option)
    {
        TagFlags flag = TagSyntax.FlagOf(option.Name);
        if (earlier.Exists(other => flag != TagFlags.None
            ? TagSyntax.FlagOf(other.Name) == flag
            : other.Name == option.Name && (option.Name != TagSyntax.Alias || other.Value == option.Value)))
        {
            problems.Add(
                ProblemKind.RepeatedOption,
                new TagSpan(tag, option.Start - 1, option.Length + 1),
                $"'{option.Name}' is repeated; remove it",
                "");
            return false;
        }

        TagPart? opposite = earlier.Find(other =>
            Contradict(flag, TagSyntax.FlagOf(other.Name)) || Contradict(TagSyntax.FlagOf(other.Name), flag));
        if (opposite is not null)
        {
            problems.Add(
                ProblemKind.ContradictoryOptions,
                tag.At(option),
                $"'{option.Name}' contradicts '{opposite.Name}'; remove one of the two");
        }

        return opposite is null;
    }

    private static bool Contradict(TagFlags one, TagFlags other) =>
        Array.Exists(Contradictions, pair => (pair.One & one) != 0 && (pair.Other & other) != 0);
}
