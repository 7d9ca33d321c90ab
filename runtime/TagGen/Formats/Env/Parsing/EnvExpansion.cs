using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Works out the values of one .env file: escapes, and references such as <c>${NAME:-fallback}</c>.</summary>
internal ref struct EnvExpansion(VariableSet variables, int inputLength)
{
    /// <summary>For a fault in a secret, where what looks like a name may be a piece of a password.</summary>
    private const string HiddenFault = "refers to a variable that is not set; in single quotes, ${ is plain text";

    private const string BadReference =
        "a reference must be ${NAME}, or have :-, :+ or :? and a text after the name; in single quotes, ${ is plain text";

    private const int DeepestFallback = 16;

    private readonly VariableSet variables = variables;

    // Each line can double the one before it.
    private long budget = (1 << 20) + (inputLength * 8L);
    private VariableFault? fault;
    private bool hasEscapes;

    /// <summary>How a shell puts a single quote between single quotes.</summary>
    public static ReadOnlySpan<byte> ShellQuote => @"'\''"u8;

    public (TagErrorKind Kind, string Sentence)? Mistake { get; private set; }

    /// <summary>Stores the value of a text that was between such quotes, or none.</summary>
    public TextRange Expand(scoped ReadOnlySpan<byte> text, char quote, out VariableFault? valueFault)
    {
        int start = variables.StoredLength;
        fault = null;
        hasEscapes = quote == '"';
        if (quote is '\'' or '`')
            AppendLiteral(text, hasQuotes: quote == '\'');
        else
            Append(text, depth: 0, isWanted: true);

        valueFault = fault;
        return variables.StoredSince(start);
    }

    private readonly void AppendLiteral(scoped ReadOnlySpan<byte> text, bool hasQuotes)
    {
        for (int next; (next = text.IndexOfAny("'\\\r"u8)) >= 0;)
        {
            variables.Append(text[..next]);
            text = text[next..];

            // Of each of these, only the last byte is text.
            int length = text switch
            {
                [(byte)'\r', (byte)'\n', ..] => 2,
                [(byte)'\\', (byte)'\'', ..] when hasQuotes => 2,
                _ => hasQuotes && text.StartsWith(ShellQuote) ? ShellQuote.Length : 1,
            };
            variables.Append(text[(length - 1)..length]);
            text = text[length..];
        }

        variables.Append(text);
    }

    /// <summary>Appends up to the end or, within a reference, up to its closing brace. Gives how much it has read.</summary>
    private int Append(scoped ReadOnlySpan<byte> text, int depth, bool isWanted)
    {
        int at = 0;
        while (at < text.Length && Mistake is null && !(depth > 0 && text[at] == '}'))
        {
            ReadOnlySpan<byte> rest = text[at..];
            if (rest.StartsWith("${"u8))
            {
                at += 2 + AppendReference(rest[2..], depth, isWanted);
                continue;
            }

            ReadOnlySpan<byte> piece = NextPiece(rest, out int length);
            at += length;
            if (isWanted)
                variables.Append(piece);
        }

        return at;
    }

    private readonly ReadOnlySpan<byte> NextPiece(ReadOnlySpan<byte> text, out int length)
    {
        // Any other backslash stays, as in a Windows path.
        bool mayEscape = text.StartsWith(@"\${"u8) || (hasEscapes && text is [(byte)'\\', _, ..]);
        length = 2;
        if (mayEscape && "\\\"$`nrt"u8.IndexOf(text[1]) is >= 0 and int escape)
            return "\\\"$`\n\r\t"u8.Slice(escape, 1);
        if (text.StartsWith("\r\n"u8))
            return "\n"u8;

        length = text[1..].IndexOfAny("$\\}\r"u8) is >= 0 and int plain ? plain + 1 : text.Length;
        return text[..length];
    }

    /// <summary>Appends what a reference gives, from its name on, and tells how much it has read.</summary>
    private int AppendReference(scoped ReadOnlySpan<byte> text, int depth, bool isWanted)
    {
        int at = 0;
        while (at < text.Length && (char.IsAsciiLetterOrDigit((char)text[at]) || text[at] is (byte)'_' or (byte)'.' or >= 0x80))
            at++;

        ReadOnlySpan<byte> name = text[..at];
        bool emptyIsUnset = text[at..] is [(byte)':', (byte)'-' or (byte)'+' or (byte)'?', ..];
        at += emptyIsUnset ? 1 : 0;
        int sign = text[at..] is [(byte)'-' or (byte)'+' or (byte)'?', ..] ? text[at++] : 0;
        if (depth == DeepestFallback)
            Mistake = (TagErrorKind.Limit, $"fallbacks are nested deeper than the limit of {DeepestFallback}");

        int earlier = isWanted ? variables.Find(name) : -1;
        bool isOutside = isWanted && earlier < 0 && !name.IsEmpty;
        string? outside = isOutside ? variables.Lookup?.Invoke(Encoding.UTF8.GetString(name)) : null;
        int length = earlier >= 0 ? variables.ValueOf(earlier).Length : outside?.Length ?? -1;
        bool isSet = length > (emptyIsUnset ? 0 : -1);
        int wordStart = at;
        if (sign != 0)
            at += Append(text[at..], depth + 1, isWanted && sign == (isSet ? '+' : '-'));
        if (name.IsEmpty || text[at..] is not [(byte)'}', ..])
        {
            Mistake ??= (TagErrorKind.Syntax, BadReference);
            return at;
        }

        if (earlier >= 0 && variables.FaultOf(earlier) is { } inherited && (isSet || sign != '-'))
            fault ??= inherited with { Predicate = inherited.InSecret };
        if (isWanted && isSet && sign != '+')
            AppendFound(earlier, outside, length);
        else if (isWanted && sign is 0 or '?')
            fault ??= Unset(Encoding.UTF8.GetString(name), Encoding.UTF8.GetString(text[wordStart..at]));

        return at + 1;
    }

    private static VariableFault Unset(string name, string reason) => new(
        TagErrorKind.Missing,
        reason.Length > 0
            ? $"refers to {name}, which has no value: {reason}"
            : $"refers to {name}, which is not set above it; write ${{{name}:-}} if it may be unset",
        HiddenFault);

    private void AppendFound(int earlier, string? outside, int length)
    {
        budget -= length;
        if (budget < 0)
            Mistake = (TagErrorKind.Limit, "references expand to more than the limit of 1 MiB and 8 times the file's length");
        else if (outside is null)
            variables.Append(variables.ValueOf(earlier));
        else if (!variables.TryAppend(outside))
            fault ??= VariableFault.NoText;
    }
}
