using System.Buffers;

namespace TagGen.Editing;

/// <summary>Finds the values in JSON that is well-formed, and may have comments and trailing commas.</summary>
internal sealed class JsonOutline(SourceText source)
{
    private static readonly SearchValues<char> AfterLiteral = SearchValues.Create(",]}/ \t\r\n");

    private readonly string text = source.Text;
    private int position;

    public SyntaxValue ReadValue()
    {
        SkipTrivia();
        return position < text.Length && text[position] is '{' or '[' ? ReadContainer() : ReadScalar();
    }

    private SyntaxValue ReadContainer()
    {
        var container = new SyntaxValue(text[position] == '{' ? SyntaxKind.Map : SyntaxKind.List, position++);
        for (SkipTrivia(); text[position] is not ('}' or ']'); SkipTrivia())
        {
            if (text[position] == ',')
                container.Entries[^1].Comma = position++;
            else
                container.Entries.Add(container.Kind == SyntaxKind.Map ? ReadMember() : SyntaxEntry.Element(ReadValue()));
        }

        container.End = ++position;
        return container;
    }

    private SyntaxEntry ReadMember()
    {
        SyntaxValue key = ReadScalar();
        SkipTrivia();
        position++;
        return new SyntaxEntry(key.Text, key.Raw, key.Start, ReadValue());
    }

    private SyntaxValue ReadScalar()
    {
        int start = position;
        bool isString = text.AsSpan(start) is ['"', ..];
        int length = text.AsSpan(start).IndexOfAny(AfterLiteral);
        position = isString ? Quotes.End(text, start, "\"", hasEscapes: true) : (length < 0 ? text.Length : start + length);
        string raw = text[start..position];
        return new SyntaxValue(SyntaxKind.Scalar, start)
        {
            End = position,
            Raw = raw,
            Text = isString ? Unquote(raw) : raw,
            IsString = isString,
            IsNull = raw == "null",
        };
    }

    private static string Unquote(string raw) => raw.Contains('\\') ? (string)JsonCodec.Default.DecodeDynamic(raw)! : raw[1..^1];

    private void SkipTrivia()
    {
        while (position < text.Length)
        {
            if (char.IsWhiteSpace(text[position]))
                position++;
            else if (text.AsSpan(position) is ['/', '/', ..])
                position = source.LineEnd(position);
            else if (text.AsSpan(position) is ['/', '*', ..])
                position = Quotes.End(text, position, "*/", hasEscapes: false);
            else
                return;
        }
    }
}
