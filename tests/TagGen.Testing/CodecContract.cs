using System.Buffers;
using System.Globalization;
using System.Text;
using TagGen.Corpus;

namespace TagGen.Testing;

/// <summary>What holds for every codec. Each format's tests derive from this class.</summary>
public abstract partial class CodecContract
{
    public static TheoryData<string> SampleNames => [.. Samples.All.Select(sample => sample.Name)];

    protected abstract Codec Codec { get; }

    /// <summary>The samples that the format cannot carry, and has to refuse when it writes them.</summary>
    protected virtual IReadOnlyCollection<string> Refused => [];

    /// <summary>The samples of which the format loses something by its nature, with the paths that are lost.</summary>
    protected virtual IReadOnlyDictionary<string, string[]> Lossy => new Dictionary<string, string[]>();

    /// <summary>Whether a document or a stream can hold more than one value.</summary>
    protected virtual bool CarriesLists => true;

    private IEnumerable<Sample> Carried => Samples.All.Where(sample => !Refused.Contains(sample.Name));

    private static List<Row> Rows => [.. Enumerable.Range(0, 50).Select(Row.Numbered)];

    [Theory]
    [MemberData(nameof(SampleNames))]
    public void A_sample_comes_back_unchanged_or_is_refused(string name)
    {
        Sample sample = Samples.Named(name);
        if (Refused.Contains(name))
        {
            Assert.NotEmpty(Assert.Throws<TagException>(() => sample.Encode(Codec)).Errors[0].Message);
        }
        else
        {
            Assert.Equal(
                Lossy.GetValueOrDefault(name, []),
                sample.Compare(Codec, sample.Encode(Codec)).Select(difference => difference.Path));
        }
    }

    // A line of these files is a sample's name and its bytes as a release wrote them. Lines are added, and never changed.
    [Fact]
    public void Stored_bytes_stay_readable()
    {
        string file = Path.Combine(AppContext.BaseDirectory, "Stored", $"{GetType().Name}.txt");
        string[][] lines = [.. File.ReadLines(file).Select(line => line.Split(':'))];

        Assert.Empty(Carried.Select(sample => sample.Name).Except(lines.Select(line => line[0])));
        Assert.All(lines, line => Assert.Equal(
            Lossy.GetValueOrDefault(line[0], []),
            Samples.Named(line[0]).Compare(Codec, Convert.FromBase64String(line[1])).Select(difference => difference.Path)));
    }

    [Fact]
    public void Damaged_input_gives_a_value_or_a_TagException()
    {
        int refused = 0;
        foreach (Sample sample in Carried)
        {
            byte[] valid = sample.Encode(Codec);
            foreach (byte[] damaged in Mutations.Prefixes(valid).Where((_, length) => length < 100 || length % 7 == 0)
                .Concat(Mutations.Seeded(valid, 100)))
            {
                var verdict = new Verdict(Codec, damaged);
                Exception? thrown = Record.Exception(() => sample.Accept(verdict));
                Assert.True(thrown is null, $"{sample.Name} from {Convert.ToHexString(damaged)}: {thrown}");
                refused += verdict.IsRefused ? 1 : 0;
            }
        }

        Assert.NotEqual(0, refused);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        List<byte[]> expected = [.. Carried.Select(sample => sample.Encode(Codec))];
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, Carried.Select(sample => sample.Encode(Codec)));
            Assert.All(Carried.Where(sample => !Lossy.ContainsKey(sample.Name)), sample =>
                Assert.Empty(sample.Compare(Codec, sample.Encode(Codec))));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public async Task Every_way_to_encode_gives_the_same_bytes()
    {
        byte[] expected = Codec.Encode(Row.Example), exact = new byte[expected.Length];
        var writer = new ArrayBufferWriter<byte>(1);
        using MemoryStream blocking = new(), asynchronous = new();
        Codec.Encode(writer, Row.Example);
        Codec.Encode(blocking, Row.Example);
        await Codec.EncodeAsync(asynchronous, Row.Example);

        Assert.True(Codec.TryEncode(exact, Row.Example, out int written));
        Assert.False(Codec.TryEncode(new byte[expected.Length - 1], Row.Example, out _));
        Assert.All([exact[..written], writer.WrittenSpan.ToArray(), blocking.ToArray(), asynchronous.ToArray()], bytes =>
            Assert.Equal(expected, bytes));
    }

    [Fact]
    public async Task Every_way_to_decode_gives_the_same_value()
    {
        byte[] bytes = Codec.Encode(Row.Example);
        Row target = Row.Numbered(2), same = target;
        Codec.DecodeInto(bytes, ref target);

        Assert.Same(same, target);
        Assert.Equal(Row.Example, target);
        Assert.Equal(Row.Example, Codec.Decode<Row>(Pieces.Of(bytes)));
        Assert.Equal(Row.Example, Codec.Decode<Row>(new TrickleStream(bytes, 1)));
        Assert.Equal(Row.Example, await Codec.DecodeAsync<Row>(new TrickleStream(bytes, 3)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(100_000)]
    public async Task Lists_and_streams_come_back_in_pieces_of_any_size(int pieceSize)
    {
        if (!CarriesLists)
        {
            Assert.Throws<TagException>(() => Codec.EncodeList(Rows));
            return;
        }

        using var stream = new MemoryStream();
        await Codec.EncodeStreamAsync(stream, Rows.ToAsyncEnumerable());

        Assert.Equal(Rows, Codec.DecodeList<Row>(Codec.EncodeList(Rows)));
        Assert.Empty(Codec.DecodeList<Row>(Codec.EncodeList<Row>([])));
        Assert.Equal(Rows, Codec.DecodeStream<Row>(new TrickleStream(stream.ToArray(), pieceSize)));
        Assert.Equal(Rows, await Codec.DecodeStreamAsync<Row>(new TrickleStream(stream.ToArray(), pieceSize)).ToListAsync());
    }

    [Fact]
    public void Encoding_allocates_nothing()
    {
        Codec codec = Codec;
        Row row = Row.Example;
        Order order = Order.Example;
        var writer = new ArrayBufferWriter<byte>(1 << 16);
        byte[] span = new byte[4096];

        Assert.Equal(0, Allocations.Of(() => codec.Encode(writer, row)));
        Assert.Equal(
            0,
            Refused.Contains("Order")
                ? Allocations.Of(() => codec.TryEncode(span, row, out _))
                : Allocations.Of(() => codec.TryEncode(span, order, out _)));
    }

    [Fact]
    public void Limits_are_refused_by_name()
    {
        var cycle = new Employee();
        cycle.Boss = cycle;
        byte[] row = Codec.Encode(Row.Example);

        Assert.Contains("MaxBytes", Assert.Throws<TagException>(() => (Codec with { MaxBytes = 5 }).Decode<Row>(row)).Message);
        TagError endless = Assert.Throws<TagException>(() => Codec.Encode(cycle)).Errors[0];
        if (Refused.Contains("Recursive"))
            return;

        Assert.Equal(TagErrorKind.Limit, endless.Kind);
        Assert.Contains(
            "MaxDepth",
            Assert.Throws<TagException>(() =>
                (Codec with { MaxDepth = 2 }).Decode<Employee>(Codec.Encode(Employee.Example))).Message);
    }

    [Fact]
    public void Redact_hides_secrets()
    {
        byte[] redacted = (Codec with { Redact = true }).Encode(Row.Example);

        Assert.DoesNotContain("hunter2", Encoding.Latin1.GetString(redacted));
        Assert.Equal(Row.Example with { Token = "***" }, Codec.Decode<Row>(redacted));
    }

    private sealed class Verdict(Codec codec, byte[] input) : ISampleVisitor
    {
        public bool IsRefused { get; private set; }

        public void Visit<T>(T value)
            where T : ITagged<T> => IsRefused = !codec.TryDecode<T>(input, out _, out _);
    }
}
