namespace TagGen.Engine;

/// <summary>Text in double quotes, within which a quote is written as two.</summary>
internal static class DoubledQuotes
{
    public const byte Quote = (byte)'"';

    /// <summary>Where the quote stands that closes a text which starts at <paramref name="position"/>, or -1.</summary>
    public static int FindClosing(ReadOnlySpan<byte> input, int position, out bool hasDoubled)
    {
        for (hasDoubled = false; input[position..].IndexOf(Quote) is >= 0 and int next; hasDoubled = true)
        {
            position += next + 1;
            if (position == input.Length || input[position] != Quote)
                return position - 1;

            position++;
        }

        return -1;
    }

    /// <summary>Copies what stood between the quotes, with one quote for each pair, and gives its length.</summary>
    public static int Undouble(ReadOnlySpan<byte> text, Span<byte> target)
    {
        int length = 0;
        for (int i = 0; i < text.Length; i += text[i] == Quote ? 2 : 1)
            target[length++] = text[i];

        return length;
    }

    /// <summary>Puts all that was written from <paramref name="start"/> on in quotes.</summary>
    public static void Wrap(ref Output output, int start)
    {
        int length = output.Length - start, added = output.Written[start..].Count(Quote) + 2;
        output.Reserve(added);
        output.Length += added;
        Span<byte> text = output.Written[start..];
        int to = text.Length - 1;
        text[to] = Quote;
        for (; to > length + 1; length--)
        {
            if ((text[--to] = text[length - 1]) == Quote)
                text[--to] = Quote;
        }

        text[..length].CopyTo(text[1..]);
        text[0] = Quote;
    }
}
