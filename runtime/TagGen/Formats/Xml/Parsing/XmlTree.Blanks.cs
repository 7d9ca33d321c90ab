namespace TagGen.Formats.Xml;

// Tells the white space that lays a document out from that which is data.
internal sealed partial class XmlTree
{
    /// <summary>Adds the content of a CDATA section.</summary>
    public void AddSection(XmlTextRange text)
    {
        if (!IsBlank(text))
        {
            AddText(text);
        }
        else if (text.Length > 0)
        {
            nodes[Open].Traits |= XmlNodeTraits.HasMoreText;
            Add(XmlNodeKind.BlankSection).Text = text;
        }
    }

    /// <summary>Removes the pieces of an element's text that are only white space, and in no CDATA section.</summary>
    public void DropBlanks(int element)
    {
        if (IsBlank(nodes[element].Text))
            nodes[element].Text = default;

        for (int i = element + 1; i < nodes[element].End; i = nodes[i].End)
        {
            if (nodes[i].Kind == XmlNodeKind.Text && IsBlank(nodes[i].Text))
                nodes[i].Text = default;
        }
    }

    /// <summary>Where child elements divide an element's text, removes all of it but the last part.</summary>
    public void KeepLastText(int element)
    {
        int lastChild = 0;
        int lastDivider = 0;
        for (int i = element + 1; i < nodes[element].End; i = nodes[i].End)
        {
            if (nodes[i].Kind == XmlNodeKind.Element)
                lastChild = i;
            else if (IsPiece(i))
                lastDivider = lastChild;
        }

        if (lastDivider > 0)
            nodes[element].Text = default;

        for (int i = element + 1; i < lastDivider; i = nodes[i].End)
        {
            if (IsPiece(i))
                nodes[i].Text = default;
        }
    }

    private bool IsPiece(int index) => nodes[index] is { Kind: XmlNodeKind.Text or XmlNodeKind.BlankSection, Text.Length: > 0 };

    private bool IsBlank(XmlTextRange text) => !this[text].ContainsAnyExcept(XmlScanner.Blanks);
}
