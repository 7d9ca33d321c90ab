using System.Text;
using TagGen.Engine;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace TagGen.Formats.Toml;

/// <summary>
/// The tokens of a document, from Tomlyn's lexer, without blanks and comments. The lexer sees one character for each byte,
/// so that its positions are byte offsets.
/// </summary>
internal sealed class TomlTokens(Tree tree)
{
    private readonly TomlLexer lexer = TomlLexer.Create(Encoding.Latin1.GetString(tree.Source));

    /// <summary>How many of the lexer's errors were about nothing but the length of a fraction.</summary>
    private int forgiven;

    /// <summary>After an error, always the end.</summary>
    public TokenKind Kind { get; private set; }

    public TextRange Range { get; private set; }

    public int Offset => Range.Start;

    /// <summary>The bits of an integer.</summary>
    public ulong Bits => lexer.Current.Data;

    /// <summary>The node whose path an error gets.</summary>
    public int Place { get; set; }

    /// <summary>Moves on. The same text is a different token where a key stands and where a value does.</summary>
    public TokenKind Next(TomlLexerMode mode)
    {
        lexer.Mode = mode;
        while (!tree.HasFailed && TryMove())
        {
            TomlToken token = lexer.Current;
            (Kind, Range) = (token.Kind, new TextRange(token.Start.Offset, token.Length));
            if (lexer.HasErrors && lexer.Errors.ElementAtOrDefault(forgiven) is { } error && !TryForgiveFraction())
                FailInToken(error);
            else if (Kind is not (TokenKind.Whitespaces or TokenKind.Comment))
                return Kind;
        }

        return Kind = TokenKind.Eof;
    }

    public TokenKind NextAcrossLines(TomlLexerMode mode)
    {
        while (Next(mode) == TokenKind.NewLine)
            continue;

        return Kind;
    }

    public int Unexpected(string expected) => Fail(
        Kind switch
        {
            TokenKind.Eof => $"the input ends where {expected} should follow",
            TokenKind.NewLine => $"the line ends where {expected} should follow",
            _ => $"expected {expected}",
        },
        Offset);

    public int Fail(string sentence, int offset) => tree.Fail(sentence, offset, Place);

    // The lexer throws when the input ends within an escape.
    private bool TryMove()
    {
        try
        {
            return lexer.MoveNext();
        }
        catch (ArgumentOutOfRangeException)
        {
            Fail("the input ends inside a string", tree.Source.Length);
            return false;
        }
    }

    // The lexer refuses times finer than a tick, such as Go's nanoseconds, which TOML wants cut off. It gets them again, cut.
    private bool TryForgiveFraction()
    {
        const int TickDigits = 7;
        string time = Kind.IsDateTime() ? lexer.GetText(lexer.Current)! : "";
        int fraction = time.IndexOf('.', StringComparison.Ordinal) + 1, end = fraction;
        while (end < time.Length && char.IsAsciiDigit(time[end]))
            end++;
        if (fraction == 0 || end - fraction <= TickDigits)
            return false;

        var again = TomlLexer.Create(time[..(fraction + TickDigits)] + time[end..]);
        again.Mode = TomlLexerMode.Value;
        again.MoveNext();
        (Kind, forgiven) = (again.Current.Kind, forgiven + 1);
        return !again.HasErrors;
    }

    // The lexer's own messages quote the input, which may be secret.
    private void FailInToken(DiagnosticMessage error)
    {
        ReadOnlySpan<byte> rest = tree.Source[Math.Min(error.Span.Offset, tree.Source.Length)..];
        bool isString = Kind.IsString(), isEscape = error.Message.Contains("escape", StringComparison.Ordinal);
        string sentence = Kind switch
        {
            _ when rest is [(byte)'\r'] or [(byte)'\r', not (byte)'\n', ..] =>
                "a line ends in a carriage return without a line feed",
            _ when isString && isEscape => TomlStrings.BadEscape,
            _ when isString && error.Message.Contains("Unicode", StringComparison.Ordinal) => TomlStrings.BadEscape,
            _ when error.Message.Contains("control", StringComparison.Ordinal) => "a control character has to be escaped",
            _ when isString => "a string is not closed",
            _ when Kind.IsDateTime() => "a date or time is not valid; text needs quotes",
            _ when error.Message.StartsWith("Unable", StringComparison.Ordinal) =>
                "an integer is beyond 64 bits; put it in quotes",
            _ => "a number is not valid; text needs quotes",
        };
        Fail(sentence, isEscape ? error.Span.Offset : Offset);
    }
}
