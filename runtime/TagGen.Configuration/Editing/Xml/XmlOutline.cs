using System.Buffers;
using System.Net;

namespace TagGen.Editing;

/// <summary>An element, as a map of its attributes, its text, and one list for all its children of each name.</summary>
internal sealed class XmlElement(int start, string name) : SyntaxValue(SyntaxKind.Map, start)
{
    public string Name => name;

    /// <summary>The position after the last attribute, or else after the name.</summary>
    public int AttributesEnd { get; set; }

    public int ContentStart { get; set; }

    public int ContentEnd { get; set; }

    /// <summary>Whether it is written as one tag, so that it has no place for content yet.</summary>
    public bool IsSelfClosing { get; set; }
}

/// <summary>The text of an element without children.</summary>
internal sealed class XmlText(XmlElement owner, int start) : SyntaxValue(SyntaxKind.Scalar, start)
{
    public XmlElement Owner => owner;
}

/// <summary>Finds the elements in XML that is well-formed.</summary>
internal sealed class XmlOutline(SourceText source)
{
    public const string TextKey = "#text";
    public const char AttributeMark = '@';

    /// <summary>Begins the key of an instruction by which TagGen marks a null or empty member.</summary>
    public const string Instruction = "<?taggen ";

    private const string CData = "<![CDATA[";

    private static readonly SearchValues<char> AfterName = SearchValues.Create(" \t\r\n/>=");

    private readonly string text = source.Text;
    private int position;

    public SyntaxValue ReadRoot()
    {
        // The declarations within a DTD start with "<!" too, so each is stepped over up to the next bracket outside its quotes.
        for (position = text.IndexOf('<'); text[position + 1] is '?' or '!'; position = text.IndexOf('<', position))
        {
            if (TrySkipMarkup())
                continue;

            for (position++; text[position] is not ('<' or '>');)
                position = text[position] is '"' or '\'' ? EndOfQuoted(position) : position + 1;
        }

        return ReadElement();
    }

    private static string Unescape(string raw) =>
        raw.StartsWith(CData, StringComparison.Ordinal) ? raw[CData.Length..^3] : WebUtility.HtmlDecode(raw);

    private XmlElement ReadElement()
    {
        int start = position++;
        var element = new XmlElement(start, ReadName()) { AttributesEnd = position };
        for (SkipSpace(); text[position] is not ('/' or '>'); SkipSpace())
        {
            element.Entries.Add(ReadAttribute());
            element.AttributesEnd = position;
        }

        element.IsSelfClosing = text[position] == '/';
        element.ContentStart = element.IsSelfClosing ? position : ++position;
        ReadContent(element);
        element.ContentEnd = position;
        element.End = position = text.IndexOf('>', position) + 1;
        return element;
    }

    private SyntaxEntry ReadAttribute()
    {
        int start = position;
        string name = ReadName();
        int quote = text.IndexOfAny(['"', '\''], position);
        position = EndOfQuoted(quote);
        string raw = text[(quote + 1)..(position - 1)];
        return new SyntaxEntry(AttributeMark + name, name, start, new(SyntaxKind.Scalar, quote) { End = position, Raw = raw });
    }

    private void ReadContent(XmlElement element)
    {
        var groups = new Dictionary<string, SyntaxValue>();
        var pieces = new List<Range>();
        while (!element.IsSelfClosing && text.AsSpan(position) is not ['<', '/', ..])
        {
            int start = position;
            if (text[start] != '<')
                position = text.IndexOf('<', start);
            else if (!TrySkipMarkup())
                AddChild(element, ReadElement(), groups);

            ReadOnlySpan<char> piece = text.AsSpan(start..position);
            if (piece.StartsWith(Instruction))
                element.Entries.Add(new(piece.ToString(), "", start, new(SyntaxKind.Scalar, start) { End = position }));
            else if ((piece[0] != '<' && !piece.IsWhiteSpace()) || piece.StartsWith(CData))
                pieces.Add(start..position);
        }

        if (groups.Count == 0)
            AddText(element, pieces);
    }

    private static void AddChild(XmlElement parent, XmlElement child, Dictionary<string, SyntaxValue> groups)
    {
        if (!groups.TryGetValue(child.Name, out SyntaxValue? group))
        {
            groups[child.Name] = group = new SyntaxValue(SyntaxKind.List, child.Start);
            parent.Entries.Add(new SyntaxEntry(child.Name, child.Name, child.Start, group));
        }

        group.Entries.Add(SyntaxEntry.Element(child));
        group.End = child.End;
    }

    /// <summary>Comments before and after the text are not part of it. Blanks are, if the element holds nothing else.</summary>
    private void AddText(XmlElement element, List<Range> pieces)
    {
        bool isBlank = text.AsSpan(element.ContentStart..position).IsWhiteSpace();
        int start = pieces.Count > 0 ? pieces[0].Start.Value : element.ContentStart;
        int end = pieces.Count > 0 ? pieces[^1].End.Value : start;
        string raw = text[start..(isBlank ? position : end)];
        var value = new XmlText(element, start)
        {
            End = start + raw.Length,
            Raw = raw,
            Text = string.Concat(pieces.Select(piece => Unescape(text[piece]))),
        };
        element.Entries.Add(new SyntaxEntry(TextKey, "", start, value));
    }

    /// <summary>Steps over a comment, an instruction or a CDATA section.</summary>
    private bool TrySkipMarkup()
    {
        (int opening, string? closing) = text.AsSpan(position) switch
        {
            ['<', '!', '-', '-', ..] => (4, "-->"),
            ['<', '!', '[', ..] => (CData.Length, "]]>"),
            ['<', '?', ..] => (2, "?>"),
            _ => (0, null),
        };
        if (closing is not null)
            position = text.IndexOf(closing, position + opening, StringComparison.Ordinal) + closing.Length;

        return closing is not null;
    }

    private string ReadName()
    {
        int start = position;
        position += text.AsSpan(start).IndexOfAny(AfterName);
        return text[start..position];
    }

    private int EndOfQuoted(int start) => text.IndexOf(text[start], start + 1) + 1;

    private void SkipSpace() => position = text.Length - text.AsSpan(position).TrimStart().Length;
}
