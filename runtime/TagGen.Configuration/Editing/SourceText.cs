using System.Text;

namespace TagGen.Editing;

/// <summary>
/// A file's text, and the edits to it, all of which name places in the unchanged text. A line is taken with the break before it,
/// so that adding after a line and removing it never collide. For that, a break is put before the first line too.
/// </summary>
internal sealed class SourceText
{
    private readonly List<(int Start, int End, string Text)> edits = [];

    public SourceText(string content)
    {
        int firstBreak = content.AsSpan().IndexOfAny('\r', '\n');
        NewLine = content.AsSpan(firstBreak < 0 ? content.Length : firstBreak) switch
        {
            ['\r', '\n', ..] => "\r\n",
            ['\r', ..] => "\r",
            _ => "\n",
        };
        Text = NewLine + content;
    }

    public string Text { get; }

    public string NewLine { get; }

    /// <summary>The end of the last line that holds anything, or 0.</summary>
    public int EndOfLastLine => LineEnd(Text.AsSpan().TrimEnd().Length);

    public int LineStart(int position) => Text.AsSpan(0, position).LastIndexOfAny('\r', '\n') + 1;

    public int LineEnd(int position) =>
        Text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and int length ? position + length : Text.Length;

    public int EndOfPreviousLine(int position)
    {
        int start = LineStart(position);
        return start - (Text.AsSpan(0, start).EndsWith("\r\n") ? 2 : 1);
    }

    public int LineOf(int position) => Text.AsSpan(0, position).Count(NewLine[^1]);

    public int ColumnOf(int position) => position - LineStart(position);

    public bool IsFirstOnLine(int position) => BlanksBefore(position) == LineStart(position);

    /// <summary>The blanks that begin the line of a position.</summary>
    public string IndentOf(int position) => Text[LineStart(position)..BlanksAfter(LineStart(position))];

    public int BlanksBefore(int position) => Text.AsSpan(0, position).TrimEnd(" \t").Length;

    public int BlanksAfter(int position) => Text.Length - Text.AsSpan(position).TrimStart(" \t").Length;

    /// <summary>Insertions at one place keep their order. Line breaks become those of the file.</summary>
    public void Insert(int position, string text) => Replace(position, position, text);

    public void Replace(int start, int end, string text)
    {
        string plain = text.Replace(NewLine, "\n", StringComparison.Ordinal);
        edits.Add((start, end, plain.Replace("\n", NewLine, StringComparison.Ordinal)));
    }

    public void Remove(int start, int end) => Replace(start, end, "");

    /// <summary>Removes the lines that hold a piece of the text, with a comment at the end of the last.</summary>
    public void RemoveLines(int start, int end) => Remove(EndOfPreviousLine(start), LineEnd(end));

    public void AddLineAfter(int position, string line) => Insert(LineEnd(position), "\n" + line);

    /// <summary>The content with all edits made.</summary>
    public string Edited()
    {
        var result = new StringBuilder();
        int copied = 0;
        foreach ((int start, int end, string text) in edits.OrderBy(edit => (edit.Start, edit.End)))
        {
            result.Append(Text, copied, Math.Max(start - copied, 0)).Append(text);
            copied = Math.Max(copied, end);
        }

        return result.Append(Text, copied, Text.Length - copied).ToString() switch
        {
            ['\r', '\n', .. string content] => content,
            [_, .. string content] => content,
            _ => "",
        };
    }
}
