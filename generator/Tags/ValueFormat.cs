namespace TagGen.Tags;

/// <summary>The values of <c>format:</c>.</summary>
internal enum ValueFormat : byte
{
    None,
    Base64,
    Base64Url,
    Base64UrlPadded,
    Hex,
    Unix,
    UnixMilli,
    Iso8601,
    Units,
    Sec,
    Milli,
    Nano,
    Number,
    NonFinite,
    Pattern,
}

internal static class ValueFormats
{
    public static ValueFormat Parse(string? text) => text switch
    {
        null or "" => ValueFormat.None,
        "base64" => ValueFormat.Base64,
        "base64url" => ValueFormat.Base64Url,
        "base64urlpadded" => ValueFormat.Base64UrlPadded,
        "hex" => ValueFormat.Hex,
        "unix" => ValueFormat.Unix,
        "unixmilli" => ValueFormat.UnixMilli,
        "iso8601" => ValueFormat.Iso8601,
        "units" => ValueFormat.Units,
        "sec" => ValueFormat.Sec,
        "milli" => ValueFormat.Milli,
        "nano" => ValueFormat.Nano,
        "number" => ValueFormat.Number,
        "nonfinite" => ValueFormat.NonFinite,
        _ => ValueFormat.Pattern,
    };
}
