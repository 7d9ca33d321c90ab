namespace TagGen.Tests.Gob;

/// <summary>Go's arrays and empty maps, in the streams that Go wrote and read.</summary>
public sealed partial class GoCollectionTests
{
    private static readonly GobCodec Gob = GobCodec.Default;
    private static readonly Packet Example = new([200, 0, 0, 1], [0, 0], [new(["a", ""])], [200]);

    [Fact]
    public void An_empty_dictionary_is_sent_as_Go_sends_it()
    {
        byte[] written = Gob.Encode(new Box<Dictionary<string, int>>([]));

        GoStreams.AssertGoRead("EmptyMap", written);
        Assert.Equal(GoStreams.FromGo["EmptyMap"][^3..], written[^3..]);
        Assert.Empty(Gob.Decode<Box<Dictionary<string, int>>>(GoStreams.FromGo["EmptyMap"]).Content);
    }

    [Fact]
    public void A_fixed_array_is_a_Go_array()
    {
        GoStreams.AssertGoRead("Arrays", Gob.Encode(Example));
        Assert.Empty(Example.Diff(Gob.Decode<Packet>(GoStreams.FromGo["Arrays"])));
    }

    [Fact]
    public void An_absent_fixed_array_has_its_zeros()
    {
        Packet read = Gob.Decode<Packet>(Gob.Encode(new OnlyRest([1])));

        Assert.Empty(new Packet([0, 0, 0, 0], [0, 0], [], [1]).Diff(read));
    }

    [Fact]
    public void Another_length_is_refused()
    {
        string[] expected = ["Address must have the length 4, not 1", "Pair must have the length 2, not 3"];
        TagException written = Assert.Throws<TagException>(() => Gob.Encode(Example with { Address = [1], Pair = [1, 2, 3] }));
        TagException read = Assert.Throws<TagException>(() => Gob.Decode<Packet>(Gob.Encode(new Slices([1], [1, 2, 3]))));

        Assert.Equal(expected, written.Errors.Select(error => error.Message));
        Assert.Equal(expected, read.Errors.Select(error => error.Message));
    }

    [Tagged]
    public sealed partial record Packet(
        [Tag(",length:4")] byte[] Address, [Tag(Gob = ",length:2")] short[] Pair, List<Cells> Rows, byte[] Rest);

    [Tagged(Transparent = true)]
    public sealed partial record Cells([Tag(",length:2")] string[] Items);

    [Tagged]
    public sealed partial record OnlyRest(byte[] Rest);

    [Tagged]
    public sealed partial record Slices(byte[] Address, short[] Pair);
}
