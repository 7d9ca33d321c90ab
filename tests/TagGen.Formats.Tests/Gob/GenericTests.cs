namespace TagGen.Tests.Gob;

public sealed class GenericTests
{
    [Fact]
    public void An_argument_may_be_dynamic() =>
        Assert.Equal(1L, GobCodec.Default.Decode<Box<object>>(GobCodec.Default.Encode(new Box<object>(1L))).Content);
}
