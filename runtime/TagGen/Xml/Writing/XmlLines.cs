namespace TagGen;

/// <summary>Breaks and indents the lines of a document.</summary>
/// <param name="prefix">What begins each line.</param>
/// <param name="indent">What follows it, once for each level.</param>
/// <param name="depth">How many elements are open already.</param>
internal struct XmlLines(string? prefix, string? indent, int depth)
{
    /// <summary>Off without the options, and inside an element whose text is a value.</summary>
    public bool AreOn = prefix is not null || indent is not null;

    private bool isFirst = depth == 0;
    private bool isJustOpened;

    public void Break(ref Output output)
    {
        if (!AreOn)
            return;
        if (!isFirst)
            output.Write((byte)'\n');

        (isFirst, isJustOpened) = (false, false);
        output.TryWrite(prefix);
        for (int level = 0; level < depth; level++)
            output.TryWrite(indent);
    }

    /// <summary>Follows the start tag of an element that may have children.</summary>
    public void Enter() => (depth, isJustOpened) = (depth + 1, true);

    /// <summary>Precedes its end tag.</summary>
    public void Leave(ref Output output)
    {
        depth--;
        if (AreOn && !isJustOpened)
            Break(ref output);

        isJustOpened = false;
    }
}
