using Google.Protobuf;
using static TagGen.Tests.Protobuf.Hex;

namespace TagGen.Tests.Protobuf;

public sealed class GoogleProtobufTests
{
    private readonly RandomMessages random = new(seed: 7);

    [Fact]
    public void Both_write_the_same_bytes_and_read_each_other()
    {
        foreach (Peer.Everything message in Messages(300))
        {
            byte[] ours = Proto.Encode(Mirror.Of(message));

            Assert.Equal(message, Peer.Everything.Parser.ParseFrom(ours));
            Assert.Equal(message.ToByteArray(), ours);
            AssertReadAlike(message.ToByteArray());
        }
    }

    [Fact]
    public void Joined_messages_merge_alike() =>
        Assert.All(Messages(100), message => AssertReadAlike([.. message.ToByteArray(), .. random.Next().ToByteArray()]));

    [Fact]
    public void Shuffled_fields_read_alike() =>
        Assert.All(Messages(100), message => AssertReadAlike(random.Shuffle(message.ToByteArray())));

    [Fact]
    public void Damaged_input_is_refused_or_read_alike()
    {
        int accepted = 0;
        int refused = 0;
        foreach (byte[] valid in Messages(40).Select(message => message.ToByteArray()).Where(bytes => bytes.Length < 600))
        {
            foreach (byte[] damaged in Mutations.Prefixes(valid).Concat(Mutations.Seeded(valid, 500)))
            {
                bool isAccepted = Proto.TryDecode<Everything>(damaged, out _, out TagErrors errors);
                (accepted, refused) = isAccepted ? (accepted + 1, refused) : (accepted, refused + 1);
                if (!isAccepted)
                    Assert.InRange(errors[0].Offset, 0, damaged.Length);
                else if (!HasReplacedCase(damaged))
                    AssertReadAlike(damaged);
            }
        }

        Assert.True(accepted > 500 && refused > 500, $"{accepted} were accepted and {refused} refused");
    }

    [Fact]
    public void An_older_type_passes_unknown_fields_on()
    {
        foreach (Peer.Everything message in Messages(100))
        {
            byte[] joined = [.. message.ToByteArray(), .. random.Next().ToByteArray()];
            foreach (byte[] bytes in (byte[][])[message.ToByteArray(), joined])
            {
                Peer.Everything expected = Peer.Everything.Parser.ParseFrom(bytes);
                Relay relay = Proto.Decode<Relay>(bytes);
                relay.Text = expected.Text = "changed";

                Assert.Equal(expected, Peer.Everything.Parser.ParseFrom(Proto.Encode(relay)));
            }
        }
    }

    [Fact]
    public async Task Streams_are_delimited_alike()
    {
        List<Peer.Everything> messages = [new(), .. Messages(20), new()];
        using MemoryStream theirs = new(), ours = new();
        messages.ForEach(message => message.WriteDelimitedTo(theirs));
        await Proto.EncodeStreamAsync(ours, messages.Select(Mirror.Of).ToAsyncEnumerable());

        Assert.Equal(theirs.ToArray(), ours.ToArray());
        Assert.Equal(
            messages.Select(Mirror.Of),
            Proto.DecodeStream<Everything>(new TrickleStream(theirs.ToArray(), 5)),
            (expected, actual) => expected.DeepEquals(actual));
    }

    [Fact]
    public void Encoding_every_kind_of_member_allocates_nothing()
    {
        List<Everything> values = [.. Messages(20).Select(Mirror.Of)];
        byte[] target = new byte[1 << 20];

        Assert.All(values, value => Assert.Equal(0, Allocations.Of(() => Proto.TryEncode(target, value, out _))));
    }

    private static void AssertReadAlike(byte[] bytes)
    {
        Exception? failure = Record.Exception(() =>
            Assert.Empty(Mirror.Of(Peer.Everything.Parser.ParseFrom(bytes)).Diff(Proto.Decode<Everything>(bytes))));
        if (failure is not null)
            Assert.Fail($"{Convert.ToHexString(bytes)}: {failure}");
    }

    /// <summary>Google.Protobuf parses a union's case that a later one replaces. We skip it, and so any damage in it.</summary>
    private static bool HasReplacedCase(byte[] everything) =>
        Parts(everything, Peer.Everything.NextFieldNumber).Any(HasReplacedCase)
        || Parts(everything, Peer.Everything.FigureFieldNumber).SelectMany(Fields).DistinctBy(field => field.Number).Count() > 1;

    private static IEnumerable<byte[]> Parts(byte[] message, int number) =>
        Fields(message).Where(field => field.Number == number).Select(field => field.Content);

    private static IEnumerable<(int Number, byte[] Content)> Fields(byte[] message)
    {
        using var input = new CodedInputStream(message);
        while (input.ReadTag() is not 0 and uint tag)
        {
            if (WireFormat.GetTagWireType(tag) == WireFormat.WireType.LengthDelimited)
                yield return (WireFormat.GetTagFieldNumber(tag), input.ReadBytes().ToByteArray());
            else
                input.SkipLastField();
        }
    }

    private List<Peer.Everything> Messages(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Next())];
}
