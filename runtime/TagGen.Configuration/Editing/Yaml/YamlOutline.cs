using System.Buffers;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TagGen.Editing;

/// <summary>A YAML value. It starts after its anchor and tag.</summary>
internal sealed class YamlValue(SyntaxKind kind, int start) : SyntaxValue(kind, start)
{
    /// <summary>The position after the colon or dash that introduces the value, and after its anchor and tag.</summary>
    public int Lead { get; set; }

    /// <summary>The column of that key or dash.</summary>
    public int OwnerColumn { get; set; } = -1;

    /// <summary>Whether it is a container in brackets.</summary>
    public bool IsFlow { get; init; }

    /// <summary>Whether it stands within one.</summary>
    public bool IsInFlow { get; set; }

    /// <summary>For an alias: the value that it shows.</summary>
    public YamlValue? Target { get; init; }

    public bool IsBlock => Kind != SyntaxKind.Scalar && !IsFlow;

    public override bool Inherits(string key) => Entries.Exists(entry => entry.RawKey == "<<" && Offers(entry.Value, key));

    private static bool Offers(SyntaxValue source, string key) => source switch
    {
        YamlValue { Target: { } target } => Offers(target, key),
        { Kind: SyntaxKind.List } => source.Entries.Exists(element => Offers(element.Value, key)),
        _ => source.Inherits(key) || source.Entries.Exists(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)),
    };
}

/// <summary>
/// Finds the values in the first document of a YAML text that holds any. The parser tells what comes; where a value starts is
/// found by stepping over what may stand between two, since the parser's marks include anchors and leave out dashes.
/// </summary>
internal sealed class YamlOutline(SourceText source)
{
    private static readonly SearchValues<char> InNumbersAndTimes = SearchValues.Create("0123456789.eE+-:TZ");

    private readonly string text = source.Text;
    private readonly Parser parser = new(new StringReader(source.Text));
    private readonly Dictionary<AnchorName, YamlValue> anchors = [];

    /// <summary>The end of what has been read.</summary>
    private int position;

    /// <summary>An empty document is a block map without entries, at the end of the text.</summary>
    public SyntaxValue ReadRoot()
    {
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            parser.Accept<ParsingEvent>(out ParsingEvent? first);
            position = (int)Math.Min(first!.Start.Index, text.Length);
            YamlValue root = ReadValue(ownerColumn: -1, isInFlow: false);
            if (root.End > root.Start)
                return root;

            parser.Consume<DocumentEnd>();
        }

        return new YamlValue(SyntaxKind.Map, source.EndOfLastLine);
    }

    // TagGen puts each string in quotes that could be taken for anything else.
    private static bool LooksLikeString(string plain) =>
        plain is not ("null" or "true" or "false" or "" or ['.' or '-', ..])
        && (!char.IsAsciiDigit(plain[0]) || plain.AsSpan().ContainsAnyExcept(InNumbersAndTimes));

    private YamlValue ReadValue(int ownerColumn, bool isInFlow)
    {
        ParsingEvent next = parser.Consume<ParsingEvent>();
        var node = next as NodeEvent;
        int properties = node is null ? 0 : (node.Anchor.IsEmpty ? 0 : 1) + (node.Tag.IsEmpty ? 0 : 1);
        for (; properties > 0; properties--)
            SkipProperty();

        int lead = position;
        YamlValue value = next switch
        {
            Scalar scalar => ReadScalar(scalar),
            AnchorAlias alias => ReadAlias(alias),
            MappingStart map => ReadContainer(SyntaxKind.Map, isInFlow || map.Style == MappingStyle.Flow),
            _ => ReadContainer(SyntaxKind.List, isInFlow || next is SequenceStart { Style: SequenceStyle.Flow }),
        };
        value.Lead = lead;
        value.OwnerColumn = ownerColumn;
        value.IsInFlow = isInFlow;
        if (node is { Anchor.IsEmpty: false })
            anchors[node.Anchor] = value;

        return value;
    }

    private YamlValue ReadScalar(Scalar scalar)
    {
        bool isPlain = scalar.Style == ScalarStyle.Plain;
        int start = isPlain && scalar.Value.Length == 0 ? position : AfterTrivia();
        if (!isPlain || scalar.Value.Length > 0)
            position = text.AsSpan(0, (int)scalar.End.Index).TrimEnd(" \t\r\n").Length;

        return new YamlValue(SyntaxKind.Scalar, start)
        {
            End = position,
            Raw = text[start..position],
            Text = scalar.Value,
            IsString = !isPlain || LooksLikeString(scalar.Value),
            IsNull = isPlain && scalar.Value is "" or "~" or "null",
        };
    }

    private YamlValue ReadAlias(AnchorAlias alias)
    {
        YamlValue? target = anchors.GetValueOrDefault(alias.Value);
        target?.IsShared = true;
        position = (int)alias.End.Index;
        return new YamlValue(SyntaxKind.Scalar, (int)alias.Start.Index) { End = position, IsAlias = true, Target = target };
    }

    private YamlValue ReadContainer(SyntaxKind kind, bool isFlow)
    {
        var container = new YamlValue(kind, AfterTrivia()) { IsFlow = isFlow };

        // A pair within a flow list is a map without braces.
        bool hasBrackets = isFlow && TrySkip(kind == SyntaxKind.Map ? '{' : '[');
        while (!parser.TryConsume<MappingEnd>(out _) && !parser.TryConsume<SequenceEnd>(out _))
        {
            SyntaxEntry entry = kind == SyntaxKind.Map ? ReadMember(isFlow) : ReadElement(isFlow);
            container.Entries.Add(entry);
            if (hasBrackets && TrySkip(','))
                entry.Comma = position - 1;
        }

        if (hasBrackets)
            TrySkip(kind == SyntaxKind.Map ? '}' : ']');

        container.End = position;
        return container;
    }

    private SyntaxEntry ReadMember(bool isInFlow)
    {
        int start = AfterTrivia();
        if (text.AsSpan(start) is ['?', ' ' or '\r' or '\n', ..])
            position = start + 1;

        YamlValue key = ReadValue(ownerColumn: -1, isInFlow);
        TrySkip(':');
        return new SyntaxEntry((key.Target ?? key).Text, key.Raw, start, ReadValue(source.ColumnOf(start), isInFlow));
    }

    private SyntaxEntry ReadElement(bool isInFlow)
    {
        int start = AfterTrivia();
        if (!isInFlow)
            TrySkip('-');

        return new SyntaxEntry("", "", start, ReadValue(source.ColumnOf(start), isInFlow));
    }

    private void SkipProperty()
    {
        position = AfterTrivia();
        int length = text.AsSpan(position).IndexOfAny(" \t\r\n");
        position = length < 0 ? text.Length : position + length;
    }

    private bool TrySkip(char indicator)
    {
        int next = AfterTrivia();
        bool isThere = next < text.Length && text[next] == indicator;
        if (isThere)
            position = next + 1;

        return isThere;
    }

    private int AfterTrivia()
    {
        int next = position;
        while (next < text.Length && text[next] is ' ' or '\t' or '\r' or '\n' or '#')
            next = text[next] == '#' ? source.LineEnd(next) : next + 1;

        return next;
    }
}
