using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Yaml;

// Plain and quoted scalars. One that is on one line and has no escapes is a piece of the input.
internal ref partial struct YamlQuickParser
{
    /// <summary>Whether a plain scalar may start with this byte, whatever follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainStart(int first) => (uint)((first | ' ') - 'a') <= 'z' - 'a'
        || first is (>= '.' and <= '9') or '_' or '$' or '(' or ')' or '+' or ';' or '<' or '=' or '\\' or '^' or >= '~';

    /// <summary>Parses a key, or as much of a value as can be told without the next line. It stops after the spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseScalar(int parentIndent) => IsPlainStart(Current) ? ParsePlain() : ParseOtherScalar(parentIndent);

    private int ParseOtherScalar(int parentIndent)
    {
        if (Current is '"' or '\'')
            return ParseQuoted(parentIndent);

        return Current == '-' && !IsAtDash ? ParsePlain() : 0;
    }

    private int ParsePlain()
    {
        int start = position;
        return CreatePlain(start, position = EndOfPlainLine(start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int EndOfPlainLine(int at)
    {
        for (; ; at++)
        {
            at = CharacterRules.FindRefused<PlainInBlock>(tree.Source, at);
            if (tree.ByteAt(at) == ':' ? IsBlank(tree.ByteAt(at + 1)) : !IsAtHashInText(at))
                return at;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsAtHashInText(int at) => tree.ByteAt(at) == '#' && tree.ByteAt(at - 1) != ' ';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int CreatePlain(int start, int end)
    {
        while (tree.ByteAt(end - 1) == ' ')
            end--;

        int node = tree.CreateScalar(ValueKind.String, start, new(start, end - start), NodeTraits.Plain);
        if (CoreSchema.MayBeNoString(tree.ByteAt(start), end - start))
            CoreSchema.Resolve(tree, node);

        return node;
    }

    /// <summary>Ends the line of a scalar that is a value. A plain one may go on in the next lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndScalar(int scalar, int parentIndent)
    {
        int lineEnd = position;
        if (!TryEndLine())
            return 0;

        return indent <= parentIndent ? scalar : FoldPlain(scalar, lineEnd, parentIndent);
    }

    private int FoldPlain(int firstLine, int lineEnd, int parentIndent)
    {
        if (!tree[firstLine].Has(NodeTraits.Plain))
            return 0;

        int start = tree[firstLine].Offset;
        var text = new TreeText(tree);
        text.Add(tree.Source[start..lineEnd].TrimEnd((byte)' '));
        while (indent > parentIndent)
        {
            ReadOnlySpan<byte> gap = tree.Source[lineEnd..position];
            lineEnd = EndOfPlainLine(position);
            AddFolded(ref text, gap.Count((byte)'\n'));
            text.Add(tree.Source[position..lineEnd].TrimEnd((byte)' '));
            position = lineEnd;
            if (gap.Contains((byte)'#') || tree.ByteAt(lineEnd) == ':' || !TryEndLine())
                return 0;
        }

        // The full parser has a rule of its own for what looks like an alias here.
        return tree.Source[start..lineEnd].Contains((byte)'*') ? 0 : text.Finish(start, NodeTraits.Plain);
    }

    /// <summary>One line break reads as a space, and of several the first is dropped.</summary>
    private static void AddFolded(scoped ref TreeText text, int lineBreaks) =>
        text.Add((byte)(lineBreaks == 1 ? ' ' : '\n'), Math.Max(lineBreaks - 1, 1));

    private int ParseQuoted(int parentIndent)
    {
        int start = position, quote = Current, node;
        int end = CharacterRules.FindRefused<InQuotes>(tree.Source, start + 1);
        if (tree.ByteAt(end) == quote && tree.ByteAt(end + 1) != '\'')
        {
            node = tree.CreateScalar(ValueKind.String, start, new(start + 1, end - start - 1));
            position = end + 1;
        }
        else
        {
            node = ParseRareQuoted(parentIndent);
        }

        position = EndOfSpaces(position);
        return node;
    }

    private int ParseRareQuoted(int parentIndent)
    {
        int quote = Current, start = position++, pieceStart = position;
        var text = new TreeText(tree);
        while (true)
        {
            position = CharacterRules.FindRefused<InQuotes>(tree.Source, position);
            if (Current > '\r' && Current != quote && (Current != '\\' || quote != '"'))
            {
                position++;
                continue;
            }

            ReadOnlySpan<byte> piece = tree.Source[pieceStart..position];
            text.Add(Current is '\n' or '\r' ? piece.TrimEnd(" \t"u8) : piece);
            if (Current == quote && (quote == '"' || tree.ByteAt(position + 1) != quote))
            {
                position++;
                return text.Finish(start);
            }

            if (!TryReadSpecial(ref text, parentIndent))
                return 0;

            pieceStart = position;
        }
    }

    /// <summary>Reads a doubled quote, an escape or line breaks.</summary>
    private bool TryReadSpecial(scoped ref TreeText text, int parentIndent)
    {
        if (Current == '\'')
        {
            text.Add((byte)'\'');
            position += 2;
            return true;
        }

        bool isEscape = Current == '\\';
        position += isEscape ? 1 : 0;
        if (isEscape && Current is not ('\n' or '\r'))
            return TryUnescape(ref text);

        int lineBreaks = 0, lineStart = position;
        for (; TrySkipLineBreak(); lineBreaks++)
        {
            lineStart = position;
            position = EndOfSpaces(position);
        }

        if (lineBreaks == 0 || position - lineStart <= Math.Max(parentIndent, 0) || IsBlank(Current))
            return false;

        if (isEscape)
            text.Add((byte)'\n', lineBreaks - 1);
        else
            AddFolded(ref text, lineBreaks);

        return true;
    }

    private bool TryUnescape(scoped ref TreeText text)
    {
        int letter = "\"\\/ 0abtnvfreN_LP"u8.IndexOf((byte)Current), length = 1;
        Rune character;
        if (letter >= 0)
            character = new Rune("\"\\/ \0\a\b\t\n\v\f\r\e\u0085\u00A0\u2028\u2029"[letter]);
        else if (!Spelling.TryReadCodeEscape(tree.Source[position..], out character, out length))
            return false;

        text.Add(character);
        position += length;
        return true;
    }

    private readonly struct PlainInBlock : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) => bytes.Is(':') | bytes.Is('#') | bytes.Within('\t', '\r');
    }

    private readonly struct InQuotes : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            bytes.Is('"') | bytes.Is('\'') | bytes.Is('\\') | LineContent.Refused(bytes);
    }
}
