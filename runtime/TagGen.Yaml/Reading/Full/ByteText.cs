using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>
/// Shows UTF-8 to the parser as one character for each byte, so that its positions are byte offsets. A byte outside ASCII
/// becomes a lone low surrogate, which no escape can produce and which the parser cannot take for a YAML 1.1 line break.
/// </summary>
internal sealed class ByteText(byte[] document) : TextReader
{
    private const int StandIn = 0xDC00;

    private int position;

    /// <summary>Creates a scalar, with its text as UTF-8 again.</summary>
    public static int CreateScalar(ReadOnlySpan<char> text, Tree tree, int offset)
    {
        if (offset + text.Length <= tree.Source.Length && Ascii.Equals(tree.Source.Slice(offset, text.Length), text))
            return tree.CreateScalar(ValueKind.String, offset, new(offset, text.Length));
        if (AsciiText.TryNarrow(text, tree.Reserve(text.Length)))
            return tree.CreateStored(ValueKind.String, offset, text.Length);

        Span<byte> target = tree.Reserve(text.Length * 3);
        int length = 0;
        while (!text.IsEmpty)
        {
            bool isByte = char.IsLowSurrogate(text[0]);
            Rune.DecodeFromUtf16(text, out Rune character, out int used);
            target[length] = (byte)text[0];
            length += isByte ? 1 : character.EncodeToUtf8(target[length..]);
            text = text[used..];
        }

        return tree.CreateStored(ValueKind.String, offset, length);
    }

    public override int Read(char[] buffer, int index, int count)
    {
        ReadOnlySpan<byte> bytes = document.AsSpan(position, Math.Min(count, document.Length - position));
        Span<char> target = buffer.AsSpan(index, bytes.Length);
        Ascii.ToUtf16(bytes, target, out int widened);
        for (int i = widened; i < bytes.Length; i++)
            target[i] = (char)(bytes[i] < 0x80 ? bytes[i] : StandIn + bytes[i]);

        for (int i = 0; bytes[i..].IndexOf((byte)'*') is >= 0 and int skipped; i++)
        {
            i += skipped;
            if (StartsLastWordOfKey(position + i))
                target[i] = (char)(StandIn + '*');
        }

        position += bytes.Length;
        return bytes.Length;
    }

    // In a key such as "Host *:", the parser would take the asterisk for an alias and miss the colon.
    private bool StartsLastWordOfKey(int asterisk)
    {
        ReadOnlySpan<byte> before = document.AsSpan(0, asterisk), after = document.AsSpan(asterisk);
        if (before is not [.., (byte)' '] || before.TrimEnd(" \t"u8) is not [.., byte last] || "\r\n-?:,[{"u8.Contains(last))
            return false;

        return after[(after.IndexOfAny(" \t\r\n"u8) is > 0 and int length ? length : after.Length) - 1] == ':';
    }
}
