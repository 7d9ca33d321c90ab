using System.Numerics;
using TagGen.Engine;

namespace TagGen.Tests.Engine;

public sealed class PowersOfTenTests
{
    [Fact]
    public void The_table_is_what_exact_arithmetic_gives()
    {
        for (int power = PowersOfTen.Least; power <= PowersOfTen.Greatest; power++)
        {
            BigInteger magnitude = BigInteger.Pow(10, Math.Abs(power));
            int shift = 127 - PowersOfTen.Log2(power);
            BigInteger expected = power < 0 ? (BigInteger.One << shift) / magnitude : magnitude << shift;

            Assert.Equal(128, expected.GetBitLength());
            Assert.Equal(expected, new UInt128(PowersOfTen.High(power), PowersOfTen.Low(power)));
            Assert.Equal(power is >= 0 and <= PowersOfTen.GreatestExact, power >= 0 && expected >> shift == magnitude);
        }
    }
}
