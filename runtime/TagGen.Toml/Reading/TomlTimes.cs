using TagGen.Engine;

namespace TagGen.Formats.Toml;

/// <summary>The grammar of TOML's four kinds of date and time.</summary>
internal static class TomlTimes
{
    public static bool LooksLikeOne(ReadOnlySpan<byte> text) =>
        (text is [_, _, (byte)':', ..] && AreDigits(text[..2]))
        || (text is [_, _, _, _, (byte)'-', ..] && AreDigits(text[..4]));

    /// <summary>Null means that the text is not valid.</summary>
    public static ValueKind? KindOf(ReadOnlySpan<byte> text)
    {
        if (text[2] == ':')
            return TimeText.TryReadClock(ref text, out _) && text.IsEmpty ? ValueKind.TimeOnly : null;
        if (!TimeText.TryReadDate(ref text, out _))
            return null;
        if (text.IsEmpty)
            return ValueKind.DateOnly;
        if (text[0] is not ((byte)'T' or (byte)'t' or (byte)' '))
            return null;

        text = text[1..];
        if (!TimeText.TryReadClock(ref text, out _))
            return null;
        if (text.IsEmpty)
            return ValueKind.DateTime;

        return IsOffset(text) ? ValueKind.DateTimeOffset : null;
    }

    private static bool AreDigits(ReadOnlySpan<byte> text) => !text.ContainsAnyExceptInRange((byte)'0', (byte)'9');

    private static bool IsOffset(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'+' or (byte)'-', _, _, (byte)':', _, _])
            return text is [(byte)'Z' or (byte)'z'];

        text = text[1..];
        return TimeText.TryReadClock(ref text, out _);
    }
}
