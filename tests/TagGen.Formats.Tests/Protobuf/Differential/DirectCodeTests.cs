using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;
using static TagGen.Tests.Protobuf.Hex;
using WireRecord = TagGen.Formats.Protobuf.Record;

namespace TagGen.Tests.Protobuf;

/// <summary>Holds the generated Protobuf code against the generic path, which a careful pass takes.</summary>
public sealed partial class DirectCodeTests
{
    [Fact]
    public void A_bad_value_that_a_later_record_replaces_does_not_count_on_either_path()
    {
        byte[] entryWithTwoKeys = Convert.FromHexString("12060A01E10A0179");
        ProtobufCodec generic = new() { Options = PassOptions.NoDirectCode };

        Assert.Equal("y", Assert.Single(ProtobufCodec.Default.Decode<Grids>(entryWithTwoKeys).Groups).Key);
        Assert.Equal("y", Assert.Single(generic.Decode<Grids>(entryWithTwoKeys).Groups).Key);
    }

    [Fact]
    public void Types_with_field_numbers_have_direct_code()
    {
        Assert.All([CodeOf<Assorted>(), CodeOf<Everything>(), CodeOf<Order>(), CodeOf<Point>()], Assert.NotNull);
        Assert.Null(CodeOf<Relay>());
    }

    [Fact]
    public void An_example_is_written_and_read_alike()
    {
        byte[] bytes = Proto.Encode(Assorted.Example);

        Assert.Equal(SinglePass.Write(Proto, Assorted.Example, carefully: true), bytes);
        Assert.Empty(Assorted.Example.Diff(Proto.Decode<Assorted>(bytes)));
        Assert.True(SinglePass.AssertAgree<Assorted>(Proto, bytes));
        Assert.True(SinglePass.AssertAgree<Assorted>(Proto, []));
    }

    [Fact]
    public void Fields_in_any_order_and_number_need_no_second_pass()
    {
        // A second record for a type without direct code would be left to the careful pass.
        Assorted value = Assorted.Example;
        value.Patch = default;
        value.Sku = null;
        value.Page = null;
        value.Relay = null;
        byte[][] records = [.. RecordsOf(Proto.Encode(value)).Where(record => record is not [0xE8, 1, ..]), Bytes("f801 05")];

        Assert.All(Jumbles(records, 300), input => Assert.True(SinglePass.AssertAgree<Assorted>(Proto, input)));
        Assert.All(Jumbles(RecordsOf(Proto.Encode(Order.Example)), 300), input =>
            Assert.True(SinglePass.AssertAgree<Order>(Proto, input)));
    }

    [Theory]
    [InlineData(256, false)]
    [InlineData(256, true)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    public void Damaged_input_is_read_alike_or_given_up(int maxDepth, bool rejectUnknown)
    {
        ProtobufCodec codec = Proto with { MaxDepth = maxDepth, RejectUnknown = rejectUnknown };

        AssertAgreeOnDamage(codec, Assorted.Example);
        AssertAgreeOnDamage(codec, Order.Example);
        AssertAgreeOnDamage(codec, Employee.Example);
    }

    [Fact]
    public void A_setter_that_refuses_is_an_error_with_its_reason() =>
        Assert.Equal("the value was refused: It is odd.", ReadError<Assorted>("f001 01").Message);

    [Fact]
    public void The_parts_of_a_message_must_each_be_whole() =>
        Assert.Equal(TagErrorKind.Syntax, ReadError<Assorted>("4201 08 4201 05").Kind);

    [Fact]
    public void Messages_that_merge_at_every_level_are_not_copied_at_each()
    {
        const int Depth = 200;
        var chain = new Link(null, new byte[100_000]);
        byte[] input = Proto.Encode(chain);
        for (int level = 0; level < Depth; level++)
            input = [.. Proto.Encode(new Box<byte[]>(input)), 0x0A, 0];

        Assert.False(SinglePass.TryRead<Link>(Proto, input, carefully: false, out _));
        Assert.NotNull(Proto.Decode<Link>(input).Next);
    }

    private static void AssertAgreeOnDamage<T>(ProtobufCodec codec, T example)
        where T : ITagged<T>
    {
        IEnumerable<byte[]> damaged =
            Jumbles(RecordsOf(Proto.Encode(example)), 150).SelectMany((input, seed) => Mutations.Seeded(input, 10, seed));

        Assert.InRange(damaged.Count(input => SinglePass.AssertAgree<T>(codec, input)), 10, 1400);
    }

    private static IEnumerable<byte[]> Jumbles(byte[][] records, int count)
    {
        var random = new Random(1);
        for (int i = 0; i < count; i++)
            yield return [.. random.GetItems(records, random.Next(1, random.Next(2, 40))).SelectMany(record => record)];
    }

    private static byte[][] RecordsOf(byte[] message)
    {
        var found = new Scratch<WireRecord>(new WireRecord[256]);
        int position = 0;
        Records.Collect(message, ref position, int.MaxValue, ref found);
        return Array.ConvertAll(found.Items.ToArray(), record => message[record.Start..record.End]);
    }

    private static LayoutCode? CodeOf<T>()
        where T : ITagged<T> => T.Info.CreateCode?.Invoke();

    [Tagged]
    public sealed partial record Link([Tag(Proto = "1")] Link? Next, [Tag(Proto = "2")] byte[] Load);
}
