using System.Numerics;

namespace TagGen.Tests.Gob;

public sealed partial class GoInteropTests
{
    private const string PersonHex =
        "2fff8103010106506572736f6e01ff8200010301044e616d65010c0001034167650104000105456d61696c010c000000"
        + "23ff820107436861726c696501380113636861726c6965406578616d706c652e636f6d00";

    private static readonly GobCodec Gob = GobCodec.Default with { SortKeys = true };
    private static readonly Point[] Points = [new(1, 2), default, new(-300, 70000)];
    private static readonly Figure[] Figures =
        [new Circle(1), new Group([new Group([new Rectangle(2, 3)]), new Circle(4)]), new Rectangle(5, 0)];

    private static readonly List<object?> Mixed =
        [null, new byte[] { 200 }, ulong.MaxValue, Times.Example.Zoned, -BigInteger.Pow(10, 30), new string('é', 100)];

    public static TheoryData<string> SamplesFromGo => [.. SamplesAmong(GoStreams.FromGo)];

    public static TheoryData<string> SamplesToGo => [.. SamplesAmong(GoStreams.ToGo)];

    [Theory]
    [MemberData(nameof(SamplesFromGo))]
    public void A_sample_that_Go_wrote_is_read(string name) =>
        Assert.Empty(Samples.Named(name).Compare(Gob, GoStreams.FromGo[name]));

    [Theory]
    [MemberData(nameof(SamplesToGo))]
    public void A_sample_is_written_as_Go_has_read_it(string name) =>
        GoStreams.AssertGoRead(name, Samples.Named(name).Encode(Gob));

    [Fact]
    public void A_flat_struct_has_the_very_bytes_of_Go()
    {
        var charlie = new Contact("Charlie", 28, "charlie@example.com");

        Assert.Equal(PersonHex, Convert.ToHexStringLower(Gob.Encode(charlie)));
        Assert.Equal(charlie, Gob.Decode<Contact>(Convert.FromHexString(PersonHex)));
    }

    [Fact]
    public void The_shipment_is_read_and_its_value_has_the_very_bytes_of_Go()
    {
        const int ValueMessage = 189;
        byte[] fromGo = TestData.Shipment("gob");
        Shipment read = Gob.Decode<Shipment>(fromGo);

        Assert.Empty(Shipment.Example.Diff(read));
        Assert.Equal(TimeSpan.FromHours(2), read.Sent.Offset);
        Assert.Equal(fromGo[^ValueMessage..], Gob.Encode(Shipment.Example)[^ValueMessage..]);
    }

    [Fact]
    public async Task Lists_streams_and_other_roots_are_written_as_Go_has_read_them()
    {
        var written = new Dictionary<string, byte[]>
        {
            ["List"] = Gob.EncodeList(Points),
            ["Stream"] = await Streamed(Points),
            ["FigureStream"] = await Streamed(Figures),
            ["DynamicRoot"] = Gob.EncodeDynamic(Mixed),
            ["ByteList"] = Gob.Encode(new Box<List<byte>>([1, 200])),
            ["Id"] = Gob.Encode(new UserId(-7)),
        };

        Assert.All(written, stream => GoStreams.AssertGoRead(stream.Key, stream.Value));
    }

    [Fact]
    public void Lists_and_other_roots_that_Go_wrote_are_read()
    {
        Assert.Equal(Points, Gob.DecodeList<Point>(GoStreams.FromGo["List"]));
        Assert.Equal(Mixed, Gob.DecodeDynamic(GoStreams.FromGo["DynamicRoot"]));
        Assert.Equal([1, 200], Gob.Decode<Box<List<byte>>>(GoStreams.FromGo["ByteList"]).Content);
        Assert.Equal(new UserId(-7), Gob.Decode<UserId>(GoStreams.FromGo["Id"]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(1000)]
    public void Streams_are_read_though_Go_defines_types_in_the_middle_of_values(int pieceSize)
    {
        List<Figure> figures = [.. Gob.DecodeStream<Figure>(new TrickleStream(GoStreams.FromGo["FigureStream"], pieceSize))];

        Assert.Empty(new Group([.. Figures]).Diff(new Group(figures)));
        Assert.Equal(Points, Gob.DecodeStream<Point>(new TrickleStream(GoStreams.FromGo["Stream"], pieceSize)));
        Assert.Equal([new(3, 4)], Gob.DecodeStream<Point>(new TrickleStream(GoStreams.FromGo["Unknown"], pieceSize)));
    }

    [Fact]
    public void Unknown_fields_of_every_kind_are_skipped_or_named()
    {
        byte[] bytes = GoStreams.FromGo["Unknown"];

        Assert.Equal(new Point(3, 4), Gob.Decode<Point>(bytes));
        Assert.False((Gob with { RejectUnknown = true }).TryDecode<Point>(bytes, out _, out TagErrors errors));
        Assert.Equal(["Wave", "Grid", "When", "Shapes", "Extra"], errors.Select(error => error.Path));
    }

    [Fact]
    public void The_types_that_Go_programs_use_are_read()
    {
        Habits read = Gob.Decode<Habits>(GoStreams.FromGo["Habits"]);
        var id = new Guid("00112233-4455-6677-8899-aabbccddeeff");

        Assert.Equal((2, 3, id, 19.99m, 5), (read.Id, read.Count, read.Key, read.Price, read.Size));
        Assert.Equal("https://example.com/a?b=c", read.Link.OriginalString);
        Assert.Equal(id.ToByteArray(bigEndian: true), read.Digest);
        Assert.Equal(new DateTime(2024, 1, 2, 3, 4, 5).AddTicks(1234567), read.Fine);
        Assert.Equal(DateTimeKind.Utc, read.Fine.Kind);
        Assert.Equal(new DateTimeOffset(1880, 1, 1, 0, 0, 0, TimeSpan.Zero).AddSeconds(-3208), read.Local);
        Assert.Equal(0, (Gob with { CaseSensitive = true }).Decode<Habits>(GoStreams.FromGo["Habits"]).Count);
    }

    [Fact]
    public void Any_value_is_read_without_a_type()
    {
        var session = (Dictionary<string, object?>)Gob.DecodeDynamic(GoStreams.FromGo["Session"])!;
        var shipment = (Dictionary<string, object?>)Gob.DecodeDynamic(TestData.Shipment("gob"))!;

        Assert.Equal(new Dictionary<string, object?> { ["Street"] = "a", ["City"] = "b" }, session["user"]);
        Assert.Equal(8L, session["7"]);
        Assert.Equal(new DateTimeOffset(2024, 1, 2, 3, 4, 5, TimeSpan.Zero), session["seen"]);
        Assert.Equal(9007199254740993, shipment["Id"]);
        Assert.Equal(Shipment.Example.Sent, shipment["Sent"]);
    }

    [Fact]
    public void What_Go_can_hold_and_we_cannot_is_an_error()
    {
        byte[] text = GoStreams.FromGo["NotUtf8"];
        TagError time = Assert.Throws<TagException>(() => Gob.Decode<Box<DateTime>>(GoStreams.FromGo["DistantTime"])).Errors[0];
        TagError wave = Assert.Throws<TagException>(() => Gob.DecodeDynamic(GoStreams.FromGo["Unknown"])).Errors[0];
        TagError read = Assert.Throws<TagException>(() => Gob.Decode<Box<string>>(text)).Errors[0];
        TagError skipped = Assert.Throws<TagException>(() => Gob.Decode<OnlyOther>(text)).Errors[0];

        Assert.Equal(("Content", "Wave"), (time.Path, wave.Path));
        Assert.All([read, skipped], error => Assert.Equal((TagErrorKind.Syntax, text.Length - 6L), (error.Kind, error.Offset)));
        Assert.Equal([(byte)'a', 0xFF, (byte)'b'], Gob.Decode<Box<byte[]>>(text).Content);
    }

    private static IEnumerable<string> SamplesAmong(IReadOnlyDictionary<string, byte[]> streams) =>
        Samples.All.Select(sample => sample.Name).Where(streams.ContainsKey);

    private static async Task<byte[]> Streamed<T>(T[] values)
        where T : ITagged<T>
    {
        using var stream = new MemoryStream();
        await Gob.EncodeStreamAsync(stream, values.ToAsyncEnumerable());
        return stream.ToArray();
    }

    [Tagged(Name = "Person", Naming = Naming.SnakeCase)]
    private sealed partial record Contact([Tag("full_name")] string Name, int Age, string Email);

    [Tagged]
    private sealed partial record OnlyOther(string Other);

    [Tagged]
    private sealed partial record Habits(
        int Id, int Count, Uri Link, Guid Key, byte[] Digest, decimal Price, DateTime Fine, DateTimeOffset Local, int Size);
}
