using System.Globalization;
using System.Text;

namespace TagGen.Tests.Toml;

public sealed class TomlReadingTests
{
    [Fact]
    public void What_Go_wrote_is_read() => Assert.Empty(Shipment.Example.Diff(Shipment.FromToml(TestData.Shipment("toml"))));

    [Theory]
    [InlineData("[main]\nport = 1\n[[spares]]\nport = 2\n[main.limits]\na = 3")]
    [InlineData("main.port = 1\nspares = [{ port = 2 }]\nmain.limits.a = 3")]
    [InlineData("spares = [{port = 2},]\nmain = {\n  limits.'a' = 3, # note\n  \"port\" = 1,\n}")]
    public void A_table_may_be_spelled_in_any_way(string toml) => Assert.Empty(
        new Policy { Main = new() { Port = 1, Limits = new() { ["a"] = 3 } }, Spares = [new() { Port = 2 }] }
            .Diff(Policy.FromToml(toml)));

    [Fact]
    public void An_empty_file_gives_the_defaults() => Assert.Empty(new Policy().Diff(Policy.FromToml("")));

    [Fact]
    public void Numbers_keep_all_their_digits()
    {
        Assert.Equal([255, 8, 5, 1000, 7], Read<Holder<int[]>>("[0xF_F, 0o10, 0b101, 1_000, +7]").V);
        Assert.Equal([1, 1e-3, double.PositiveInfinity, double.NaN], Read<Holder<double[]>>("[1, 1e-0_3, +inf, -nan]").V);
        Assert.Equal(
            "12345678901234567890.10",
            Read<Holder<decimal>>("12_345_678_901_234_567_890.10").V.ToString(CultureInfo.InvariantCulture));
        Assert.Equal(ulong.MaxValue, Read<Holder<ulong>>("'18446744073709551615'").V);
    }

    [Fact]
    public void The_four_times_keep_their_fractions_down_to_a_tick()
    {
        DateTime time = new DateTime(1979, 5, 27, 7, 32, 0).AddTicks(1234567);

        Assert.Equal(
            [new DateTimeOffset(time, TimeSpan.FromHours(-7)), time, DateOnly.FromDateTime(time), TimeOnly.FromDateTime(time)],
            Read<Holder<List<object>>>(
                "[1979-05-27 07:32:00.123456789-07:00, 1979-05-27T07:32:00.1234567, 1979-05-27, 07:32:00.123456789]").V);
        Assert.Equal(new TimeOnly(7, 32), Read<Holder<TimeOnly>>("07:32").V);
        Assert.Equal(DateOnly.FromDateTime(time), Read<Holder<DateOnly>>("\"1979-05-27\"").V);
    }

    [Fact]
    public void Any_character_may_stand_in_a_string() =>
        Assert.Equal("\uFFFD\u0085é😀\e\u00FF", Read<Holder<string>>("\"\uFFFD\u0085é😀\\e\\xFF\"").V);

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        const string Toml = "title = '''\r\ngröße\r\ntwo'''";

        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode], encoding =>
            Assert.Equal("größe\ntwo", Policy.FromToml([.. encoding.Preamble, .. encoding.GetBytes(Toml)]).Title));
        Assert.Contains(
            "Encoding option",
            Assert.Throws<TagException>(() => Policy.FromToml(Encoding.Latin1.GetBytes(Toml))).Message);
        Assert.Equal(
            "größe\ntwo",
            new TomlCodec { Encoding = Encoding.Latin1 }.Decode<Policy>(Encoding.Latin1.GetBytes(Toml)).Title);
    }

    [Fact]
    public void With_AllowDuplicates_the_last_value_wins()
    {
        Policy policy = new TomlCodec { AllowDuplicates = true }.Decode<Policy>("deny = ['a']\ntitle = 't'\ndeny = ['b']");

        Assert.Equal(("t", "b"), (policy.Title, Assert.Single(policy.Deny)));
    }

    private static T Read<T>(string toml)
        where T : ITagged<T> => TomlCodec.Default.Decode<T>($"v = {toml}");
}
