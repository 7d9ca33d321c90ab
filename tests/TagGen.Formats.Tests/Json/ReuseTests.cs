using System.Buffers;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed class ReuseTests
{
    [Fact]
    public void Decoding_allocates_only_the_result()
    {
        Order order = Order.Example;
        byte[] json = Plain.Encode(Order.Example);
        string[] texts =
        [
            order.Number, order.Currency, order.Email, order.ShipTo.Name, order.ShipTo.Street, order.ShipTo.City,
            order.ShipTo.PostalCode,
            order.ShipTo.Country, .. order.Lines.SelectMany(line => new[] { line.Sku, line.Title }),
        ];
        long objects = Allocations.Of(() => GC.KeepAlive(order.DeepClone())), strings =
            texts.Sum(text => Allocations.Of(() => GC.KeepAlive(new string(text.AsSpan()))));

        Assert.Equal(objects + strings, Allocations.Of(() => GC.KeepAlive(Plain.Decode<Order>(json))));
    }

    [Theory]
    [MemberData(nameof(CodecContract.SampleNames), MemberType = typeof(CodecContract))]
    public void No_sample_allocates_when_it_is_encoded(string name)
    {
        var visitor = new EncodingAllocations();
        Samples.Named(name).Accept(visitor);

        // The base library allocates to print a big integer's digits, and to walk a sorted dictionary.
        Assert.True(visitor.Bytes == 0 || name is "WideIntegers" or "Dictionaries", $"{visitor.Bytes} bytes");
    }

    [Fact]
    public void Reading_the_same_shape_again_allocates_nothing()
    {
        AssertFreeAgain(Order.Example);
        AssertFreeAgain(Shipment.Example);
        AssertFreeAgain(Grids.Example);
        AssertFreeAgain(Drawing.Example with { Fill = new Clear() });
        AssertFreeAgain(Blobs.Example);
        AssertFreeAgain(Untyped.Example);
    }

    [Fact]
    public void Objects_and_dictionaries_merge_and_lists_are_replaced()
    {
        Shipment target = Shipment.Example;
        Address to = target.To;
        List<Parcel> parcels = target.Parcels;
        Plain.DecodeInto("""{"to":{"city":"Oslo"},"parcels":[{"sku":"Z"}],"fees":{"fuel":6},"return":{"zip":"1"}}""", ref target);

        Assert.Same(to, target.To);
        Assert.Same(parcels, target.Parcels);
        Assert.Empty(target.Diff(Shipment.Example with
        {
            To = new("1 Quay Rd #4", "Oslo", "0901"),
            Parcels = [new("Z")],
            Fees = new() { ["customs"] = -70000, ["fuel"] = 6 },
            Return = new(Zip: "1"),
        }));
    }

    [Fact]
    public void An_object_that_the_target_holds_twice_does_not_get_two_values()
    {
        var shared = new Parcel("S");
        var target = new Shipment { Parcels = [shared, shared] };
        Plain.DecodeInto("""{"parcels":[{"sku":"A"},{"sku":"B"}]}""", ref target);

        Assert.Equal(["A", "B"], target.Parcels.Select(parcel => parcel.Sku));
    }

    [Fact]
    public void A_type_without_setters_is_built_anew_from_both()
    {
        var target = new Account("ada", 7) { Notes = { "kept" } };
        Plain.DecodeInto("""{"Level":1}""", ref target);

        Assert.Equal("""{"Owner":"ada","Level":1,"Notes":["kept"],"IsSenior":false}""", target.ToJson());
    }

    private static void AssertFreeAgain<T>(T value)
        where T : ITagged<T>
    {
        byte[] json = Plain.Encode(value);
        T target = Plain.Decode<T>(json);

        Assert.Equal((typeof(T), 0), (typeof(T), Allocations.Of(() => Plain.DecodeInto(json, ref target))));
        Assert.Empty(value.Diff(target));
    }

    private sealed class EncodingAllocations : ISampleVisitor
    {
        public long Bytes { get; private set; }

        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            var output = new ArrayBufferWriter<byte>(1 << 16);
            Bytes = Allocations.Of(() => Plain.Encode(output, value));
        }
    }
}
