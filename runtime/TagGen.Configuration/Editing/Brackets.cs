namespace TagGen.Editing;

/// <summary>
/// Edits a container whose entries stand between brackets and commas, as in JSON and in parts of YAML and TOML.
/// </summary>
internal sealed class Brackets
{
    private readonly SourceText source;
    private readonly SyntaxValue container;
    private readonly Rearrangement change;
    private readonly Func<SyntaxEntry, string?, string> render;

    /// <summary>The entry that comes last in the result, if it is to have no comma.</summary>
    private readonly SyntaxEntry? last;

    private Brackets(SourceText source, SyntaxValue container, Rearrangement change, Func<SyntaxEntry, string?, string> render)
    {
        this.source = source;
        this.container = container;
        this.change = change;
        this.render = (entry, indent) => entry.Verbatim ?? render(entry, indent);
        SyntaxEntry? lastKept = container.Entries.FindLast(entry => !change.Removed.Contains(entry));
        last = container.Entries is [.., { Comma: >= 0 }] ? null : change.AddedAfter[lastKept].LastOrDefault(lastKept);
    }

    /// <param name="source">The file.</param>
    /// <param name="container">A value that starts and ends with its brackets.</param>
    /// <param name="change">What it loses and gains.</param>
    /// <param name="render">Spells a new entry. It gets the indent of a line of its own, or null within a line.</param>
    /// <param name="indentUnit">The indent for the entries of an empty container; null keeps them within its line.</param>
    public static void Rearrange(
        SourceText source, SyntaxValue container, Rearrangement change, Func<SyntaxEntry, string?, string> render,
        string? indentUnit = null)
    {
        var brackets = new Brackets(source, container, change, render);
        if (container.Entries.Count == 0)
            brackets.Fill(indentUnit);
        else
            brackets.Edit();
    }

    private string CommaAfter(SyntaxEntry entry) => entry == last ? "" : ",";

    private void Fill(string? indentUnit)
    {
        int close = container.End - 1;
        bool isOpen = close > source.LineEnd(container.Start);
        if (indentUnit is null && !isOpen)
        {
            source.Insert(container.Start + 1, string.Join(", ", change.AddedAfter[null].Select(entry => render(entry, null))));
            return;
        }

        string outer = source.IndentOf(container.Start);
        int position = source.IsFirstOnLine(close) ? source.EndOfPreviousLine(close) : source.BlanksBefore(close);
        AddLines(null, position, outer + (indentUnit ?? "  "));
        if (!source.IsFirstOnLine(close))
            source.Replace(position, close, "\n" + outer);
    }

    private void Edit()
    {
        List<SyntaxEntry> entries = container.Entries;
        int front = entries[0].Start;
        if (source.IsFirstOnLine(front))
        {
            AddLines(null, source.EndOfPreviousLine(front), source.IndentOf(front));
        }
        else
        {
            foreach (SyntaxEntry added in change.AddedAfter[null])
                source.Insert(front, render(added, null) + (added == last ? "" : ", "));
        }

        bool followsKept = false;
        for (int i = 0; i < entries.Count; i++)
        {
            SyntaxEntry entry = entries[i];
            int next = i + 1 < entries.Count ? entries[i + 1].Start : container.End - 1;
            int lineEnd = source.LineEnd(entry.End);
            bool hasOwnLines = source.IsFirstOnLine(entry.Start) && next > lineEnd && entry.Comma < lineEnd;
            if (change.Removed.Contains(entry))
                Remove(entry, hasOwnLines, followsKept);
            else
                Keep(entry, hasOwnLines);

            followsKept |= !change.Removed.Contains(entry);
        }
    }

    private void Keep(SyntaxEntry entry, bool hasOwnLines)
    {
        if (entry == last && entry.Comma >= 0)
            source.Remove(entry.Comma, entry.Comma + 1);
        else if (entry != last && entry.Comma < 0)
            source.Insert(entry.End, ",");

        if (hasOwnLines)
        {
            AddLines(entry, source.LineEnd(entry.End), source.IndentOf(entry.Start));
            return;
        }

        foreach (SyntaxEntry added in change.AddedAfter[entry])
            source.Insert(Math.Max(entry.End, entry.Comma + 1), $" {render(added, null)}{CommaAfter(added)}");
    }

    private void Remove(SyntaxEntry entry, bool hasOwnLines, bool followsKept)
    {
        int end = Math.Max(entry.End, entry.Comma + 1);
        if (hasOwnLines)
            source.RemoveLines(entry.Start, entry.End);
        else if (followsKept && !source.IsFirstOnLine(entry.Start))
            source.Remove(source.BlanksBefore(entry.Start), end);
        else
            source.Remove(entry.Start, entry.Comma < 0 ? end : source.BlanksAfter(end));
    }

    private void AddLines(SyntaxEntry? after, int position, string indent)
    {
        foreach (SyntaxEntry added in change.AddedAfter[after])
            source.Insert(position, $"\n{indent}{render(added, indent)}{CommaAfter(added)}");
    }
}
