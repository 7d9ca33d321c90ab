using System.Text;
using static TagGen.Tests.Json.Checks;

namespace TagGen.Tests.Json;

public sealed class StreamTests
{
    [Theory]
    [InlineData("{\"Name\":\"a}\\\"\"}\r\n\r\n{\"Name\":\"é\"}")]
    [InlineData("{\"Name\":\"a}\\\"\"}{\"Name\":\"é\",\"x\":[{}]} ")]
    [InlineData(" [ {\"Name\":\"a}\\\"\"} ,\n{\"Name\":\"é\"} ]\n")]
    [InlineData("/* [ */ [{\"Name\":/*}*/\"a}\\\"\"}, // ,\n{\"Name\":\"é\",},] // end")]
    public void Lines_concatenated_values_and_a_root_array_read_in_any_pieces(string text)
    {
        JsonCodec codec = Plain with { AllowComments = text.Contains('/') };
        foreach (Encoding encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode })
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text)];
            Assert.All(
                [1, 2, 5, 1000],
                size => Assert.Equal(
                    ["a}\"", "é"], codec.DecodeStream<Employee>(new TrickleStream(bytes, size)).Select(item => item.Name)));
        }
    }

    [Theory]
    [InlineData("{}\n\n  {\"X\":true}\n{}", 3, 8, "X")]
    [InlineData("[{},\n{\"X\":true}]", 2, 6, "[1].X")]
    [InlineData("[{},\n{}", 2, 3, "")]
    [InlineData("[{} {}]", 1, 5, "")]
    [InlineData("{}\n{\"X\":1\n{}\n", 3, 1, "")]
    [InlineData("{}\n]", 2, 1, "")]
    public void An_error_has_its_place_in_the_whole_stream(string text, int line, int column, string path)
    {
        TagError error = Refusal(() => Plain.DecodeStream<Point>(new TrickleStream(Encoding.UTF8.GetBytes(text), 1)).ToList());

        Assert.Equal((line, column, path), (error.Line, error.Column, error.Path));
    }

    [Fact]
    public async Task A_stream_is_written_as_lines_and_flushed_while_the_source_waits()
    {
        using var output = new MemoryStream();
        var flushed = new List<long>();

        async IAsyncEnumerable<Point> Source()
        {
            yield return new(1, 2);
            while (output.Length == 0)
                await Task.Delay(1);

            flushed.Add(output.Length);
            yield return new(3, 4);
        }

        await (Plain with { Indent = "  " }).EncodeStreamAsync(output, Source()).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal("{\"X\":1,\"Y\":2}\n{\"X\":3,\"Y\":4}\n", Encoding.UTF8.GetString(output.ToArray()));
        Assert.Equal([14], flushed);
    }

    [Fact]
    public async Task Cancellation_ends_reading_and_writing()
    {
        var cancelled = new CancellationToken(canceled: true);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
            await Plain.DecodeAsync<Point>(new MemoryStream([.. "{}"u8]), cancelled));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
            await Plain.DecodeStreamAsync<Point>(new MemoryStream([.. "{}"u8]), cancelled).ToListAsync());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Plain.EncodeAsync(Stream.Null, default(Point), cancelled));
    }
}
