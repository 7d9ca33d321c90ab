using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Editing;

/// <summary>The value of one variable, or all that several variables give.</summary>
internal sealed class EnvValue(SyntaxKind kind, int start) : SyntaxValue(kind, start)
{
    /// <summary>The variable's name; null for a value that is spread over several.</summary>
    public string? Name { get; init; }

    /// <summary>Where the variable's line starts.</summary>
    public int LineStart { get; init; }
}

/// <summary>
/// Finds the variables in a .env file that is well-formed, and arranges those that name something as the type does.
/// </summary>
/// <param name="source">The text.</param>
/// <param name="places">The type.</param>
/// <param name="splitsJoined">Whether a variable that holds a list or a dictionary also gets its parts as entries.</param>
internal sealed class EnvOutline(SourceText source, NamedPlaces places, bool splitsJoined)
{
    private readonly string text = source.Text;
    private readonly Dictionary<(SyntaxValue Owner, string Key), EnvValue> containers = [];

    public SyntaxValue ReadRoot()
    {
        var root = new EnvValue(SyntaxKind.Map, 0);
        for (int position = 0; position < text.Length; position = source.LineEnd(position) + 1)
        {
            ReadOnlySpan<char> line = text.AsSpan(position..source.LineEnd(position));
            int equals = line.IndexOfAny('=', '#');
            if (equals < 0 || line[equals] == '#')
                continue;

            ReadOnlySpan<char> head = line[..equals].Trim();
            string name = head[(head.LastIndexOfAny(' ', '\t') + 1)..].ToString();
            (int start, int end) = FindValue(position + equals + 1);
            if (places.Trail(name) is [.., var last] trail)
                Add(root, trail, Create(name, last.Place, text[start..end], start, position));

            position = end;
        }

        // The variables of a list may come in any order.
        foreach (EnvValue list in containers.Values.Where(container => container.Kind == SyntaxKind.List))
            list.Entries.Sort((left, right) => (left.Key.Length, left.Key).CompareTo((right.Key.Length, right.Key)));

        return root;
    }

    private static string Unquote(string raw)
    {
        if (raw is not ['"', .., '"'])
            return raw is ['\'' or '`', .., _] ? raw[1..^1] : raw;

        var plain = new StringBuilder();
        for (int i = 1; i < raw.Length - 1; i++)
            plain.Append(raw[i] == '\\' && raw[++i] == 'r' ? '\r' : raw[i]);

        return plain.ToString();
    }

    private static void Split(EnvValue joined)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(joined.Text);
        for (int position = 0; bytes.Length > 0 && position <= bytes.Length;)
        {
            string key = joined.Kind == SyntaxKind.Map
                ? Encoding.UTF8.GetString(JoinedText.Next(bytes, ref position, isKey: true, out _))
                : joined.Entries.Count.ToString(CultureInfo.InvariantCulture);
            string part = Encoding.UTF8.GetString(JoinedText.Next(bytes, ref position, isKey: false, out _));

            // A key in capitals is read in small letters.
            string name = $"{joined.Name}_{(key.Any(char.IsUpper) ? key : key.ToUpperInvariant())}";
            var value =
                new EnvValue(SyntaxKind.Scalar, 0) { Name = name, Text = part, Raw = EnvEditor.Quoted(part), IsString = true };
            joined.Entries.Add(new SyntaxEntry(key, key, 0, value));
        }
    }

    private (int Start, int End) FindValue(int afterEquals)
    {
        int start = source.BlanksAfter(afterEquals);
        if (start < text.Length && text[start] is '"' or '\'' or '`')
        {
            string quote = text[start].ToString();
            int closed = Quotes.End(text, start, quote, hasEscapes: quote == "\"");

            // Some readers let a backslash protect a single quote, and then more than a comment seems to follow the value.
            bool goesOn = text.AsSpan(closed..source.LineEnd(closed)).TrimStart() is [not '#', ..];
            return (start, goesOn ? Quotes.End(text, start, quote, hasEscapes: true) : closed);
        }

        int end = start;
        while (end < text.Length && text[end] is not ('\r' or '\n') && !(text[end] == '#' && text[end - 1] is ' ' or '\t'))
            end++;

        return end == start ? (afterEquals, afterEquals) : (start, source.BlanksBefore(end));
    }

    private EnvValue Create(string name, Field place, string raw, int start, int lineStart)
    {
        bool isJoined = splitsJoined && raw.Length > 0 && place.Kind is ValueKind.List or ValueKind.Map;
        SyntaxKind container = place.Kind == ValueKind.List ? SyntaxKind.List : SyntaxKind.Map;
        var value = new EnvValue(isJoined ? container : SyntaxKind.Scalar, start)
        {
            Name = name,
            LineStart = lineStart,
            End = start + raw.Length,
            Raw = raw,
            Text = Unquote(raw),
            IsString = true,
        };
        if (isJoined)
            Split(value);

        return value;
    }

    private void Add(EnvValue root, List<(string Key, Field Place)> trail, EnvValue value)
    {
        EnvValue owner = root;
        owner.End = value.End;
        foreach ((string key, Field place) in trail[..^1])
        {
            if (!containers.TryGetValue((owner, key), out EnvValue? inner))
            {
                inner = new EnvValue(place.Kind == ValueKind.List ? SyntaxKind.List : SyntaxKind.Map, value.Start);
                containers[(owner, key)] = inner;
                owner.Entries.Add(new SyntaxEntry(key, key, value.LineStart, inner));
            }

            owner = inner;
            owner.End = value.End;
        }

        owner.Entries.Add(new SyntaxEntry(trail[^1].Key, trail[^1].Key, value.LineStart, value));
    }
}
