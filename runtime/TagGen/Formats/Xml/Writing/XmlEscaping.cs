using System.Buffers;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>
/// Writes text so that any parser reads it back unchanged. False means that XML cannot hold one of its characters.
/// </summary>
internal static class XmlEscaping
{
    private const string Controls =
        "\0\x01\x02\x03\x04\x05\x06\a\b\v\f\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F\uFFFE\uFFFF";

    private static readonly SearchValues<char> Forbidden = SearchValues.Create(Controls);
    private static readonly SearchValues<char> Special = SearchValues.Create(Controls + "<>&\"'\t\n\r");

    private static readonly SearchValues<char> Plain = SearchValues.Create(
        " !#$%()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    public static bool IsForbidden(char character) => Forbidden.Contains(character);

    /// <summary>Whether the text has no control character and no surrogate.</summary>
    public static bool IsPrintable(ReadOnlySpan<char> text) =>
        !text.ContainsAny(Forbidden) && !text.ContainsAny("\t\n\r") && !text.ContainsAnyInRange('\uD800', '\uDFFF');

    /// <summary>For an element's text and an attribute's value alike, with Go's spellings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteText(ref Output output, scoped ReadOnlySpan<char> text)
    {
        if (text.ContainsAnyExcept(Plain))
            return TryWriteEscaped(ref output, text);

        AsciiText.TryNarrow(text, output.Reserve(text.Length));
        output.Length += text.Length;
        return true;
    }

    public static bool TryWriteCData(ref Output output, scoped ReadOnlySpan<char> text)
    {
        // A section cannot hold its own end, and a parser turns a carriage return in one into a line feed.
        output.Write("<![CDATA["u8);
        for (int next; (next = text.IndexOfAny('>', '\r')) >= 0; text = text[(next + 1)..])
        {
            if (!TryWriteVerbatim(ref output, text[..next]))
                return false;

            output.Write(text[next] == '\r' ? "]]>&#xD;<![CDATA["u8 : text[..next].EndsWith("]]") ? "]]><![CDATA[>"u8 : ">"u8);
        }

        bool isText = TryWriteVerbatim(ref output, text);
        output.Write("]]>"u8);
        return isText;
    }

    public static bool TryWriteVerbatim(ref Output output, scoped ReadOnlySpan<char> text) =>
        !text.ContainsAny(Forbidden) && output.TryWrite(text);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteEscaped(ref Output output, scoped ReadOnlySpan<char> text)
    {
        for (int next; (next = text.IndexOfAny(Special)) >= 0; text = text[(next + 1)..])
        {
            ReadOnlySpan<byte> escape = text[next] switch
            {
                '<' => "&lt;"u8,
                '>' => "&gt;"u8,
                '&' => "&amp;"u8,
                '"' => "&#34;"u8,
                '\'' => "&#39;"u8,
                '\t' => "&#x9;"u8,
                '\n' => "&#xA;"u8,
                '\r' => "&#xD;"u8,
                _ => default,
            };
            if (escape.IsEmpty || !output.TryWrite(text[..next]))
                return false;

            output.Write(escape);
        }

        return output.TryWrite(text);
    }
}
