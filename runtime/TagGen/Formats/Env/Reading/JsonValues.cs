using System.Text;
using System.Text.Json;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Turns a JSON list or object in a variable into one variable for each of its items, one level at a time.</summary>
internal static class JsonValues
{
    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>Whether a text starts and ends as a JSON list or object does, and not as <c>[::1]</c> or <c>{name}</c>.</summary>
    public static bool LooksLike(ReadOnlySpan<byte> text, bool isList)
    {
        if (text is not [(byte)'[' or (byte)'{' or <= (byte)' ', _, ..])
            return false;

        text = text[Ascii.Trim(text)];
        if (isList ? text is not [(byte)'[', .., (byte)']'] : text is not [(byte)'{', .., (byte)'}'])
            return false;

        ReadOnlySpan<byte> inner = text[1..^1];
        inner = inner[Ascii.Trim(inner)];
        return inner is [] or [(byte)'"' or (byte)'\'', ..]
            || (isList && "-0123456789tfn[{"u8.Contains(inner[0]) && IsValid(text));
    }

    /// <summary>Whether the text is one JSON value, all of whose strings are text.</summary>
    public static bool IsValid(ReadOnlySpan<byte> json)
    {
        try
        {
            // Only an escape can give half of a surrogate pair, and the reader notices that only when it decodes one.
            for (var reader = new Utf8JsonReader(json); reader.Read();)
                _ = reader.ValueIsEscaped && reader.ValueSpan.IndexOf(@"\u"u8) >= 0 ? reader.GetString() : null;

            return true;
        }
        catch (Exception refusal) when (refusal is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>Adds the properties of a valid object to the set.</summary>
    public static void AddProperties(VariableSet variables, VariableEntry whole)
    {
        var reader = new Utf8JsonReader(variables.TextOf(whole.Value));
        reader.Read();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            TextRange name = StoreString(variables, reader);
            reader.Read();
            variables.Add(TakeItem(variables, ref reader, whole) with { Name = name });
        }
    }

    /// <summary>
    /// Adds the next element of a valid list, or gives -1 at its end. The value of <paramref name="cursor"/> is what is left of
    /// the list, from a comma or a bracket on.
    /// </summary>
    public static int AddElement(VariableSet variables, int cursor)
    {
        VariableEntry left = variables[cursor];
        ReadOnlySpan<byte> text = variables.TextOf(left.Value).TrimStart(Blanks);
        if (text[0] == ']' || text[1..].TrimStart(Blanks)[0] == ']')
            return -1;

        left.Value = VariableSet.Slice(left.Value, left.Value.Length - text.Length + 1, text.Length - 1);
        var reader = new Utf8JsonReader(text[1..]);
        reader.Read();
        VariableEntry element = TakeItem(variables, ref reader, left);
        int length = (int)reader.BytesConsumed;
        variables[cursor].Value = VariableSet.Slice(left.Value, length, left.Value.Length - length);
        return variables.Add(element);
    }

    /// <summary>The name in this layout of the member that JSON calls <paramref name="key"/>, or null.</summary>
    public static byte[]? NameOfMember(Layout layout, ReadOnlySpan<byte> key, bool caseSensitive)
    {
        MemberEntry? member = layout.Type.Root(FormatProfile.Neutral).Layout.Names.Find(key, caseSensitive)?.Member;
        foreach (MemberNames.MemberName name in MemberNames.Of(layout).All)
        {
            if (name.Field.Member == member)
                return name.Text;
        }

        return null;
    }

    private static VariableEntry TakeItem(VariableSet variables, scoped ref Utf8JsonReader reader, VariableEntry whole)
    {
        ValueKind kind = KindOf(reader);
        return new VariableEntry
        {
            Origin = whole.Origin,
            JsonKind = kind,
            Traits = kind == ValueKind.String ? VariableTraits.FromJson | VariableTraits.Quoted : VariableTraits.FromJson,
            Value = TakeValue(variables, ref reader, whole.Value),
        };
    }

    private static ValueKind KindOf(scoped in Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.StartArray => ValueKind.List,
        JsonTokenType.StartObject => ValueKind.Map,
        JsonTokenType.True or JsonTokenType.False => ValueKind.Boolean,
        JsonTokenType.Null => ValueKind.Null,
        JsonTokenType.Number when reader.ValueSpan.ContainsAny(".eE"u8) => ValueKind.Double,
        JsonTokenType.Number => Spelling.KindOfInteger(reader.ValueSpan),
        _ => ValueKind.String,
    };

    private static TextRange TakeValue(VariableSet variables, scoped ref Utf8JsonReader reader, TextRange json)
    {
        if (reader.TokenType is JsonTokenType.String or JsonTokenType.Null)
            return reader.TokenType == JsonTokenType.Null ? default : StoreString(variables, reader);

        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        return VariableSet.Slice(json, start, (int)reader.BytesConsumed - start);
    }

    private static TextRange StoreString(VariableSet variables, scoped in Utf8JsonReader reader)
    {
        int start = variables.StoredLength;
        variables.Advance(reader.CopyString(variables.Reserve(reader.ValueSpan.Length)));
        return variables.StoredSince(start);
    }
}
