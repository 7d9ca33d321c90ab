using System.Text;
using System.Text.Json;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Turns a JSON list or object in a variable into one variable for each of its items, one level at a time.</summary>
internal static class JsonValues
{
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
        return inner is [] or [(byte)'"' or (byte)'\'', ..] || (isList && "-0123456789tfn[{"u8.Contains(inner[0]) && IsValid(text));
    }

    /// <summary>Adds the items to the set. False means that the text is not JSON.</summary>
    public static bool TryAddItems(VariableSet variables, int whole)
    {
        try
        {
            var reader = new Utf8JsonReader(variables.ValueOf(whole));
            reader.Read();
            while (reader.Read() && reader.CurrentDepth > 0)
            {
                var item = new VariableEntry { Origin = variables[whole].Origin, Traits = VariableTraits.FromJson };
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    item.Name = StoreString(variables, reader);
                    reader.Read();
                }

                item.JsonKind = KindOf(reader);
                item.Traits |= item.JsonKind == ValueKind.String ? VariableTraits.Quoted : 0;
                item.Value = TakeValue(variables, ref reader, variables[whole].Value);
                variables.Add(item);
            }

            return !reader.Read();
        }
        catch (Exception refusal) when (refusal is JsonException or InvalidOperationException)
        {
            return false;
        }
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

    private static bool IsValid(ReadOnlySpan<byte> json)
    {
        try
        {
            var reader = new Utf8JsonReader(json);
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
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
