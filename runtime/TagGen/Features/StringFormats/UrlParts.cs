using System.Buffers;
using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Features.StringFormats;

/// <summary>
/// A URL without its fragment, taken apart as leniently as Go's <c>net/url</c> does it. <see cref="Uri"/> allocates, trims
/// and repairs its input, and reads a Unix path as a file URL.
/// </summary>
internal ref struct UrlParts
{
    public ReadOnlySpan<char> Scheme;

    /// <summary>What follows the scheme when that is not a slash, as in <c>mailto:ann@example.com</c>.</summary>
    public ReadOnlySpan<char> Opaque;

    public ReadOnlySpan<char> HostAndPort;

    /// <summary>The host, without the brackets of an IPv6 address.</summary>
    public ReadOnlySpan<char> Host;

    public ReadOnlySpan<char> Port;
    public ReadOnlySpan<char> Path;

    private static readonly SearchValues<char> SchemeCharacters = SearchValues.Create(Alphabets.LettersAndDigits + "+-.");
    private static readonly SearchValues<char> UserCharacters = SearchValues.Create(Alphabets.UriSafe + ":@%");
    private static readonly SearchValues<char> HostCharacters = SearchValues.Create(Alphabets.UriSafe + ":[]<>\"");

    /// <summary>Reads a URL with a scheme, or an absolute path.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out UrlParts url)
    {
        url = default;
        if (text.HasAnyBetween('\0', '\u001f') || text.Contains('\u007f'))
            return false;

        text.Cut('?', out text, out _);
        if (!text.StartsWith('/'))
        {
            if (!text.Cut(':', out url.Scheme, out text) || !SchemeCharacters.Spells(url.Scheme))
                return false;
            if (!char.IsAsciiLetter(url.Scheme[0]))
                return false;

            if (!text.StartsWith('/'))
            {
                url.Opaque = text;
                return true;
            }

            if (text.SkipPrefix("//"))
            {
                text.Cut('/', out ReadOnlySpan<char> authority, out _);
                if (!url.ReadAuthority(authority))
                    return false;
                text = text[authority.Length..];
            }
        }

        url.Path = text;
        return TextRules.IsUrlEncoded(text);
    }

    public readonly bool HasScheme(string scheme) => Ascii.EqualsIgnoreCase(Scheme, scheme);

    private bool ReadAuthority(ReadOnlySpan<char> authority)
    {
        if (!authority.CutLast('@', out ReadOnlySpan<char> user, out HostAndPort))
            HostAndPort = authority;
        else if (user.ContainsAnyExcept(UserCharacters) || !TextRules.IsUrlEncoded(user))
            return false;

        bool isValidHost;
        if (HostAndPort.StartsWith('['))
        {
            isValidHost = HostAndPort[1..].CutLast(']', out Host, out Port)
                && (Port.IsEmpty || Port.SkipPrefix(":"))
                && IsIpLiteral(Host);
        }
        else
        {
            HostAndPort.CutLast(':', out Host, out Port);
            isValidHost = IsRegisteredName(Host);
        }

        return isValidHost && !Port.HasAnyOutside('0', '9');
    }

    // RFC 6874 puts a zone after an escaped percent sign.
    private static bool IsIpLiteral(ReadOnlySpan<char> host)
    {
        if (host.Cut('%', out ReadOnlySpan<char> address, out ReadOnlySpan<char> zone))
        {
            if (!zone.SkipPrefix("25") || zone.ContainsAnyExcept(UserCharacters) || !TextRules.IsUrlEncoded(zone))
                return false;
        }

        return IpAddressSyntax.TryParseVersion6(address, out _);
    }

    // RFC 3986 allows escapes in a host only for bytes outside ASCII; Go adds the percent sign itself.
    private static bool IsRegisteredName(ReadOnlySpan<char> host)
    {
        for (int i = host.IndexOfAnyExcept(HostCharacters); i >= 0 && i < host.Length; i++)
        {
            if (host[i] == '%')
            {
                if (host[(i + 1)..] is not (['2', '5', ..] or [>= '8', _, ..]))
                    return false;
            }
            else if (char.IsAscii(host[i]) && !HostCharacters.Contains(host[i]))
            {
                return false;
            }
        }

        return TextRules.IsUrlEncoded(host);
    }
}
