using System.Text;
using CsToml;

namespace TagGen.Tests.Toml;

public sealed class TomlWritingTests
{
    [Fact]
    public void With_an_indent_the_bytes_are_those_of_Go() =>
        Assert.Equal(TestData.Shipment("toml"), new TomlCodec { Indent = "  " }.Encode(Shipment.Example));

    [Fact]
    public void Scalars_come_before_tables_and_nulls_are_left_out() => Assert.Equal(
        """
        title = "default"
        deny = []

        [main]
        port = 80

        [main.limits]
        "a.b" = 1

        [[spares]]
        port = 2

        [spares.limits]

        [[spares]]
        port = 80

        """,
        new Policy { Main = new() { Limits = new() { ["a.b"] = 1 } }, Spares = [new() { Port = 2, Limits = [] }, new()] }
            .ToToml());

    [Fact]
    public void A_table_of_tables_has_no_header_of_its_own() =>
        Assert.Equal("[v.v]\nport = 80\n", new Holder<Holder<Listener>>(new(new())).ToToml());

    [Fact]
    public void Flow_and_mixed_lists_are_inline()
    {
        Assert.Equal(
            "v = [{ port = 80 }, {}]\n",
            new Inlined(new object[] { new Listener(), new Dictionary<string, object?> { ["a"] = null } }).ToToml());
        Assert.Equal("v = [{ port = 80 }, 1]\n", new Holder<object[]>([new Listener(), 1]).ToToml());
        Assert.Equal(
            "[[v]]\na = 1\n",
            new Holder<object>(new List<object?> { new Dictionary<string, object?> { ["a"] = 1 } }).ToToml());
    }

    [Fact]
    public void Scalars_are_spelled_as_TOML_1_0_wants()
    {
        object[] scalars = [1200.0, 1e21, double.NaN, 19.90m, decimal.MaxValue, new TimeOnly(7, 32), TimeSpan.FromHours(1), "\e"];

        Assert.Equal(
            "v = [1200.0, 1.0e+21, nan, 19.90, 79228162514264337593543950335.0, 07:32:00, \"01:00:00\", \"\\u001B\"]\n",
            new Holder<object[]>(scalars).ToToml());
        Assert.Equal(
            "v = [9223372036854775807, \"9223372036854775808\"]\n",
            new Holder<ulong[]>([long.MaxValue, 1UL << 63]).ToToml());
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("\t", false)]
    [InlineData(null, true)]
    public void Any_value_is_read_back_by_us_and_by_CsToml_as_1_0(string? indent, bool isInline)
    {
        TomlCodec codec = new() { Indent = indent };
        Random random = new(indent is null ? 1 : 2);
        for (int round = 0; round < 2000; round++)
        {
            Dictionary<string, object?> value = RandomValues.Map(random);
            byte[] toml = isInline ? codec.Encode(new Inlined(value)) : codec.Encode(new Holder<object>(value));
            object theirs = CsTomlSerializer.Deserialize<TomlDocument>(toml).ToDictionary<object, object>()["v"];

            Assert.True(RandomValues.AreSame(value, codec.Decode<Holder<object>>(toml).V), Encoding.UTF8.GetString(toml));
            Assert.True(RandomValues.AreSame(value, theirs), Encoding.UTF8.GetString(toml));
        }
    }
}
