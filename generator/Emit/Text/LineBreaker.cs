namespace TagGen.Generator;

/// <summary>Breaks a long line of code where a person would: as far outside its brackets as it can.</summary>
internal static class LineBreaker
{
    public const int Width = 120;

    private const int Indent = 4;

    /// <summary>An earlier break would leave too little on the line to be worth it.</summary>
    private const int ShortestPiece = 16;

    private static readonly string[] LeadingOperators = [" && ", " || ", " ? ", " : ", " | "];

    /// <summary>The pieces of a line that is indented by <paramref name="margin"/> more than its own spaces.</summary>
    public static IEnumerable<string> Break(string line, int margin)
    {
        int indent = line.Length - line.TrimStart().Length;
        int open = 0;
        while (margin + line.Length > Width && CodeScanner.IsPlain(line) && FindBreak(line, Width - margin) is > 0 and int end)
        {
            string piece = line.Substring(0, end).TrimEnd();
            yield return piece;

            for (int at = 0; at < piece.Length; at = CodeScanner.Next(piece, at))
                open += Math.Sign(NestingOf(piece, at));

            // What follows an assignment or an arrow is a level of its own.
            if (open == 0 && piece is [.., '='] or [.., '=', '>'])
                open++;

            line = new string(' ', indent + (Indent * Math.Max(open, 1))) + line.Substring(end).TrimStart();
        }

        yield return line;
    }

    /// <summary>The best place within the room, or else the first after it. 0 means that there is none.</summary>
    private static int FindBreak(string line, int room)
    {
        int first = line.Length - line.TrimStart().Length + ShortestPiece;
        int best = 0;
        int leastCost = int.MaxValue;
        int depth = 0;
        for (int at = 0; at < line.Length - 1 && (at < room || best == 0); at = CodeScanner.Next(line, at))
        {
            depth += NestingOf(line, at);
            if (at >= first && CostAfter(line, at, room) is { } own && (depth * 4) + own <= leastCost)
            {
                leastCost = (depth * 4) + own;
                best = at + 1;
            }
        }

        return best;
    }

    /// <summary>Angle brackets count double, since type arguments are best kept together.</summary>
    private static int NestingOf(string line, int at) => line[at] switch
    {
        '(' or '[' or '{' => 1,
        ')' or ']' or '}' => -1,
        '<' when at > 0 && line[at - 1] is not (' ' or '<') => 2,
        '>' when at > 0 && line[at - 1] is not (' ' or '=') => -2,
        _ => 0,
    };

    /// <summary>Null where no break can follow this character.</summary>
    private static int? CostAfter(string line, int at, int room)
    {
        bool restFits = line.Length - at + (2 * Indent) <= room;
        return (line[at], line[at + 1]) switch
        {
            (',', ' ') => 1,
            ('(', not ')') => restFits ? 0 : 2,
            ('<', not (' ' or '<' or '=')) when line[at - 1] != ' ' => 2,
            ('>', ' ') when line[at - 1] == '=' => 0,
            ('=', ' ') when line[at - 1] == ' ' && restFits => 2,
            (_, ' ') when LeadingOperators.Any(next => string.CompareOrdinal(line, at + 1, next, 0, next.Length) == 0) => 2,
            _ => null,
        };
    }
}
