using System.Text;

namespace TagGen.Tests.Toml;

public sealed class TomlParserTests
{
    [Fact]
    public void Verdicts_and_values_are_those_of_Tomlyn()
    {
        var random = new Random(1);
        int valid = 0;
        for (int round = 0; round < 1500; round++)
        {
            byte[] input = RandomToml.Document(random);
            valid += Mutations.Seeded(input, 3, round).Append(input).Count(TomlynComparison.Compare);
        }

        Assert.InRange(valid, 1000, 5000);
    }

    [Fact]
    public void A_string_full_of_bad_escapes_costs_no_memory()
    {
        byte[] input = Encoding.UTF8.GetBytes($"title = \"{string.Concat(Enumerable.Repeat("\\q", 500_000))}\"");

        Assert.InRange(Allocations.Of(() => Assert.False(TomlCodec.Default.TryDecode<Policy>(input, out _, out _))), 0, 10_000);
    }
}
