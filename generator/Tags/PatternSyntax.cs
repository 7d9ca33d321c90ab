using System.Globalization;

namespace TagGen.Tags;

/// <summary>
/// Splits the pattern of <c>regexp=</c>, which has Go's syntax and what .NET adds to it. It accepts any text, and leaves the
/// mistakes for .NET's parser to find.
/// </summary>
internal sealed partial class PatternSyntax
{
    public readonly List<PatternPiece> Pieces = [];

    /// <summary>Whether the pattern names halves of surrogate pairs, and so is about UTF-16 and not about code points.</summary>
    public bool NamesSurrogates;

    private readonly string text;
    private readonly Stack<bool> outerMultiline = new();
    private bool isMultiline;
    private int position;

    public PatternSyntax(string text)
    {
        this.text = text;
        while (position < text.Length)
            ReadPiece();
    }

    /// <summary>The pattern as a JSON Schema holds it, or null if ECMAScript cannot say the same.</summary>
    public string? ToScript() => NamesSurrogates || Pieces.Exists(piece => piece.Script is null)
        ? null
        : string.Concat(Pieces.ConvertAll(piece => piece.Script));

    private void ReadPiece()
    {
        if (Skip("["))
            ReadClass();
        else if (Skip("(?#"))
            Add("(?#" + ReadUntil(")") + ")", "");
        else if (Skip("("))
            OpenGroup();
        else if (Skip(")"))
            CloseGroup();
        else if (Skip("$"))
            AddAnchor(isMultiline ? "$" : @"\z", "$");
        else if (Skip(@"\z"))
            AddAnchor(@"\z", "$");
        else if (Skip("^"))
            AddAnchor("^", "^");
        else if (Skip(@"\A"))
            AddAnchor(@"\A", "^");
        else if (At(@"\b") || At(@"\B"))
            AddAnchor(Take(2), text.Substring(position - 2, 2));
        else if (Skip(@"\Q"))
            AddQuoted(ReadUntil(@"\E"));
        else if (CountLength() is > 0 and int length)
            Add(Take(length));
        else if (!TryReadSet(isInClass: false))
            ReadSingle();
    }

    private void ReadSingle()
    {
        int start = position;
        int character = ReadCharacter();
        string written = text.Substring(start, position - start);
        if (character < 0)
            Add(written, null);
        else if (written.Length > 1)
            AddRange(character, character, isInClass: false);
        else
            Add(written, character is '{' or '}' or ']' ? @"\" + written : written);
    }

    private void OpenGroup()
    {
        outerMultiline.Push(isMultiline);
        int flagsEnd = position + 1;
        while (At("?") && flagsEnd < text.Length && "imnsxU-".Contains(text[flagsEnd].ToString()))
            flagsEnd++;

        if (!At("?"))
            Add("(");
        else if (Skip("?:"))
            Add("(?:");
        else if (Skip("?P<"))
            Add("(?<" + ReadUntil(">") + ">", "(");
        else if (flagsEnd < text.Length && text[flagsEnd] is ':' or ')')
            SetFlags(Take(flagsEnd + 1 - position));
        else
            Add("(", null);
    }

    private void SetFlags(string flags)
    {
        if (flags.IndexOf('m') is >= 0 and int multiline)
            isMultiline = flags.LastIndexOf('-', multiline) < 0;
        if (flags[flags.Length - 1] == ')')
            outerMultiline.Pop();

        // Go's U makes repetition lazy, which cannot change whether there is a match. Nor can .NET's n.
        Add("(" + flags.Replace('U', 'n'), null);
    }

    private void CloseGroup()
    {
        if (outerMultiline.Count > 0)
            isMultiline = outerMultiline.Pop();

        Add(")");
    }

    // ECMAScript refuses to repeat an anchor.
    private void AddAnchor(string dotNet, string script) =>
        Add(dotNet, At("*") || At("+") || At("?") || CountLength() > 0 ? null : script);

    private void AddQuoted(string quoted)
    {
        for (int i = 0; i < quoted.Length; i++)
        {
            int character = char.IsSurrogatePair(quoted, i) ? char.ConvertToUtf32(quoted, i++) : quoted[i];
            AddRange(character, character, isInClass: false);
        }
    }

    /// <summary>The length of the <c>{2}</c>, <c>{2,}</c> or <c>{2,5}</c> that comes next, or 0.</summary>
    private int CountLength()
    {
        int end = At("{") ? EndOfDigits(position + 1) : position;
        if (end <= position + 1)
            return 0;
        if (end < text.Length && text[end] == ',')
            end = EndOfDigits(end + 1);

        return end < text.Length && text[end] == '}' ? end + 1 - position : 0;
    }

    private int EndOfDigits(int start)
    {
        while (start < text.Length && text[start] is >= '0' and <= '9')
            start++;

        return start;
    }

    /// <summary>Reads a character, escaped or not. It is -1 for an escape that only .NET can judge.</summary>
    private int ReadCharacter()
    {
        if (Skip(@"\x{"))
            return FromHex(ReadUntil("}"));
        if (Skip(@"\x"))
            return FromHex(Take(2), digits: 2);
        if (Skip(@"\u"))
            return FromHex(Take(4), digits: 4);
        if (Skip(@"\c"))
            return Take(1) is [>= 'A' and <= 'Z' or >= 'a' and <= 'z'] letter ? letter[0] % 32 : -1;

        bool isEscaped = Skip(@"\");
        if (position == text.Length)
            return -1;
        if (char.IsSurrogatePair(text, position))
            return char.ConvertToUtf32(Take(2), 0);

        char next = text[position++];
        if (!isEscaped || !char.IsLetterOrDigit(next))
            return next;
        if (next is >= '0' and <= '7')
            return ReadOctal(next - '0');

        int control = "abefnrtv".IndexOf(next);
        return control < 0 ? -1 : "\a\b\e\f\n\r\t\v"[control];
    }

    // A single digit other than 0 refers to a group.
    private int ReadOctal(int value)
    {
        int start = position;
        while (position < Math.Min(start + 2, text.Length) && text[position] is >= '0' and <= '7')
            value = (value * 8) + (text[position++] - '0');

        return position == start && value > 0 ? -1 : value;
    }

    private static int FromHex(string hex, int digits = 1) =>
        hex.Length >= digits && int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
        && value is >= 0 and <= LastCodePoint
            ? value
            : -1;

    private void Add(string both) => Add(both, both);

    private void Add(string dotNet, string? script) => Pieces.Add(new PatternPiece(dotNet, script));

    private bool At(string expected) => string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;

    private bool Skip(string expected)
    {
        if (!At(expected))
            return false;

        position += expected.Length;
        return true;
    }

    private string Take(int length)
    {
        string taken = text.Substring(position, Math.Min(length, text.Length - position));
        position += taken.Length;
        return taken;
    }

    /// <summary>Gives the text up to a mark, or else to the end, and steps over the mark.</summary>
    private string ReadUntil(string mark)
    {
        int end = text.IndexOf(mark, position, StringComparison.Ordinal);
        string content = Take((end < 0 ? text.Length : end) - position);
        Skip(mark);
        return content;
    }
}
