using System.Text;

namespace TagGen.Formats.Env;

/// <summary>Works out the values of one .env file: escapes, <c>${NAME}</c> and <c>${NAME:-fallback}</c>.</summary>
internal sealed class EnvExpansion(Func<string, string?>? lookup, int inputLength)
{
    /// <summary>Stands in for a fault in a secret, where what looks like a name may be a piece of a password.</summary>
    public const string HiddenFault = "refers to a variable that is not set; in single quotes, ${ is plain text";

    private const int DeepestFallback = 16;

    private readonly Dictionary<string, Variable> defined = [];
    private readonly StringBuilder value = new();

    // Each line can double the one before it.
    private long budget = (1 << 20) + (inputLength * 8L);
    private string? fault;

    public (TagErrorKind Kind, string Sentence)? Mistake { get; private set; }

    /// <summary>Expands a variable's text, which stood between such quotes or none, and keeps it for the lines below.</summary>
    public Variable Define(Variable written, char quote)
    {
        string text = written.Value.Replace("\r\n", "\n", StringComparison.Ordinal);
        fault = null;
        if (quote != '\'')
        {
            value.Clear();
            Append(text, hasEscapes: quote == '"', depth: 0, isWanted: true);
            text = value.ToString();
        }

        return defined[written.Name] = written with { Value = text, Fault = fault };
    }

    /// <summary>Appends up to the end or, within a fallback, up to its closing brace. Gives what is left from there.</summary>
    private ReadOnlySpan<char> Append(ReadOnlySpan<char> text, bool hasEscapes, int depth, bool isWanted)
    {
        while (!text.IsEmpty && Mistake is null && !(depth > 0 && text[0] == '}'))
        {
            if (text is ['$', '{', ..])
            {
                text = AppendReference(text[2..], hasEscapes, depth, isWanted);
                continue;
            }

            // Any other backslash stays, as in a Windows path.
            int escape = text is ['\\', '$', '{', ..] || (hasEscapes && text is ['\\', _, ..])
                ? "\\\"$`nrt".IndexOf(text[1])
                : -1;
            if (isWanted)
                value.Append(escape < 0 ? text[0] : "\\\"$`\n\r\t"[escape]);

            text = text[(escape < 0 ? 1 : 2)..];
        }

        return text;
    }

    private ReadOnlySpan<char> AppendReference(ReadOnlySpan<char> text, bool hasEscapes, int depth, bool isWanted)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '.'))
            length++;

        string name = text[..length].ToString();
        bool emptyIsUnset = text[length..] is [':', '-' or '?', ..];
        text = text[(length + (emptyIsUnset ? 1 : 0))..];
        if (depth == DeepestFallback)
            Mistake = (TagErrorKind.Limit, $"fallbacks are nested deeper than the limit of {DeepestFallback}");

        Variable? earlier = defined.GetValueOrDefault(name);
        string? found = earlier?.Value ?? (length > 0 && isWanted ? lookup?.Invoke(name) : null);
        bool isSet = found is not null && !(emptyIsUnset && found.Length == 0), hasFallback = text is ['-', ..];
        if (text is ['-' or '?', ..])
            text = Append(text[1..], hasEscapes, depth + 1, isWanted && hasFallback && !isSet);
        if (length == 0 || text is not ['}', ..])
        {
            Mistake ??= (TagErrorKind.Syntax,
                "a reference must be ${NAME} or ${NAME:-fallback}; in single quotes, ${ is plain text");
        }
        else if (isWanted && isSet)
        {
            AppendFound(found!, earlier?.Fault);
        }
        else if (isWanted && !hasFallback)
        {
            fault ??= $"refers to {name}, which is not set above it; write ${{{name}:-}} if it may be unset";
        }

        return text.IsEmpty ? text : text[1..];
    }

    private void AppendFound(string found, string? inheritedFault)
    {
        fault ??= inheritedFault is null ? null : HiddenFault;
        if ((budget -= found.Length) < 0)
            Mistake = (TagErrorKind.Limit, "references expand to more than the limit of 1 MiB and 8 times the file's length");
        else
            value.Append(found);
    }
}
