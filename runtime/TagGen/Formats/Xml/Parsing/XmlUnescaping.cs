using System.Buffers;
using System.Globalization;
using System.Text;

namespace TagGen.Formats.Xml;

/// <summary>
/// Replaces references and line breaks in place, which only shortens a text. Gives the new length, or -1 in doubt.
/// </summary>
internal static class XmlUnescaping
{
    private const int LongestReference = 12;

    private static readonly SearchValues<byte> InText = SearchValues.Create("&\r"u8);
    private static readonly SearchValues<byte> InAttribute = SearchValues.Create("&\r\n\t<"u8);
    private static readonly SearchValues<byte> InSection = SearchValues.Create("\r"u8);

    public static int Text(Span<byte> text) => Replace(text, InText, (byte)'\n');

    public static int Attribute(Span<byte> text) => Replace(text, InAttribute, (byte)' ');

    public static int LineBreaks(Span<byte> text) => Replace(text, InSection, (byte)'\n');

    private static int Replace(Span<byte> text, SearchValues<byte> special, byte blank)
    {
        int read = text.IndexOfAny(special), written = read;
        if (read < 0)
            return text.Length;

        while (read < text.Length)
        {
            ReadOnlySpan<byte> rest = text[read..];
            Rune character = new Rune(blank);
            int length = rest.StartsWith("\r\n"u8) ? 2 : 1;
            if (rest[0] == '<' || (rest[0] == '&' && !TryResolve(rest, out character, out length)))
                return -1;

            int plain = rest[length..].IndexOfAny(special) is >= 0 and int next ? next : rest.Length - length;
            written += character.EncodeToUtf8(text[written..]);
            rest.Slice(length, plain).CopyTo(text[written..]);
            read = read + length + plain;
            written = written + plain;
        }

        return written;
    }

    private static bool TryResolve(ReadOnlySpan<byte> rest, out Rune character, out int length)
    {
        length = rest[..Math.Min(rest.Length, LongestReference)].IndexOf((byte)';') + 1;
        ReadOnlySpan<byte> name = length == 0 ? default : rest[1..(length - 1)];
        int code = name switch
        {
            [(byte)'#', (byte)'x', .. var digits] => Number(digits, NumberStyles.AllowHexSpecifier),
            [(byte)'#', .. var digits] => Number(digits, NumberStyles.None),
            _ => name.SequenceEqual("lt"u8) ? '<'
                : name.SequenceEqual("gt"u8) ? '>'
                : name.SequenceEqual("amp"u8) ? '&'
                : name.SequenceEqual("quot"u8) ? '"'
                : name.SequenceEqual("apos"u8) ? '\''
                : -1,
        };
        return Rune.TryCreate(code, out character) && !(character.IsBmp && XmlEscaping.IsForbidden((char)code));
    }

    private static int Number(ReadOnlySpan<byte> digits, NumberStyles style) =>
        int.TryParse(digits, style, CultureInfo.InvariantCulture, out int code) ? code : -1;
}
