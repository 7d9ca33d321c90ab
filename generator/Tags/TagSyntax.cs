using System.Globalization;

namespace TagGen.Tags;

/// <summary>One comma-separated piece of a tag, and where it stands in the text.</summary>
internal sealed class TagPart(string name, string? value, int start, int length)
{
    public readonly string Name = name;

    /// <summary>What follows the colon, without its quotes; null when there is no colon.</summary>
    public readonly string? Value = value;

    public readonly int Start = start;
    public readonly int Length = length;
}

/// <summary>The grammar of <c>name,option,option:value</c>. It accepts any text; the analyzer judges it.</summary>
internal static class TagSyntax
{
    public const string Skip = "-";
    public const string Alias = "alias";
    public const string Prefix = "prefix";
    public const string Format = "format";
    public const string Type = "type";
    public const string Separator = "separator";
    public const string KeySeparator = "keyseparator";
    public const string Length = "length";
    public const string Keys = "keys";
    public const string Oneof = "oneof";
    public const string Default = "default";

    /// <summary>Splits a tag. The first part is the name, which may be empty.</summary>
    public static List<TagPart> Split(string text)
    {
        var parts = new List<TagPart>();
        for (int start = 0; start <= text.Length;)
        {
            int colon = parts.Count == 0 ? -1 : ColonBeforeComma(text, start);
            int valueStart = colon < 0 ? start : colon + 1;
            int end = EndOfValue(text, valueStart);
            string value = Unquote(text.Substring(valueStart, end - valueStart));
            parts.Add(colon < 0
                ? new TagPart(value, null, start, end - start)
                : new TagPart(text.Substring(start, colon - start), value, start, end - start));
            start = end + 1;
        }

        return parts;
    }

    public static TagFlags FlagOf(string option) => option switch
    {
        "omitempty" => TagFlags.OmitEmpty,
        "omitzero" => TagFlags.OmitZero,
        "string" => TagFlags.String,
        "inline" or "flatten" or "embed" or "squash" or "remain" => TagFlags.Inline,
        "required" => TagFlags.Required,
        "fallback" => TagFlags.Fallback,
        "omitnested" => TagFlags.OmitNested,
        "attr" => TagFlags.Attr,
        "chardata" => TagFlags.CharData,
        "cdata" => TagFlags.CData,
        "innerxml" => TagFlags.InnerXml,
        "comment" => TagFlags.Comment,
        "any" => TagFlags.Any,
        "elementname" => TagFlags.ElementName,
        "flow" => TagFlags.Flow,
        "octal" => TagFlags.Octal,
        "notEmpty" or "notempty" => TagFlags.NotEmpty,
        "file" => TagFlags.File,
        "expand" => TagFlags.Expand,
        "unprefixed" => TagFlags.Unprefixed,
        "zigzag" => TagFlags.ZigZag,
        "fixed" => TagFlags.Fixed,
        "unpacked" => TagFlags.Unpacked,
        "key" => TagFlags.Key,
        "generated" => TagFlags.Generated,
        "array" => TagFlags.Array,
        "jsonb" => TagFlags.Jsonb,
        "unknown" => TagFlags.Unknown,
        _ => TagFlags.None,
    };

    /// <summary>The number from 1 that a text is, or null.</summary>
    public static int? CountIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0 ? count : null;

    /// <summary>Spells any name so that <see cref="Split"/> reads it back as a name.</summary>
    public static string Quote(string name) =>
        name == Skip || name.Contains(',') || name.Contains('\'') ? "'" + name.Replace("'", "''") + "'" : name;

    private static int ColonBeforeComma(string text, int start)
    {
        for (int i = start; i < text.Length && text[i] != ','; i++)
        {
            if (text[i] == ':')
                return i;
        }

        return -1;
    }

    private static int EndOfValue(string text, int start)
    {
        bool mayQuote = start < text.Length && text[start] == '\'';
        bool quoted = false;
        for (int i = start; i < text.Length; i++)
        {
            if (mayQuote && text[i] == '\'')
                quoted = !quoted;
            else if (text[i] == ',' && !quoted)
                return i;
        }

        return text.Length;
    }

    private static string Unquote(string text) =>
        text.Length >= 2 && text[0] == '\'' && text[text.Length - 1] == '\''
            ? text.Substring(1, text.Length - 2).Replace("''", "'")
            : text;
}
