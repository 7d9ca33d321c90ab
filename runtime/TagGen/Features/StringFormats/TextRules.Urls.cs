using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>A URL with a scheme and then a host, an opaque part or a fragment; or a file URL with a path.</summary>
    public static bool IsUrl(ReadOnlySpan<char> text)
    {
        if (IsPlainWebUrl(text))
            return true;
        if (!TryParseUrl(text, out UrlParts url, out ReadOnlySpan<char> fragment))
            return false;
        return url.HasScheme("file") ? url.Path.Length > 1 : !(url.HostAndPort.IsEmpty && url.Opaque.IsEmpty && fragment.IsEmpty);
    }

    /// <summary>An http or https URL with a host.</summary>
    public static bool IsHttpUrl(ReadOnlySpan<char> text) =>
        IsPlainWebUrl(text) || (TryParseUrl(text, out UrlParts url, out _) && HasWebHost(url));

    /// <summary>An https URL with a host.</summary>
    public static bool IsHttpsUrl(ReadOnlySpan<char> text) => text is [_, _, _, _, 's' or 'S', ..] && IsHttpUrl(text);

    /// <summary>What an HTTP request may name: a URI with a scheme, an absolute path or <c>*</c>.</summary>
    public static bool IsUri(ReadOnlySpan<char> text)
    {
        text.Cut('#', out text, out _);
        return text is "*" || UrlParts.TryParse(text, out _);
    }

    /// <summary>A web origin: http or https, a host name or IP address, an optional port, and nothing else.</summary>
    public static bool IsOrigin(ReadOnlySpan<char> text) =>
        !text.ContainsAny('@', '?', '#')
        && UrlParts.TryParse(text, out UrlParts url)
        && HasWebHost(url)
        && url.Path.IsEmpty
        && (IsHostnameRfc1123(url.Host) || IsIp(url.Host))
        && (url.Port.IsEmpty || IsPort(url.Port));

    /// <summary>Text in which two hexadecimal digits follow every percent sign.</summary>
    public static bool IsUrlEncoded(ReadOnlySpan<char> text)
    {
        while (text.Cut('%', out _, out text))
        {
            if (text.Length < 2 || !char.IsAsciiHexDigit(text[0]) || !char.IsAsciiHexDigit(text[1]))
                return false;
        }

        return true;
    }

    /// <summary>A <c>data:</c> URI whose content is Base64.</summary>
    public static bool IsDatauri(ReadOnlySpan<char> text) =>
        text.StartsWith("data:") && text.Cut(',', out _, out ReadOnlySpan<char> content) && IsBase64(content);

    private static bool HasWebHost(in UrlParts url) =>
        !url.HostAndPort.IsEmpty && (url.HasScheme("https") || url.HasScheme("http"));

    private static bool TryParseUrl(ReadOnlySpan<char> text, out UrlParts url, out ReadOnlySpan<char> fragment)
    {
        text.Cut('#', out text, out fragment);
        return UrlParts.TryParse(text, out url) && !url.Scheme.IsEmpty && IsUrlEncoded(fragment);
    }

    // Nearly every URL has this shape, which needs no taking apart. False means only that the full parser must decide.
    private static bool IsPlainWebUrl(ReadOnlySpan<char> text)
    {
        int hostStart = text.StartsWith("https://") ? 8 : text.StartsWith("http://") ? 7 : text.Length;
        text = text[hostStart..];
        int hostEnd = text.IndexOfAnyExcept(Alphabets.HostName.Set);
        if (hostEnd < 0)
            return !text.IsEmpty;

        // The range starts just past the percent sign, so it also excludes escapes.
        return hostEnd > 0 && text[hostEnd] is '/' or '?' && !text.HasAnyOutside('&', '~');
    }
}
