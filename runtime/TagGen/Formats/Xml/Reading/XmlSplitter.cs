using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>Finds the children of a stream's root by counting tags. What it passes over, it has the parser check.</summary>
/// <param name="codec">The options.</param>
/// <param name="root">The root's name, if the options ask for one.</param>
/// <param name="item">The items' name. If the type chose it, the other children are passed over.</param>
internal sealed class XmlSplitter(XmlCodec codec, XmlSlot? root, XmlSlot item) : ItemSplitter
{
    private XmlScanner scanner;
    private int scanned;
    private int depth;
    private byte[]? rootName;
    private bool isRootClosed;
    private bool hasOtherChildren;

    /// <summary>What the root declares, by prefix.</summary>
    public Dictionary<string, string> Namespaces { get; } = [];

    /// <summary>Whether an item so far has had any of its type's members.</summary>
    public bool HasKnownItem { get; set; }

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (rootName is null)
            return NextInProlog(held, isFinal);

        while (true)
        {
            XmlToken token = scanner.Next(held[scanned..], out int length);
            if (token == XmlToken.Incomplete)
                return isFinal ? AtEnd(held) : Split.Wait;
            if (depth == 0 && (isRootClosed || token is not (XmlToken.StartTag or XmlToken.EmptyTag)))
                return BetweenChildren(token, held[..length]);

            scanned += length;
            depth += token == XmlToken.StartTag ? 1 : token == XmlToken.EndTag ? -1 : 0;
            if (depth == 0)
            {
                length = scanned;
                scanned = 0;
                return Child(held[..length]);
            }
        }
    }

    private static Split Refuse(XmlFault fault, int shift = 0) =>
        Split.Fail(Math.Max(0, fault.Offset - shift), fault.Sentence, fault.Kind);

    private Split NextInProlog(ReadOnlySpan<byte> held, bool isFinal)
    {
        XmlToken token;
        do
        {
            token = scanner.Next(held[scanned..], out int length);
            if (token is XmlToken.StartTag or XmlToken.EmptyTag)
                return OpenRoot(held[..(scanned + length)], isEmpty: token == XmlToken.EmptyTag);

            scanned += length;
        }
        while (token != XmlToken.Incomplete);

        return !isFinal ? Split.Wait
            : !held.ContainsAnyExcept(XmlScanner.Blanks) ? Split.End
            : Refuse(XmlTree.Check(held, codec.MaxDepth) ?? XmlFault.Explain(held, held.Length, null, hasRoot: false));
    }

    private Split OpenRoot(ReadOnlySpan<byte> head, bool isEmpty)
    {
        int start = scanned;
        rootName = XmlScanner.NameOf(head[start..]).ToArray();
        isRootClosed = isEmpty;
        scanned = 0;
        using XmlTree tree = XmlTree.Rent();
        if (tree.Parse(isEmpty ? head : [.. head, .. "</"u8, .. rootName, (byte)'>'], codec.MaxDepth, null) is { } fault)
            return Refuse(fault with { Offset = Math.Min(fault.Offset, head.Length) });
        if (root is not null && XmlRoots.Mismatch(tree[XmlTree.Root], root, codec.CaseSensitive) is { } sentence)
            return Split.Fail(start, sentence, TagErrorKind.Type);

        for (int i = XmlTree.Root + 1; i < tree.Count; i++)
        {
            if (tree[i].Namespace == XmlNamespaces.Declarations)
                Namespaces[tree[i].Prefix is null ? "" : tree[i].Name] = tree.StringOf(i);
        }

        return Split.Skip(head.Length);
    }

    private Split Child(ReadOnlySpan<byte> element)
    {
        ReadOnlySpan<byte> name = XmlScanner.NameOf(element);
        if (!item.IsDemanded
            || item.Name.HasLocal(Encoding.UTF8.GetString(name[(name.IndexOf((byte)':') + 1)..]), codec.CaseSensitive))
        {
            ListIndex = (ListIndex ?? -1) + 1;
            return Split.Item(element.Length);
        }

        hasOtherChildren = true;
        return XmlTree.Check(element, codec.MaxDepth) is { } fault ? Refuse(fault)
            : codec.RejectUnknown ? Split.Fail(0, XmlRoots.OtherChild(item), TagErrorKind.Unknown)
            : Split.Skip(element.Length);
    }

    private Split BetweenChildren(XmlToken token, ReadOnlySpan<byte> markup)
    {
        switch (token)
        {
            case XmlToken.Text when !markup.ContainsAnyExcept(XmlScanner.Blanks):
                return Split.Skip(markup.Length);
            case XmlToken.Text or XmlToken.CData:
                int start = markup.IndexOfAnyExcept(XmlScanner.Blanks);
                return isRootClosed
                    ? Split.Fail(start, XmlFault.TextOutsideRoot)
                    : Split.Fail(start, XmlRoots.TextInList, TagErrorKind.Type);
            case XmlToken.StartTag or XmlToken.EmptyTag:
                return Split.Fail(0, XmlFault.SecondRoot);
            case XmlToken.EndTag when !isRootClosed:
                isRootClosed = true;
                return !markup[2..^1].TrimEnd(XmlScanner.Blanks).SequenceEqual(rootName)
                    ? Split.Fail(0, XmlFault.Mismatched(Encoding.UTF8.GetString(rootName!)))
                    : hasOtherChildren && ListIndex is null ? Split.Fail(0, XmlRoots.NoItems(item), TagErrorKind.Type)
                    : Split.Skip(markup.Length);
            default:
                return CheckAfterRoot(markup) ?? Split.Skip(markup.Length);
        }
    }

    private Split AtEnd(ReadOnlySpan<byte> held) =>
        held.IsEmpty ? (isRootClosed ? Split.End : Split.Fail(0, XmlFault.Unclosed(Encoding.UTF8.GetString(rootName!))))
        : depth > 0 && XmlTree.Check(held, codec.MaxDepth) is { } fault ? Refuse(fault)
        : CheckAfterRoot(held) ?? Split.Fail(0, XmlFault.Unclosed(Encoding.UTF8.GetString(rootName!)));

    private Split? CheckAfterRoot(ReadOnlySpan<byte> markup) =>
        XmlTree.Check([.. "<x/>"u8, .. markup], codec.MaxDepth) is { } fault ? Refuse(fault, "<x/>".Length) : null;
}
