using System.Globalization;
using System.Text;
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
        (var random, byte[] text) = (new Random(1), new byte[ScalarText.Room]);
        for (int round = 0; round < 100_000; round++)
        {
            long digits = random.NextInt64(1, (long)Digits.WidePowers[random.Next(1, 16)]);
            decimal number = (round % 2 == 0 ? digits : -digits) / (decimal)Digits.Powers[random.Next(7)];
            string entered = number.ToString("0.######", CultureInfo.InvariantCulture);
            int length = FloatText.Write(double.Parse(entered, CultureInfo.InvariantCulture), text);

            Assert.Equal(entered, Encoding.ASCII.GetString(text, 0, length));
        }
    }
}
