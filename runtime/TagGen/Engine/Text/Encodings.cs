using System.Text;

namespace TagGen.Engine;

/// <summary>Byte-order marks, and output in other encodings than UTF-8.</summary>
internal static class Encodings
{
    /// <summary>The encoding that a byte-order mark names; null for UTF-8, and when there is no mark.</summary>
    public static Encoding? FromMark(ReadOnlySpan<byte> head, out int length)
    {
        (Encoding? encoding, length) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => ((Encoding?)null, 0),
        };
        return encoding;
    }

    /// <summary>Whether more bytes could still turn <paramref name="head"/> into a mark, or into another one.</summary>
    public static bool MayBecomeMark(ReadOnlySpan<byte> head) =>
        head is [] or ([0xEF or 0xFF or 0xFE or 0, ..] and { Length: < 4 });

    /// <summary>Replaces the UTF-8 in <paramref name="output"/>. UTF-16 and UTF-32 start with their mark.</summary>
    public static void FromUtf8(ref Output output, Encoding encoding, bool atStart)
    {
        if (encoding is UTF8Encoding)
            return;

        // Left to itself, an encoding writes a question mark for a character that it lacks.
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        string text = Encoding.UTF8.GetString(output.Written);
        output.Length = 0;
        output.Write(atStart ? encoding.Preamble : default);
        try
        {
            int length = strict.GetBytes(text, output.Reserve(strict.GetByteCount(text)));
            output.Length += length;
        }
        catch (EncoderFallbackException)
        {
            throw new TagException(
                TagErrorKind.Type, $"the text has a character that the Encoding option, {encoding.WebName}, lacks");
        }
    }
}
