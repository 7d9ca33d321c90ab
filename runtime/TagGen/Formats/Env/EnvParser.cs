using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Turns the lines of a .env file into variables. It stops at the first mistake.</summary>
internal ref struct EnvParser
{
    /// <summary>Finding the member that a name means takes more than linear time.</summary>
    private const int LongestName = 4096;

    private readonly ReadOnlySpan<byte> input;
    private readonly EnvExpansion expansion;
    private int position;
    private (TagErrorKind Kind, string Sentence, int Offset)? mistake;

    private EnvParser(ReadOnlySpan<byte> input, Func<string, string?>? lookup)
    {
        this.input = input;
        expansion = new EnvExpansion(lookup, input.Length);
    }

    private readonly int Current => position < input.Length ? input[position] : '\n';

    private readonly bool IsAtLineEnd => Current is '\n' or '\r';

    public static List<Variable> Parse(ReadOnlySpan<byte> input, Func<string, string?>? lookup, ref Pass pass)
    {
        var parser = new EnvParser(input, lookup);
        var variables = new List<Variable>();
        if (input[..Math.Min(input.Length, 2)].Contains((byte)0))
            parser.Fail(0, Utf8Text.NoMark);
        else if (Utf8Text.IndexOfInvalid(input) is >= 0 and int invalid)
            parser.Fail(invalid, Utf8Text.NotUtf8);

        while (parser.mistake is null && parser.position < input.Length)
        {
            if (parser.ReadLine() is { } variable)
                variables.Add(variable);
        }

        if (parser.mistake is var (kind, sentence, offset))
            pass.Stop(kind, sentence, new Position(offset));

        return variables;
    }

    private Variable? ReadLine()
    {
        SkipBlanks();
        Variable? variable = IsAtLineEnd || Current == '#' ? null : ReadAssignment();
        SkipBlanks();
        if (!IsAtLineEnd && Current != '#')
            Fail(position, "only a comment may follow a closing quote; within double quotes, write a quote as \\\"");

        position = LineEnd() + 1;
        return variable;
    }

    private Variable? ReadAssignment()
    {
        int start = position;
        ReadOnlySpan<byte> name = ReadName();
        bool isExported = name.SequenceEqual("export"u8) && Current != '=';
        if (isExported)
            name = ReadName();

        // "export NAME" marks a variable that another line sets.
        if (isExported && !name.IsEmpty && (IsAtLineEnd || Current == '#'))
            return null;
        if (name.IsEmpty || Current != '=')
            return Fail(name.IsEmpty ? start : position, "a line must be NAME=value, a comment that starts with #, or empty");
        if (name.Length > LongestName)
            return Fail(start, $"a name is longer than the limit of {LongestName} bytes", TagErrorKind.Limit);

        position++;
        SkipBlanks();
        (start, int quote) = (position, Current is '"' or '\'' ? Current : 0);
        ReadOnlySpan<byte> raw = quote == 0 ? ReadBare() : ReadQuoted((byte)quote);
        var written = new Variable(Encoding.UTF8.GetString(name), Encoding.UTF8.GetString(raw), new Position(start));
        Variable variable = expansion.Define(written with { IsQuoted = quote != 0 }, (char)quote);
        return expansion.Mistake is var (kind, sentence) ? Fail(start, sentence, kind) : variable;
    }

    private ReadOnlySpan<byte> ReadName()
    {
        int start = position;
        while (VariableNames.IsAllowed(Current))
            position++;

        ReadOnlySpan<byte> name = input[start..position];
        SkipBlanks();
        return name;
    }

    /// <summary>Reads to the end of the line, or to a <c>#</c> after a blank.</summary>
    private ReadOnlySpan<byte> ReadBare()
    {
        int start = position;
        while (!IsAtLineEnd && !(Current == '#' && input[position - 1] is (byte)' ' or (byte)'\t'))
            position++;

        return input[start..position].TrimEnd(" \t"u8);
    }

    private ReadOnlySpan<byte> ReadQuoted(byte quote)
    {
        int start = ++position;
        while (position < input.Length && Current != quote)
            position += quote == '"' && Current == '\\' ? 2 : 1;

        if (position < input.Length)
            return input[start..position++];

        position = input.Length;
        Fail(start - 1, "a quote is never closed");
        return default;
    }

    private void SkipBlanks()
    {
        while (Current is ' ' or '\t')
            position++;
    }

    private readonly int LineEnd() => input[position..].IndexOfAny("\r\n"u8) is >= 0 and int end ? position + end : input.Length;

    private Variable? Fail(int offset, string sentence, TagErrorKind kind = TagErrorKind.Syntax)
    {
        mistake ??= (kind, sentence, offset);
        return null;
    }
}
