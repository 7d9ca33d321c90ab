using System.Buffers;

namespace TagGen.Editing;

internal enum TomlForm
{
    /// <summary>The root, a table with a header, or an array of those.</summary>
    Section,

    /// <summary>A table that only the headers of those below it name.</summary>
    Implied,

    /// <summary>A table that only dotted keys name.</summary>
    Dotted,
}

/// <summary>A table or an array of tables that is spread over lines, and not written after an equals sign.</summary>
internal sealed class TomlTable(SyntaxKind kind, int start, TomlForm form, string path) : SyntaxValue(kind, start)
{
    public TomlForm Form { get; set; } = form;

    /// <summary>The keys that lead here, as in a header.</summary>
    public string Path => path;

    /// <summary>For a dotted table: the keys that lead here from its section.</summary>
    public string DottedKey { get; init; } = "";

    /// <summary>Where the table's header is, if it has one.</summary>
    public (int Start, int End)? Header { get; set; }

    public string PathTo(string rawKey) => path.Length == 0 ? rawKey : $"{path}.{rawKey}";
}

/// <summary>Finds the values in TOML that is well-formed. A table ends with the last line that says anything about it.</summary>
internal sealed class TomlOutline(SourceText source)
{
    private static readonly SearchValues<char> AfterLiteral = SearchValues.Create(",]}#\r\n");

    private readonly string text = source.Text;
    private readonly Dictionary<(TomlTable Owner, string Key), TomlTable> tables = [];
    private int position;

    public SyntaxValue ReadRoot()
    {
        var root = new TomlTable(SyntaxKind.Map, 0, TomlForm.Section, "");
        List<TomlTable> open = [root];
        for (SkipTrivia(); position < text.Length; SkipTrivia())
        {
            if (text[position] == '[')
                open = ReadHeader(root);
            else
                ReadLine(open[^1]);

            foreach (TomlTable table in open)
                table.End = position;
        }

        return root;
    }

    private static string Unquote(string raw) => raw switch
    {
        ['"', ..] when raw.Contains('\\') =>
            (string)((Dictionary<string, object?>)TomlCodec.Default.DecodeDynamic("v=" + raw)!)["v"]!,
        ['"' or '\'', .., _] => raw[1..^1],
        _ => raw,
    };

    /// <summary>Gives the tables from the root down to the one that the header opens.</summary>
    private List<TomlTable> ReadHeader(TomlTable root)
    {
        int start = position;
        int brackets = text[position + 1] == '[' ? 2 : 1;
        position += brackets;
        List<string> keys = ReadKeys();
        position += brackets;

        List<TomlTable> open = [root];
        for (int i = 0; i < keys.Count; i++)
        {
            bool addsElement = brackets == 2 && i == keys.Count - 1;
            SyntaxKind kind = addsElement ? SyntaxKind.List : SyntaxKind.Map;
            TomlTable table = Enter(open[^1], keys[i], new TomlTable(kind, start, TomlForm.Implied, open[^1].PathTo(keys[i])));
            open.Add(table);
            if (addsElement)
                table.Entries.Add(SyntaxEntry.Element(new TomlTable(SyntaxKind.Map, start, TomlForm.Section, table.Path)));
            if (table.Kind == SyntaxKind.List)
                open.Add((TomlTable)table.Entries[^1].Value);
        }

        open[^1].Form = TomlForm.Section;
        open[^1].Header = (start, position);
        return open;
    }

    private void ReadLine(TomlTable section)
    {
        int start = position;
        List<string> keys = ReadKeys();
        position++;
        SyntaxValue value = ReadValue();
        TomlTable table = section;
        for (int i = 0; i < keys.Count - 1; i++)
        {
            string dottedKey = string.Join('.', keys[..(i + 1)]);
            var dotted = new TomlTable(SyntaxKind.Map, start, TomlForm.Dotted, table.PathTo(keys[i])) { DottedKey = dottedKey };
            table = Enter(table, keys[i], dotted);
            table.End = position;
        }

        table.Entries.Add(new SyntaxEntry(Unquote(keys[^1]), keys[^1], start, value));
    }

    private TomlTable Enter(TomlTable owner, string rawKey, TomlTable fresh)
    {
        string key = Unquote(rawKey);
        if (tables.TryAdd((owner, key), fresh))
            owner.Entries.Add(new SyntaxEntry(key, rawKey, fresh.Start, fresh));

        return tables[(owner, key)];
    }

    private List<string> ReadKeys()
    {
        var keys = new List<string>();
        while (true)
        {
            int start = source.BlanksAfter(position);
            position = text[start] is '"' or '\'' ? EndOfString(start) : start + text.AsSpan(start).IndexOfAny(" \t.=]");
            keys.Add(text[start..position]);
            position = source.BlanksAfter(position);
            if (text[position] != '.')
                return keys;

            position++;
        }
    }

    private SyntaxValue ReadValue()
    {
        int start = position = source.BlanksAfter(position);
        if (text[start] is '[' or '{')
            return ReadBracketed();

        bool isString = text[start] is '"' or '\'';
        int length = text.AsSpan(start).IndexOfAny(AfterLiteral);
        position = isString ? EndOfString(start) : source.BlanksBefore(length < 0 ? text.Length : start + length);
        string raw = text[start..position];
        return new SyntaxValue(SyntaxKind.Scalar, start) { End = position, Raw = raw, Text = Unquote(raw), IsString = isString };
    }

    private SyntaxValue ReadBracketed()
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
        int start = position;
        List<string> keys = ReadKeys();
        position++;
        return new SyntaxEntry(string.Join('.', keys.Select(Unquote)), string.Join('.', keys), start, ReadValue());
    }

    private int EndOfString(int start)
    {
        char quote = text[start];
        bool hasLines = text.AsSpan(start).StartsWith([quote, quote, quote]);
        int end = Quotes.End(text, start, new string(quote, hasLines ? 3 : 1), hasEscapes: quote == '"');

        // The text itself may end in one or two quotes.
        while (hasLines && end < text.Length && text[end] == quote)
            end++;

        return end;
    }

    private void SkipTrivia()
    {
        while (position < text.Length && text[position] is ' ' or '\t' or '\r' or '\n' or '#')
            position = text[position] == '#' ? source.LineEnd(position) : position + 1;
    }
}
