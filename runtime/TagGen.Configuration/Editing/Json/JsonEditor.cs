namespace TagGen.Editing;

internal sealed class JsonEditor(SourceText source) : FileEditor(source)
{
    /// <summary>The indent of one level, or null in a file that is all on one line.</summary>
    private string? indentUnit;

    public override SyntaxValue Outline(SourceText text)
    {
        SyntaxValue root = new JsonOutline(text).ReadValue();
        if (text == Source && root.Entries is [var first, ..])
            indentUnit = text.IsFirstOnLine(first.Start) ? text.IndentOf(first.Start) : null;
        else if (text == Source)
            indentUnit = "  ";

        return root;
    }

    public override bool TryReplace(SyntaxValue file, SyntaxValue wanted)
    {
        bool isOnOneLine = file.Entries.Count > 0 && file.End <= Source.LineEnd(file.Start);
        Source.Replace(file.Start, file.End, Render(wanted, isOnOneLine ? null : Source.IndentOf(file.Start)));
        return true;
    }

    public override void Rearrange(SyntaxValue container, Rearrangement change) =>
        Brackets.Rearrange(Source, container, change, Render, indentUnit);

    private string Render(SyntaxEntry entry, string? indent) =>
        (entry.RawKey.Length == 0 ? "" : entry.RawKey + ": ") + Render(entry.Value, indent);

    private string Render(SyntaxValue value, string? indent)
    {
        if (value.Kind == SyntaxKind.Scalar)
            return value.Raw;

        string inner = indent + indentUnit;
        string content = indent is null || indentUnit is null || value.Entries.Count == 0
            ? string.Join(", ", value.Entries.Select(entry => Render(entry, null)))
            : $"{string.Join(",", value.Entries.Select(entry => $"\n{inner}{Render(entry, inner)}"))}\n{indent}";
        return value.Kind == SyntaxKind.Map ? $"{{{content}}}" : $"[{content}]";
    }
}
