using System.Globalization;
using System.Text;

namespace TagGen.Tags;

/// <summary>One <c>key:"value"</c> of a Go tag.</summary>
/// <param name="key">The key.</param>
/// <param name="keyStart">Where the key starts in the tag.</param>
/// <param name="value">The value, unescaped.</param>
/// <param name="offsets">Where each character of the value, and then the closing quote, stands in the tag.</param>
internal sealed class GoTagPair(string key, int keyStart, string value, int[] offsets)
{
    public readonly string Key = key;
    public readonly int KeyStart = keyStart;
    public readonly string Value = value;
    public readonly int[] Offsets = offsets;
}

/// <summary>The grammar of Go's struct tags. Reading stops at the first mistake, as it does in Go.</summary>
internal sealed class GoTagSyntax
{
    public readonly List<GoTagPair> Pairs = [];

    /// <summary>What is wrong and what to write, or null.</summary>
    public string? Mistake;

    public int MistakeStart;
    public int MistakeLength;

    private readonly string text;
    private int position;

    public GoTagSyntax(string text)
    {
        this.text = text;
        while (Mistake is null && SkipSpaces())
            ReadPair();
    }

    /// <summary>The Go tag with these keys and texts, in turn. A text without a key is left out.</summary>
    public static string Spell(IReadOnlyList<string> keysAndTexts)
    {
        var pairs = new List<string>();
        for (int i = 0; i < keysAndTexts.Count; i += 2)
        {
            string value = keysAndTexts[i + 1].Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n");
            if (keysAndTexts[i] != TagKeys.Shared)
                pairs.Add($"{keysAndTexts[i]}:\"{value}\"");
        }

        return string.Join(" ", pairs);
    }

    private bool SkipSpaces()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
            position++;

        return position < text.Length;
    }

    private bool At(char expected) => position < text.Length && text[position] == expected;

    private void Fail(int start, int end, string mistake)
    {
        Mistake = mistake;
        MistakeStart = start;
        MistakeLength = Math.Min(Math.Max(end, start + 1), text.Length) - start;
    }

    private void ReadPair()
    {
        int keyStart = position;
        while (position < text.Length && text[position] > ' ' && text[position] is not (':' or '"' or ',' or ';' or '='))
            position++;

        string key = text.Substring(keyStart, position - keyStart);
        if (key.Length == 0)
            Fail(keyStart, position, At(',') || At(';') ? "separate the pairs with a space" : "a pair starts with its key");
        else if (!At(':'))
            Fail(keyStart, position, $"write a colon and a quoted value after '{key}'");
        else if (++position == text.Length || !At('"'))
            Fail(keyStart, position, $"write the value of '{key}' in double quotes, right after the colon");
        else
            ReadValue(key, keyStart);
    }

    private void ReadValue(string key, int keyStart)
    {
        int opening = position++;
        var value = new StringBuilder();
        var offsets = new List<int>();
        while (Mistake is null && position < text.Length && !At('"'))
        {
            offsets.Add(position);
            value.Append(At('\\') ? ReadEscape() : text[position++]);
        }

        if (Mistake is not null)
            return;

        // In json:"a xml:"b" the quote that seems to close the first value opens the second.
        bool opensNext = position + 1 < text.Length && text[position - 1] == ':' && !char.IsWhiteSpace(text[position + 1]);
        if (position == text.Length || opensNext)
        {
            Fail(opening, position, $"close the value of '{key}' with a double quote");
            return;
        }

        offsets.Add(position++);
        Pairs.Add(new GoTagPair(key, keyStart, value.ToString(), [.. offsets]));
    }

    private char ReadEscape()
    {
        int start = position;
        char kind = start + 1 < text.Length ? text[start + 1] : ' ';
        int simple = "\"\\abfnrtv".IndexOf(kind);
        int digits = kind == 'u' ? 4 : kind == 'x' ? 2 : 0;
        position = Math.Min(start + 2 + digits, text.Length);
        if (simple >= 0)
            return "\"\\\a\b\f\n\r\t\v"[simple];

        string hex = digits > 0 ? text.Substring(start + 2, position - start - 2) : "";
        if (hex.Length == digits && int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code))
            return (char)code;

        Fail(start, start + 2, "write a backslash in a value as two");
        return kind;
    }
}
