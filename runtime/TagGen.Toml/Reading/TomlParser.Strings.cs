using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

// The four kinds of string. Without escapes or carriage returns, the text is a piece of the input.
internal ref partial struct TomlParser
{
    private const string LoneReturn = "a line ends in a carriage return without a line feed";
    private const string BadEscape = "a string holds an unknown escape; write a backslash as two, or use single quotes";

    private readonly bool IsAtThreeQuotes() => tree.ByteAt(position + 1) == Current && tree.ByteAt(position + 2) == Current;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ParseString()
    {
        int start = position, quote = Current;
        int end = CharacterRules.FindRefused<StringContent>(tree.Source, start + 1);
        if (tree.ByteAt(end) != quote || end == start + 1)
            return ParseRareString();

        position = end + 1;
        return tree.CreateScalar(ValueKind.String, start, new(start + 1, end - start - 1));
    }

    private int ParseRareString()
    {
        int start = position, quote = Current;
        bool isMultiline = IsAtThreeQuotes();
        position += isMultiline ? 3 : 1;
        if (isMultiline && IsAtLineBreak())
            position += Current == '\r' ? 2 : 1;

        var text = new TreeText(tree);
        int contentStart = position, pieceStart = position;
        while (true)
        {
            position = CharacterRules.FindRefused<StringContent>(tree.Source, position);
            if (Current == quote && (!isMultiline || IsAtThreeQuotes()))
                break;
            if (Current == 0 || (!isMultiline && IsAtLineBreak()))
                return Fail("a string is not closed", start);
            if (Current != '\r' && (Current != '\\' || quote != '"'))
            {
                position++;
                continue;
            }

            text.Add(tree.Source[pieceStart..position]);
            if (Current == '\\' ? !TryUnescape(ref text, isMultiline) : !TryDropReturn())
                return 0;

            pieceStart = position;
        }

        // Up to two quotes before the closing three are text.
        for (int extra = 0; isMultiline && extra < 2 && tree.ByteAt(position + 3) == quote; extra++)
            position++;

        int end = position;
        position += isMultiline ? 3 : 1;
        if (pieceStart == contentStart)
            return tree.CreateScalar(ValueKind.String, start, new(contentStart, end - contentStart));

        text.Add(tree.Source[pieceStart..end]);
        return text.Finish(start);
    }

    // A file means the same with either line ending, so a line break in a string is a line feed.
    private bool TryDropReturn()
    {
        if (!IsAtLineBreak())
            return Fail(LoneReturn, position) != 0;

        position++;
        return true;
    }

    private bool TryUnescape(scoped ref TreeText text, bool isMultiline)
    {
        int letterAt = ++position;
        if (Current == 0)
            return Fail("the input ends inside a string", position) != 0;
        if (isMultiline && TrySkipEscapedLineBreak())
            return true;

        ReadOnlySpan<byte> rest = tree.Source[letterAt..];
        int letter = "\"\\btnfre"u8.IndexOf(rest[0]);
        if (letter >= 0)
        {
            text.Add("\"\\\b\t\n\f\r\e"u8[letter]);
            position = letterAt + 1;
            return true;
        }

        if (!Spelling.TryReadCodeEscape(rest, out Rune character, out int length))
            return Fail(BadEscape, letterAt) != 0;

        text.Add(character);
        position = letterAt + length;
        return true;
    }

    /// <summary>A backslash at the end of a line drops all white space after it.</summary>
    private bool TrySkipEscapedLineBreak()
    {
        SkipBlanks();
        if (!IsAtLineBreak())
            return false;

        while (Current is ' ' or '\t' || IsAtLineBreak())
            position++;

        return true;
    }

    private readonly struct StringContent : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            bytes.Is('"') | bytes.Is('\'') | bytes.Is('\\') | bytes.Within('\n', '\r');
    }
}
