using System.Buffers;
using System.Text;

namespace TagGen.Tests.Csv;

public sealed class MemoryTests
{
    private static readonly CsvCodec Codec = CsvCodec.Default;

    private static IEnumerable<Point> Points(int count) => Enumerable.Range(0, count).Select(i => new Point(i, -i));

    [Fact]
    public void Reading_a_stream_allocates_the_same_for_any_number_of_rows()
    {
        long Allocated(int count)
        {
            byte[] bytes = Codec.EncodeList(Points(count));
            return Allocations.Of(() => Assert.Equal(count, Codec.DecodeStream<Point>(new MemoryStream(bytes)).Count()));
        }

        Assert.Equal(Allocated(10), Allocated(20_000));
    }

    [Fact]
    public void Writing_a_stream_allocates_the_same_for_any_number_of_rows()
    {
        long Allocated(int count) =>
            Allocations.Of(() =>
                Assert.True(Codec.EncodeStreamAsync(Stream.Null, Points(count).ToAsyncEnumerable()).IsCompletedSuccessfully));

        Assert.Equal(Allocated(10_000), Allocated(30_000));
    }

    [Fact]
    public void A_row_is_given_before_the_next_has_arrived()
    {
        using var stream = new TrickleStream("X,Y\n1,2\n3,4\n"u8.ToArray(), 1);

        Assert.Equal((new Point(1, 2), 8), (Codec.DecodeStream<Point>(stream).First(), stream.Position));
    }

    [Fact]
    public void MaxBytes_limits_one_row_of_a_stream()
    {
        CsvCodec codec = new() { MaxBytes = 1000 };
        using var unclosed = new MemoryStream(Encoding.UTF8.GetBytes("X,Y\n\"" + new string('\n', 100_000)));

        Assert.Equal(5000, codec.DecodeStream<Point>(new MemoryStream(Codec.EncodeList(Points(5000)))).Count());
        Assert.Contains("MaxBytes", Assert.Throws<TagException>(() => codec.DecodeStream<Point>(unclosed).ToList()).Message);
    }

    [Fact]
    public void Rows_are_written_without_allocating()
    {
        List<Customer> rows = [new(1, new("a", "é"), null, new Clear(), ["x", "y,z"], new() { ["k"] = 1 })];
        var writer = new ArrayBufferWriter<byte>(1 << 16);

        Assert.Equal(0, Allocations.Of(() => Codec.EncodeList(writer, rows)));
    }

    [Fact]
    public void Short_texts_that_repeat_are_one_string_and_none_is_taken_for_another()
    {
        var random = new Random(1);
        string[] pieces = ["a", "b", "\0", "é"];
        Sparse[] rows = [.. Enumerable.Range(0, 5000).Select(_ =>
            new Sparse("EU", string.Concat(random.GetItems(pieces, random.Next(1, 9)))))];
        List<Sparse> read = Read.Rows<Sparse>(Codec.EncodeList(rows));

        Assert.Equal(rows, read);
        Assert.InRange(read.Select(row => row.A).Distinct(ReferenceEqualityComparer.Instance).Count(), 1, 100);
    }

    [Fact]
    public void Reading_the_same_rows_into_a_list_allocates_nothing()
    {
        List<Customer> target = [.. Enumerable.Range(0, 300).Select(i =>
            new Customer(i, new("a \"b\"", "é"), null, new Clear(), ["x", "y,z"], new() { ["k"] = i }))];
        byte[] bytes = Codec.EncodeList(target);

        Assert.Equal(0, Allocations.Of(() => Codec.DecodeInto(bytes, ref target)));
    }

    [Fact]
    public void Reading_the_same_row_into_a_value_allocates_nothing()
    {
        byte[] bytes = Codec.Encode(Row.Example);
        Row target = Row.Example;

        Assert.Equal(0, Allocations.Of(() => Codec.DecodeInto(bytes, ref target)));
    }
}
