using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>The line <c>&lt;?xml version="1.0" encoding="…"?&gt;</c>.</summary>
internal static class XmlDeclaration
{
    private const int Longest = 1024;

    private static ReadOnlySpan<byte> Opening => "<?xml"u8;

    public static void Write(ref Output output, Encoding? encoding)
    {
        output.Write("<?xml version=\"1.0\" encoding=\""u8);
        output.TryWrite(encoding switch
        {
            null or UTF8Encoding => "UTF-8",
            UnicodeEncoding => "UTF-16",
            UTF32Encoding => "UTF-32",
            _ => encoding.WebName,
        });
        output.Write("\"?>\n"u8);
    }

    /// <summary>Whether no further bytes could change what <see cref="EncodingOf"/> says.</summary>
    public static bool IsDecided(ReadOnlySpan<byte> head) =>
        head.Length >= Longest || (head.Length >= Opening.Length && head.Contains((byte)'>'));

    /// <summary>
    /// Null stands for UTF-8. Text under an unknown name is then read if it is valid UTF-8, and refused if not.
    /// </summary>
    public static Encoding? EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'<', 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0, (byte)'<', ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [(byte)'<', 0, ..] => Encoding.Unicode,
        [0, (byte)'<', ..] => Encoding.BigEndianUnicode,
        _ => Named(NameIn(head[..Math.Min(head.Length, Longest)].TrimStart(XmlScanner.Blanks))),
    };

    private static ReadOnlySpan<byte> NameIn(ReadOnlySpan<byte> head)
    {
        if (!head.StartsWith(Opening) || head.IndexOf("?>"u8) is not (> 0 and int end))
            return default;

        for (var attributes = new XmlAttributeScanner(head[..end]); attributes.MoveNext();)
        {
            if (attributes.Name.SequenceEqual("encoding"u8))
                return attributes.Value;
        }

        return default;
    }

    private static Encoding? Named(ReadOnlySpan<byte> name)
    {
        if (name.IsEmpty || Ascii.EqualsIgnoreCase(name, "UTF-8"u8))
            return null;

        try
        {
            string text = Encoding.ASCII.GetString(name);
            Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(text) ?? Encoding.GetEncoding(text);

            // The name was readable as ASCII, so this is text that went through a StringWriter and was saved as UTF-8.
            return encoding is UnicodeEncoding or UTF32Encoding ? null : encoding;
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
