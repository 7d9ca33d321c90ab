using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const string CssSpace = " \t\n\f\r";

    /// <summary>A <c>#</c> and 3, 4, 6 or 8 hexadecimal digits.</summary>
    public static bool IsHexcolor(ReadOnlySpan<char> text) =>
        text.Length is 4 or 5 or 7 or 9 && text[0] == '#' && Alphabets.Hex.Set.Spells(text[1..]);

    /// <summary>A color such as <c>rgb(0, 31, 255)</c>, in numbers or in percentages.</summary>
    public static bool IsRgb(ReadOnlySpan<char> text) => text.SkipPrefix("rgb(") && text.EndsWith(')') && AreRgb(text[..^1]);

    /// <summary>A color such as <c>rgba(0, 31, 255, 0.5)</c>.</summary>
    public static bool IsRgba(ReadOnlySpan<char> text) => text.SkipPrefix("rgba(") && TrimAlpha(ref text) && AreRgb(text);

    /// <summary>A color such as <c>hsl(360, 100%, 50%)</c>.</summary>
    public static bool IsHsl(ReadOnlySpan<char> text) => text.SkipPrefix("hsl(") && text.EndsWith(')') && AreHsl(text[..^1]);

    /// <summary>A color such as <c>hsla(360, 100%, 50%, 0.5)</c>.</summary>
    public static bool IsHsla(ReadOnlySpan<char> text) => text.SkipPrefix("hsla(") && TrimAlpha(ref text) && AreHsl(text);

    /// <summary>A color such as <c>cmyk(0%, 10%, 100%, 20%)</c>.</summary>
    public static bool IsCmyk(ReadOnlySpan<char> text) =>
        text.SkipPrefix("cmyk(") && text is [>= '0' and <= '9', .., '%', ')'] && AreChannels(text[..^1], 4, 100, "%");

    /// <summary>A color in any of the notations hexcolor, rgb, rgba, hsl, hsla and cmyk.</summary>
    public static bool IsIscolor(ReadOnlySpan<char> text) =>
        IsHexcolor(text) || IsRgb(text) || IsRgba(text) || IsHsl(text) || IsHsla(text) || IsCmyk(text);

    // CSS clamps a percentage past 100 rather than refusing it, and Go allows up to 255.
    private static bool AreRgb(ReadOnlySpan<char> channels) =>
        AreChannels(channels, 3, 255, "") || AreChannels(channels, 3, 255, "%");

    private static bool AreHsl(ReadOnlySpan<char> channels) =>
        channels.Cut(',', out ReadOnlySpan<char> hue, out ReadOnlySpan<char> rest)
        && AreChannels(hue, 1, 360, "")
        && AreChannels(rest, 2, 100, "%");

    private static bool AreChannels(ReadOnlySpan<char> channels, int count, int maximum, string unit)
    {
        foreach (Range range in channels.Split(','))
        {
            ReadOnlySpan<char> channel = channels[range].Trim(CssSpace);
            if (!channel.EndsWith(unit) || DecimalDigits.ReadUnpadded(channel[..^unit.Length], maximum) < 0)
                return false;
            count--;
        }

        return count == 0;
    }

    private static bool TrimAlpha(ref ReadOnlySpan<char> text) =>
        text.EndsWith(')') && text[..^1].CutLast(',', out text, out ReadOnlySpan<char> alpha)
        && IsDecimalUpTo(alpha.Trim(CssSpace), 1);
}
