using System.Buffers;

namespace TagGen.Formats.Xml;

internal enum XmlToken
{
    /// <summary>The bytes end within the token.</summary>
    Incomplete,
    Text,
    StartTag,
    EmptyTag,
    EndTag,
    CData,
    Comment,
    Instruction,

    /// <summary>A <c>DOCTYPE</c> up to its inner part, or one of the declarations in that.</summary>
    Declaration,
}

/// <summary>
/// Finds where the pieces of markup begin and end, which the parser does not tell. It judges nothing. After an incomplete
/// token it remembers how far it has looked, so a stream that comes in small pieces is still read only once.
/// </summary>
internal struct XmlScanner
{
    private static readonly SearchValues<byte> AfterName = SearchValues.Create(" \t\r\n/>"u8);

    private int seen;
    private byte quote;

    public static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    /// <summary>The name in a start or end tag, with its prefix.</summary>
    public static ReadOnlySpan<byte> NameOf(ReadOnlySpan<byte> tag)
    {
        ReadOnlySpan<byte> rest = tag[(tag is [_, (byte)'/', ..] ? 2 : 1)..];
        return rest.IndexOfAny(AfterName) is >= 0 and int end ? rest[..end] : rest;
    }

    /// <summary>Measures the token at the front of <paramref name="rest"/>.</summary>
    public XmlToken Next(ReadOnlySpan<byte> rest, out int length)
    {
        length = rest.IndexOf((byte)'<') is >= 0 and int opening ? opening : rest.Length;
        if (length > 0)
            return XmlToken.Text;
        if ("<!--"u8.StartsWith(rest) || "<![CDATA["u8.StartsWith(rest))
            return XmlToken.Incomplete;

        (XmlToken token, length) =
            rest.StartsWith("<!--"u8) ? (XmlToken.Comment, EndOf(rest, 4, "-->"u8))
            : rest.StartsWith("<![CDATA["u8) ? (XmlToken.CData, EndOf(rest, 9, "]]>"u8))
            : rest[1] == '?' ? (XmlToken.Instruction, EndOf(rest, 2, "?>"u8))
            : rest[1] == '!' ? (XmlToken.Declaration, EndOfTag(rest, "\"'>["u8))
            : (rest[1] == '/' ? XmlToken.EndTag : XmlToken.StartTag, EndOfTag(rest, "\"'>"u8));
        seen = length > 0 ? 0 : rest.Length;
        return length == 0
            ? XmlToken.Incomplete
            : token == XmlToken.StartTag && rest[length - 2] == '/' ? XmlToken.EmptyTag : token;
    }

    private readonly int EndOf(ReadOnlySpan<byte> rest, int openingLength, ReadOnlySpan<byte> closing)
    {
        int from = Math.Max(openingLength, seen - closing.Length);
        return rest[from..].IndexOf(closing) is >= 0 and int found ? from + found + closing.Length : 0;
    }

    private int EndOfTag(ReadOnlySpan<byte> rest, ReadOnlySpan<byte> stops)
    {
        for (int at = seen, next; (next = quote == 0 ? rest[at..].IndexOfAny(stops) : rest[at..].IndexOf(quote)) >= 0;)
        {
            at += next + 1;
            if (rest[at - 1] is not ((byte)'"' or (byte)'\''))
                return at;

            quote = quote == 0 ? rest[at - 1] : default;
        }

        return 0;
    }
}

/// <summary>Walks over the attributes of one start tag, as they are spelt.</summary>
internal ref struct XmlAttributeScanner(ReadOnlySpan<byte> tag)
{
    private readonly ReadOnlySpan<byte> tag = tag;
    private int position = 1 + XmlScanner.NameOf(tag).Length;

    /// <summary>Where the name stands in the tag.</summary>
    public int Start { get; private set; }

    public ReadOnlySpan<byte> Name { get; private set; }

    public ReadOnlySpan<byte> Value { get; private set; }

    public bool MoveNext()
    {
        ReadOnlySpan<byte> rest = tag[position..].TrimStart(XmlScanner.Blanks);
        int opening = rest.IndexOfAny("\"'"u8);
        if (opening < 0 || rest[(opening + 1)..].IndexOf(rest[opening]) is not (>= 0 and int length))
            return false;

        Start = tag.Length - rest.Length;
        Name = rest[..opening].TrimEnd(" \t\r\n="u8);
        Value = rest.Slice(opening + 1, length);
        position = Start + opening + length + 2;
        return true;
    }
}
