using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// Literal (|) and folded (>) scalars, whose first line tells how far they are indented.
internal ref partial struct YamlQuickParser
{
    private int ParseBlockScalar(int parentIndent)
    {
        bool isFolded = Current == '>';
        int start = position++, chomping = Current;
        position += chomping is '+' or '-' ? 1 : 0;
        if (!TrySkipRestOfLine())
            return 0;

        int lineBreaks = 0;
        while (TrySkipLineBreak())
            lineBreaks++;

        int column = EndOfSpaces(position) - position;
        if (column <= Math.Max(parentIndent, 0) || IsBlank(tree.ByteAt(position + column)))
            return 0;

        var text = new TreeText(tree);
        for (bool mayFold = false; position + column < tree.Source.Length && EndOfSpaces(position) >= position + column;)
        {
            position += column;
            ReadOnlySpan<byte> line = tree.Source[position..CharacterRules.FindRefused<LineContent>(tree.Source, position)];

            // Lines that are indented further keep the line breaks around them.
            bool isFoldable = isFolded && line is [> (byte)' ', ..];
            if (mayFold && isFoldable)
                AddFolded(ref text, lineBreaks);
            else
                text.Add((byte)'\n', lineBreaks);

            text.Add(line);
            position += line.Length;
            mayFold = isFoldable;
            lineBreaks = SkipEmptyLines(column);
            if (lineBreaks == 0 && Current != 0)
                return 0;
        }

        // Spaces without a line break after them may or may not be a line.
        if (Current == ' ' && EndOfSpaces(position) == tree.Source.Length)
            return 0;

        text.Add((byte)'\n', chomping switch { '+' => lineBreaks, '-' => 0, _ => Math.Min(lineBreaks, 1) });
        return TryFindContent() && indent <= parentIndent ? text.Finish(start) : 0;
    }

    /// <summary>
    /// From the end of a line: goes to the start of the next that holds more than indentation, and counts the line breaks.
    /// </summary>
    private int SkipEmptyLines(int column)
    {
        int lineBreaks = 0, lineStart = position;
        for (; TrySkipLineBreak(); lineBreaks++)
        {
            lineStart = position;
            position = Math.Min(EndOfSpaces(position), position + column);
        }

        position = lineStart;
        return lineBreaks;
    }
}
