namespace TagGen.Tags;

/// <summary>Finds the parts of Go's reference time, <c>Mon Jan 2 15:04:05 MST 2006</c>, in a layout.</summary>
internal static class GoLayout
{
    /// <summary>Tells a Go layout from a .NET pattern, which may have digits too, as in <c>yyyy-MM-01</c>.</summary>
    public static bool IsOne(ReadOnlySpan<char> layout)
    {
        if (layout.IndexOf("2006") >= 0)
            return true;

        bool hasToken = false;
        for (int i = 0; i < layout.Length; i++)
        {
            if (i > 0 && layout[i] == layout[i - 1] && layout[i] is 'y' or 'M' or 'd' or 'H' or 'h' or 'm' or 's')
                return false;
            hasToken = hasToken || MeasureToken(layout.Slice(i)) > 0;
        }

        return hasToken;
    }

    /// <summary>The length of the token that the layout starts with, or 0 if it starts with a literal.</summary>
    public static int MeasureToken(ReadOnlySpan<char> layout) => layout switch
    {
        ['J', 'a', 'n', ..] => MeasureName(layout, "January"),
        ['M', 'o', 'n', ..] => MeasureName(layout, "Monday"),
        ['M', 'S', 'T', ..] or ['0', '0', '2', ..] or ['_', '_', '2', ..] => 3,
        ['2', '0', '0', '6', ..] => 4,
        ['_', '2', ..] => layout.StartsWith("_2006") ? 0 : 2,
        ['0', >= '1' and <= '6', ..] or ['1', '5', ..] or ['P', 'M', ..] or ['p', 'm', ..] => 2,
        [>= '1' and <= '5', ..] => 1,
        ['-' or 'Z', '0', '7', ..] => 3 + MeasureOffsetMinutes(layout.Slice(3)),
        ['.' or ',', '0' or '9', ..] => MeasureFraction(layout),
        _ => 0,
    };

    /// <summary>The first token in the layout, or nothing.</summary>
    public static ReadOnlySpan<char> FindToken(ReadOnlySpan<char> layout)
    {
        while (!layout.IsEmpty && MeasureToken(layout) == 0)
            layout = layout.Slice(1);
        return layout.Slice(0, MeasureToken(layout));
    }

    // "Janet" and "Month" are literals.
    private static int MeasureName(ReadOnlySpan<char> layout, string fullName) =>
        layout.StartsWith(fullName) ? fullName.Length : layout is [_, _, _, >= 'a' and <= 'z', ..] ? 0 : 3;

    private static int MeasureOffsetMinutes(ReadOnlySpan<char> rest) =>
        rest.StartsWith(":00:00") ? 6 : rest.StartsWith("0000") ? 4 : rest.StartsWith(":00") ? 3 : rest.StartsWith("00") ? 2 : 0;

    // The dot in "02.01" is a literal, because other digits follow the zero.
    private static int MeasureFraction(ReadOnlySpan<char> layout)
    {
        ReadOnlySpan<char> rest = layout.Slice(1).TrimStart(layout[1]);
        return rest is [>= '0' and <= '9', ..] ? 0 : layout.Length - rest.Length;
    }
}
