using System.Text;

namespace TagGen;

/// <summary>
/// Shows UTF-8 to the parser as one character for each byte, so that its positions are byte offsets. A byte outside ASCII
/// becomes a lone low surrogate, which no escape can produce and which the parser cannot take for a YAML 1.1 line break.
/// </summary>
internal sealed class ByteText(Tree tree, int position, int end) : TextReader
{
    private const int StandIn = 0xDC00;

    /// <summary>Stores a scalar's text in the tree as UTF-8 again.</summary>
    public static TextRange Store(ReadOnlySpan<char> text, Tree tree)
    {
        Span<byte> target = tree.Reserve(text.Length);
        Ascii.FromUtf16(text, target, out int length);
        if (length < text.Length)
            target = tree.Reserve(text.Length * 3);
        else
            return tree.Keep(length);

        for (length = 0; !text.IsEmpty;)
        {
            bool isByte = char.IsLowSurrogate(text[0]);
            Rune.DecodeFromUtf16(text, out Rune character, out int used);
            target[length] = (byte)text[0];
            length += isByte ? 1 : character.EncodeToUtf8(target[length..]);
            text = text[used..];
        }

        return tree.Keep(length);
    }

    public override int Read(char[] buffer, int index, int count)
    {
        ReadOnlySpan<byte> bytes = tree.Source.Slice(position, Math.Min(count, end - position));
        Span<char> target = buffer.AsSpan(index, bytes.Length);
        Ascii.ToUtf16(bytes, target, out int widened);
        for (int i = widened; i < bytes.Length; i++)
            target[i] = (char)(bytes[i] < 0x80 ? bytes[i] : StandIn + bytes[i]);

        position += bytes.Length;
        return bytes.Length;
    }
}
