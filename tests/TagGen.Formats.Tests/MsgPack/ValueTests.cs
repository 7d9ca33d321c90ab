using System.Globalization;
using System.Numerics;
using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

[Tagged]
public sealed partial record Timed(
    [Tag(",string")] DateTimeOffset At, [Tag(",format:nano")] TimeSpan Go, [Tag(",format:sec")] TimeSpan Wait);

public sealed class ValueTests
{
    [Fact]
    public void Wide_integers_are_numbers_while_they_fit_64_bits()
    {
        AssertTravels(new Bare<Int128>(-33), "d0df");
        AssertTravels(new Bare<UInt128>(ulong.MaxValue), "cf ffffffffffffffff");
        AssertTravels(new Bare<UInt128>((UInt128)ulong.MaxValue + 1), "'18446744073709551616'");
        AssertTravels(new Bare<BigInteger>(long.MinValue), "d3 8000000000000000");
        AssertTravels(new Bare<BigInteger>((BigInteger)long.MinValue - 1), "'-9223372036854775809'");
    }

    [Fact]
    public void Numbers_read_into_any_type_that_holds_them()
    {
        Assert.Equal(0.1m, Read<Bare<decimal>>("ca 3dcccccd").Value);
        Assert.Equal(0.1m, Read<Bare<decimal>>("cb 3fb999999999999a").Value);
        Assert.Equal(-2m, Read<Bare<decimal>>("fe").Value);
        Assert.Equal(1L << 40, Read<Bare<long>>("ca 53800000").Value);
        Assert.Equal(ulong.MaxValue, Read<Bare<double>>("cf ffffffffffffffff").Value);
        Assert.Equal(float.NegativeInfinity, Read<Bare<float>>("cb fff0000000000000").Value);
    }

    [Fact]
    public void Numbers_that_do_not_fit_are_refused() => Assert.All(
        [
            Refusal<Bare<byte>>("cd 012c"), Refusal<Bare<ulong>>("ff"),
            Refusal<Bare<int>>("ca 3fc00000"), Refusal<Bare<int>>("ca 7fc00000"),
            Refusal<Bare<float>>("cb 7fe0000000000000"), Refusal<Bare<Half>>("ce 00100000"),
            Refusal<Bare<decimal>>("ca 7f800000"),
            Refusal<Bare<decimal>>("'1,5'"), Refusal<Bare<BigInteger>>("ca 7f800000"),
            Refusal<Bare<double>>("'1.5'"), Refusal<Bare<bool>>("01"),
        ],
        error => Assert.Equal(TagErrorKind.Type, error.Kind));

    [Fact]
    public void Short_decimals_keep_their_digits_around_every_power_of_ten()
    {
        IEnumerable<decimal> numbers =
            from power in Enumerable.Range(0, 10)
            from step in Enumerable.Range(-1, 3)
            from scale in Enumerable.Range(0, 10)
            from sign in (int[])[1, -1]
            let mantissa = (int)Math.Pow(10, power) + step
            select new decimal(mantissa, 0, 0, sign < 0 && mantissa > 0, (byte)scale);

        foreach (decimal number in numbers)
        {
            // The digits after it must not be taken for more of the number.
            string spelling = $"92 '{number.ToString(CultureInfo.InvariantCulture)}' '12345678'";
            Assert.Equal(Bytes(spelling), Maps.Encode(new Bare<decimal[]>([number, 12345678])));
            Assert.Equal(decimal.GetBits(number), decimal.GetBits(Read<Bare<decimal[]>>(spelling).Value[0]));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1.2.3")]
    [InlineData("1/2")]
    [InlineData("1:2")]
    [InlineData("1é")]
    public void Text_that_is_nearly_a_decimal_is_refused(string text) =>
        Assert.Equal("[0]", Refusal<Bare<decimal[]>>($"92 '{text}' '12345678'").Path);

    [Fact]
    public void Options_give_times_an_offset_or_a_unit()
    {
        const string Spelling = "93 '2024-02-29T23:59:59.5+05:30' ce 3b9aca00 cb 3ff8000000000000";
        var value = new Timed(Times.Example.Zoned, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1.5));

        AssertTravels(value, Spelling, Arrays);
        Assert.Equal(value.At.Offset, Read<Timed>(Spelling, Arrays).At.Offset);
        Assert.Contains("format:nano", Refusal<Bare<TimeSpan>>("05").Message);
        Assert.Contains("format:unix", Refusal<Bare<DateTime>>("05").Message);
    }

    [Fact]
    public void Times_are_read_in_the_forms_of_other_libraries()
    {
        Assert.Equal(DateTimeKind.Utc, Read<Bare<DateTime>>("d6ff 00000001").Value.Kind);
        Assert.Equal(DateTime.UnixEpoch, Read<Bare<DateTime>>("'1970-01-01T01:00:00+01:00'").Value);
        Assert.Equal(DateTime.UnixEpoch, Read<Bare<DateTime>>("c8 0004 ff 00000000").Value);
        Assert.Equal(new DateOnly(1970, 1, 2), Read<Bare<DateOnly>>("d6ff 00015180").Value);
        Assert.Equal(TagErrorKind.Type, Refusal<Bare<DateOnly>>("d6ff 00015181").Kind);
    }

    [Theory]
    [InlineData("d5ff 0000")]
    [InlineData("d7ff ee6b2800 00000000")]
    [InlineData("c70cff 00000000 7fffffffffffffff")]
    [InlineData("92 d6ff 00000000 cd 0400")]
    [InlineData("92 c70cff 00000000 fffffff1886e0900 3c")]
    public void A_time_that_cannot_be_is_refused(string spelling) =>
        Assert.Equal(TagErrorKind.Type, Refusal<Bare<DateTimeOffset>>(spelling).Kind);

    [Fact]
    public void Strings_and_bytes_stand_in_for_each_other()
    {
        Assert.Equal("é", Read<Bare<string>>("c402 c3a9").Value);
        Assert.Equal([0xFF], Read<Bare<byte[]>>("a1 ff").Value);
        Assert.Equal(Texts.Example.Id, Read<Bare<Guid>>("c410 00112233445566778899aabbccddeeff").Value);
        Assert.Equal("the value must be a string, not bytes", Refusal<Bare<string>>("c401 ff").Message);
        Assert.Equal("the value must be bytes, not a number", Refusal<Bare<byte[]>>("01").Message);
    }

    [Fact]
    public void An_enum_is_also_read_by_name() => Assert.Equal(Color.Green, Read<Bare<Color>>("'dark-green'").Value);

    [Fact]
    public void Nil_is_an_empty_collection_and_an_error_elsewhere()
    {
        Assert.Empty(Read<Bare<List<int>>>("c0").Value);
        Assert.Empty(Read<Bare<Dictionary<string, int>>>("c0").Value);
        Assert.Empty(Read<Bare<byte[]>>("c0").Value);
        Assert.Equal("X must not be null; the option Lenient accepts it", Refusal<Point>("81 'X' c0").Message);
        Assert.Equal("Tags[0]", Refusal<Labelled>("81 'Tags' 91 c0").Path);
    }

    [Fact]
    public void Keys_read_as_text_and_from_text()
    {
        byte[] bytes = Bytes("85 ff c0 c3 c0 ca3fc00000 c0 c40161 c0 cfffffffffffffffff c0");
        var map = (Dictionary<string, object?>)Maps.DecodeDynamic(bytes)!;

        Assert.Equal(["-1", "true", "1.5", "a", "18446744073709551615"], map.Keys);
        Assert.Equal(2, Read<Bare<Dictionary<int, int>>>("81 '1' 02").Value[1]);
        Assert.Equal(2, Read<Bare<Dictionary<bool, int>>>("81 'true' 02").Value[true]);
        Assert.Equal(2, Read<Bare<Dictionary<double, int>>>("81 '1.5' 02").Value[1.5]);
        Assert.Throws<TagException>(() => Maps.DecodeDynamic(Bytes("81 90 01")));
    }

    [Fact]
    public void Half_of_a_surrogate_pair_is_refused_with_its_path() =>
        Assert.Equal("name", Assert.Throws<TagException>(() => Maps.Encode(new Row { Name = "a\ud800" })).Errors[0].Path);
}
