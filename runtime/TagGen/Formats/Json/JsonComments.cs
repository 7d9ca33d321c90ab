using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Turns comments and trailing commas into spaces, so that the reader needs no mode and offsets stay the same.</summary>
internal static class JsonComments
{
    public static PooledBytes Blank(ReadOnlySpan<byte> input)
    {
        PooledBytes copy = PooledBytes.Rent(input.Length);
        Span<byte> text = copy.Span;
        input.CopyTo(text);
        int last = -1, beforeLast = -1;
        for (int at = 0; at < text.Length;)
        {
            if (LengthOfComment(text[at..], isFinal: true) is > 0 and int length)
            {
                // Invalid bytes stay, for the reader to refuse.
                text.Slice(at, Utf8Text.IndexOfInvalid(text.Slice(at, length)) is >= 0 and int invalid ? invalid : length)
                    .Fill((byte)' ');
                at += length;
                continue;
            }

            bool closes = text[at] is (byte)'}' or (byte)']';
            if (closes && beforeLast >= 0 && text[last] == ',' && text[beforeLast] is not ((byte)'{' or (byte)'[' or (byte)','))
                text[last] = (byte)' ';
            if (!JsonSpace.IsSpace(text[at]))
            {
                beforeLast = last;
                last = at;
            }

            // A comment that is never closed is left for the reader to report.
            at = text[at] == '"' ? EndOfString(text, at) : text[at..] is [(byte)'/', (byte)'*', ..] ? text.Length : at + 1;
        }

        return copy;
    }

    /// <summary>The length of the whole comment at the start of <paramref name="text"/>, or 0.</summary>
    public static int LengthOfComment(ReadOnlySpan<byte> text, bool isFinal) => text switch
    {
        [(byte)'/', (byte)'/', ..] => text.IndexOfAny("\r\n"u8) is >= 0 and int end ? end : isFinal ? text.Length : 0,
        [(byte)'/', (byte)'*', ..] => text[2..].IndexOf("*/"u8) is >= 0 and int end ? end + 4 : 0,
        _ => 0,
    };

    /// <summary>The position after the string that starts at <paramref name="start"/>, or the text's length.</summary>
    public static int EndOfString(ReadOnlySpan<byte> text, int start)
    {
        for (int at = start + 1; at < text.Length && text[at..].IndexOfAny("\"\\"u8) is >= 0 and int next; at += next + 2)
        {
            if (text[at + next] == '"')
                return at + next + 1;
        }

        return text.Length;
    }
}
