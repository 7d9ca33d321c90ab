using TagGen.Engine;

namespace TagGen.Formats.Xml;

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
        if (prefix is not null)
            output.TryWrite(prefix);

        // An indent is a few blanks, for which a loop is quicker than a call.
        ReadOnlySpan<char> blanks = indent;
        Span<byte> target = output.Reserve(depth * blanks.Length);
        int length = 0;
        for (int level = depth; level > 0; level--)
        {
            foreach (char blank in blanks)
                target[length++] = (byte)blank;
        }

        output.Length += length;
        isFirst = false;
        isJustOpened = false;
    }

    /// <summary>Follows the start tag of an element that may have children.</summary>
    public void Enter()
    {
        depth++;
        isJustOpened = true;
    }

    /// <summary>Precedes its end tag.</summary>
    public void Leave(ref Output output)
    {
        depth--;
        if (AreOn && !isJustOpened)
            Break(ref output);

        isJustOpened = false;
    }
}
