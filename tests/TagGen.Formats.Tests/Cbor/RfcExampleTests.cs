using System.Globalization;

namespace TagGen.Tests.Cbor;

/// <summary>The examples of RFC 8949: those of section 3.4, of appendix A, and the malformed ones of appendix F.</summary>
public sealed class RfcExampleTests
{
    private const string OneTo25 = "0102030405060708090a0b0c0d0e0f101112131415161718181819";
    private const string ListTo25 = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25]";

    private static readonly CborCodec Cbor = CborCodec.Default;

    /// <summary>Each value is also written as these bytes.</summary>
    private static readonly (string Hex, string Value)[] Preferred =
    [
        ("00", "0"), ("01", "1"), ("0a", "10"), ("17", "23"), ("1818", "24"), ("1819", "25"), ("1864", "100"), ("1903e8", "1000"),
        ("1a000f4240", "1000000"), ("1b000000e8d4a51000", "1000000000000"), ("1bffffffffffffffff", "18446744073709551615"),
        ("c249010000000000000000", "18446744073709551616"), ("3bffffffffffffffff", "-18446744073709551616"),
        ("c349010000000000000000", "-18446744073709551617"), ("20", "-1"), ("29", "-10"), ("3863", "-100"), ("3903e7", "-1000"),
        ("f90000", "0d"), ("f98000", "-0d"), ("f93c00", "1d"), ("fb3ff199999999999a", "1.1d"), ("f93e00", "1.5d"),
        ("f97bff", "65504d"), ("fa47c35000", "100000d"), ("fa7f7fffff", "3.4028234663852886E+38d"),
        ("fb7e37e43c8800759c", "1E+300d"), ("f90001", "5.960464477539063E-08d"), ("f90400", "6.103515625E-05d"),
        ("f9c400", "-4d"),
        ("fbc010666666666666", "-4.1d"), ("f97c00", "Infinityd"), ("f97e00", "NaNd"), ("f9fc00", "-Infinityd"),
        ("f4", "False"), ("f5", "True"), ("f6", "null"),
        ("c074323031332d30332d32315432303a30343a30305a", "2013-03-21T20:04:00.0000000+00:00"),
        ("40", "h''"), ("4401020304", "h'01020304'"), ("60", "''"), ("6161", "'a'"), ("6449455446", "'IETF'"),
        ("62225c", "'\"\\'"),
        ("62c3bc", "'\u00fc'"), ("63e6b0b4", "'\u6c34'"), ("64f0908591", "'\ud800\udd51'"),
        ("80", "[]"), ("83010203", "[1, 2, 3]"), ("8301820203820405", "[1, [2, 3], [4, 5]]"), ("9819" + OneTo25, ListTo25),
        ("a0", "{}"), ("a26161016162820203", "{a: 1, b: [2, 3]}"), ("826161a161626163", "['a', {b: 'c'}]"),
        ("a56161614161626142616361436164614461656145", "{a: 'A', b: 'B', c: 'C', d: 'D', e: 'E'}"),
    ];

    private static readonly (string Hex, string Value)[] Others =
    [
        ("fa7f800000", "Infinityd"), ("fa7fc00000", "NaNd"), ("faff800000", "-Infinityd"), ("fb7ff0000000000000", "Infinityd"),
        ("fb7ff8000000000000", "NaNd"), ("fbfff0000000000000", "-Infinityd"), ("f7", "null"),
        ("c11a514b67b0", "2013-03-21T20:04:00.0000000+00:00"), ("c1fb41d452d9ec200000", "2013-03-21T20:04:00.5000000+00:00"),
        ("d74401020304", "h'01020304'"), ("d818456449455446", "h'6449455446'"),
        ("d82076687474703a2f2f7777772e6578616d706c652e636f6d", "'http://www.example.com'"), ("a201020304", "{1: 2, 3: 4}"),
        ("5f42010243030405ff", "h'0102030405'"), ("7f657374726561646d696e67ff", "'streaming'"), ("9fff", "[]"),
        ("9f018202039f0405ffff", "[1, [2, 3], [4, 5]]"), ("9f01820203820405ff", "[1, [2, 3], [4, 5]]"),
        ("83018202039f0405ff", "[1, [2, 3], [4, 5]]"), ("83019f0203ff820405", "[1, [2, 3], [4, 5]]"),
        ($"9f{OneTo25}ff", ListTo25),
        ("bf61610161629f0203ffff", "{a: 1, b: [2, 3]}"), ("826161bf61626163ff", "['a', {b: 'c'}]"),
        ("bf6346756ef563416d7421ff", "{Fun: True, Amt: -2}"), ("c48221196ab3", "273.15d"), ("c5822003", "1.5d"),
        ("d9d9f701", "1"),
    ];

    private static readonly string[] Malformed = """
        18 19 1a 1b 1901 1a0102 1b01020304050607 38 58 78 98 9a01ff00 b8 d8 f8 f900 fa0000 fb000000
        41 61 5affffffff00 5bffffffffffffffff010203 7affffffff00 7b7fffffffffffffff010203
        81 818181818181818181 8200 a1 a20102 a100 a2000000 c0 5f4100 7f6100 9f 9f0102 bf bf01020102 819f 9f8000
        9f9f9f9f9fffffffff 9f819f819f9fffffff
        1c 1d 1e 3c 3d 3e 5c 5d 5e 7c 7d 7e 9c 9d 9e bc bd be dc dd de fc fd fe f800 f801 f818 f81f
        5f00ff 5f21ff 5f6100ff 5f80ff 5fa0ff 5fc000ff 5fe0ff 7f4100ff 5f5f4100ffff 7f7f6100ffff
        ff 81ff 8200ff a1ff a1ff00 a100ff a20000ff 9f81ff 9f829f819f9fffffffff bf00ff bf000000ff 1f 3f df
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    [Fact]
    public void The_examples_are_read() => Assert.All(
        Preferred.Concat(Others), example => Assert.Equal(example.Value, Shown(Cbor.DecodeDynamic(Bytes(example.Hex)))));

    [Fact]
    public void The_preferred_examples_are_written() => Assert.All(Preferred, example =>
        Assert.Equal(example.Hex, Convert.ToHexStringLower(Cbor.EncodeDynamic(Cbor.DecodeDynamic(Bytes(example.Hex))))));

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void A_stream_is_split_after_each_example(int pieceSize)
    {
        (string Hex, string Value)[] all = [.. Preferred, .. Others];
        using var stream = new TrickleStream([.. all.SelectMany(example => InBox(example.Hex))], pieceSize);

        Assert.Equal(
            all.Select(example => example.Value), Cbor.DecodeStream<Anything>(stream).Select(item => Shown(item.V)));
    }

    [Theory]
    [InlineData("f0")]
    [InlineData("f8ff")]
    public void An_unassigned_simple_value_is_skipped_but_not_read(string hex)
    {
        Assert.Null(Cbor.Decode<Anything>(Bytes("a16158" + hex)).V);
        Assert.Equal(
            "offset 3: V is an unassigned simple value, which is not read",
            Assert.Throws<TagException>(() => Cbor.Decode<Anything>(InBox(hex))).Message);
    }

    [Fact]
    public void What_is_malformed_is_refused_as_a_value_under_an_unknown_key_and_in_a_stream() => Assert.All(Malformed, hex =>
    {
        Action[] readings =
        [
            () => Cbor.DecodeDynamic(Bytes(hex)),
            () => Cbor.Decode<Anything>(Bytes("a16158" + hex)),
            () => _ = Cbor.DecodeStream<Anything>(new TrickleStream(InBox(hex), 1)).ToList(),
        ];
        Assert.All(readings, read => Assert.Equal(TagErrorKind.Syntax, Assert.Throws<TagException>(read).Errors[^1].Kind));
    });

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex);

    private static byte[] InBox(string hex) => Bytes("a16156" + hex);

    private static string Shown(object? value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        byte[] bytes => $"h'{Convert.ToHexStringLower(bytes)}'",
        double number => FormattableString.Invariant($"{number}d"),
        DateTimeOffset time => time.ToString("O", CultureInfo.InvariantCulture),
        List<object?> list => $"[{string.Join(", ", list.Select(Shown))}]",
        Dictionary<string, object?> map => $"{{{string.Join(", ", map.Select(entry => $"{entry.Key}: {Shown(entry.Value)}"))}}}",
        _ => FormattableString.Invariant($"{value}"),
    };
}

[Tagged]
public sealed partial record Anything(object? V = null);
