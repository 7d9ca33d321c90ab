namespace TagGen.Editing;

internal sealed class TomlEditor(SourceText source) : FileEditor(source)
{
    public override SyntaxValue Outline(SourceText text) => new TomlOutline(text).ReadRoot();

    // An array of tables cannot be empty, nor hold anything else. An empty [] is a placeholder for one.
    public override bool CanEditInside(SyntaxValue file, SyntaxValue wanted) =>
        file is TomlTable { Kind: SyntaxKind.List } ? AreTables(wanted) : !IsPlaceholder(file, wanted);

    public override bool TryReplace(SyntaxValue file, SyntaxValue wanted)
    {
        if (file is TomlTable || IsPlaceholder(file, wanted))
            return false;

        Source.Replace(file.Start, file.End, RenderLike(file, wanted));
        return true;
    }

    public override void Rearrange(SyntaxValue container, Rearrangement change)
    {
        if (container is not TomlTable table)
        {
            Brackets.Rearrange(Source, container, change, (entry, _) => RenderInline(entry));
            return;
        }

        foreach (SyntaxEntry removed in change.Removed)
            Remove(removed);

        if (table.Kind == SyntaxKind.List)
            AddElements(table, change);
        else if (table.Form != TomlForm.Section && change.Added.Count == 0 && change.Removed.Count == table.Entries.Count)
            KeepEmpty(table);
        else
            AddMembers(table, change);
    }

    private static bool AreTables(SyntaxValue list) =>
        list.Entries.Count > 0 && list.Entries.TrueForAll(element => element.Value.Kind == SyntaxKind.Map);

    private static bool IsPlaceholder(SyntaxValue file, SyntaxValue wanted) =>
        file is { Kind: SyntaxKind.List, Entries: [] } && file.End - file.Start == 2 && wanted is TomlTable;

    /// <summary>Whether an entry is on lines of the form <c>key = value</c> in its table's own section.</summary>
    private static bool IsAssigned(SyntaxEntry entry) => entry.Value is not TomlTable table || table.Form == TomlForm.Dotted;

    private static int EndOfAssignments(SyntaxEntry entry) =>
        entry.Value is TomlTable dotted ? dotted.Entries.Where(IsAssigned).Max(EndOfAssignments) : entry.End;

    private static string RenderLike(SyntaxValue old, SyntaxValue wanted)
    {
        string text = wanted.Text;
        bool fitsLines = !text.Any(next => next is '\\' || (char.IsControl(next) && next != '\n'));
        return old.Raw switch
        {
            _ when !wanted.IsString => RenderInline(wanted),
            ['"', '"', '"', ..] or ['\'', '\'', '\'', ..]
                when fitsLines && !text.Contains(old.Raw[..3], StringComparison.Ordinal) =>
                $"{old.Raw[..3]}{(text.Contains('\n') ? "\n" : "")}{text}{old.Raw[..3]}",
            ['\'', ..] when Quotes.FitsSingle(text) => $"'{text}'",
            _ => wanted.Raw,
        };
    }

    private static string RenderInline(SyntaxEntry entry) =>
        (entry.RawKey.Length == 0 ? "" : entry.RawKey + " = ") + RenderInline(entry.Value);

    private static string RenderInline(SyntaxValue value) => value switch
    {
        { Kind: SyntaxKind.Scalar } => value.Raw,
        { Kind: SyntaxKind.List } => $"[{string.Join(", ", value.Entries.Select(RenderInline))}]",
        { Entries: [] } => "{}",
        _ => $"{{ {string.Join(", ", value.Entries.Select(RenderInline))} }}",
    };

    /// <summary>Spells a table or an array of tables, each section after an empty line.</summary>
    private static string RenderSections(SyntaxValue value, string path, bool isElement = false)
    {
        if (value.Kind == SyntaxKind.List)
            return string.Concat(value.Entries.Select(element => RenderSections(element.Value, path, isElement: true)));

        ILookup<bool, SyntaxEntry> byForm = value.Entries.ToLookup(IsAssigned);
        string header = isElement ? $"\n\n[[{path}]]" : $"\n\n[{path}]";
        bool needsHeader = isElement || byForm.Contains(true) || !byForm.Contains(false);
        return (needsHeader ? header : "")
            + string.Concat(byForm[true].Select(entry => "\n" + RenderInline(entry)))
            + string.Concat(byForm[false].Select(entry => RenderSections(entry.Value, $"{path}.{entry.RawKey}")));
    }

    private void Remove(SyntaxEntry entry)
    {
        if (entry.Value is not TomlTable table)
        {
            Source.RemoveLines(entry.Start, entry.End);
            return;
        }

        if (table.Header is var (start, end))
        {
            // The empty line that set the section apart goes with it: the one above, or at the top the one below.
            int above = Source.EndOfPreviousLine(start);
            int below = Math.Min(Source.LineEnd(table.End) + Source.NewLine.Length, Source.Text.Length);
            Source.RemoveLines(above > 0 && Source.IsFirstOnLine(above) ? above : start, end);
            if (above == 0 && Source.Text.AsSpan(below).StartsWith(Source.NewLine))
                Source.RemoveLines(below, below);
        }

        table.Entries.ForEach(Remove);
    }

    /// <summary>A table without a header would vanish with its last key.</summary>
    private void KeepEmpty(TomlTable table)
    {
        if (table.Form == TomlForm.Dotted)
            Source.AddLineAfter(table.End, $"{Source.IndentOf(table.Start)}{table.DottedKey} = {{}}");
        else
            Source.AddLineAfter(table.End, $"\n[{table.Path}]");
    }

    private void AddElements(TomlTable array, Rearrangement change)
    {
        foreach ((SyntaxEntry? after, SyntaxEntry element) in change.Added)
        {
            string sections = element.Verbatim is { } moved ? "\n\n" + moved : RenderSections(element.Value, array.Path, true);
            if (after is null)
                Source.Insert(AboveComments(array.Start), sections[1..] + "\n");
            else
                Source.Insert(Source.LineEnd(after.End), sections);
        }
    }

    private void AddMembers(TomlTable table, Rearrangement change)
    {
        List<SyntaxEntry> assigned = table.Entries.FindAll(IsAssigned);
        var sections = new List<SyntaxEntry>();
        foreach ((SyntaxEntry? after, SyntaxEntry member) in change.Added)
        {
            // A table is written inline if its neighbour is, as dependencies are in Cargo.toml.
            bool followsInline = after?.Value is { Kind: SyntaxKind.Map } and not TomlTable;
            if (table.Form == TomlForm.Implied || (!IsAssigned(member) && !followsInline && table.Form != TomlForm.Dotted))
                sections.Add(member);
            else
                AddAssignment(table, after is not null && IsAssigned(after) ? after : assigned.MaxBy(EndOfAssignments), member);
        }

        int end = table.Path.Length == 0 ? Source.EndOfLastLine : Source.LineEnd(table.End);
        string text = sections.Exists(IsAssigned)
            ? RenderSections(table.With(sections), table.Path)
            : string.Concat(sections.Select(member => RenderSections(member.Value, table.PathTo(member.RawKey))));
        bool startsFile = end == 0 && sections.Count == change.Added.Count && text.Length > 0;
        Source.Insert(end, startsFile ? text[1..] : text);
    }

    private void AddAssignment(TomlTable table, SyntaxEntry? after, SyntaxEntry member)
    {
        string line = (table.Form == TomlForm.Dotted ? table.DottedKey + "." : "") + RenderInline(member);
        if (after is not null)
            Source.AddLineAfter(EndOfAssignments(after), Source.IndentOf(after.Start) + line);
        else if (table.Header is var (start, end))
            Source.AddLineAfter(end, Source.IndentOf(start) + line);
        else
            Source.Insert(table.Entries is [var first, ..] ? AboveComments(first.Start) : Source.EndOfLastLine, "\n" + line);
    }

    /// <summary>The end of the last line before a header and the comments that belong to it.</summary>
    private int AboveComments(int header)
    {
        int end = Source.EndOfPreviousLine(header);
        while (end > 0 && Source.Text.AsSpan(Source.LineStart(end)..end).TrimStart() is ['#', ..])
            end = Source.EndOfPreviousLine(end);

        return end;
    }
}
