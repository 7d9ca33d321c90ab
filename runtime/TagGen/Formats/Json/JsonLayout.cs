using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Rewrites valid JSON with other spacing or escapes. The generic writer then has only one way to write.</summary>
internal static class JsonLayout
{
    /// <summary>Indents and escapes what was written from <paramref name="start"/> on, at a depth.</summary>
    public static void Restyle(ref Output output, int start, JsonCodec? indenting, bool escapesHtml, int depth = 0)
    {
        using PooledBytes compact = PooledBytes.Rent(output.Length - start);
        output.Written[start..].CopyTo(compact.Span);
        output.Length = start;
        Copy(compact.Span, ref output, indenting, escapesHtml, depth);
    }

    /// <summary>Copies JSON without the spaces that it has, and with those of <paramref name="indenting"/>.</summary>
    public static void Copy(
        scoped ReadOnlySpan<byte> json, ref Output output, JsonCodec? indenting = null, bool escapesHtml = false, int depth = 0)
    {
        for (int at = 0; at < json.Length; at++)
        {
            byte next = json[at];
            if (next == '"')
            {
                int end = JsonComments.EndOfString(json, at);
                CopyString(json[at..end], ref output, escapesHtml);
                at = end - 1;
            }
            else if (indenting is not null)
            {
                CopyIndenting(json, at, ref depth, ref output, indenting);
            }
            else if (!JsonSpace.IsSpace(next))
            {
                output.Write(next);
            }
        }
    }

    private static void CopyIndenting(
        scoped ReadOnlySpan<byte> compact, int at, ref int depth, ref Output output, JsonCodec codec)
    {
        byte next = compact[at];
        if (Closes(next) && !Opens(compact[at - 1]))
            BreakLine(ref output, --depth, codec);

        output.Write(next);
        if (next == ':')
            output.Write((byte)' ');
        else if (next == ',')
            BreakLine(ref output, depth, codec);
        else if (Opens(next) && !Closes(compact[at + 1]))
            BreakLine(ref output, ++depth, codec);
    }

    private static bool Opens(byte next) => next is (byte)'{' or (byte)'[';

    private static bool Closes(byte next) => next is (byte)'}' or (byte)']';

    public static void BreakLine(ref Output output, int depth, JsonCodec codec)
    {
        output.Write((byte)'\n');
        if (codec.Prefix is not null)
            output.TryWrite(codec.Prefix);

        ReadOnlySpan<char> indent = codec.Indent;
        for (int level = 0; level < depth; level++)
        {
            foreach (char blank in indent)
                output.Write((byte)blank);
        }
    }

    private static void CopyString(scoped ReadOnlySpan<byte> text, ref Output output, bool escapesHtml)
    {
        // U+2028 and U+2029 are E2 80 A8 and E2 80 A9.
        ReadOnlySpan<byte> suspects = [(byte)'<', (byte)'>', (byte)'&', 0xE2];
        while (escapesHtml && text.IndexOfAny(suspects) is >= 0 and int next)
        {
            output.Write(text[..next]);
            int length = text[next] == 0xE2 ? 3 : 1;
            if (length == 1)
                JsonEscaping.WriteEscape(ref output, (char)text[next]);
            else if (text[next..] is [_, 0x80, 0xA8 or 0xA9, ..])
                JsonEscaping.WriteEscape(ref output, (char)(0x2028 + text[next + 2] - 0xA8));
            else
                output.Write(text.Slice(next, length));

            text = text[(next + length)..];
        }

        output.Write(text);
    }
}
