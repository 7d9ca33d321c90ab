using System.Buffers;
using YamlDotNet.Core;

namespace TagGen.Editing;

internal sealed class YamlEditor(SourceText source) : FileEditor(source)
{
    private const int DashWidth = 2;

    private static readonly SearchValues<char> FlowIndicators = SearchValues.Create(",[]{}?:");

    private int mapIndent = 2;
    private int listIndent = 2;

    public override SyntaxValue Outline(SourceText text)
    {
        SyntaxValue root;
        try
        {
            root = new YamlOutline(text).ReadRoot();
        }
        catch (Exception unparsed) when (unparsed is YamlException or InvalidOperationException)
        {
            // The codec reads a few rare forms that the library's parser does not.
            throw new TagException(
                TagErrorKind.Syntax, $"the file has a form that cannot be changed in place: {unparsed.Message}");
        }

        if (text == Source)
        {
            mapIndent = IndentIn(root, SyntaxKind.Map) ?? mapIndent;
            listIndent = IndentIn(root, SyntaxKind.List) ?? mapIndent;
        }

        return root;
    }

    public override bool TryReplace(SyntaxValue file, SyntaxValue wanted)
    {
        var old = (YamlValue)file;
        bool staysInLine = old.IsInFlow || (old.IsFlow && old.Entries.Count > 0);
        if (wanted.Entries.Count > 0 && !staysInLine && old.Lead > 0 && Source.Text[old.Lead - 1] == '-')
        {
            Source.Replace(old.Lead, old.End, " " + RenderBlock(wanted, old.OwnerColumn + DashWidth).TrimStart());
        }
        else if (wanted.Entries.Count > 0 && !staysInLine)
        {
            // A comment after the old value stays on its line.
            Source.Remove(old.Lead, old.End);
            Source.Insert(Source.LineEnd(old.End), RenderBelow(wanted, old.OwnerColumn));
        }
        else if (old.IsBlock || old.End == old.Start)
        {
            Source.Replace(old.Lead, old.End, " " + RenderInLine(wanted, old.IsInFlow));
        }
        else
        {
            Source.Replace(old.Start, old.End, RenderLike(old, wanted));
        }

        return true;
    }

    // An empty [] or {} is a placeholder, and grows into a block.
    public override bool CanEditInside(SyntaxValue file, SyntaxValue wanted) =>
        file is not YamlValue { IsFlow: true, IsInFlow: false, Entries: [], OwnerColumn: >= 0 } || file.End - file.Start > 2;

    public override void Rearrange(SyntaxValue container, Rearrangement change)
    {
        var block = (YamlValue)container;
        if (block.IsFlow)
        {
            Brackets.Rearrange(Source, container, change, (entry, _) => RenderInFlow(entry));
            return;
        }

        List<SyntaxEntry> entries = block.Entries;
        int column = entries.Count == 0 ? 0 : Source.ColumnOf(entries[0].Start);
        EditFront(block, change, column);
        foreach (SyntaxEntry entry in entries)
        {
            if (change.Removed.Contains(entry) && Source.IsFirstOnLine(entry.Start))
                Source.RemoveLines(entry.Start, entry.End);

            foreach (SyntaxEntry added in change.AddedAfter[entry])
                Source.AddLineAfter(entry.End, Spaces(column) + RenderEntry(added, column));
        }
    }

    private static string Spaces(int count) => new(' ', count);

    private static string RenderInFlow(SyntaxEntry entry)
    {
        string key = entry.RawKey is ['"', ..] || !IsUnsafeInFlow(entry.RawKey) ? entry.RawKey : Quotes.Double(entry.Key);
        return (key.Length == 0 ? "" : key + ": ") + RenderInLine(entry.Value, isInFlow: true);
    }

    private static bool IsUnsafeInFlow(string plain) => plain.AsSpan().ContainsAny(FlowIndicators);

    private static string RenderInLine(SyntaxValue value, bool isInFlow) => value switch
    {
        { Kind: SyntaxKind.Map } => $"{{{string.Join(", ", value.Entries.Select(RenderInFlow))}}}",
        { Kind: SyntaxKind.List } => $"[{string.Join(", ", value.Entries.Select(RenderInFlow))}]",
        { Raw: ['"', ..] } or { IsString: false } => value.Raw,
        { Raw: ['|', ..] } => Quotes.Double(value.Text),
        _ => isInFlow && IsUnsafeInFlow(value.Raw) ? Quotes.Double(value.Text) : value.Raw,
    };

    /// <summary>How far the file's first block of this kind is indented under its key.</summary>
    private int? IndentIn(SyntaxValue container, SyntaxKind kind)
    {
        foreach (YamlValue value in container.Entries.Select(entry => (YamlValue)entry.Value).Where(value => value.IsBlock))
        {
            if (container.Kind == SyntaxKind.Map && value.Kind == kind)
                return Source.ColumnOf(value.Start) - value.OwnerColumn;
            if (IndentIn(value, kind) is { } inner)
                return inner;
        }

        return null;
    }

    /// <summary>
    /// Adds what comes first, and sees to a first entry that shares its line with a dash, and to a block left empty.
    /// </summary>
    private void EditFront(YamlValue block, Rearrangement change, int column)
    {
        List<string> added = [.. change.AddedAfter[null].Select(entry => RenderEntry(entry, column))];
        string lineBreak = "\n" + Spaces(column);
        bool becomesEmpty = change.Added.Count == 0 && change.Removed.Count == block.Entries.Count && block.OwnerColumn >= 0;
        string empty = block.Kind == SyntaxKind.Map ? "{}" : "[]";
        SyntaxEntry? first = block.Entries.FirstOrDefault();
        if (first is null || Source.IsFirstOnLine(first.Start))
        {
            int position = first is null ? block.Start : Source.EndOfPreviousLine(first.Start);
            Source.Insert(position, string.Concat(added.Select(entry => lineBreak + entry)));
            if (becomesEmpty)
                Source.Insert(block.Lead, " " + empty);
        }
        else if (!change.Removed.Contains(first))
        {
            Source.Insert(first.Start, string.Concat(added.Select(entry => entry + lineBreak)));
        }
        else if (added.Count == 0 && block.Entries is [_, var next, ..] && !change.Removed.Contains(next)
            && Source.EndOfPreviousLine(next.Start) == Source.LineEnd(first.End))
        {
            Source.Remove(first.Start, next.Start);
        }
        else
        {
            Source.Replace(first.Start, Source.LineEnd(first.End), becomesEmpty ? empty : string.Join(lineBreak, added));
        }
    }

    /// <summary>Spells a scalar in the quotes of the one that it replaces, where they can hold it.</summary>
    private string RenderLike(YamlValue old, SyntaxValue wanted) => old.Raw switch
    {
        _ when !wanted.IsString => RenderInLine(wanted, old.IsInFlow),
        ['|' or '>', ..] when wanted.Raw is ['|', ..] => RenderLiteral(wanted, ColumnOfText(old)),
        ['\'', ..] when !wanted.Text.Any(char.IsControl) => $"'{wanted.Text.Replace("'", "''", StringComparison.Ordinal)}'",
        ['"', ..] when wanted.Raw is not ['"', ..] => Quotes.Double(wanted.Text),
        _ => RenderInLine(wanted, old.IsInFlow),
    };

    private int ColumnOfText(YamlValue literal)
    {
        int headerEnd = Math.Min(Source.LineEnd(literal.Start), literal.End);
        ReadOnlySpan<char> lines = Source.Text.AsSpan(headerEnd..literal.End).TrimStart();
        return lines.IsEmpty ? literal.OwnerColumn + mapIndent : Source.ColumnOf(literal.End - lines.Length);
    }

    private static string RenderLiteral(SyntaxValue value, int column)
    {
        string header = value.Text[^1] == '\n' ? "|" : "|-";
        string[] lines = value.Text.TrimEnd('\n').Split('\n');
        return header + string.Concat(lines.Select(line => line.Length == 0 ? "\n" : $"\n{Spaces(column)}{line}"));
    }

    /// <summary>Spells an entry of a block, without the indent of its first line.</summary>
    private string RenderEntry(SyntaxEntry entry, int column)
    {
        if (entry.Verbatim is not null)
            return entry.Verbatim;

        SyntaxValue value = entry.Value;
        bool isElement = entry.RawKey.Length == 0;
        string lead = isElement ? "-" : entry.RawKey + ":";
        if (value.Entries.Count == 0)
            return $"{lead} {(value.Raw is ['|', ..] ? RenderLiteral(value, column + mapIndent) : RenderInLine(value, false))}";
        if (value is YamlValue { IsFlow: true })
            return $"{lead} {RenderInLine(value, isInFlow: true)}";

        return isElement ? "- " + RenderBlock(value, column + DashWidth).TrimStart() : lead + RenderBelow(value, column);
    }

    private string RenderBelow(SyntaxValue container, int keyColumn) =>
        RenderBlock(container, keyColumn < 0 ? 0 : keyColumn + (container.Kind == SyntaxKind.List ? listIndent : mapIndent));

    private string RenderBlock(SyntaxValue container, int column) =>
        string.Concat(container.Entries.Select(entry => $"\n{Spaces(column)}{RenderEntry(entry, column)}"));
}
