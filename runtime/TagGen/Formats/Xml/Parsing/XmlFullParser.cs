using System.Text;
using System.Xml;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>Builds a tree with <see cref="XmlReader"/>, which knows all of XML and alone refuses a document's syntax.</summary>
internal static class XmlFullParser
{
    /// <summary>Not counting its values. The time that XmlReader takes for a tag grows with the square of its length.</summary>
    private const int LongestTag = 64 * 1024;

    // A DOCTYPE is passed over, so nothing is fetched and a reference to one of its entities is an error.
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    public static XmlFault? Parse(
        ReadOnlySpan<byte> input, XmlTree tree, int maxDepth, Dictionary<string, string>? outerNamespaces)
    {
        if (Utf8Text.IndexOfInvalid(input) is >= 0 and int invalid)
            return new XmlFault(TagErrorKind.Syntax, Utf8Text.NotUtf8, invalid);
        if (input.Length > LongestTag && IndexOfLongTag(input) is >= 0 and int tag)
            return new XmlFault(TagErrorKind.Limit, $"a tag is longer than the limit of {LongestTag} bytes, values aside", tag);

        // XmlReader allows nothing before a declaration, but an XML literal in source code often starts with a line break.
        int skipped = input.Length - input.TrimStart(XmlScanner.Blanks).Length;
        string text = AsFirstVersion(Encoding.UTF8.GetString(input[skipped..]));
        try
        {
            using XmlReader parser = Open(text, prefix => outerNamespaces?.GetValueOrDefault(prefix));
            var place = (IXmlLineInfo)parser;
            return TryReadAll(parser, tree, maxDepth)
                ? null
                : new(TagErrorKind.Limit, Pass.TooDeep(maxDepth),
                    skipped + OffsetOf(text, place.LineNumber, place.LinePosition - 1));
        }
        catch (Exception fault) when (fault is XmlException or ArgumentException)
        {
            // The second kind comes from the namespace manager, for a declaration of a reserved prefix.
            int offset = fault is XmlException located ? OffsetOf(text, located.LineNumber, located.LinePosition) : 0;
            string? open = tree.Open > 0 ? tree[tree.Open].QualifiedName : null;
            return XmlFault.Explain(input, skipped + offset, open, hasRoot: tree.Count > XmlTree.Root);
        }
    }

    /// <param name="text">A document, or an element that was cut from one.</param>
    /// <param name="outerNamespace">Gives what a prefix means around the text, or null.</param>
    public static XmlReader Open(string text, Func<string, string?> outerNamespace) => XmlReader.Create(
        new StringReader(text), Settings, new XmlParserContext(null, new Scope(outerNamespace), null, XmlSpace.None));

    /// <summary>XmlReader refuses the version 1.1, though XML 1.0 asks that such a document be read by its own rules.</summary>
    private static string AsFirstVersion(string text)
    {
        int version = text.StartsWith("<?xml", StringComparison.Ordinal) ? text.AsSpan().IndexOfAny('"', '\'') + 1 : 0;
        return version > 0 && text.AsSpan(version).StartsWith("1.1")
            ? string.Concat(text.AsSpan(0, version), "1.0", text.AsSpan(version + "1.1".Length))
            : text;
    }

    private static int IndexOfLongTag(ReadOnlySpan<byte> input)
    {
        XmlScanner scanner = default;
        for (int at = 0, length; at < input.Length; at += length)
        {
            XmlToken token = scanner.Next(input[at..], out length);
            int markup = length = token == XmlToken.Incomplete ? input.Length - at : length;
            if (length <= LongestTag || token is XmlToken.Text or XmlToken.CData or XmlToken.Comment)
                continue;

            for (var attributes = new XmlAttributeScanner(input.Slice(at, length)); attributes.MoveNext();)
                markup -= attributes.Value.Length;
            if (markup > LongestTag)
                return at;
        }

        return -1;
    }

    /// <summary>The offset in UTF-8 of a place as the parser gives it. It gives none for the end.</summary>
    private static int OffsetOf(string text, int line, int column)
    {
        ReadOnlySpan<char> rest = text;
        for (int i = 1; i < line && rest.IndexOfAny('\r', '\n') is >= 0 and int end; i++)
            rest = rest[(end + (rest[end..] is ['\r', '\n', ..] ? 2 : 1))..];

        int index = line == 0 ? text.Length : text.Length - rest.Length + Math.Clamp(column - 1, 0, rest.Length);
        return Encoding.UTF8.GetByteCount(text.AsSpan(0, index > 0 && char.IsHighSurrogate(text[index - 1]) ? index - 1 : index));
    }

    private static bool TryReadAll(XmlReader parser, XmlTree tree, int maxDepth)
    {
        while (parser.Read())
        {
            switch (parser.NodeType)
            {
                case XmlNodeType.Element when parser.Depth > maxDepth:
                    return false;
                case XmlNodeType.Element:
                    AddElement(parser, tree);
                    break;
                case XmlNodeType.EndElement:
                    tree.Leave();
                    break;
                case XmlNodeType when tree.Open == 0:
                    break;
                case XmlNodeType.CDATA:
                    tree.AddSection(tree.Store(parser.Value));
                    break;
                case XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                    tree.AddText(tree.Store(parser.Value));
                    break;
                case XmlNodeType.Comment:
                    tree.Add(XmlNodeKind.Comment).Text = tree.Store(parser.Value);
                    break;
                case XmlNodeType.ProcessingInstruction when parser.LocalName == XmlNamespaces.MarkTarget:
                    AddMark(parser.Value, tree);
                    break;
            }
        }

        return true;
    }

    private static void AddElement(XmlReader parser, XmlTree tree)
    {
        int element = tree.Count;
        bool isEmpty = parser.IsEmptyElement;
        Name(ref tree.Add(XmlNodeKind.Element), parser);
        while (parser.MoveToNextAttribute())
            Name(ref tree.Add(XmlNodeKind.Attribute), parser).Text = tree.Store(parser.Value);

        tree.Enter(element);
        if (isEmpty)
            tree.Leave();
    }

    private static ref XmlTreeNode Name(ref XmlTreeNode node, XmlReader parser)
    {
        node.Name = parser.LocalName;
        if (parser.NamespaceURI is { Length: > 0 } space)
        {
            node.Namespace = space;
            node.Prefix = parser.Prefix is { Length: > 0 } prefix ? prefix : null;
        }

        return ref node;
    }

    private static void AddMark(string mark, XmlTree tree)
    {
        if (mark.StartsWith(XmlNamespaces.NullMark, StringComparison.Ordinal))
            tree.Add(XmlNodeKind.NullMark).Name = mark[XmlNamespaces.NullMark.Length..].Trim();
        else if (mark.StartsWith(XmlNamespaces.EmptyMark, StringComparison.Ordinal))
            tree.Add(XmlNodeKind.EmptyMark).Name = mark[XmlNamespaces.EmptyMark.Length..].Trim();
    }

    /// <summary>As in Go, a prefix that nothing declares stands for itself, since pieces cut from a document have such.</summary>
    private sealed class Scope : XmlNamespaceManager
    {
        private readonly Func<string, string?> outer;

        public Scope(Func<string, string?> outer)
            : base(new System.Xml.NameTable())
        {
            this.outer = outer;
            AddNamespace("", outer("") ?? "");
        }

        public override string? LookupNamespace(string prefix) => base.LookupNamespace(prefix)
            ?? NameTable!.Add(outer(prefix) ?? (prefix == XmlNamespaces.InstancePrefix ? XmlNamespaces.Instance : prefix));
    }
}
