using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>Finds the documents by their markers alone, since no scalar can hold a line that starts with one.</summary>
/// <param name="skipsEmpty">Whether a document without content is no item.</param>
internal sealed class YamlSplitter(bool skipsEmpty) : ItemSplitter
{
    private int lineStart;
    private int scanned;
    private bool hasBegun;
    private bool hasContent;

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        while (lineStart < held.Length)
        {
            int next = held[scanned..].IndexOfAny((byte)'\n', (byte)'\r');
            scanned = next < 0 ? held.Length : scanned + next + 1;
            if (next < 0 && !isFinal)
                return Split.Wait;

            ReadOnlySpan<byte> line = held[lineStart..scanned];
            bool isStart = IsMarker(line, "---"u8), isEnd = IsMarker(line, "..."u8);
            if (isStart && hasBegun)
                return Cut(lineStart);
            if (hasBegun || line[0] != '%')
                hasContent |= line[(isStart || isEnd ? 3 : 0)..].TrimStart(" \t\r\n"u8) is not ([] or [(byte)'#', ..]);
            if (isEnd)
                return Cut(scanned);

            hasBegun |= isStart || hasContent;
            lineStart = scanned;
        }

        return !isFinal ? Split.Wait : held.IsEmpty ? Split.End : Cut(held.Length);
    }

    /// <summary>Whether a line starts or ends a document.</summary>
    public static bool StartsWithMarker(ReadOnlySpan<byte> line) => IsMarker(line, "---"u8) || IsMarker(line, "..."u8);

    private static bool IsMarker(ReadOnlySpan<byte> line, ReadOnlySpan<byte> marker) =>
        line.StartsWith(marker) && (line.Length == marker.Length || " \t\r\n"u8.Contains(line[marker.Length]));

    private Split Cut(int length)
    {
        Split split = hasContent || !skipsEmpty ? Split.Item(length) : Split.Skip(length);
        lineStart = scanned = 0;
        hasBegun = hasContent = false;
        return split;
    }
}
