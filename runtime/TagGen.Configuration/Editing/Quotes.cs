namespace TagGen.Editing;

/// <summary>What the formats' quoted strings have in common.</summary>
internal static class Quotes
{
    /// <summary>The position after the closing quote of the string that starts at <paramref name="start"/>.</summary>
    public static int End(string text, int start, string quote, bool hasEscapes)
    {
        int position = start + quote.Length;
        while (position < text.Length && !text.AsSpan(position).StartsWith(quote))
            position += hasEscapes && text[position] == '\\' ? 2 : 1;

        return Math.Min(position + quote.Length, text.Length);
    }

    /// <summary>Whether a text can stand as it is between single quotes, on one line.</summary>
    public static bool FitsSingle(string text) => !text.Any(next => next == '\'' || char.IsControl(next));

    /// <summary>Puts printable text in double quotes, with the escapes that YAML and TOML share.</summary>
    public static string Double(string text) => '"' + string.Concat(text.Select(next => next switch
    {
        '\\' or '"' => $"\\{next}",
        '\n' => "\\n",
        '\t' => "\\t",
        _ => next.ToString(),
    })) + '"';
}
