namespace TagGen.Tests.Json;

public sealed partial class LargeValueTests
{
    private const int MostHeld = 1 << 20;

    private static readonly Journal Large = new([.. Enumerable.Range(0, 200_000).Select(i => new Entry(i, $"entry \"{i}\" é"))]);

    [Theory]
    [InlineData(null, false)]
    [InlineData(null, true)]
    [InlineData("  ", false)]
    [InlineData("\t", true)]
    public async Task A_large_value_reaches_the_stream_in_pieces(string? indent, bool isAsync)
    {
        JsonCodec codec = JsonCodec.Default with { Indent = indent };
        using var output = new Watched { RefusesBlocking = isAsync };

        if (isAsync)
            await codec.EncodeAsync(output, Large);
        else
            codec.Encode(output, Large);

        Assert.True(codec.Encode(Large).AsSpan().SequenceEqual(output.ToArray()));
        Assert.InRange(output.LongestWrite, 1, MostHeld);
        Assert.True(output.Length > 5 * MostHeld);
    }

    [Fact]
    public async Task A_late_error_has_its_path()
    {
        var faulty = new Journal([.. Large.Entries, new Entry(0, "\ud800")]);

        TagException[] refusals =
        [
            Assert.Throws<TagException>(() => JsonCodec.Default.Encode(Stream.Null, faulty)),
            await Assert.ThrowsAsync<TagException>(() => JsonCodec.Default.EncodeAsync(Stream.Null, faulty)),
        ];

        Assert.All(refusals, refusal => Assert.Equal("Entries[200000].Text", refusal.Errors[0].Path));
    }

    [Fact]
    public void MaxBytes_counts_what_has_gone_to_the_stream()
    {
        JsonCodec codec = JsonCodec.Default with { MaxBytes = 3 * MostHeld };

        Assert.Equal(TagErrorKind.Limit, Assert.Throws<TagException>(() => codec.Encode(Stream.Null, Large)).Errors[0].Kind);
    }

    [Tagged]
    internal sealed partial record Entry(int Id, string Text);

    [Tagged]
    internal sealed partial record Journal(List<Entry> Entries);

    private sealed class Watched : MemoryStream
    {
        public bool RefusesBlocking { get; init; }

        public int LongestWrite { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Assert.False(RefusesBlocking);
            Take(buffer);
        }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            Take(buffer.Span);
        }

        private void Take(ReadOnlySpan<byte> buffer)
        {
            LongestWrite = Math.Max(LongestWrite, buffer.Length);
            Write(buffer.ToArray(), 0, buffer.Length);
        }
    }
}
