namespace TagGen.Tests.AspNetCore;

public sealed partial class ContentTests
{
    [Fact]
    public async Task A_body_is_read_as_a_union_that_no_assembly_registers()
    {
        using var content = new StringContent("""{"type":"ok","Id":1}""");

        Assert.Equal(new Accepted(1), await content.DecodeAsync<Outcome>());
    }

    [Tagged, TaggedCase(typeof(Accepted), "ok")]
    private abstract partial record Outcome;

    [Tagged]
    private sealed partial record Accepted(int Id) : Outcome;
}
