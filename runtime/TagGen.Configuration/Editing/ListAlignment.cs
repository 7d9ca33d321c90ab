namespace TagGen.Editing;

/// <summary>
/// Decides which old element each new one is, so that comments and unknown keys stay with the element that they are about.
/// </summary>
internal static class ListAlignment
{
    /// <summary>Beyond this many comparisons, the elements that differ are paired in their order.</summary>
    private const int MostComparisons = 1 << 18;

    /// <summary>More than any two pairs that are only alike, so that a swap is not taken for two changes.</summary>
    private const double Equal = 5;

    /// <summary>For each wanted element, the index of the old one that it continues, or -1. The indexes ascend.</summary>
    public static int[] Of(List<SyntaxEntry> old, List<SyntaxEntry> wanted)
    {
        int shorter = Math.Min(old.Count, wanted.Count);
        int head = 0;
        while (head < shorter && AreEqual(old[head], wanted[head]))
            head++;

        int tail = 0;
        while (head + tail < shorter && AreEqual(old[^(tail + 1)], wanted[^(tail + 1)]))
            tail++;

        List<SyntaxEntry> oldMiddle = old[head..^tail];
        List<SyntaxEntry> wantedMiddle = wanted[head..^tail];
        int[] middle = (long)oldMiddle.Count * wantedMiddle.Count > MostComparisons
            ? ByIndex(oldMiddle.Count, wantedMiddle.Count)
            : ByLikeness(oldMiddle, wantedMiddle);
        return
        [
            .. Enumerable.Range(0, head),
            .. middle.Select(index => index < 0 ? index : head + index),
            .. Enumerable.Range(old.Count - tail, tail),
        ];
    }

    public static int[] ByIndex(int oldCount, int wantedCount) =>
        [.. Enumerable.Range(0, wantedCount).Select(index => index < oldCount ? index : -1)];

    private static bool AreEqual(SyntaxEntry old, SyntaxEntry wanted) => old.Value.Fingerprint == wanted.Value.Fingerprint;

    // The longest common subsequence, in which a pair counts by how alike it is.
    private static int[] ByLikeness(List<SyntaxEntry> old, List<SyntaxEntry> wanted)
    {
        double[,] best = new double[old.Count + 1, wanted.Count + 1];
        for (int i = old.Count - 1; i >= 0; i--)
        {
            for (int j = wanted.Count - 1; j >= 0; j--)
                best[i, j] = Math.Max(best[i + 1, j + 1] + Likeness(old[i], wanted[j]), Math.Max(best[i + 1, j], best[i, j + 1]));
        }

        int[] pairs = ByIndex(0, wanted.Count);
        for (int i = 0, j = 0; i < old.Count && j < wanted.Count;)
        {
            if (best[i, j] == best[i + 1, j + 1] + Likeness(old[i], wanted[j]))
                pairs[j++] = i++;
            else if (best[i, j] == best[i + 1, j])
                i++;
            else
                j++;
        }

        return pairs;
    }

    private static double Likeness(SyntaxEntry old, SyntaxEntry wanted)
    {
        if (AreEqual(old, wanted))
            return Equal;

        List<SyntaxEntry> members = wanted.Value.Entries;
        int same = old.Value.Entries.Count(member => members.Exists(other => other.Key == member.Key && AreEqual(member, other)));
        return 1 + ((double)same / (Math.Max(members.Count, old.Value.Entries.Count) + 1));
    }
}
