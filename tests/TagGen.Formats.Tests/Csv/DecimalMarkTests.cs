namespace TagGen.Tests.Csv;

public sealed partial class DecimalMarkTests
{
    [Theory]
    [InlineData("Net;Gross\n2,5;1.234\n")]
    [InlineData("Net;Gross\n1.234;7\n8;2,5\n")]
    [InlineData("Net;Gross\n1;12.000\n2;1.250.000\n")]
    [InlineData("Net;Gross\n1;1.250.000\n2;12.000\n")]
    public void A_decimal_comma_or_points_between_thousands_put_a_point_before_three_digits_in_doubt(string csv) =>
        Assert.Contains(
            "set the Culture option", Assert.Throws<TagException>(() => CsvCodec.Default.DecodeList<Sums>(csv)).Message);

    [Tagged]
    public sealed partial record Sums(decimal Net, decimal Gross);
}
