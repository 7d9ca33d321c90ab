namespace TagGen.Tags;

/// <summary>Suggests the name that a misspelt one most likely meant.</summary>
internal static class NearestName
{
    private const int LongestName = 128;

    public static string? Find(string written, IEnumerable<string> known)
    {
        if (written.Length > LongestName)
            return null;

        string wanted = Simplify(written);
        string? nearest = null;
        int least = Math.Min(3, (wanted.Length + 2) / 3) + 1;
        foreach (string name in known)
        {
            int distance = Distance(wanted, Simplify(name));
            if (distance < least)
            {
                nearest = name;
                least = distance;
            }
        }

        return nearest;
    }

    private static string Simplify(string name) => name.Replace("_", "").Replace("-", "").Replace(" ", "").ToUpperInvariant();

    /// <summary>The edit distance, in which swapping two neighbours counts once.</summary>
    public static int Distance(string left, string right)
    {
        int[] twoAgo = new int[right.Length + 1], previous = new int[right.Length + 1], row = new int[right.Length + 1];
        for (int j = 0; j <= right.Length; j++)
            row[j] = j;

        for (int i = 1; i <= left.Length; i++)
        {
            (twoAgo, previous, row) = (previous, row, twoAgo);
            row[0] = i;
            for (int j = 1; j <= right.Length; j++)
            {
                int replace = previous[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(replace, Math.Min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                    row[j] = Math.Min(row[j], twoAgo[j - 2] + 1);
            }
        }

        return row[right.Length];
    }
}
