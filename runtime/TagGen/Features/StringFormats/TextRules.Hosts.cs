using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const int MaxLabelLength = 63;

    /// <summary>A host name of RFC 952, which starts with a letter.</summary>
    public static bool IsHostname(ReadOnlySpan<char> text) => IsHostnameRfc1123(text) && char.IsAsciiLetter(text[0]);

    /// <summary>A host name of RFC 1123, which may start with a digit.</summary>
    public static bool IsHostnameRfc1123(ReadOnlySpan<char> text)
    {
        foreach (Range range in text.Split('.'))
        {
            if (text[range] is { Length: 0 or > MaxLabelLength } or ['-', ..] or [.., '-'])
                return false;
        }

        return Alphabets.HostName.Set.Spells(text);
    }

    /// <summary>A host name of two or more labels whose last starts with a letter; a final dot is optional.</summary>
    public static bool IsFqdn(ReadOnlySpan<char> text)
    {
        if (text.EndsWith('.'))
            text = text[..^1];
        return IsHostnameRfc1123(text) && text.CutLast('.', out _, out ReadOnlySpan<char> last) && char.IsAsciiLetter(last[0]);
    }

    /// <summary>One label of RFC 1035, in lower case.</summary>
    public static bool IsDnsRfc1035Label(ReadOnlySpan<char> text) =>
        IsHostname(text) && !text.Contains('.') && !text.HasAnyBetween('A', 'Z');

    /// <summary>A host name of RFC 1123 or nothing, a colon, and a port from 1 to 65535.</summary>
    public static bool IsHostnamePort(ReadOnlySpan<char> text)
    {
        text.CutLast(':', out ReadOnlySpan<char> host, out ReadOnlySpan<char> port);
        if (host is ['[', .., ']'])
            host = host[1..^1];
        return DecimalDigits.ReadAllowingPlus(port, ushort.MaxValue) > 0 && (host.IsEmpty || IsHostnameRfc1123(host));
    }
}
