namespace TagGen.Engine;

/// <summary>Integers such as <c>0644</c>, for the places where a leading zero means octal.</summary>
internal static class OctalText
{
    private const int MostDigits = 21;

    public static bool TryParse(ReadOnlySpan<byte> text, out long value)
    {
        value = 0;
        bool isNegative = text is [(byte)'-', ..];
        text = text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;
        if (text is not [(byte)'0', _, ..])
            return false;

        text = text[(text is [_, (byte)'o', _, ..] ? 2 : 1)..].TrimStart((byte)'0');
        if (text.Length > MostDigits || text.ContainsAnyExceptInRange((byte)'0', (byte)'7'))
            return false;

        foreach (byte digit in text)
            value = (value * 8) + (digit - '0');

        value = isNegative ? -value : value;
        return true;
    }
}
