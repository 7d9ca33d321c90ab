using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Turns the lines of a .env file into variables. It stops at the first mistake.</summary>
internal ref struct EnvParser(ReadOnlySpan<byte> input, VariableSet variables)
{
    /// <summary>Finding the member that a name means takes more than linear time.</summary>
    private const int LongestName = 4096;

    private const string NoAssignment = "a line must be NAME=value, a comment that starts with #, or empty";

    private readonly ReadOnlySpan<byte> input = input;
    private readonly VariableSet variables = variables;
    private EnvExpansion expansion = new(variables, input.Length);
    private int position;
    private (TagErrorKind Kind, string Sentence, int Offset)? mistake;

    private readonly int Current => ByteAt(position);

    private readonly bool IsAtLineEnd => Current is '\n' or '\r';

    public static void Parse(ReadOnlySpan<byte> input, VariableSet variables, scoped ref Pass pass)
    {
        var parser = new EnvParser(input, variables);
        if (input[..Math.Min(input.Length, 2)].Contains((byte)0))
            parser.Fail(0, Utf8Text.NoMark);
        else if (Utf8Text.IndexOfInvalid(input) is >= 0 and int invalid)
            parser.Fail(invalid, Utf8Text.NotUtf8);

        while (parser.mistake is null && parser.position < input.Length)
            parser.ReadLine();

        if (parser.mistake is var (kind, sentence, offset))
            pass.Stop(kind, sentence, new Position(offset));
    }

    private readonly int ByteAt(int at) => (uint)at < (uint)input.Length ? input[at] : '\n';

    private void ReadLine()
    {
        position = EndOfBlanks(position);
        if (!IsAtLineEnd && Current != '#')
            ReadAssignment();
        if (!IsAtLineEnd && !IsLastOnLine(position))
            Fail(EndOfBlanks(position), "only a comment may follow a closing quote; within double quotes, write a quote as \\\"");

        position = (IsAtLineEnd ? position : CharacterRules.FindRefused<LineContent>(input, position)) + 1;
    }

    private void ReadAssignment()
    {
        int start = position;
        TextRange name = ReadName();
        bool isExported = Current != '=' && variables.TextOf(name).SequenceEqual("export"u8);
        if (isExported)
            name = ReadName();

        if (name.Length == 0)
            Fail(start, NoAssignment);
        else if (name.Length > LongestName)
            Fail(start, $"a name is longer than the limit of {LongestName} bytes", TagErrorKind.Limit);
        else if (Current == '=')
            ReadValue(name);
        else if (!IsLastOnLine(position) || !(isExported || IsIdentifier(variables.TextOf(name))))
            Fail(position, variables.TextOf(name).Contains((byte)':') ? NoAssignment + "; write = for the colon" : NoAssignment);
        else if (!isExported)
            PassThrough(name);
    }

    private static bool IsIdentifier(ReadOnlySpan<byte> name)
    {
        foreach (byte next in name)
        {
            if (!char.IsAsciiLetterOrDigit((char)next) && next != '_')
                return false;
        }

        return !char.IsAsciiDigit((char)name[0]);
    }

    /// <summary>As in Compose, a name alone has the value that it has outside the file, or none.</summary>
    private readonly void PassThrough(TextRange name)
    {
        if (variables.Find(variables.TextOf(name)) >= 0
            || variables.Lookup?.Invoke(Encoding.UTF8.GetString(variables.TextOf(name))) is not { } outside)
        {
            return;
        }

        int start = variables.StoredLength;
        bool isText = variables.TryAppend(outside);
        int added = variables.Add(new VariableEntry { Name = name, Value = variables.StoredSince(start), Origin = name.Start });
        if (!isText)
            variables.Spoil(added, VariableFault.NoText);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TextRange ReadName()
    {
        int start = position, end = CharacterRules.FindRefused<InName>(input, start);
        position = EndOfBlanks(end);
        return new TextRange(start, end - start);
    }

    private void ReadValue(TextRange name)
    {
        int start = position = EndOfBlanks(position + 1), quote = Current;
        int closing = quote is '"' or '\'' or '`' ? FindClosing((byte)quote) : -1;
        var entry = new VariableEntry { Name = name, Origin = start };
        bool isAsItIs;
        if (closing >= 0)
        {
            position = closing + 1;
            entry.Value = new TextRange(start + 1, closing - start - 1);
            isAsItIs = !variables.TextOf(entry.Value).ContainsAny((byte)'$', (byte)'\\', (byte)'\r');
        }
        else if (quote is '"' or '\'')
        {
            Fail(start, "a quote is never closed");
            return;
        }
        else
        {
            quote = 0;
            entry.Value = ReadBare(out isAsItIs);
        }

        VariableFault? fault = null;
        if (!isAsItIs)
            entry.Value = expansion.Expand(variables.TextOf(entry.Value), (char)quote, out fault);
        if (quote != 0)
            entry.Traits = TraitsOfQuoted(variables.TextOf(entry.Value), quote);

        int added = variables.Add(entry);
        if (fault is not null)
            variables.Spoil(added, fault);
        if (expansion.Mistake is var (kind, sentence))
            Fail(start, sentence, kind);
    }

    private static VariableTraits TraitsOfQuoted(ReadOnlySpan<byte> value, int quote) =>
        value is [(byte)'[' or (byte)'{', ..] && EnvQuoting.QuoteFor(value) == quote
            ? VariableTraits.Quoted | VariableTraits.QuotedAsWritten
            : VariableTraits.Quoted;

    /// <summary>Reads to the end of the line, or to a <c>#</c> after a blank.</summary>
    private TextRange ReadBare(out bool isAsItIs)
    {
        int start = position;
        for (isAsItIs = true; ; position++)
        {
            position = CharacterRules.FindRefused<InBareValue>(input, position);
            if (IsAtLineEnd || (Current == '#' && input[position - 1] is (byte)' ' or (byte)'\t'))
                break;

            isAsItIs &= Current != '$';
        }

        int end = position;
        while (end > start && input[end - 1] is (byte)' ' or (byte)'\t')
            end--;

        return new TextRange(start, end - start);
    }

    /// <summary>Where the quote at the current position is closed, or -1.</summary>
    private readonly int FindClosing(byte quote)
    {
        bool escapesQuotes = false;
        for (int at = position + 1; at < input.Length && input[at..].IndexOfAny(quote, (byte)'\\') is >= 0 and int skipped;)
        {
            at += skipped;
            if (input[at] == '\\')
            {
                // A shell has no escapes in single quotes, so 'C:\dir\' ends with its line. But 'Let\'s go' does not.
                bool isBeforeQuote = quote == '\'' && ByteAt(at + 1) == '\'';
                escapesQuotes |= isBeforeQuote && !IsLastOnLine(at + 2);
                at += quote == '"' || (isBeforeQuote && escapesQuotes) ? 2 : 1;
            }
            else if (input[at..].StartsWith(EnvExpansion.ShellQuote))
            {
                at += EnvExpansion.ShellQuote.Length;
            }
            else
            {
                // Backticks that do not hold all of the value are text.
                return quote != '`' || IsLastOnLine(at + 1) ? at : -1;
            }
        }

        return -1;
    }

    /// <summary>Whether only blanks and a comment follow on the line.</summary>
    private readonly bool IsLastOnLine(int at) => ByteAt(EndOfBlanks(at)) is '\n' or '\r' or '#';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int EndOfBlanks(int at)
    {
        while (ByteAt(at) is ' ' or '\t')
            at++;

        return at;
    }

    private void Fail(int offset, string sentence, TagErrorKind kind = TagErrorKind.Syntax) =>
        mistake ??= (kind, sentence, offset);

    /// <summary>What <see cref="VariableNames.IsAllowed"/> allows.</summary>
    private readonly struct InName : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) =>
            bytes.Within('\0', ' ') | bytes.Within('"', '$') | bytes.Is('\'') | bytes.Is('=') | bytes.Is('`')
            | bytes.Is('{') | bytes.Is('}');
    }

    private readonly struct InBareValue : ICharacterRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Refused(Vector128<byte> bytes) => LineContent.Refused(bytes) | bytes.Within('#', '$');
    }
}
