namespace TagGen.Formats.Xml;

/// <summary>Where the nodes of a well-formed document stand in its bytes. Only errors and kept markup need to know.</summary>
internal sealed class XmlPlaces
{
    private readonly (int Start, int ContentStart, int ContentEnd)[] places;

    public XmlPlaces(ReadOnlySpan<byte> input, XmlTree tree)
    {
        places = new (int, int, int)[tree.Count];
        var open = new Stack<int>();
        XmlScanner scanner = default;
        for (int at = 0, node = XmlTree.Root, length = 1; length > 0; at += length)
        {
            XmlToken token = scanner.Next(input[at..], out length);
            if (token == XmlToken.EndTag && open.TryPop(out int closed))
                places[closed].ContentEnd = at;
            if (token is not (XmlToken.StartTag or XmlToken.EmptyTag))
                continue;

            for (; node < tree.Count && tree[node].Kind != XmlNodeKind.Element; node++)
                places[node].Start = at;
            if (node == tree.Count)
                break;
            if (token == XmlToken.StartTag)
                open.Push(node);

            places[node++] = (at, at + length, at + length);
            for (var attributes = new XmlAttributeScanner(input.Slice(at, length)); node < tree.Count && attributes.MoveNext();)
                places[node++].Start = at + attributes.Start;
        }
    }

    public int StartOf(int node) => places[node].Start;

    public bool HasContent(int element) => places[element].ContentEnd > places[element].ContentStart;

    /// <summary>An element with its tags.</summary>
    public ReadOnlySpan<byte> WholeOf(int element, ReadOnlySpan<byte> input)
    {
        (int start, int contentStart, int contentEnd) = places[element];
        bool isEmptyTag = input[contentStart - 2] == '/';
        return input[start..(isEmptyTag ? contentEnd : contentEnd + input[contentEnd..].IndexOf((byte)'>') + 1)];
    }

    /// <summary>All between an element's tags.</summary>
    public ReadOnlySpan<byte> MarkupOf(int element, ReadOnlySpan<byte> input) =>
        input[places[element].ContentStart..places[element].ContentEnd];
}
