namespace TagGen.Formats.Yaml;

/// <summary>YAML allows tabs on empty lines and before comments, where editors leave them, but the parser does not.</summary>
internal static class StrayTabs
{
    /// <summary>Turns them into spaces, except on lines that could belong to a block scalar, where a tab is text.</summary>
    public static void Blank(Span<byte> document)
    {
        // Lines that are indented further than this may be within a block scalar.
        int headerIndent = int.MaxValue;
        for (int end = document.LastIndexOf((byte)'\t'), start = 0, length; start <= end; start += length + 1)
        {
            length = document[start..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int found ? found : document.Length - start;
            Span<byte> line = document.Slice(start, length);
            ReadOnlySpan<byte> content = ((ReadOnlySpan<byte>)line).TrimStart(" \t"u8);
            int indent = length - line.TrimStart((byte)' ').Length;
            if (content is [] or [(byte)'#', ..])
            {
                if (headerIndent == int.MaxValue)
                    line[..^content.Length].Fill((byte)' ');

                continue;
            }

            headerIndent = indent > headerIndent ? headerIndent : int.MaxValue;
            if (content.ContainsAny((byte)'|', (byte)'>'))
                headerIndent = Math.Min(headerIndent, HasNoParentOnItsLine(content) ? -1 : indent);
        }
    }

    private static bool HasNoParentOnItsLine(ReadOnlySpan<byte> content) =>
        "|>!&"u8.Contains(content[0]) || content.StartsWith("---"u8);
}
