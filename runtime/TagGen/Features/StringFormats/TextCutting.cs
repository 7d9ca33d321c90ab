namespace TagGen.Features.StringFormats;

/// <summary>Takes text apart without allocating.</summary>
internal static class TextCutting
{
    /// <summary>Splits at the first separator. Without one, all of the text is <paramref name="before"/>.</summary>
    public static bool Cut(
        this ReadOnlySpan<char> text, char separator, out ReadOnlySpan<char> before, out ReadOnlySpan<char> after) =>
        CutAt(text, text.IndexOf(separator), out before, out after);

    /// <summary>Splits at the last separator. Without one, all of the text is <paramref name="before"/>.</summary>
    public static bool CutLast(
        this ReadOnlySpan<char> text, char separator, out ReadOnlySpan<char> before, out ReadOnlySpan<char> after) =>
        CutAt(text, text.LastIndexOf(separator), out before, out after);

    /// <summary>Removes the prefix, if the text has it.</summary>
    public static bool SkipPrefix(this ref ReadOnlySpan<char> text, string prefix)
    {
        if (!text.StartsWith(prefix))
            return false;
        text = text[prefix.Length..];
        return true;
    }

    private static bool CutAt(ReadOnlySpan<char> text, int index, out ReadOnlySpan<char> before, out ReadOnlySpan<char> after)
    {
        before = index < 0 ? text : text[..index];
        after = index < 0 ? [] : text[(index + 1)..];
        return index >= 0;
    }
}
