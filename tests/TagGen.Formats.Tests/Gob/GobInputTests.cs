namespace TagGen.Tests.Gob;

public sealed class GobInputTests
{
    /// <summary>Defines type 65 as <c>struct { X, Y int }</c>, in 32 bytes.</summary>
    private const string PointType = "1fff8103010105506f696e7401ff820001020101580104000101590104000000";

    /// <summary>Defines type 65 as a slice of itself.</summary>
    private const string NestType = "0dff8102 0102ff8200 01ff82 0000";

    private static readonly GobCodec Gob = GobCodec.Default;

    [Theory]
    [InlineData("", 0, "ends where a value should follow")]
    [InlineData(PointType, 32, "ends where a value should follow")]
    [InlineData(PointType + "07ff82012c", 32, "ends inside a message")]
    [InlineData("f8ffffffffffffffff", 0, "ends inside a message")]
    [InlineData("f7010101010101010101", 0, "longer than 8 bytes")]
    [InlineData(PointType + "04ff82012c", 37, "ends in the middle of a value")]
    [InlineData(PointType + "05ff82032c00", 35, "beyond the last field")]
    [InlineData(PointType + "04ff820000", 36, "longer than its content")]
    [InlineData(PointType + "03ff8200 03ff8200", 36, "DecodeStream")]
    [InlineData("03ff8200", 1, "from its start")]
    [InlineData("03 03 0000", 2, "built-in type")]
    [InlineData("03 ff81 00", 3, "exactly one kind")]
    [InlineData(PointType + NestType, 35, "defined twice")]
    [InlineData("03 04 01 02", 2, "must begin with 0")]
    [InlineData("07 0c00 fc7fffffff", 3, "length is larger")]
    [InlineData("08 1000 0178 04 03 0002 00", 6, "length is larger")]
    public void Malformed_input_is_refused_at_its_offset(string hex, long offset, string words)
    {
        TagError error = Assert.Single(Assert.Throws<TagException>(() => Gob.Decode<Point>(Bytes(hex))).Errors);

        Assert.Contains(words, error.Message);
        Assert.Equal((TagErrorKind.Syntax, offset), (error.Kind, error.Offset));
    }

    [Fact]
    public void A_count_beyond_the_input_allocates_nothing_of_that_size()
    {
        byte[] bytes = Bytes(NestType + "08 ff8200 fc7fffff00");

        Assert.Contains("count is larger", Assert.Throws<TagException>(() => Gob.DecodeList<Point>(bytes)).Message);
        Assert.InRange(Allocations.Of(() => Record.Exception(() => Gob.DecodeDynamic(bytes))), 0, 100_000);
    }

    [Fact]
    public void The_depth_limit_holds_while_skipping_and_on_a_small_stack()
    {
        byte[] bytes = [.. Bytes(NestType + "fe2714 ff8200"), .. Enumerable.Repeat((byte)1, 10_000), 0];
        List<Exception?> thrown = [];
        var thread = new Thread(
            () => thrown.AddRange(
                Record.Exception(() => Gob.Decode<Point>(bytes)),
                Record.Exception(() => Gob.DecodeDynamic(bytes)),
                Record.Exception(() => (Gob with { MaxDepth = int.MaxValue }).Decode<Point>(bytes)),
                Record.Exception(() => (Gob with { MaxDepth = int.MaxValue }).DecodeDynamic(bytes))),
            maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal(
            Enumerable.Repeat(TagErrorKind.Limit, 4), thrown.Select(error => Assert.IsType<TagException>(error).Errors[0].Kind));
    }

    [Fact]
    public void A_stream_cannot_define_types_without_end()
    {
        byte[] bytes = [.. Enumerable.Range(200, 5000).SelectMany(id => Bytes($"08 fe{(id * 2) - 1:x4} 020204 0000"))];

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => ReadStream<Point>(bytes)).Errors[0].Kind);
    }

    [Fact]
    public void A_name_cannot_be_of_any_length()
    {
        byte[] bytes = [.. Bytes("fe1394 ff81 030101 fe1388"), .. Enumerable.Repeat((byte)'a', 5000), .. Bytes("0000 00 00")];

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => Gob.DecodeDynamic(bytes)).Errors[0].Kind);
    }

    [Fact]
    public void A_stream_refuses_a_huge_message_without_waiting_for_it() =>
        Assert.Contains("MaxBytes", Assert.Throws<TagException>(() => ReadStream<Point>(Bytes("fc7fffffff"))).Message);

    [Fact]
    public void Streams_that_were_joined_are_read_though_they_give_an_id_two_meanings()
    {
        byte[] ours = [.. Gob.Encode(new Point(1, 2)), .. Gob.Encode(new Point(3, 4))];
        byte[] joined = [.. ours, .. GoStreams.FromGo["Unknown"], .. GoStreams.FromGo["Stream"]];

        Assert.Equal([new(1, 2), new(3, 4), new(3, 4), new(1, 2), default, new(-300, 70000)], ReadStream<Point>(joined));
    }

    [Fact]
    public void A_stream_ends_only_after_a_whole_value_and_its_errors_count_from_its_start()
    {
        Assert.Empty(ReadStream<Point>([]));
        Assert.Equal(32, Assert.Throws<TagException>(() => ReadStream<Point>(Bytes(PointType))).Errors[0].Offset);
        Assert.Equal(
            36, Assert.Throws<TagException>(() => ReadStream<Point>(Bytes(PointType + "03ff8200 07ff82"))).Errors[0].Offset);
    }

    [Fact]
    public void Inputs_with_different_types_do_not_mix_across_threads()
    {
        byte[][] inputs = [Gob.Encode(Drawing.Example), GoStreams.FromGo["Unions"]];

        Parallel.For(0, 2000, i => Assert.Empty(Drawing.Example.Diff(Gob.Decode<Drawing>(inputs[i / 3 % 2]))));
    }

    [Fact]
    public void No_prefix_of_a_value_from_Go_is_a_value()
    {
        Assert.All(Mutations.Prefixes(GoStreams.FromGo["Unknown"]).Skip(1), prefix =>
        {
            Assert.False(Gob.TryDecode<Point>(prefix, out _, out _));
            Assert.Throws<TagException>(() => ReadStream<Point>(prefix));
        });
    }

    [Fact]
    public void Damaged_streams_from_Go_give_values_or_a_TagException()
    {
        int refused = 0;
        foreach (byte[] damaged in GoStreams.FromGo.Values.SelectMany(valid => Mutations.Seeded(valid, 60)))
        {
            Action[] readings =
                [() => Gob.DecodeDynamic(damaged), () => ReadStream<Figure>(damaged), () => ReadStream<Drawing>(damaged)];
            foreach (Exception thrown in readings.Select(Record.Exception).OfType<Exception>())
            {
                Assert.True(thrown is TagException, $"{Convert.ToHexString(damaged)}: {thrown}");
                refused++;
            }
        }

        Assert.NotEqual(0, refused);
    }

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    private static List<T> ReadStream<T>(byte[] bytes)
        where T : ITagged<T> => [.. Gob.DecodeStream<T>(new TrickleStream(bytes, 16))];
}
