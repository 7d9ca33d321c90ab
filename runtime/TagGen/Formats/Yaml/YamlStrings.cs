using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

/// <summary>Writes strings. One goes without quotes only if YAML 1.1 and 1.2 both read it as that string.</summary>
internal static class YamlStrings
{
    private const string FlowIndicators = ",[]{}?:";

    private static readonly SearchValues<char> BadStarts = SearchValues.Create(" -+.?:,[]{}#&*!|>'\"%@`~<=" + OddSpaces.All);
    private static readonly SearchValues<char> InNumbersAndTimes = SearchValues.Create("0123456789abcdefABCDEFoOxXtTzZ_.,:+- ");
    private static readonly SearchValues<char> SuspectInBlock = SearchValues.Create(Spelling.Unprintable + ":#*");
    private static readonly SearchValues<char> SuspectInFlow = SearchValues.Create(Spelling.Unprintable + FlowIndicators + "#*");
    private static readonly SearchValues<char> BadInLiteral = SearchValues.Create(Spelling.Unprintable.Replace("\n", ""));

    /// <summary>Writes most strings: those that are plain in any place. False means that nothing was written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteCommon(ref Output output, scoped ReadOnlySpan<char> text) =>
        text is [char first, .., not ' '] && char.IsAsciiLetter(first) && !IsKeyword(text)
        && Spelling.TryWriteBare<PlainAnywhere>(ref output, text);

    /// <summary>False means that the text holds half of a surrogate pair.</summary>
    public static bool TryWriteOnOneLine(ref Output output, scoped ReadOnlySpan<char> text, bool isInFlow) =>
        CanBePlain(text, isInFlow) ? output.TryWrite(text) : Spelling.TryWriteQuoted(ref output, text);

    /// <summary>Whether the text has lines, and no blanks that a literal block would hide or an editor would trim.</summary>
    public static bool SuitsLiteralBlock(ReadOnlySpan<char> text) =>
        text.Contains('\n') && text is not ([' ' or '\n', ..] or [.., ' '] or [.., '\n', '\n'])
        && !text.ContainsAny(BadInLiteral) && !text.Contains(" \n", StringComparison.Ordinal);

    /// <summary>Writes a literal block up to its last line break, which whatever follows begins with.</summary>
    public static bool TryWriteLiteralBlock(ref Output output, scoped ReadOnlySpan<char> text, int column)
    {
        output.Write(text[^1] == '\n' ? "|"u8 : "|-"u8);
        text = text.TrimEnd('\n');
        foreach (Range line in text.Split('\n'))
        {
            StartLine(ref output, text[line].IsEmpty ? 0 : column);
            if (!output.TryWrite(text[line]))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StartLine(ref Output output, int column)
    {
        Span<byte> target = output.Reserve(column + 1 + Vector128<byte>.Count);
        Unchecked.Write(target, 0, (byte)'\n');
        for (int i = 0; i < column; i += Vector128<byte>.Count)
            Unchecked.Write(target, i + 1, Vector128.Create((byte)' '));

        output.Length += column + 1;
    }

    private static bool CanBePlain(ReadOnlySpan<char> text, bool isInFlow)
    {
        if (text.IsEmpty || BadStarts.Contains(text[0]) || text[^1] is ' ' or ':' || IsKeyword(text)
            || (char.IsAsciiDigit(text[0]) && !text.ContainsAnyExcept(InNumbersAndTimes)))
        {
            return false;
        }

        // A colon matters only before a space, and a number sign only after one. So does an asterisk, to YamlDotNet.
        SearchValues<char> suspects = isInFlow ? SuspectInFlow : SuspectInBlock;
        for (int at = 0; text[at..].IndexOfAny(suspects) is >= 0 and int skipped; at++)
        {
            at += skipped;
            if (text[at] is '#' or '*' ? text[at - 1] == ' ' : text[at] != ':' || isInFlow || text[at + 1] == ' ')
                return false;
        }

        return true;
    }

    private static bool IsKeyword(ReadOnlySpan<char> text) => text.Length switch
    {
        1 => Is(text, "y") || Is(text, "n"),
        2 => Is(text, "no") || Is(text, "on"),
        3 => Is(text, "yes") || Is(text, "off"),
        4 => Is(text, "true") || Is(text, "null"),
        _ => Is(text, "false"),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Is(ReadOnlySpan<char> text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private readonly struct PlainAnywhere : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            bytes.Is('#') | bytes.Within('*', ',') | bytes.Is(':') | bytes.Is('?')
            | bytes.Within('[', ']') | bytes.Within('{', '}');
    }
}
