using System.Text;

namespace TagGen.Tests.Env;

public sealed class EnvAllocationTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(2000)]
    public void Decoding_into_the_same_shape_allocates_nothing(int count) =>
        Assert.Equal(0, ServiceSettings.AllocatedByDecodeInto(EnvCodec.Default with { Prefix = "APP" }, count));

    [Theory]
    [InlineData("", "")]
    [InlineData("[", "]")]
    public void The_items_of_a_list_cost_only_their_places_in_it(string opening, string closing)
    {
        const int Count = 20_000;
        string items = string.Join(',', Enumerable.Range(0, Count));
        byte[] input = Encoding.UTF8.GetBytes($"ARRAY={opening}{items}{closing}");

        Assert.Equal(Enumerable.Range(0, Count), EnvCodec.Default.Decode<Sequences>(input).Array);
        Assert.InRange(Allocations.Of(() => EnvCodec.Default.Decode<Sequences>(input)), 0, (Count * sizeof(int)) + 2000);
    }
}
