using System.Globalization;
using System.Numerics;
using System.Text.Json;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

/// <summary>Seeded values round-trip, and agree with the base library.</summary>
public sealed class ScalarPropertyTests
{
    private const int Count = 20_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Random random = new(1);

    [Theory]
    [InlineData(1200, "1200")]
    [InlineData(1e21, "1e+21")]
    [InlineData(1e20, "100000000000000000000")]
    [InlineData(1e-6, "0.000001")]
    [InlineData(1e-7, "1e-7")]
    [InlineData(5e-324, "5e-324")]
    [InlineData(-0.0, "-0")]
    [InlineData(-123.456, "-123.456")]
    [InlineData(double.MaxValue, "1.7976931348623157e+308")]
    public void A_double_is_laid_out_as_in_JavaScript(double value, string text) => Assert.Equal(text, Write(value));

    [Fact]
    public void Doubles_have_the_shortest_digits()
    {
        IEnumerable<double> edges = Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power))
            .SelectMany(edge => new[] { edge, Math.BitDecrement(edge) });
        IEnumerable<double> plain =
            Many(() => Math.Round(random.NextDouble() * Math.Pow(10, random.Next(-3, 22)), random.Next(10)));
        AssertShortest(Many(() => BitConverter.Int64BitsToDouble(random.NextInt64())).Concat(edges).Concat(plain));
    }

    [Fact]
    public void Narrow_floats_have_the_shortest_digits()
    {
        AssertShortest(Many(() => BitConverter.Int32BitsToSingle(random.Next()))
            .Concat(Enumerable.Range(-149, 277).Select(power => MathF.ScaleB(1, power))));
        AssertShortest(Enumerable.Range(0, 1 << 15).Select(bits => BitConverter.Int16BitsToHalf((short)bits)));
        Assert.Equal(["0.1", "0.1"], [Write(0.1f), Write((Half)0.1)]);
    }

    [Fact]
    public void Any_decimal_text_reads_as_the_base_library_reads_it() => Assert.All(
        Many(() =>
            $"{random.NextInt64() >> random.Next(63)}.{random.NextInt64() >> random.Next(63)}e{random.Next(-340, 280) / random.Next(1, 30)}")
            .Concat(
                ["9007199254740993", "9007199254740992.5", "1.00000005960464477539062500001", "2.2250738585072011e-308", "0e999999999999"]),
        text =>
        {
            Assert.Equal(double.Parse(text, Invariant), Read<double>(text));
            if (float.Parse(text, Invariant) is var narrow && float.IsFinite(narrow))
                Assert.Equal(narrow, Read<float>(text));
        });

    [Fact]
    public void Integers_and_decimals_have_the_text_of_the_base_library()
    {
        AssertSameText(Many(() => (random.NextInt64() - random.NextInt64()) >> random.Next(64)).Append(long.MinValue));
        AssertSameText(Many(() => (ulong)random.NextInt64() * 2 >> random.Next(64)).Append(ulong.MaxValue));
        AssertSameText(
            Many(() => new decimal(
                random.Next(), random.Next() >> random.Next(32), random.Next(8) / 7, random.Next(2) == 0,
                (byte)random.Next(12))));
    }

    [Fact]
    public void Any_string_is_read_back_by_us_and_by_System_Text_Json() => Assert.All(
        Many(() =>
            string.Concat(Enumerable.Range(0, random.Next(70)).Select(_ => random.Next(12) > 0 ? "a" : RandomCharacter()))),
        text =>
        {
            Assert.Equal(text, JsonElement.Parse(Write(text)).GetString());
            Assert.Equal(text, Read<string>(Write(text)));
            Assert.Equal(text, Read<string>($"\"{JsonEncodedText.Encode(text)}\""));
        });

    [Fact]
    public void Times_and_ids_are_read_back_by_us_and_by_System_Text_Json() => Assert.All(Many(RandomTime), time =>
    {
        var id = new Guid(random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(value => (byte)value)], 16));
        var span = new TimeSpan(time.Ticks - (long.MaxValue / 5));

        Assert.True(time.EqualsExact(JsonElement.Parse(Write(time)).GetDateTimeOffset()));
        Assert.True(time.EqualsExact(Read<DateTimeOffset>($"\"{time:O}\"")));
        Assert.DoesNotMatch(@"\.\d*0\D", Write(time));
        Assert.Equal(time.UtcDateTime, Read<DateTime>(Write(time)));
        Assert.Equal(span, Read<TimeSpan>(Write(span)));
        Assert.Equal(id, Read<Guid>(Write(id).ToUpperInvariant()));
    });

    private static IEnumerable<T> Many<T>(Func<T> create) => Enumerable.Range(0, Count).Select(_ => create());

    private static string Digits(string number) =>
        number.ToUpperInvariant().Split('E')[0].Replace(".", "", StringComparison.Ordinal).Trim('0');

    private static void AssertShortest<T>(IEnumerable<T> values)
        where T : IBinaryFloatingPointIeee754<T> => Assert.All(values.Where(value => T.IsFinite(value)), value =>
        {
            string ours = Write(value);
            string theirs = value.ToString("R", Invariant);
            Assert.Equal(value, T.Parse(ours, Invariant));
            Assert.Equal(value, Read<T>(ours));

            // At a power of two, the base library now and then prints a digit more than it needs, or too few.
            Assert.True(
                Digits(ours) == Digits(theirs)
                    || (T.IsPow2(value) && (Digits(ours).Length <= Digits(theirs).Length || T.Parse(theirs, Invariant) != value)),
                $"{ours} {theirs}");
        });

    private static void AssertSameText<T>(IEnumerable<T> values)
        where T : IFormattable => Assert.All(values, value =>
        {
            Assert.Equal(value.ToString(null, Invariant), Write(value));
            Assert.Equal(Write(value), Read<T>(Write(value)).ToString(null, Invariant));
        });

    private string RandomCharacter() => char.ConvertFromUtf32(random.Next(4) switch
    {
        0 => random.Next(0x80),
        1 => "\"\\\n\u007F\u0122\u015C\u2028\uFFFD"[random.Next(8)],
        2 => random.Next(0x80, 0xD800),
        _ => random.Next(0x10000, 0x110000),
    });

    private DateTimeOffset RandomTime()
    {
        long ticks = random.NextInt64(TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay), unit =
            (long)Math.Pow(10, random.Next(8));
        return new DateTimeOffset(ticks / unit * unit, TimeSpan.FromMinutes(random.Next(-56, 57) * 15));
    }
}
