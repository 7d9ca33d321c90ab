using System.Numerics;

namespace TagGen.Tags;

/// <summary>Integers as Go's source has them: <c>0644</c>, <c>0o644</c>, <c>0x1F</c>, <c>0b11</c> and <c>1_000</c>.</summary>
internal static class GoInteger
{
    public const int LongestText = 140;

    private const string Digits = "0123456789ABCDEF";

    /// <summary>Null if the text is none.</summary>
    public static BigInteger? Parse(string text)
    {
        string unsigned = (text is ['-' or '+', ..] ? text.Remove(0, 1) : text).ToUpperInvariant();
        (int radix, int start) = unsigned switch
        {
            ['0', 'X', ..] => (16, 2),
            ['0', 'O', ..] => (8, 2),
            ['0', 'B', ..] => (2, 2),
            ['0', _, ..] => (8, 1),
            _ => (10, 0),
        };
        if (text.Length > LongestText || start == unsigned.Length || unsigned is ['_', ..] or [.., '_'])
            return null;

        BigInteger number = 0;
        foreach (char character in unsigned.Remove(0, start).Replace("_", ""))
        {
            int digit = Digits.IndexOf(character);
            if (digit < 0 || digit >= radix)
                return null;

            number = (number * radix) + digit;
        }

        return text[0] == '-' ? -number : number;
    }
}
