namespace TagGen.Engine;

/// <summary>A place in the input. For text, a line of 0 is worked out from the offset when an error is reported.</summary>
internal readonly record struct Position(long Offset, int Line = 0, int Column = 0, string? Source = null)
{
    /// <summary>The start of a text.</summary>
    public static Position Start => new(0, 1, 1);

    /// <summary>
    /// The place that follows <paramref name="text"/>, which starts here. Without a line, only the offset moves.
    /// </summary>
    public Position After(ReadOnlySpan<byte> text, byte lineEnd = (byte)'\n')
    {
        if (Line == 0)
            return this with { Offset = Offset + text.Length };

        int lastBreak = text.LastIndexOf(lineEnd);
        long column = lastBreak < 0 ? Column : 1;
        ReadOnlySpan<byte> lastLine = text[(lastBreak + 1)..];
        column += System.Text.Ascii.IsValid(lastLine) ? lastLine.Length : CountCharacters(lastLine);
        long line = (long)Line + (lastBreak < 0 ? 0 : text.Count(lineEnd));
        return new Position(Offset + text.Length, int.CreateSaturating(line), int.CreateSaturating(column), Source);
    }

    /// <summary>Turns the errors' places within <paramref name="text"/>, which starts here, into places in the whole.</summary>
    public TagErrors Locate(TagErrors errors, ReadOnlySpan<byte> text)
    {
        if (errors.Count == 0)
            return errors;

        TagError[] located = [.. errors];
        int[] offsets = new int[located.Length], order = new int[located.Length];
        for (int i = 0; i < located.Length; i++)
        {
            offsets[i] = (int)Math.Clamp(located[i].Offset, 0, text.Length);
            order[i] = i;
        }

        // In the order of the text, its lines are counted once for all errors.
        Array.Sort(offsets, order);
        byte lineEnd = text.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
        Position place = this;
        for (int i = 0; i < order.Length; i++)
        {
            place = place.After(text[(i == 0 ? 0 : offsets[i - 1])..offsets[i]], lineEnd);
            TagError error = located[order[i]];
            located[order[i]] =
                error.Line > 0 ? Shift(error) : error with { Offset = place.Offset, Line = place.Line, Column = place.Column };
        }

        return new TagErrors(located);
    }

    public TagError Error(TagErrorKind kind, string message) =>
        new() { Kind = kind, Message = message, Offset = Offset, Line = Line, Column = Column, Source = Source };

    private TagError Shift(TagError error) => error with
    {
        Offset = Offset + error.Offset,
        Line = Line + error.Line - 1,
        Column = error.Line == 1 ? Column + error.Column - 1 : error.Column,
    };

    private static int CountCharacters(ReadOnlySpan<byte> text)
    {
        int count = 0;
        foreach (byte next in text)
            count += (next & 0xC0) == 0x80 ? 0 : 1;

        return count;
    }
}
