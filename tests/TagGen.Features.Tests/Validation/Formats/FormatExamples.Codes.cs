namespace TagGen.Tests.Validation.Formats;

internal static partial class FormatExamples
{
    private static Example[] Codes =>
    [
        new(
            "IsUuid IsUuidRfc4122",
            ["9b2c61de-7a05-78f3-b1c4-52e0d9a7b36f", "9B2C61DE-7A05-78F3-B1C4-52E0D9A7B36F"],
            [
                "", "9b2c61de7a0578f3b1c452e0d9a7b36f", "9b2c61de-7a05-78f3-b1c4-52e0d9a7b36-",
                "9b2c61de-7a05-78f3-b1c4-52e0d9a7b36g",
            ]),
        new(
            "IsUuid3",
            ["9b2c61de-7a05-38f3-b1c4-52e0d9a7b36f"],
            ["9b2c61de-7a05-48f3-b1c4-52e0d9a7b36f", "9B2C61DE-7A05-38F3-B1C4-52E0D9A7B36F"]),
        new(
            "IsUuid4",
            ["9b2c61de-7a05-48f3-b1c4-52e0d9a7b36f"],
            ["9b2c61de-7a05-48f3-c1c4-52e0d9a7b36f", "9B2C61DE-7A05-48F3-B1C4-52E0D9A7B36F"]),
        new(
            "IsUuid5",
            ["9b2c61de-7a05-58f3-81c4-52e0d9a7b36f"],
            ["9b2c61de-7a05-48f3-b1c4-52e0d9a7b36f", "9B2C61DE-7A05-58F3-B1C4-52E0D9A7B36F"]),
        new("IsUuid3Rfc4122", ["9B2C61DE-7A05-38F3-B1C4-52E0D9A7B36F"], ["9b2c61de-7a05-58f3-b1c4-52e0d9a7b36f"]),
        new("IsUuid4Rfc4122", ["9B2C61DE-7A05-48F3-B1C4-52E0D9A7B36F"], ["9b2c61de-7a05-48f3-71c4-52e0d9a7b36f"]),
        new("IsUuid5Rfc4122", ["9B2C61DE-7A05-58F3-B1C4-52E0D9A7B36F"], ["9b2c61de-7a05-38f3-b1c4-52e0d9a7b36f"]),
        new("IsUlid", ["01HZX3K9QW5T7VBN2M4C6D8EfG"], ["01HZX3K9QW5T7VBN2M4C6D8EFI", "01HZX3K9QW"]),
        new("IsMd4 IsMd5 IsRipemd128 IsTiger128", [new('e', 32)], [new('E', 32), new('e', 31), new('g', 32)]),
        new("IsRipemd160 IsTiger160", [new('e', 40)], [new('E', 40), new('e', 39), new('g', 40)]),
        new("IsTiger192", [new('e', 48)], [new('E', 48), new('e', 47), new('g', 48)]),
        new("IsSha256", [new('e', 64)], [new('E', 64), new('e', 63), new('g', 64)]),
        new("IsSha384", [new('e', 96)], [new('E', 96), new('e', 95), new('g', 96)]),
        new("IsSha512", [new('e', 128)], [new('E', 128), new('e', 127), new('g', 128)]),
        new("IsMongodb", [new('e', 24)], [new('E', 24), new('e', 23), new('g', 24)]),
        new("IsSsn", ["321-54 0001"], ["321540001", "321-00-0001", "321-54-0000"]),
        new("IsEin", ["98-7654321"], ["987654321", "987-654321"]),
        new("IsBic", ["1234FRPP", "ABCDFRP1XXX"], ["abcdfrpp", "ABCD1RPP", "ABCDFRPPX"]),
        new("IsBicIso93622014", ["abcdfrp1"], ["1234FRPP"]),
        new(
            "IsCve",
            ["CVE-1999-0001", "CVE-2030-1234567"],
            ["CVE-2020-0000", "CVE-2020-123", "CVE-2020-01234", "CVE-2020-0x12", "CVE-3000-1234"]),
        new(
            "IsSemver",
            ["0.0.0", "10.2.3-0a.-.0+001.x-y"],
            ["", "1.2", "1.2.3.4", "1.02.3", "1.2.x", "1.2.3-", "1.2.3+", "1.2.3-a..b", "1.2.3+a+b"]),
        new("IsIsbn", ["0131103628", "9780131103627"], ["", "013110362"]),
        new("IsIsbn10", ["0-13-110362-8", "0 9752298 0 X"], ["0131103627", "0-1-3-110362-8", "097522980x"]),
        new("IsIsbn13", ["978-0-13-110362-7"], ["9780131103628", "4006381333931"]),
        new("IsIssn", ["0028-0836", "1050-124X"], ["00280836", "0028-0837", "0028-08 6"]),
        new(
            "IsCreditCard",
            ["5555 5555 5555 4444", "3782 822463 10005"],
            ["5555 5555 5555 4445", "5555  5555 5555 4444", "55 55555555554444", "00000000000", "00000000000000000000"]),
        new("IsLuhnChecksum", ["18", "059"], ["", "0", "19", "-18"]),
        new("IsEthAddr", ["0x" + new string('a', 40)], ["0X" + new string('a', 40), "0xa"]),
        new(
            "IsEthAddrChecksum",
            ["0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359", "0x52908400098527886E0F7030069857D2E4169EE7"],
            ["0xFB6916095ca1df60bB79Ce92cE3Ea74c37c5d359"]),
        new(
            "IsBtcAddr",
            ["3J98t1WpEZ73CNmQviecrnyiWrnqRhWNLy", "1111111111111111111114oLvT2"],
            ["3J98t1WpEZ73CNmQviecrnyiWrnqRhWNLz", "3J98t1WpEZ73CNmQviecrnyiWrnqRhWNL0"]),
        new(
            "IsBtcAddrBech32",
            ["BC1SW50QA3JX3S", "bc1qar0srrr7xfkvy5l643lydnw9re59gtzzwf5mdq"],
            ["BC1SW50QA3JX3s", "BC1SW50QA3JX3T", "bc1"]),
        new("IsIso31661Alpha2", ["AD", "ZW", "XK"], ["", "ZZ", "fr", "AD AE", "A"]),
        new("IsIso31661Alpha2Eu", ["AT", "SK"], ["NO", "GB"]),
        new("IsIso31661Alpha3", ["ABW", "ZWE"], ["FR", "fra"]),
        new("IsIso31661Alpha3Eu", ["FRA"], ["NOR"]),
        new("IsIso31661AlphaNumeric", ["004", "4", "894"], ["", "0", "1250", "-4"]),
        new("IsIso31661AlphaNumericEu", ["250"], ["578", "33"]),
        new("IsCountryCode", ["NO", "NOR", "578"], ["Norway"]),
        new("IsEuCountryCode", ["FR", "FRA", "250"], ["NO", "NOR", "578"]),
        new("IsIso4217", ["AED", "JPY", "ZWG"], ["jpy", "DEM", "BTC"]),
        new("IsIso4217Numeric", ["008", "978"], ["1", "EUR"]),
        new(
            "IsBcp47LanguageTag",
            [
                "fr", "pt_BR", "ZH-hant-tw", "es-419", "de-CH-1996", "fil", "en-u-ca-gregory-x-a", "ja-t-it-m0-abc", "x-mine",
                "i-klingon",
            ],
            ["", "f", "zz", "french", "fr-", "fr--FR", "fr-Abcd", "fr-FR-nosuch", "fr-FR-FR", "fr-u", "fr-x", "ja-t-zz", "fř"]),
        new(
            "IsTimezone",
            ["UTC", "Africa/Abidjan", "America/Argentina/Salta", "Etc/GMT+5", "Zulu"],
            ["", "Local", "europe/paris", "Europe", "Romance Standard Time", "../UTC"]),
        new(
            "IsCron",
            ["0 0 1 1 *", "0  15 10 ? * MON-FRI 2030", "0 0 L * *", "@reboot", "@every 1m30s500ms"],
            [
                "", "* * * *", "* * * * * * * *", "* * * * * ", " * * * * *", "x * * * *", "@often", "@every ", "@every 5",
                "@every 5d",
            ]),
    ];
}
