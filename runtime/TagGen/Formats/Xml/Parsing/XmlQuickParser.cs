using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using TagGen.Engine;

namespace TagGen.Formats.Xml;

/// <summary>
/// Builds the tree of a plain, well-formed document straight from its UTF-8, several times as fast as
/// <see cref="XmlFullParser"/>. It reports nothing: at a DTD, a foreign instruction, a name outside ASCII or any
/// doubt it gives up.
/// </summary>
internal ref partial struct XmlQuickParser
{
    private static readonly SearchValues<byte> Controls = SearchValues.Create(
        "\0\x01\x02\x03\x04\x05\x06\a\b\v\f\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F"u8);

    private static readonly SearchValues<byte> EndsPlainText = SearchValues.Create("<&\r]"u8);

    private readonly XmlTree tree;
    private readonly Dictionary<string, string>? outerNamespaces;

    /// <summary>The tree's copy of the input, in which references are replaced where they stand.</summary>
    private readonly Span<byte> input;

    private int position;
    private string? defaultNamespace;

    /// <summary>The indexes of the namespace declarations that are in scope, innermost last.</summary>
    private readonly Span<int> declarations;

    private int declared;

    private XmlQuickParser(Span<byte> input, XmlTree tree, Dictionary<string, string>? outerNamespaces, Span<int> room)
    {
        this.input = input;
        declarations = room;
        this.tree = tree;
        this.outerNamespaces = outerNamespaces;
        defaultNamespace = NamespaceOf("");
    }

    private readonly ReadOnlySpan<byte> Rest => input[position..];

    public static bool TryParse(ReadOnlySpan<byte> input, XmlTree tree, int maxDepth, Dictionary<string, string>? outerNamespaces)
    {
        if (input.ContainsAny(Controls) || !(Ascii.IsValid(input) || IsText(input)))
            return false;

        var parser = new XmlQuickParser(tree[tree.Store(input)], tree, outerNamespaces, stackalloc int[MostDeclarations]);
        var names = new Scratch<XmlTextRange>(stackalloc XmlTextRange[32]);
        bool isWhole = parser.TrySkipDeclaration() && parser.TrySkipComments() && parser.TryReadRoot(ref names, maxDepth)
            && parser.TrySkipComments() && parser.Rest.IsEmpty;
        names.Dispose();
        return isWhole;
    }

    private static bool IsText(ReadOnlySpan<byte> input) =>
        Utf8.IsValid(input) && input.IndexOf("\uFFFE"u8) < 0 && input.IndexOf("\uFFFF"u8) < 0;

    /// <summary>0 past the end, which no plain document holds.</summary>
    private readonly byte At(int index) => (uint)index < (uint)input.Length ? input[index] : default;

    /// <param name="names">The names of the open elements, as they are spelt.</param>
    /// <param name="maxDepth">How many elements may stand around another.</param>
    private bool TryReadRoot(scoped ref Scratch<XmlTextRange> names, int maxDepth)
    {
        if (At(position) != '<' || !TryReadStartTag(ref names))
            return false;

        while (names.Count > 0)
        {
            bool isPlain = At(position) != '<' ? TryReadText() : At(position + 1) switch
            {
                (byte)'/' => TryReadEndTag(names.Items[^1]) && --names.Count >= 0,
                (byte)'!' => TryReadSection(),
                (byte)'?' => TryReadMark(),
                _ => names.Count <= maxDepth && TryReadStartTag(ref names),
            };
            if (!isPlain)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadText()
    {
        int length = Rest.IndexOfAny(EndsPlainText);
        if (length < 0 || input[position + length] != '<')
            return TryReadEscapedText();

        tree.AddText(new XmlTextRange(position, length));
        position += length;
        return true;
    }

    private bool TryReadEscapedText()
    {
        int length = Rest.IndexOf((byte)'<');
        if (length < 0 || Rest[..length].IndexOf("]]>"u8) >= 0
            || XmlUnescaping.Text(input.Slice(position, length)) is not (>= 0 and int unescaped))
        {
            return false;
        }

        tree.AddText(new XmlTextRange(position, unescaped));
        position += length;
        return true;
    }

    private bool TryReadSection()
    {
        if (TryReadComment(out XmlTextRange text))
            tree.Add(XmlNodeKind.Comment).Text = text;
        else if (TryReadBetween("<![CDATA["u8, "]]>"u8, "]]>"u8, out text))
            tree.AddSection(text);
        else
            return false;

        return true;
    }

    private bool TryReadMark()
    {
        bool isNull = TryReadBetween("<?taggen null "u8, "?>"u8, "?>"u8, out XmlTextRange name);
        if (!(isNull || TryReadBetween("<?taggen empty "u8, "?>"u8, "?>"u8, out name))
            || tree[name].ContainsAnyExceptInRange((byte)'!', (byte)'~'))
        {
            return false;
        }

        tree.Add(isNull ? XmlNodeKind.NullMark : XmlNodeKind.EmptyMark).Name = tree.Names.Get(tree[name]);
        return true;
    }

    private bool TryReadComment(out XmlTextRange text) => TryReadBetween("<!--"u8, "--"u8, "-->"u8, out text);

    /// <summary>The first <paramref name="stop"/> has to be the start of <paramref name="closing"/>.</summary>
    private bool TryReadBetween(
        ReadOnlySpan<byte> opening, ReadOnlySpan<byte> stop, ReadOnlySpan<byte> closing, out XmlTextRange text)
    {
        int start = position + opening.Length;
        text = default;
        int length = !Rest.StartsWith(opening) ? -1 : input[start..].IndexOf(stop);
        if (length < 0 || !input[(start + length)..].StartsWith(closing))
            return false;

        text = new XmlTextRange(start, XmlUnescaping.LineBreaks(input.Slice(start, length)));
        position = start + length + closing.Length;
        return true;
    }

    private bool TrySkipComments()
    {
        do
            SkipBlanks();
        while (TryReadComment(out _));

        return !Rest.StartsWith("<!"u8);
    }

    private bool TrySkipDeclaration()
    {
        SkipBlanks();
        if (!TrySkip("<?xml"u8))
            return true;
        if (!TrySkip(" version=\"1.0\""u8) && !TrySkip(" version='1.0'"u8))
            return false;

        if (TrySkip(" encoding="u8))
        {
            byte quote = At(position++);
            if (quote is not ((byte)'"' or (byte)'\'') || ReadName() is not { Length: > 0 } || At(position++) != quote)
                return false;
        }

        _ = TrySkip(" standalone=\"yes\""u8) || TrySkip(" standalone=\"no\""u8);
        SkipBlanks();
        return TrySkip("?>"u8);
    }

    private bool TrySkip(scoped ReadOnlySpan<byte> markup)
    {
        bool isThere = Rest.StartsWith(markup);
        position += isThere ? markup.Length : 0;
        return isThere;
    }

    private bool SkipBlanks()
    {
        int start = position;
        while (At(position) is > 0 and <= (byte)' ')
            position++;

        return position > start;
    }
}
