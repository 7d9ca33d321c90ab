using TagGen.Tags;

namespace TagGen.Analyzers;

/// <summary>One line about each option, for an editor's list.</summary>
internal static class OptionHelp
{
    public static string For(string option) => option switch
    {
        TagSyntax.Alias => "Also reads this name",
        TagSyntax.Prefix => "Comes before the names of an inline member's members",
        TagSyntax.Format => "Sets how the value is written",
        TagSyntax.Length => "Makes bytes or a list a fixed array",
        TagSyntax.Keys => "Sets the encoding of a dictionary's integer keys",
        TagSyntax.Oneof => "Names the oneof that the member belongs to",
        TagSyntax.Default => "The value of an absent field, as in proto2",
        TagSyntax.Type => "Sets the column's SQL type",
        TagSyntax.Separator => "What separates the items in a variable",
        TagSyntax.KeySeparator => "What separates a key from its value in a variable",
        _ => For(TagSyntax.FlagOf(option)),
    };

    private static string For(TagFlags flag) => flag switch
    {
        TagFlags.OmitEmpty => "Leaves out null, false, 0, an empty string and an empty collection",
        TagFlags.OmitZero => "Leaves out the type's default",
        TagFlags.String => "Writes a number or bool in quotes, or a list as one string",
        TagFlags.Inline => "Lifts the members of a nested type into this one, or collects unknown keys",
        TagFlags.Required => "The key must be present",
        TagFlags.Fallback => "Unknown values are read as this one",
        TagFlags.OmitNested => "A map holds the value as it is",
        TagFlags.Attr => "Writes an XML attribute",
        TagFlags.CharData => "Writes the text of the XML element",
        TagFlags.CData => "Writes the text of the XML element as CDATA",
        TagFlags.InnerXml => "Holds the markup within the XML element",
        TagFlags.Comment => "Writes an XML comment",
        TagFlags.Flow => "Writes the value on one line",
        TagFlags.ZigZag => "Writes a sint32 or sint64",
        TagFlags.Fixed => "Writes an integer of fixed width",
        TagFlags.Unpacked => "Writes one field for each number of the list",
        TagFlags.Key => "The column is part of the primary key",
        TagFlags.Generated => "The database sets the column",
        TagFlags.Unknown => "Keeps the fields that no member has",
        TagFlags.Any => "Collects the XML elements or attributes that no member has",
        TagFlags.ElementName => "Holds the name of the XML element",
        TagFlags.Array => "The column is an array of the database",
        TagFlags.Jsonb => "The column holds the value as jsonb",
        TagFlags.NotEmpty => "The variable must be set and not empty",
        TagFlags.File => "The variable names a file that holds the value",
        TagFlags.Expand => "Replaces $NAME in the value by that variable",
        TagFlags.Unprefixed => "Also reads the variable without any prefix",
        TagFlags.Octal => "A YAML number with a leading zero is octal",
        _ => "",
    };
}
