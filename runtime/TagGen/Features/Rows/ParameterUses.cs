namespace TagGen.Features.Rows;

/// <summary>Looks at how a statement uses a parameter. In doubt, a use does not tell the type.</summary>
internal static class ParameterUses
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether the parameter is only inserted, assigned or compared, so that the server knows its type.</summary>
    public static bool AllTellTheType(ReadOnlySpan<char> statement, string parameter)
    {
        ReadOnlySpan<char> name = parameter.AsSpan(1);
        for (int start = 0; statement[start..].IndexOfAny('@', ':') is >= 0 and int skipped;)
        {
            start += skipped + 1;
            ReadOnlySpan<char> word = FirstWord(statement[start..]);
            if (word.Equals(name, AnyCase)
                && !(IsAfterColumn(statement[..(start - 1)].TrimEnd()) && EndsOperand(statement[(start + word.Length)..])))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsAfterColumn(ReadOnlySpan<char> before) => before switch
    {
        [.., '=', '>'] => false,
        [.., '=' or '<' or '>'] => true,
        [.., '(' or ','] => IsInValues(before),
        _ => before.EndsWith("BETWEEN", AnyCase) || before.EndsWith("AND", AnyCase),
    };

    private static bool IsInValues(ReadOnlySpan<char> before)
    {
        for (int depth = 1; depth > 0 && !before.IsEmpty; before = before[..^1])
        {
            if (before[^1] is '(' or ')')
                depth += before[^1] == ')' ? 1 : -1;
        }

        // In (VALUES (…)), as a table of its own, there is no column to take the type from.
        before = before.TrimEnd();
        return before.EndsWith("VALUES", AnyCase) && before[..^"VALUES".Length].TrimEnd() is [.., not '('];
    }

    private static bool EndsOperand(ReadOnlySpan<char> after)
    {
        after = after.TrimStart();
        if (after is [] or [',' or ')' or ';', ..])
            return true;

        foreach (string keyword in (ReadOnlySpan<string>)["AND", "OR", "WHERE", "ORDER", "GROUP", "LIMIT", "RETURNING", "FOR"])
        {
            if (FirstWord(after).Equals(keyword, AnyCase))
                return true;
        }

        return false;
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] == '_'))
            length++;

        return text[..length];
    }
}
