using TagGen.Tags;

namespace TagGen.Features.Schema;

/// <summary>The rules on strings as patterns, which say exactly the same, and as formats, which only come close.</summary>
internal static class SchemaPatterns
{
    private const string Hex = "[0-9a-fA-F]";
    private const string VersionNumber = "(0|[1-9][0-9]*)";
    private const string PreRelease = "(0|[1-9][0-9]*|[0-9]*[A-Za-z-][0-9A-Za-z-]*)";

    /// <summary>What white space is to .NET, with the four separators that Go adds.</summary>
    private const string Blanks = @"\t-\r\u001c- \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000";

    public static string? PatternOf(string rule, string parameter) => rule switch
    {
        "regexp" => new PatternSyntax(parameter).ToScript(),
        "contains" or "containsrune" => Escape(parameter),
        "containsany" => string.Join('|', parameter.EnumerateRunes().Select(character => Escape(character.ToString()))),
        "startswith" => "^" + Escape(parameter),
        "endswith" => Escape(parameter) + "$",
        "notblank" => $"[^{Blanks}]",
        _ => WholeOf(rule) is { } whole ? $"^{whole}$" : null,
    };

    public static string? FormatOf(string rule) => rule switch
    {
        "email" or "ipv4" or "ipv6" => rule,
        "url" or "http_url" or "https_url" => "uri",
        "uri" => "uri-reference",
        "hostname" or "hostname_rfc1123" or "fqdn" => "hostname",
        _ => null,
    };

    /// <summary>Escapes only what has a meaning, since ECMAScript refuses any other escape.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(character => @"^$\.*+?()[]{}|/".Contains(character) ? $@"\{character}" : character.ToString()));

    private static string? WholeOf(string rule) => rule switch
    {
        "alpha" => "[A-Za-z]+",
        "alphaspace" => "[A-Za-z ]+",
        "alphanum" => "[A-Za-z0-9]+",
        "alphanumspace" => "[A-Za-z0-9 ]+",
        "ascii" => @"[\u0000-\u007f]*",
        "printascii" => "[ -~]*",
        "boolean" => "([01tTfF]|true|True|TRUE|false|False|FALSE)",
        "number" => "[0-9]+",
        "numeric" => @"[-+]?[0-9]+(\.[0-9]+)?",
        "hexadecimal" => $"(0[xX])?{Hex}+",
        "hexcolor" => $"#({Hex}{{3,4}}|{Hex}{{6}}|{Hex}{{8}})",
        "e164" => @"\+?[1-9][0-9]{7,14}",
        "uuid" or "uuid_rfc4122" => Uuid(Hex, Hex, Hex),
        "uuid3" => Uuid("[0-9a-f]", "3", "[0-9a-f]"),
        "uuid4" or "uuid5" => Uuid("[0-9a-f]", rule[4..5], "[89ab]"),
        "uuid3_rfc4122" => Uuid(Hex, "3", Hex),
        "uuid4_rfc4122" or "uuid5_rfc4122" => Uuid(Hex, rule[4..5], "[89abAB]"),
        "ulid" => "[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}",
        "md4" or "md5" or "ripemd128" or "tiger128" => "[0-9a-f]{32}",
        "ripemd160" or "tiger160" => "[0-9a-f]{40}",
        "tiger192" => "[0-9a-f]{48}",
        "sha256" => "[0-9a-f]{64}",
        "sha384" => "[0-9a-f]{96}",
        "sha512" => "[0-9a-f]{128}",
        "ein" => "[0-9]{2}-[0-9]{7}",
        "semver" =>
            $@"{VersionNumber}(\.{VersionNumber}){{2}}(-{PreRelease}(\.{PreRelease})*)?(\+[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?",
        _ => null,
    };

    private static string Uuid(string digit, string version, string variant) =>
        $"{digit}{{8}}-{digit}{{4}}-{version}{digit}{{3}}-{variant}{digit}{{3}}-{digit}{{12}}";
}
