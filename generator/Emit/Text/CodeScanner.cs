namespace TagGen.Generator;

/// <summary>Tells a line's code from the users' text in it, which no rewriting may touch.</summary>
internal static class CodeScanner
{
    /// <summary>Whether all literals of the line are plain, and it has no comment or directive.</summary>
    public static bool IsPlain(string line)
    {
        for (int at = 0; at < line.Length; at = Next(line, at))
        {
            char next = at + 1 < line.Length ? line[at + 1] : ' ';
            bool startsOtherText = line[at] switch
            {
                '#' or '$' => true,
                '@' => next == '"',
                '/' => next is '/' or '*',
                '"' => next == '"' && at + 2 < line.Length && line[at + 2] == '"',
                _ => false,
            };
            if (startsOtherText)
                return false;
        }

        return true;
    }

    /// <summary>The position after the character at <paramref name="at"/>, or after the literal that starts there.</summary>
    public static int Next(string line, int at)
    {
        char quote = line[at++];
        if (quote is not ('"' or '\''))
            return at;

        while (at < line.Length && line[at] != quote)
            at += line[at] == '\\' ? 2 : 1;

        return Math.Min(at + 1, line.Length);
    }
}
