namespace TagGen.Features.StringFormats;

/// <summary>Searches a constant that lists words in ordinal order, a space after each. It needs no setting up.</summary>
internal static class SortedWords
{
    public static bool Contains(ReadOnlySpan<char> words, ReadOnlySpan<char> word)
    {
        while (!words.IsEmpty)
        {
            int start = words[..(words.Length / 2)].LastIndexOf(' ') + 1;
            int end = start + words[start..].IndexOf(' ');
            int order = word.SequenceCompareTo(words[start..end]);
            if (order == 0)
                return true;
            words = order < 0 ? words[..start] : words[(end + 1)..];
        }

        return false;
    }

    /// <summary>Looks for a number in a list of three-digit codes.</summary>
    public static bool Contains(ReadOnlySpan<char> words, long code) =>
        code is >= 0 and <= 999
        && Contains(words, [(char)('0' + (code / 100)), (char)('0' + (code / 10 % 10)), (char)('0' + (code % 10))]);
}
