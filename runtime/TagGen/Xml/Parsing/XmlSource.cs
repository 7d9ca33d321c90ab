using System.Xml;

namespace TagGen;

/// <summary>Sets an <see cref="XmlReader"/> to work on one text after another, and keeps the names that it has met.</summary>
internal sealed class XmlSource : TextReader
{
    /// <summary>After so much text the names are forgotten, or those of a long run of documents would pile up.</summary>
    private const int MostTextPerScope = 1 << 18;

    // A DOCTYPE is passed over, so nothing is fetched and a reference to one of its entities is an error.
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    private ArraySegment<char> text;
    private int position;
    private long textSeen;
    private XmlParserContext? context;

    public XmlReader Open(ArraySegment<char> document, Dictionary<string, string>? outerNamespaces)
    {
        (text, position, textSeen) = (document, 0, textSeen + document.Count);
        context ??= new XmlParserContext(null, new Scope(), null, XmlSpace.None);
        var scope = (Scope)context.NamespaceManager!;
        scope.Outer = outerNamespaces;
        scope.AddNamespace("", outerNamespaces?.GetValueOrDefault("") ?? "");
        return XmlReader.Create(this, Settings, context);
    }

    /// <param name="isWhole">Whether the parser came to the end, and so has left all the scopes that it entered.</param>
    public void Close(bool isWhole)
    {
        text = default;
        if (!isWhole || textSeen > MostTextPerScope)
            (context, textSeen) = (null, 0);
    }

    public override int Read(char[] buffer, int index, int count)
    {
        count = Math.Min(count, text.Count - position);
        text.AsSpan(position, count).CopyTo(buffer.AsSpan(index));
        position += count;
        return count;
    }

    /// <summary>The index in the text of a place as the parser gives it. It gives none for the end.</summary>
    public int IndexOf(int line, int column)
    {
        ReadOnlySpan<char> rest = text;
        for (int i = 1; i < line && rest.IndexOfAny('\r', '\n') is >= 0 and int end; i++)
            rest = rest[(end + (rest[end..] is ['\r', '\n', ..] ? 2 : 1))..];

        return line == 0 ? text.Count : text.Count - rest.Length + Math.Clamp(column - 1, 0, rest.Length);
    }

    /// <summary>As in Go, a prefix that nothing declares stands for itself, since pieces cut from a document have such.</summary>
    private sealed class Scope() : XmlNamespaceManager(new System.Xml.NameTable())
    {
        public Dictionary<string, string>? Outer { get; set; }

        public override string? LookupNamespace(string prefix) => base.LookupNamespace(prefix)
            ?? NameTable!.Add(Outer?.GetValueOrDefault(prefix) ?? (prefix == "xsi" ? XmlNamespaces.Instance : prefix));
    }
}
