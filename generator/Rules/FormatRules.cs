namespace TagGen.Generator;

/// <summary>
/// The string formats. The rule <c>http_url</c> is checked by the runtime's <c>TextRules.IsHttpUrl</c>, and so on.
/// </summary>
internal static class FormatRules
{
    /// <summary>Each format's name, and what a value must be.</summary>
    private const string Formats = """
        alpha: made of ASCII letters
        alphaspace: made of ASCII letters and spaces
        alphanum: made of ASCII letters and digits
        alphanumspace: made of ASCII letters, digits and spaces
        alphaunicode: made of letters
        alphanumunicode: made of letters and digits
        ascii: ASCII text
        printascii: printable ASCII text
        multibyte: text with a character outside ASCII
        lowercase: in lower case
        uppercase: in upper case
        boolean: true or false
        numeric: a number
        number: made of digits
        hexadecimal: a hexadecimal number
        latitude: a latitude
        longitude: a longitude
        hexcolor: a colour such as #1a2b3c
        rgb: an RGB colour
        rgba: an RGBA colour
        hsl: an HSL colour
        hsla: an HSLA colour
        cmyk: a CMYK colour
        iscolor: a colour
        email: a valid email address
        e164: a phone number such as +41441234567
        url: a valid URL
        http_url: an HTTP or HTTPS URL
        https_url: an HTTPS URL
        uri: a valid URI
        origin: a web origin
        urn_rfc2141: a URN as in RFC 2141
        urn_rfc8141: a URN as in RFC 8141
        datauri: a data URI
        url_encoded: URL-encoded
        html: text with an HTML tag
        html_encoded: text with an HTML entity
        json: valid JSON
        jwt: a JSON Web Token
        base32: in base32
        base64: in base64
        base64url: in base64url
        base64rawurl: in base64url without padding
        file: the path of an existing file
        filepath: a valid file path
        dir: the path of an existing directory
        dirpath: a valid directory path
        ip: an IP address
        ipv4: an IPv4 address
        ipv6: an IPv6 address
        ip_addr: an IP address
        ip4_addr: an IPv4 address
        ip6_addr: an IPv6 address
        cidr: a network in CIDR notation
        cidrv4: an IPv4 network in CIDR notation
        cidrv6: an IPv6 network in CIDR notation
        tcp_addr: a TCP address
        tcp4_addr: a TCP address over IPv4
        tcp6_addr: a TCP address over IPv6
        udp_addr: a UDP address
        udp4_addr: a UDP address over IPv4
        udp6_addr: a UDP address over IPv6
        unix_addr: the address of a Unix socket
        mac: a MAC address
        hostname: a host name as in RFC 952
        hostname_rfc1123: a host name as in RFC 1123
        hostname_port: a host and a port
        fqdn: a fully qualified domain name
        dns_rfc1035_label: a DNS label
        port: a port from 1 to 65535
        uuid: a UUID
        uuid3: a UUID of version 3, in lower case
        uuid4: a UUID of version 4, in lower case
        uuid5: a UUID of version 5, in lower case
        uuid_rfc4122: a UUID
        uuid3_rfc4122: a UUID of version 3
        uuid4_rfc4122: a UUID of version 4
        uuid5_rfc4122: a UUID of version 5
        ulid: a ULID
        md4: an MD4 digest
        md5: an MD5 digest
        sha256: a SHA-256 digest
        sha384: a SHA-384 digest
        sha512: a SHA-512 digest
        ripemd128: a RIPEMD-128 digest
        ripemd160: a RIPEMD-160 digest
        tiger128: a Tiger-128 digest
        tiger160: a Tiger-160 digest
        tiger192: a Tiger-192 digest
        isbn: an ISBN
        isbn10: an ISBN of 10 digits
        isbn13: an ISBN of 13 digits
        issn: an ISSN
        credit_card: a credit card number
        luhn_checksum: a number with a valid Luhn check digit
        bic: a BIC
        bic_iso_9362_2014: a BIC as in ISO 9362:2014
        ssn: a US Social Security number
        ein: a US employer identification number
        eth_addr: an Ethereum address
        eth_addr_checksum: an Ethereum address with a valid checksum
        btc_addr: a Bitcoin address
        btc_addr_bech32: a Bitcoin address in Bech32
        country_code: a country code
        eu_country_code: the code of an EU country
        iso3166_1_alpha2: a two-letter country code
        iso3166_1_alpha2_eu: the two-letter code of an EU country
        iso3166_1_alpha3: a three-letter country code
        iso3166_1_alpha3_eu: the three-letter code of an EU country
        iso3166_1_alpha_numeric: a numeric country code
        iso3166_1_alpha_numeric_eu: the numeric code of an EU country
        iso4217: a currency code
        iso4217_numeric: a numeric currency code
        bcp47_language_tag: a language tag
        timezone: the name of a time zone
        semver: a semantic version
        cve: a CVE identifier
        cron: a cron expression
        mongodb: a MongoDB object id
        mongodb_connection_string: a MongoDB connection string
        """;

    public static IEnumerable<Rule> All => Formats.Split('\n').Select(line => line.Trim().Split([':'], 2)).Select(
        row => new Rule(row[0], null, Fits.Text | AlsoFits(row[0]), "must be" + row[1], Check));

    private static Fits AlsoFits(string name) => name switch
    {
        "boolean" => Fits.Booleans,
        "numeric" or "number" or "latitude" or "longitude" => Fits.Numbers,
        "port" or "luhn_checksum" or "country_code" or "eu_country_code" or "iso4217_numeric"
            or "iso3166_1_alpha_numeric" or "iso3166_1_alpha_numeric_eu" => Fits.Integers,
        _ => Fits.None,
    };

    private static Condition Check(RuleUse use)
    {
        string method = "Gen::TextRules.Is"
            + string.Concat(use.Name.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word.Remove(0, 1)));
        return use.Name switch
        {
            _ when (use.Subject.Kind & Fits.Text) != 0 => Condition.Of($"{method}({use.Subject.Text})"),
            "boolean" or "numeric" or "number" => Condition.True,
            "latitude" => Condition.Is($"(double){use.Subject.Value}", "(>= -90 and <= 90)"),
            "longitude" => Condition.Is($"(double){use.Subject.Value}", "(>= -180 and <= 180)"),
            _ => Condition.Of($"{method}(long.CreateSaturating({use.Subject.Value}))"),
        };
    }
}
