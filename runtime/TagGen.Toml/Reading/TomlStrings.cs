using System.Globalization;
using System.Text;
using TagGen.Engine;
using Tomlyn.Syntax;

namespace TagGen.Formats.Toml;

/// <summary>Finds the text of a key or a string. Without escapes, that is a part of the input.</summary>
internal static class TomlStrings
{
    public const string BadEscape = "a string holds an unknown escape; write a backslash as two, or use single quotes";

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    public static TextRange Read(TomlTokens tokens, Tree tree)
    {
        bool isMultiline = tokens.Kind is TokenKind.StringMulti or TokenKind.StringLiteralMulti;
        int quotes = isMultiline ? 3 : tokens.Kind == TokenKind.BasicKey ? 0 : 1;
        int start = tokens.Offset + quotes, end = tokens.Offset + tokens.Range.Length - quotes;
        if (isMultiline)
            start += tree.Source[start..end] switch { [(byte)'\n', ..] => 1, [(byte)'\r', ..] => 2, _ => 0 };

        // A file means the same with either line ending, so a line break in a string is a line feed.
        ReadOnlySpan<byte> special = tokens.Kind is TokenKind.String or TokenKind.StringMulti ? "\r\\"u8 : "\r"u8;
        if (quotes == 0 || !tree.Source[start..end].ContainsAny(special))
            return new TextRange(start, end - start);

        Span<byte> target = tree.Reserve(end - start);
        ReadOnlySpan<byte> rest = tree.Source[start..end];
        int length = 0;
        for (int next; (next = rest.IndexOfAny(special)) >= 0;)
        {
            rest[..next].CopyTo(target[length..]);
            length += next;
            bool isEscape = rest[next] == '\\';
            rest = rest[(next + 1)..];
            if (isEscape && isMultiline && rest.TrimStart(" \t"u8) is [(byte)'\n' or (byte)'\r', ..])
                rest = rest.TrimStart(Blanks);
            else if (isEscape && Unescape(ref rest) is { } character)
                length += character.EncodeToUtf8(target[length..]);
            else if (isEscape)
                tokens.Fail(BadEscape, end - rest.Length - 1);
        }

        rest.CopyTo(target[length..]);
        return tree.Keep(length + rest.Length);
    }

    // The lexer has checked the digits, and that they name a character.
    private static Rune? Unescape(ref ReadOnlySpan<byte> rest)
    {
        int letter = "\"\\btnfre"u8.IndexOf(rest[0]);
        int digits = rest[0] switch { (byte)'x' => 2, (byte)'u' => 4, (byte)'U' => 8, _ => 0 };
        if (letter < 0 && digits == 0)
            return null;

        int code = letter >= 0
            ? "\"\\\b\t\n\f\r\e"u8[letter]
            : int.Parse(rest.Slice(1, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        rest = rest[(1 + digits)..];
        return Rune.TryCreate(code, out Rune character) ? character : null;
    }
}
