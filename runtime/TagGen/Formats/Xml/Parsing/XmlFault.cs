using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>Why a document is refused, and where.</summary>
internal sealed record XmlFault(TagErrorKind Kind, string Sentence, int Offset)
{
    public const string SecondRoot = "a second root element follows the first";
    public const string TextOutsideRoot = "there is text outside the root element";

    public static string Unclosed(string element) => $"the input ends before <{element}> is closed";

    public static string Mismatched(string element) => $"the end tag does not match <{element}>, which is open";

    /// <summary>Finds the cause of the parser's error. Its own message is of no use, since that quotes the input.</summary>
    /// <param name="input">The document.</param>
    /// <param name="offset">Where the parser stopped.</param>
    /// <param name="open">The name of the innermost open element.</param>
    /// <param name="hasRoot">Whether the root element has begun.</param>
    public static XmlFault Explain(ReadOnlySpan<byte> input, int offset, string? open, bool hasRoot)
    {
        XmlToken token = TokenAt(input, offset, out int start, out bool declaresEntities);
        ReadOnlySpan<byte> within = input[start..Math.Min(offset + 1, input.Length)];
        int ampersand = token is XmlToken.Text or XmlToken.StartTag or XmlToken.EmptyTag ? within.LastIndexOf((byte)'&') : -1;
        if (ampersand >= 0 && !within[ampersand..^1].Contains((byte)';'))
            return OfReference(input, start + ampersand, declaresEntities);

        Rune.DecodeFromUtf8(input[offset..], out Rune found, out _);
        string sentence = token switch
        {
            _ when !input.ContainsAnyExcept(XmlScanner.Blanks) => "the input is empty",
            _ when input[..Math.Min(input.Length, 4)].Contains((byte)0) =>
                Utf8Text.NoMark,
            _ when found.IsBmp && XmlEscaping.IsForbidden((char)found.Value) => "XML does not allow this control character",
            XmlToken.Incomplete when start < input.Length =>
                "a tag, a quote or a comment is never closed; in text, write < as &lt;",
            XmlToken.Incomplete => open is null ? "the input has no root element" : Unclosed(open),
            XmlToken.Text or XmlToken.CData when open is null =>
                hasRoot ? TextOutsideRoot : "the input does not start with a tag",
            XmlToken.Text => "text must not hold ]]>; write > as &gt;",
            XmlToken.EndTag => open is null ? "an end tag has no start tag" : Mismatched(open),
            XmlToken.StartTag or XmlToken.EmptyTag when open is null && hasRoot => SecondRoot,
            XmlToken.StartTag or XmlToken.EmptyTag =>
                "a tag is malformed: each attribute appears once, with its value in quotes; in text, write < as &lt;",
            XmlToken.Comment => "a comment must not hold '--'",
            XmlToken.Instruction when input[start..].StartsWith("<?xml"u8) =>
                "the XML declaration must come first, be well-formed and have the version 1.0 or 1.1",
            _ => "the markup is malformed or out of place",
        };
        return new XmlFault(TagErrorKind.Syntax, sentence, offset);
    }

    private static XmlFault OfReference(ReadOnlySpan<byte> input, int ampersand, bool declaresEntities) =>
        input[ampersand..].StartsWith("&#"u8)
            ? new(TagErrorKind.Syntax, "a reference names no character that XML allows", ampersand)
            : declaresEntities ? new(TagErrorKind.Limit, "entities from a DTD are never expanded; spell them out", ampersand)
            : new(TagErrorKind.Syntax, "an & must begin &amp;, &lt;, &gt;, &quot;, &apos; or a number such as &#160;", ampersand);

    private static XmlToken TokenAt(ReadOnlySpan<byte> input, int offset, out int start, out bool declaresEntities)
    {
        XmlScanner scanner = default;
        for ((start, declaresEntities) = (0, false); ;)
        {
            XmlToken token = scanner.Next(input[start..], out int length);
            if (token == XmlToken.Incomplete || start + length > offset)
                return token;

            declaresEntities |= input[start..].StartsWith("<!ENTITY"u8);
            start += length;
        }
    }
}
