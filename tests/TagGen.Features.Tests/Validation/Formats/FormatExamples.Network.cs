namespace TagGen.Tests.Validation.Formats;

internal static partial class FormatExamples
{
    private static Example[] Network =>
    [
        new(
            "IsEmail",
            ["bo@mail.example", "b.o+x@a-b.example", "\"b@..\\\"o\"@x.example", "ñ@ñ.example", "1@2.example"],
            [
                "", "@", "bo@example", "bo@x.example.", "b..o@x.example", "bo@x..example", "bo@192.0.2.1", "bo@a_b.example",
                "\"\"@x.example", "\"b\"o\"@x.example", "\"bo@x.example", "bo@[192.0.2.1]", "😀@x.example", "bo@x.example (Bo)",
            ]),
        new(
            "IsUrl",
            [
                "https://x.example/a b?%#c", "redis://:pw@x.example:6379/0", "tel:+1", "file:///a",
                "http://[fe80::1%25en0]:80", "http://%c3%b1.example",
            ],
            [
                "", "x.example", "/a", "://x", "1a://x", "https://", "file:///", "http://x/%zz", "http://x#%", "http://x:8o",
                "http://x/\n", "http://a b@x", "http://%41", "http://[::1", "http://[::1]x", "http://[x]",
            ]),
        new("IsHttpUrl", ["http://x", "HTTPS://x.example?q"], ["ftp://x", "http:x", "http:///a"]),
        new("IsHttpsUrl", ["https://x", "HTTPS://x:1/"], ["http://x", "rtsps://x", "https:"]),
        new("IsUri", ["/a?b#%", "*", "a:", "http://"], ["", "#a", "a/b", "a/b:c", "/%"]),
        new(
            "IsOrigin",
            ["https://x.example", "http://[::1]:8080", "http://192.0.2.1:1"],
            [
                "https://x/", "https://x?", "https://x#", "https://u@x", "https://x:0", "https://x:65536", "https://x-",
                "wss://x",
            ]),
        new("IsUrlEncoded", ["", "a b", "%C3%b1"], ["%", "%4", "%%41", "%4g"]),
        new("IsDatauri", ["data:;base64,Zg==", "data:text/plain;base64,Zg=="], ["data:,", "data:text/plain,a b", "Zg=="]),
        new(
            "IsUrnRfc2141",
            ["URN:ietf:rfc:2141", "urn:a:%2F"],
            ["urn:a:", "urn::b", "urn:urn:a", "urn:-a:b", "urn:a:b/c", "urn:a:%2"]),
        new(
            "IsUrnRfc8141",
            ["urn:example:a/b~", "urn:example:a?+r?=q?#f", "urn:example:a?=q", "urn:urn-7:a"],
            [
                "urn:a:b", "urn:abc-:b", "urn:x-abc:b", "urn:de-abc:b", "urn:example:/a", "urn:example:a?b", "urn:example:a?+",
                "urn:example:a?+r?=", "urn:example:a#b#",
            ]),
        new(
            "IsIp IsIpAddr",
            ["203.0.113.9", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "1:2:3:4:5:6:1.2.3.4"],
            [
                "", "1", "1.2.3", "1.2.3.04", "1.2.3.4.", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "1::2::3", ":1::", "1.2.3.4::",
                "00001::", "::1%lo",
            ]),
        new("IsIpv4 IsIp4Addr", ["0.0.0.0", "255.255.255.255", "::ffff:cb00:7109"], ["256.0.0.0", "::1", "::1.2.3.4"]),
        new("IsIpv6 IsIp6Addr", ["::", "FE80::a", "::1.2.3.4"], ["1.2.3.4", "::ffff:1.2.3.4", "[::1]"]),
        new("IsCidr", ["10.1.2.3/8", "::/0"], ["10.0.0.0", "10.0.0.0/", "10.0.0.0/-1", "10.0.0.0/33"]),
        new("IsCidrv4", ["10.0.0.0/8", "0.0.0.0/0", "10.1.2.3/32"], ["10.1.2.3/8", "128.0.0.0/0", "::/0"]),
        new("IsCidrv6", ["fd00::1/8", "::1/128"], ["10.0.0.0/8", "::/129"]),
        new("IsTcpAddr IsUdpAddr", ["192.0.2.7:0", "[::1]:53"], ["x.example:53", ":53", "192.0.2.7"]),
        new("IsTcp4Addr IsUdp4Addr", ["192.0.2.7:65535", "192.0.2.7:"], ["192.0.2.7:65536", "192.0.2.7:http", "[::1]:53"]),
        new("IsTcp6Addr IsUdp6Addr", ["[::1]:53"], ["::1:53", "[::1]", "[192.0.2.7]:53"]),
        new("IsUnixAddr", ["", "app.sock", "@app"], [new('a', 109), new('ñ', 55)]),
        new("IsPort", ["1", "65535"], ["", "0", "65536", "+80", "99999999999"]),
        new(
            "IsMac",
            ["02:ab:CD:00:00:01", "02-00-00-00-00-00-00-01", "02ab.cd00.0001"],
            ["02:ab-cd:00:00:01", "02:ab:cd:00:00:01:02", "02:ab:cd:00:00:0g"]),
        new("IsHostname", ["x", "web-1.2b.example"], ["", "1x", "x-.example", "x.", "x_y"]),
        new("IsHostnameRfc1123", ["1x", "3.example", new('a', 63)], ["", ".x", "x..y", "x.-y", new('a', 64)]),
        new(
            "IsFqdn",
            ["x.example", "1.example.", "x.xn--p1ai"],
            ["", ".", "example", "example.", "x.1a", "x.example..", "x-.example"]),
        new("IsDnsRfc1035Label", ["x", "x-1"], ["", "X", "1x", "x-", "x.y"]),
        new("IsHostnamePort", ["x.example:1", ":65535"], ["x.example", "x:", "x:0", "x_y:1", "[::1]:80"]),
        new(
            "IsMongodbConnectionString",
            ["mongodb://db", "mongodb+srv://u:p%40@db.example/app1?w=majority&tls=true", "mongodb://a:1,[::1]:2/?w=1"],
            [
                "mongodb://", "mysql://db", "mongodb://db:x", "mongodb://a,,b", "mongodb://:p@db", "mongodb://db/a.b",
                "mongodb://db/a?w", "mongodb://u:p/w@db",
            ]),
    ];
}
