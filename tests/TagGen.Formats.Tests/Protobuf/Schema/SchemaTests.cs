using System.Text.RegularExpressions;
using static TagGen.Tests.Protobuf.Hex;

namespace TagGen.Tests.Protobuf;

public sealed partial class SchemaTests
{
    public static TheoryData<string> Carried =>
        [.. Samples.All.Select(sample => sample.Name)
            .Except(["NullElements", "Optionals.Null", "Dynamic", "Externals", "Documents"])];

    [Fact]
    public void The_files_that_Grpc_Tools_compiles_are_our_text()
    {
        Assert.Equal(ProtoFile("everything"), ProtobufSchema.For<Everything>("peer"));
        Assert.Equal(ProtoFile("messages"), new ProtobufSchema("shop").Add<OrderQuery>().Add<Order>().ToString());
    }

    [Theory]
    [MemberData(nameof(Carried))]
    public void Protoc_knows_every_field_of_a_sample(string name) => Samples.Named(name).Accept(new Decoder(null));

    [Theory]
    [InlineData(null)]
    [InlineData("acme.google.v1")]
    public void Protoc_takes_names_that_would_clash_in_a_proto_file(string? package)
    {
        var decoder = new Decoder(package);
        decoder.Visit(new Clashing
        {
            Log = { ["a"] = new(1) },
            ByTime = { [DateTime.UnixEpoch] = [Level.Low] },
            ByRatio = { [0.5] = new(2) },
            Wide = Wide.Far,
            Level = Level.Below,
            Pages = new([new([1], 1)], 1),
            First = new(1),
        });
        decoder.Visit(new UserId(7));
        decoder.Visit(new WireTests.Nesting { Tags = new List<string> { "a" }, Deep = { [1] = new() { [2] = default } } });
    }

    [Fact]
    public void Protoc_reads_the_values_that_we_mean()
    {
        string text = Protoc.Decode(ProtobufSchema.For<Times>(), "Times", Proto.Encode(Times.Example));

        Assert.Equal(
            "utc { seconds: -14182940 nanos: 123456700 } zoned { seconds: 1709231399 nanos: 500000000 } date: \"2024-12-31\" "
            + "clock: \"07:05:00.25\" span { seconds: -93784 nanos: -5000000 } unset { seconds: -62135596800 }",
            string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("shop..v1")]
    [InlineData("shop.1")]
    [InlineData("shop; import")]
    public void A_package_must_be_identifiers(string package) =>
        Assert.Throws<ArgumentException>(() => new ProtobufSchema(package));

    private static string ProtoFile(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Protos", $"{name}.proto"));

    private sealed class Decoder(string? package) : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            string schema = ProtobufSchema.For<T>(package), root = Regex.Match(schema, @"message (\w+)").Groups[1].Value;
            string text = Protoc.Decode(schema, package is null ? root : $"{package}.{root}", Proto.Encode(value));

            // protoc prints a field by its number when the schema lacks it, or gives it another wire type.
            Assert.DoesNotMatch(@"(?m)^ *\d", text);
        }
    }

    public enum Level
    {
        Below = -1,
        Low = 1,
        Least = Low,
        Unspecified = 2,
        L_ow = 3,
    }

    public enum Wide : long
    {
        Far = 1L << 40,
    }

    [Tagged]
    public sealed partial record LogEntry([Tag(Proto = "1")] int Line);

    [Tagged]
    public sealed partial record Point([Tag(Proto = "1")] int Z);

    [Tagged]
    public sealed partial class Clashing
    {
        [Tag(Proto = "1")] public Dictionary<string, LogEntry> Log { get; init; } = [];
        [Tag(Proto = "2")] public Dictionary<DateTime, List<Level>> ByTime { get; init; } = [];
        [Tag(Proto = "3")] public Dictionary<double, LogEntry> ByRatio { get; init; } = [];
        [Tag(Proto = "4")] public Wide Wide { get; init; }
        [Tag(Proto = "5")] public Level Level { get; init; }
        [Tag(Proto = "6")] public Page<Page<int>>? Pages { get; init; }
        [Tag(Proto = "7")] public Point? First { get; init; }
        [Tag(Proto = "8")] public Corpus.Point Second { get; init; } = new(1, 2);
        [Tag(Proto = "9", Doc = "Ends */ no\r\ncomment \\")] public int UserId { get; init; } = 1;
        [Tag(Proto = "10")] public int User_Id { get; init; } = 1;
        [Tag(Proto = "11")] public int Größe { get; init; } = 1;
        [Tag(Proto = "12")] public int 名前 { get; init; } = 1;
        [Tag(Proto = "13")] public int Google { get; init; } = 1;
        [Tag(Proto = "14")] public int Message { get; init; } = 1;
        [Tag(Proto = "15,zigzag")] public Level Change { get; init; } = Level.Below;
    }
}
