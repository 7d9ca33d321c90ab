using System.Numerics;

namespace TagGen.Tests.Cbor;

public sealed partial class CborTests
{
    private const string LenientHint = "; the option Lenient accepts it";

    private static readonly CborCodec Cbor = CborCodec.Default;

    [Fact]
    public void Its_own_key_wins_and_the_shared_tag_serves_otherwise()
    {
        byte[] bytes = Cbor.Encode(new Tagging { Own = 1, Shared = 2, Hidden = 3, NotHere = 4, FullName = 5 });

        Assert.Equal("""{"o":1,"s":2,"full_name":5}""", AsJson(bytes));
        Assert.Equal(
            new Tagging { Own = 1 },
            Cbor.Decode<Tagging>(FromJson("""{"o":1,"hidden":3,"not_here":4}""")));
    }

    [Fact]
    public void A_key_may_be_an_integer()
    {
        Assert.Equal("a2016161206162", Convert.ToHexStringLower(Cbor.Encode(new Claims("a", "b"))));
        Assert.Equal(new Claims("a", "b"), Cbor.Decode<Claims>(Convert.FromHexString("a2206162016161")));
        Assert.StartsWith("01 has the option keyasint", Assert.Throws<TagException>(() => Cbor.Encode(new BadKey(1))).Message);
    }

    [Fact]
    public void Numbers_and_times_have_their_standard_tags()
    {
        AssertWritten(273.15m, "c48221196ab3");
        AssertWritten(-0.10m, "c4822129");
        AssertWritten(decimal.MinValue / 10, "c48220c34cfffffffffffffffffffffffe");
        AssertWritten(0.1f, "fa3dcccccd");
        Assert.Equal(InBox("a10102"), Cbor.Encode(new Holder<Dictionary<int, DayOfWeek>>(new() { [1] = DayOfWeek.Tuesday })));
        AssertWritten(new DateTime(2013, 3, 21, 20, 4, 0, DateTimeKind.Utc), "c074323031332d30332d32315432303a30343a30305a");
        AssertWritten(new DateTime(2013, 3, 21, 20, 4, 0), "73323031332d30332d32315432303a30343a3030");
        Assert.Equal(2, Read<decimal>("c4822129").Scale);
    }

    [Fact]
    public void Other_spellings_of_a_value_are_read()
    {
        DateTime time = DateTime.UnixEpoch.AddSeconds(1363896240.5);

        Assert.Equal(1UL << 63, Read<ulong>("fa5f000000"));
        Assert.Equal(1.1m, Read<decimal>("fb3ff199999999999a"));
        Assert.Equal(1, Read<int>("c243000001"));
        Assert.Equal(100.0, Read<double>("1864"));
        Assert.Equal(time, Read<DateTime>("c1fb41d452d9ec200000"));
        Assert.Equal(time, Cbor.Decode<Stamp>(InBox("c1fb41d452d9ec200000")).Value);
        Assert.Equal(new Guid("00010203-0405-0607-0809-0a0b0c0d0e0f"), Read<Guid>("d82550000102030405060708090a0b0c0d0e0f"));
    }

    [Theory]
    [InlineData("f93e00", "offset 7: Value must be a 32-bit integer")]
    [InlineData("1b0000000100000000", "offset 7: Value must be a 32-bit integer")]
    [InlineData("6131", "offset 7: Value must be a 32-bit integer, not a string" + LenientHint)]
    [InlineData("f6", "offset 7: Value must not be null" + LenientHint)]
    [InlineData("d81d00", "offset 7: Value is a reference to an earlier value, which is not read")]
    [InlineData("c1f97e00", "offset 7: Value is a time outside the years 1 to 9999, which is not read")]
    [InlineData("c4821b7fffffffffffffff01", "offset 7: Value must be a 32-bit integer")]
    [InlineData("c201", "offset 7: tag 2 must hold bytes (at Value)")]
    [InlineData("c48101", "offset 7: tag 4 must hold an exponent and a mantissa (at Value)")]
    [InlineData("61ff", "offset 7: a string is not valid UTF-8 (at Value)")]
    [InlineData("7f61ffff", "offset 7: a string is not valid UTF-8 (at Value)")]
    [InlineData("0000", "offset 8: more bytes follow the value; use DecodeStream for one value after another")]
    public void Bad_input_says_where_and_why(string hex, string message) =>
        Assert.Equal(message, Assert.Throws<TagException>(() => Read<int>(hex)).Message);

    [Fact]
    public void The_options_and_rules_of_every_codec_hold()
    {
        byte[] bytes = FromJson("""{"o":1,"O":2,"fullname":3,"s":"x"}""");
        (Cbor with { RejectUnknown = true }).TryDecode<Tagging>(bytes, out _, out TagErrors errors);
        (Cbor with { Validate = true }).TryDecode<Tagging>(FromJson("""{"s":1,"o":10}"""), out _, out TagErrors broken);

        Assert.Equal(
            [(TagErrorKind.Duplicate, "o"), (TagErrorKind.Unknown, "fullname"), (TagErrorKind.Type, "s")],
            errors.Select(error => (error.Kind, error.Path)));
        Assert.Equal("offset 6: o must be at most 9", broken.ToString());
    }

    [Fact]
    public void Lenient_and_OmitNulls_hold()
    {
        Assert.Equal(
            new Tagging { Own = 1 }, (Cbor with { Lenient = true }).Decode<Tagging>(FromJson("""{"o":"1","s":null}""")));
        Assert.Equal("{}", AsJson((Cbor with { OmitNulls = true }).Encode(new Anything())));
    }

    [Fact]
    public void Deep_and_long_input_meets_a_limit()
    {
        byte[] deep = [.. Enumerable.Repeat((byte)0x81, 100_000), 0];
        byte[] tagged = [.. Enumerable.Repeat((byte)0xC6, 100_000), 0];
        byte[] unclosed = [.. Enumerable.Repeat((byte)0x9F, 100_000)];

        Assert.Contains("MaxDepth", Assert.Throws<TagException>(() => Cbor.DecodeDynamic(deep)).Message);
        Assert.Contains(
            "stack", Assert.Throws<TagException>(() => (Cbor with { MaxDepth = 1 << 20 }).DecodeDynamic(deep)).Message);
        Assert.Contains(
            "MaxDepth",
            Assert.Throws<TagException>(() => Cbor.DecodeStream<Anything>(new MemoryStream(unclosed)).ToList()).Message);
        Assert.Equal(deep[^257..], Cbor.EncodeDynamic(Cbor.DecodeDynamic(deep.AsSpan(^257))));
        Assert.Equal(0L, Cbor.DecodeDynamic(tagged));
        Assert.Contains(
            "4,000 digits", Assert.Throws<TagException>(() => Read<BigInteger>("c2591000" + new string('1', 8192))).Message);
        Assert.Contains(
            "MaxBytes", Assert.Throws<TagException>(() => (Cbor with { MaxBytes = 9 }).Encode(Order.Example)).Message);
    }

    [Fact]
    public void Half_of_a_surrogate_pair_is_refused_and_the_writer_serves_again()
    {
        Assert.Equal(
            "Value[1]", Assert.Throws<TagException>(() => Cbor.Encode(new Holder<string[]>(["a", "\ud800"]))).Errors[0].Path);
        AssertWritten("a", "6161");
    }

    private static byte[] InBox(string hex) => Convert.FromHexString("a16556616c7565" + hex);

    private static T Read<T>(string hex) => Cbor.Decode<Holder<T>>(InBox(hex)).Value;

    private static void AssertWritten<T>(T value, string hex)
    {
        Assert.Equal(InBox(hex), Cbor.Encode(new Holder<T>(value)));
        Assert.Equal(value, Read<T>(hex));
    }

    private static string AsJson(byte[] cbor) =>
        System.Text.Encoding.UTF8.GetString(JsonCodec.Default.EncodeDynamic(Cbor.DecodeDynamic(cbor)));

    private static byte[] FromJson(string json) => Cbor.EncodeDynamic(JsonCodec.Default.DecodeDynamic(json));

    [Tagged(Naming = Naming.SnakeCase)]
    public sealed partial record Tagging
    {
        [StructTag("""json:"j" cbor:"o" validate:"max=9" """)] public int Own { get; init; }

        [Tag("s")] public int Shared { get; init; }

        [Tag("-")] public int Hidden { get; init; }

        [StructTag("""cbor:"-" """)] public int NotHere { get; init; }

        [StructTag("""cbor:",omitempty" """)] public int Empty { get; init; }

        public int FullName { get; init; }
    }

    [Tagged]
    public sealed partial record Claims(
        [StructTag("""cbor:"1,keyasint" """)] string Issuer, [StructTag("""cbor:"-1,keyasint,omitempty" """)] string Curve);

    [Tagged]
    public sealed partial record BadKey([StructTag("""cbor:"01,keyasint" """)] int Value);

    [Tagged]
    public sealed partial record Stamp([Tag(",format:unixmilli")] DateTime Value);

    [Tagged]
    public sealed partial record Holder<T>(T Value);
}
