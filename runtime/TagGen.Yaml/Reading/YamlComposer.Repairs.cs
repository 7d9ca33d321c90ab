using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// What the parser would misread without a word is put right here, or refused.
internal sealed partial class YamlComposer
{
    /// <summary>Gives the true text of a plain scalar that is not empty.</summary>
    private string Mend(string text, int start)
    {
        if (text.Contains('*') && text.Split(' ', '\t', '\n').Any(word => word is ['*', .., ':']))
            tree.Fail("text in which a word starts with '*' and ends with ':' needs quotes", start, Parent);
        if (tree.Source[start..].StartsWith("\u00A0"u8) && IsAtKey)
            tree.Fail("YAML is indented with plain spaces only", start, Parent);
        if (open.Count > 0 && HasLostColon(tree.Source[..start]))
            text = ":" + text;

        // The colon of "{key:}" is no part of the key.
        bool hasKeptColon = text[^1] == ':' && IsAtKey && Innermost.IsFlow && tree.Source[contentEnd..] is [(byte)'}', ..];
        return hasKeptColon ? text[..^1] : text;
    }

    // After quotes or brackets, the first colon of "::1" is dropped as if it ended a key, as it does in {"a":b}.
    private bool HasLostColon(ReadOnlySpan<byte> before)
    {
        bool mayFollowKey = Innermost.IsFlow && tree[Parent].Kind == ValueKind.Map && !IsAtKey;
        return before is [.., (byte)':'] && (!mayFollowKey || before[..^1].TrimEnd(" \t\r\n"u8) is [.., (byte)':']);
    }

    private void RefuseTabBefore(int block)
    {
        if (tree.Source[..tree[block].Offset].TrimEnd((byte)' ') is [.., (byte)'\t'])
            tree.Fail(YamlEvents.TabIndents, tree[block].Offset, block);
    }
}
