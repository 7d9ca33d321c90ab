using System.Buffers;
using System.Text;
using TagGen.Engine;

namespace TagGen.Tests.Engine;

/// <summary>What one call leaves behind for the next, and what many errors cost.</summary>
public sealed class CostTests
{
    [Fact]
    public void A_large_read_leaves_no_large_set_for_the_small_reads_after_it()
    {
        HashSet<object> claims = ExistingValues.RentClaims();
        claims.UnionWith(Enumerable.Range(0, 10_000).Select(_ => new object()));
        ExistingValues.ReturnClaims(claims);
        Point point = default;

        JsonCodec.Default.DecodeInto("{}", ref point);

        Assert.InRange(ExistingValues.RentClaims().Capacity, 0, 256);
    }

    [Fact]
    public void Errors_in_any_order_get_the_places_that_they_have_alone()
    {
        var random = new Random(15);
        byte[] text = Encoding.UTF8.GetBytes(string.Concat(random.GetItems(["é", "a", "\n", "東"], 500)));
        TagError[] errors = [.. Enumerable.Range(0, 200).Select(_ => new Position(random.Next(text.Length)).Error(default, ""))];

        Assert.Equal(
            errors.Select(error => Position.Start.After(text.AsSpan(0, (int)error.Offset)).Error(default, "")),
            Position.Start.Locate(new TagErrors(errors), text));
    }

    [Fact]
    public void Bytes_in_an_object_are_written_without_allocating()
    {
        var output = new ArrayBufferWriter<byte>(1024);
        var value = new Box<object>(new byte[] { 1, 2, 3 });

        Assert.Equal(0, Allocations.Of(() =>
        {
            output.ResetWrittenCount();
            JsonCodec.Default.Encode(output, value);
        }));
    }
}
