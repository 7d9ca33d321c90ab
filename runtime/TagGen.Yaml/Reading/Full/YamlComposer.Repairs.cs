using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// What the parser would misread without a word is put right here, or refused.
internal ref partial struct YamlComposer
{
    /// <summary>Gives the true text of a plain scalar that is not empty.</summary>
    private readonly string Mend(string text, int start)
    {
        if (text.Contains('*') && text.Split(' ', '\t', '\n').Any(word => word is ['*', .., ':']))
            tree.Fail("text in which a word starts with '*' and ends with ':' needs quotes", start, new(Parent));
        if (open.Count > 0 && HasLostColon(tree.Source[..start]))
            text = ":" + text;

        // The colon of "{key:}" is no part of the key.
        bool hasKeptColon = text[^1] == ':' && IsAtKey && Innermost.IsFlow && tree.Source[contentEnd..] is [(byte)'}', ..];
        return hasKeptColon ? text[..^1] : text;
    }

    // After quotes or brackets, the first colon of "::1" is dropped as if it ended a key, as it does in {"a":b}.
    private readonly bool HasLostColon(ReadOnlySpan<byte> before)
    {
        bool mayFollowKey = Innermost.IsFlow && tree[Parent].Kind == ValueKind.Map && !IsAtKey;
        return before is [.., (byte)':'] && (!mayFollowKey || before[..^1].TrimEnd(" \t\r\n"u8) is [.., (byte)':']);
    }

    /// <summary>Finds the plain keys that are valid YAML, but hardly what their author meant.</summary>
    private readonly void CheckKey(int key)
    {
        int start = tree[key].Offset;
        ReadOnlySpan<byte> text = tree.TextOf(key);
        if (OddSpaces.NameOfFirst(text) is not null)
        {
            // Earlier releases wrote a dictionary's key with any of the others unquoted, but never after a blank value.
            const string OddIndent = "YAML is indented with plain spaces only";
            if (text.StartsWith("\u00A0"u8) || tree[tree.ChildrenOf(Parent).Last].IsBlank)
                tree.Fail(OddIndent, start, new(Parent));
            else
                tree.Doubt(key, OddIndent + tree.HintAt(start));
        }
        else if (Innermost.IsFlow && Spelling.LacksSpaceAfterColon(text)
            && tree.Source[contentEnd..].TrimStart(" \t\r\n"u8) is [(byte)',' or (byte)'}', ..])
        {
            tree.Doubt(key, Spelling.ColonNeedsSpace);
        }
    }

    private readonly void RefuseTabBefore(int block)
    {
        if (tree.Source[..tree[block].Offset].TrimEnd((byte)' ') is [.., (byte)'\t'])
            tree.Fail(YamlEvents.TabIndents, tree[block].Offset, new(block));
    }
}
