namespace TagGen.Editing;

internal sealed class XmlEditor(SourceText source) : FileEditor(source)
{
    /// <summary>The indent of one level, or null in a file that is all on one line.</summary>
    private string? indentUnit = "  ";

    public override bool GroupsByName => true;

    public override SyntaxValue Outline(SourceText text)
    {
        SyntaxValue root = new XmlOutline(text).ReadRoot();
        if (text == Source && root.Entries.Find(IsGroup) is { } first)
            indentUnit = text.IsFirstOnLine(first.Start) ? text.IndentOf(first.Start) : null;

        return root;
    }

    // A name without a namespace matches under any prefix, and an attribute may stand in for an element.
    public override string Folded(string key) => IsDeclaration(key) || key.StartsWith('<')
        ? key
        : key[(key.LastIndexOfAny([':', XmlOutline.AttributeMark]) + 1)..].ToUpperInvariant();

    public override (SyntaxValue File, SyntaxValue? Old) Reconcile(SyntaxValue file, SyntaxValue? old)
    {
        if (file.Kind != SyntaxKind.List)
            return (file, old);

        // The elements were read as null or empty, so TagGen writes none. Of their parts, only the mark of a null is ours.
        if (old is null)
            return (file, file.With(file.Entries.Select(element => element.With(element.Value.With(NilMarks(element.Value))))));

        return old.Entries.Count == 1 && file.Entries.Count > 1 ? (file.With([Joined(file)]), old) : (file, old);
    }

    public override bool TryReplace(SyntaxValue file, SyntaxValue wanted)
    {
        if (file is XmlText text)
        {
            ReplaceText(text, wanted);
            return true;
        }

        // The file may have an attribute where TagGen writes an element that holds only text.
        if (wanted.Entries is [{ Value.Entries: [{ Value: XmlText only }] }])
            wanted = only;
        if (wanted.Kind != SyntaxKind.Scalar)
            return false;

        Source.Replace(file.Start + 1, file.End - 1, wanted.Raw.Replace("'", "&#39;", StringComparison.Ordinal));
        return true;
    }

    public override void Rearrange(SyntaxValue container, Rearrangement change)
    {
        if (container is not XmlElement element)
        {
            RearrangeGroup(container, change);
            return;
        }

        foreach (SyntaxEntry removed in change.Removed)
            Remove(removed);

        var front = new List<SyntaxEntry>();
        foreach ((SyntaxEntry? after, SyntaxEntry added) in change.Added)
        {
            if (IsAttribute(added))
                Source.Insert(element.AttributesEnd, RenderAttribute(added));
            else if (after is not null && IsGroup(after))
                PartsOf(added).ForEach(part => AddAfter(after.Value.Entries[^1], part));
            else
                front.AddRange(PartsOf(added));
        }

        if (front.Count > 0)
            AddAtFront(element, front);
    }

    private static bool IsGroup(SyntaxEntry entry) => entry.Value.Kind == SyntaxKind.List;

    private static bool IsAttribute(SyntaxEntry entry) => entry.Key.StartsWith(XmlOutline.AttributeMark);

    private static bool IsDeclaration(string key) => key == "@xmlns" || key.StartsWith("@xmlns:", StringComparison.Ordinal);

    private static IEnumerable<SyntaxEntry> NilMarks(SyntaxValue element) =>
        element.Entries.Where(entry => IsAttribute(entry) && entry.Key.EndsWith(":nil", StringComparison.Ordinal));

    /// <summary>The elements, or the instruction, that an entry puts into its element. Text is only ever replaced.</summary>
    private static List<SyntaxEntry> PartsOf(SyntaxEntry entry) => entry switch
    {
        { Value.Kind: SyntaxKind.List } => entry.Value.Entries,
        { Key: ['<', ..] } => [entry],
        _ => [],
    };

    /// <summary>A wrapper that comes many times is read as one. What is new in it goes into the last.</summary>
    private static SyntaxEntry Joined(SyntaxValue group)
    {
        IEnumerable<SyntaxEntry> members = group.Entries.SelectMany(element => element.Value.Entries)
            .GroupBy(member => member.Key)
            .Select(alike => alike.Last().With(alike.Last().Value.With(alike.SelectMany(member => member.Value.Entries))));
        return group.Entries[^1].With(group.Entries[^1].Value.With(members));
    }

    private static string RenderAttribute(SyntaxEntry attribute) => $" {attribute.RawKey}=\"{attribute.Value.Raw}\"";

    private void ReplaceText(XmlText old, SyntaxValue wanted)
    {
        bool staysCData = old.Raw is ['<', ..] && wanted.Raw is not ['<', ..] && wanted.Text.Length > 0
            && !wanted.Text.Contains("]]>", StringComparison.Ordinal) && !wanted.Text.Contains('\r');
        if (!old.Owner.IsSelfClosing)
            Source.Replace(old.Start, old.End, staysCData ? $"<![CDATA[{wanted.Text}]]>" : wanted.Raw);
        else if (wanted.Raw.Length > 0)
            Open(old.Owner, wanted.Raw);
    }

    private void Open(XmlElement selfClosing, string content) =>
        Source.Replace(Source.BlanksBefore(selfClosing.ContentStart), selfClosing.End, $">{content}</{selfClosing.Name}>");

    private void RearrangeGroup(SyntaxValue group, Rearrangement change)
    {
        int first = group.Entries[0].Start;
        foreach ((SyntaxEntry? after, SyntaxEntry added) in change.Added)
        {
            if (after is not null)
                AddAfter(after, added);
            else if (Source.IsFirstOnLine(first))
                Source.Insert(Source.EndOfPreviousLine(first), RenderLine(added, Source.IndentOf(first)));
            else
                Source.Insert(first, RenderLine(added, null));
        }

        foreach (SyntaxEntry removed in change.Removed)
            RemovePart(removed);
    }

    // Unknown elements may need a declaration that TagGen's own no longer do.
    private void Remove(SyntaxEntry entry)
    {
        if (IsAttribute(entry) && !IsDeclaration(entry.Key))
            Source.Remove(Source.Text.AsSpan(0, entry.Start).TrimEnd().Length, entry.End);
        else if (entry.Value is XmlText { Text.Length: > 0 })
            Source.Remove(entry.Start, entry.End);

        PartsOf(entry).ForEach(RemovePart);
    }

    private void RemovePart(SyntaxEntry part)
    {
        if (HasOwnLines(part))
            Source.RemoveLines(part.Start, part.End);
        else
            Source.Remove(part.Start, part.End);
    }

    /// <summary>Whether nothing but one comment shares the lines of an element.</summary>
    private bool HasOwnLines(SyntaxEntry part)
    {
        ReadOnlySpan<char> rest = Source.Text.AsSpan(part.End..Source.LineEnd(part.End)).Trim();
        return Source.IsFirstOnLine(part.Start)
            && (rest.IsEmpty || (rest.StartsWith("<!--") && rest.IndexOf("-->") == rest.Length - "-->".Length));
    }

    private void AddAfter(SyntaxEntry sibling, SyntaxEntry part)
    {
        if (HasOwnLines(sibling))
            Source.Insert(Source.LineEnd(sibling.End), RenderLine(part, Source.IndentOf(sibling.Start)));
        else
            Source.Insert(sibling.End, RenderLine(part, null));
    }

    private void AddAtFront(XmlElement element, List<SyntaxEntry> parts)
    {
        string outer = Source.IndentOf(element.Start);
        SyntaxEntry? first = element.Entries.Find(IsGroup);
        bool takesLines = first is null ? indentUnit is not null : Source.IsFirstOnLine(first.Start);
        string indent = first is null ? outer + indentUnit : Source.IndentOf(first.Start);
        string content = string.Concat(parts.Select(part => RenderLine(part, takesLines ? indent : null)));
        bool needsLastBreak = takesLines && first is null && (element.IsSelfClosing || !Source.IsFirstOnLine(element.ContentEnd));
        content += needsLastBreak ? "\n" + outer : "";
        if (element.IsSelfClosing)
            Open(element, content);
        else
            Source.Insert(element.ContentStart, content);
    }

    /// <summary>Spells an element or an instruction on a new line, or without an indent as it comes.</summary>
    private string RenderLine(SyntaxEntry part, string? indent)
    {
        string lead = indent is null ? "" : "\n" + indent;
        if (part.Verbatim is not null || part.Value is not XmlElement element)
            return lead + (part.Verbatim ?? part.Key);

        string? inner = indent is null ? null : indent + indentUnit;
        string children = string.Concat(element.Entries.SelectMany(PartsOf).Select(child => RenderLine(child, inner)));
        string text = element.Entries.Find(entry => entry.Value is XmlText)?.Value.Raw ?? "";
        string attributes = string.Concat(element.Entries.Where(IsAttribute).Select(RenderAttribute));
        return $"{lead}<{element.Name}{attributes}>{text}{children}{(children.Length > 0 ? lead : "")}</{element.Name}>";
    }
}
