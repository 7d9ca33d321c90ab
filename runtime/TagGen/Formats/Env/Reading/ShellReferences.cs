using System.Text;

namespace TagGen.Formats.Env;

/// <summary>The option <c>expand</c>: replaces <c>$NAME</c> and <c>${NAME}</c>, by nothing if the name is not set.</summary>
internal static class ShellReferences
{
    private const int Deepest = 16;

    private static readonly VariableFault TooMuch = new(
        TagErrorKind.Limit, $"has references that nest deeper than {Deepest}, or that expand to more than the limit of 1 MiB");

    /// <summary>Appends the expanded text to the set's stored ones.</summary>
    public static VariableFault? Expand(VariableSet variables, ReadOnlySpan<byte> text)
    {
        long budget = 1 << 20;
        return Append(variables, text, depth: 0, ref budget);
    }

    private static VariableFault? Append(VariableSet variables, ReadOnlySpan<byte> text, int depth, ref long budget)
    {
        for (int dollar; (dollar = text.IndexOf((byte)'$')) >= 0;)
        {
            variables.Append(text[..dollar]);
            text = text[(dollar + 1)..];
            ReadOnlySpan<byte> name = TakeName(ref text);
            if (name.IsEmpty)
                variables.Append("$"u8);
            else if (AppendValue(variables, name, depth + 1, ref budget) is { } fault)
                return fault;
        }

        variables.Append(text);
        return null;
    }

    // What a name refers to is expanded in turn.
    private static VariableFault? AppendValue(VariableSet variables, ReadOnlySpan<byte> name, int depth, ref long budget)
    {
        int found = variables.Find(name);
        if (found >= 0 && variables.FaultOf(found) is { } inherited)
            return inherited with { Predicate = inherited.InSecret };

        ReadOnlySpan<byte> value = found >= 0
            ? variables.ValueOf(found)
            : Encoding.UTF8.GetBytes(variables.Lookup?.Invoke(Encoding.UTF8.GetString(name)) ?? "");
        budget -= value.Length;
        return budget < 0 || depth > Deepest ? TooMuch : Append(variables, value, depth, ref budget);
    }

    private static ReadOnlySpan<byte> TakeName(scoped ref ReadOnlySpan<byte> text)
    {
        int start = text is [(byte)'{', ..] ? 1 : 0, end = start;
        while (end < text.Length && (char.IsAsciiLetterOrDigit((char)text[end]) || text[end] == '_'))
            end++;
        if (end == start || (start == 1 && text[end..] is not [(byte)'}', ..]))
            return default;

        ReadOnlySpan<byte> name = text[start..end];
        text = text[(end + start)..];
        return name;
    }
}
