using System.Runtime.CompilerServices;
using TagGen.Engine;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace TagGen.Formats.Toml;

internal sealed partial class TomlParser
{
    /// <summary>Reads the value at the current token into <paramref name="node"/>, and stops on its last token.</summary>
    private void ParseValue(int node, int depth)
    {
        ValueKind kind = KindOf(tokens.Kind);
        if (kind == ValueKind.Opaque)
        {
            tokens.Unexpected(tokens.Kind == TokenKind.Invalid ? "a value; text needs quotes" : "a value");
            return;
        }

        (tree[node].Kind, tree[node].Offset) = (kind, tokens.Offset);
        if (kind == ValueKind.List && TryEnter(node, depth + 1))
            ParseArray(node, depth + 1);
        else if (kind == ValueKind.Map && TryEnter(node, depth + 1))
            ParseInlineTable(node, depth + 1);
        else if (!tree[node].IsContainer)
            tree[node].Text = kind == ValueKind.String ? TomlStrings.Read(tokens, tree) : tokens.Range;

        if (kind.IsNumber)
            Respell(node);
    }

    private static ValueKind KindOf(TokenKind token) => token switch
    {
        TokenKind.OpenBracket => ValueKind.List,
        TokenKind.OpenBrace => ValueKind.Map,
        TokenKind.True or TokenKind.False => ValueKind.Boolean,
        TokenKind.OffsetDateTimeByZ or TokenKind.OffsetDateTimeByNumber => ValueKind.DateTimeOffset,
        TokenKind.LocalDateTime => ValueKind.DateTime,
        TokenKind.LocalDate => ValueKind.DateOnly,
        TokenKind.LocalTime => ValueKind.TimeOnly,
        _ when token.IsString() => ValueKind.String,
        _ when token.IsInteger() => ValueKind.Int64,
        _ => token.IsFloat() ? ValueKind.Double : ValueKind.Opaque,
    };

    private void ParseArray(int array, int depth)
    {
        while (tokens.NextAcrossLines(TomlLexerMode.Value) != TokenKind.CloseBracket && !tree.HasFailed)
        {
            ParseValue(tree.Attach(tree.Create(ValueKind.Null, array, tokens.Offset)), depth);
            if (!HasComma(array, TomlLexerMode.Value, TokenKind.CloseBracket))
                return;
        }
    }

    private void ParseInlineTable(int table, int depth)
    {
        while (tokens.NextAcrossLines(TomlLexerMode.Key) != TokenKind.CloseBrace && !tree.HasFailed)
        {
            ParsePair(table, depth);
            if (!HasComma(table, TomlLexerMode.Key, TokenKind.CloseBrace))
                return;
        }
    }

    private bool HasComma(int container, TomlLexerMode mode, TokenKind closing)
    {
        tokens.Place = container;
        if (tokens.NextAcrossLines(mode) != TokenKind.Comma && tokens.Kind != closing)
            tokens.Unexpected(closing == TokenKind.CloseBrace ? "',' or '}'" : "',' or ']'");

        return tokens.Kind == TokenKind.Comma;
    }

    private bool TryEnter(int container, int depth)
    {
        if (tree.AllowsDepth(depth, container) && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            tree.Fail(Pass.TooDeepForStack, tokens.Offset, container, TagErrorKind.Limit);

        return !tree.HasFailed;
    }

    private void Respell(int number)
    {
        ReadOnlySpan<byte> text = tree.TextOf(number);
        if (tokens.Kind is TokenKind.IntegerHexa or TokenKind.IntegerOctal or TokenKind.IntegerBinary)
        {
            Span<byte> digits = stackalloc byte[ScalarText.Room];
            tree.Respell(number, digits[..IntegerText.Write(tokens.Bits, digits)]);
        }
        else if (tokens.Kind is TokenKind.PositiveNan or TokenKind.NegativeNan)
        {
            tree.Respell(number, "nan"u8);
        }
        else if (text.Contains((byte)'_'))
        {
            tree.Respell(number, text);
        }
    }
}
