namespace TagGen.Tests.Env;

public sealed class EnvAllocationTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(2000)]
    public void Decoding_into_the_same_shape_allocates_nothing(int count) =>
        Assert.Equal(0, ServiceSettings.AllocatedByDecodeInto(EnvCodec.Default with { Prefix = "APP" }, count));
}
