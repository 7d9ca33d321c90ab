using System.Globalization;
using System.Numerics;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Tests.Engine;

public sealed class NumberTextTests
{
    [Fact]
    public void Integers_around_each_power_of_ten_print_as_the_base_library_prints_them()
    {
        byte[] text = new byte[IntegerText.Room];
        foreach (ulong value in Digits.WidePowers.ToArray().SelectMany(power => (ulong[])[power - 1, power, power + 1, ~power]))
        {
            Assert.Equal($"{value}", Encoding.ASCII.GetString(text, 0, IntegerText.Write(value, text)));
            Assert.Equal(
                (-(long)value).ToString(CultureInfo.InvariantCulture),
                Encoding.ASCII.GetString(text, 0, IntegerText.Write(-(long)value, text)));
        }
    }

    [Fact]
    public void Doubles_with_few_places_print_as_they_were_entered()
    {
        var random = new Random(1);
        byte[] text = new byte[ScalarText.Room];
        for (int round = 0; round < 100_000; round++)
        {
            long digits = random.NextInt64(1, (long)Digits.WidePowers[random.Next(1, 16)]);
            decimal number = (round % 2 == 0 ? digits : -digits) / (decimal)Digits.Powers[random.Next(7)];
            string entered = number.ToString("0.######", CultureInfo.InvariantCulture);
            int length = FloatText.Write(double.Parse(entered, CultureInfo.InvariantCulture), text);

            Assert.Equal(entered, Encoding.ASCII.GetString(text, 0, length));
        }
    }

    [Fact]
    public void Floats_of_each_width_have_the_digits_that_the_base_library_finds()
    {
        var random = new Random(2);
        for (int bits = 0; bits <= ushort.MaxValue; bits++)
        {
            // Few significant bits put a value on the edges between two choices.
            long sparse = random.NextInt64() >> random.Next(52) << random.Next(12);
            AssertShortest(BitConverter.UInt16BitsToHalf((ushort)bits));
            AssertShortest(BitConverter.Int32BitsToSingle(random.Next()));
            AssertShortest(BitConverter.Int64BitsToDouble(random.NextInt64()));
            AssertShortest(Math.ScaleB(sparse, random.Next(-70, 30)));
            AssertShortest((float)Math.ScaleB(sparse, random.Next(-70, 30)));
        }
    }

    [Fact]
    public void Decimals_and_ids_print_as_the_base_library_prints_them()
    {
        var random = new Random(3);
        byte[] text = new byte[ScalarText.Room];
        for (int round = 0; round < 50_000; round++)
        {
            long digits = random.NextInt64((long)Digits.WidePowers[random.Next(1, 19)]);
            var number = new decimal((int)digits, (int)(digits >> 32), 0, digits > 0 && round % 2 == 0, (byte)random.Next(12));
            var id = new Guid(random.GetItems<byte>([0x00, 0x19, 0x9A, 0xF7, 0x3C], 16));

            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), TextOf<decimal, DecimalScalar>(number, text));
            Assert.Equal(id.ToString(), TextOf<Guid, GuidScalar>(id, text));
        }
    }

    [Fact]
    public void Each_day_converts_as_in_the_base_library()
    {
        for (int number = 0; number <= DateOnly.MaxValue.DayNumber; number++)
        {
            (uint year, uint month, uint day) = CivilDays.DateOf((uint)number);
            var date = new DateOnly((int)year, (int)month, (int)day);
            if (date.DayNumber != number || CivilDays.DayNumber(year, month, day) != number)
                Assert.Fail($"Day {number} became {year}-{month}-{day}.");
        }
    }

    private static string TextOf<T, TScalar>(T value, byte[] room)
        where T : struct
        where TScalar : IScalar<T> => Encoding.ASCII.GetString(room, 0, TScalar.Format(value, room));

    private static void AssertShortest<T>(T value)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (!T.IsFinite(value))
            return;

        byte[] room = new byte[ScalarText.Room];
        string text = Encoding.ASCII.GetString(room, 0, FloatText.Write(value, room));
        Assert.Equal(value, T.Parse(text, CultureInfo.InvariantCulture));
        Assert.Equal(Significant(value.ToString("R", CultureInfo.InvariantCulture)), Significant(text));

        static string Significant(string number) => string.Concat(number.Split('e', 'E')[0].Where(char.IsAsciiDigit)).Trim('0');
    }
}
