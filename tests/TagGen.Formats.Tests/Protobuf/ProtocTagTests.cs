using Google.Protobuf;
using static TagGen.Tests.Protobuf.Hex;
using PeerJob = Peer.Protoc.Job;

namespace TagGen.Tests.Protobuf;

/// <summary>The tags that protoc writes for Go, for Protos/protoc.proto, against Google's reader of the same file.</summary>
public sealed partial class ProtocTagTests
{
    public enum Level
    {
        Low = 0,
        High = 2,
    }

    [Fact]
    public void Numbers_encodings_and_packing_are_followed()
    {
        var job = new Job
        {
            Delta = -2,
            Hash = 9,
            Loose = [1, 2],
            Dense = [-1, 1],
            Offsets = { [-3] = -4 },
            Label = "",
            Target = new Port(-5),
        };
        var peer = new PeerJob
        {
            Id = 0,
            Delta = -2,
            Hash = 9,
            Loose = { 1, 2 },
            Dense = { -1, 1 },
            Offsets = { [-3] = -4 },
            Tries = 0,
            Label = "",
            IsOn = false,
            Limit = 0,
            Level = PeerJob.Types.Level.Low,
            Port = -5,
        };

        Assert.Equal(peer.ToByteArray(), Proto.Encode(job));
        Assert.Empty(job.Diff(Proto.Decode<Job>(peer.ToByteArray())));
    }

    [Fact]
    public void An_absent_field_has_its_default_unless_it_is_nullable()
    {
        Job job = Read<Job>("0801");

        Assert.Equal((3, "a,b's", true), (job.Tries, job.Label, job.IsOn));
        Assert.Equal((float.NegativeInfinity, Level.High, null), (job.Limit, job.Level, job.Retries));
        Assert.Equal(TagErrorKind.Missing, ReadError<Job>("").Kind);
    }

    [Fact]
    public void A_default_is_only_for_Protobuf_and_only_for_a_new_object()
    {
        var job = new Job { Tries = 8 };
        Proto.DecodeInto(Bytes("0801"), ref job);

        Assert.Equal(8, job.Tries);
        Assert.Equal(0, JsonCodec.Default.Decode<Job>("{}").Tries);
    }

    [Fact]
    public void A_member_without_a_tag_is_left_out_as_in_Go() =>
        Assert.Equal(Proto.Encode(new Job()), Proto.Encode(new Job { Cache = "x" }));

    [Fact]
    public void Tags_of_our_own_win() => AssertWrites("2801", new Overridden(1, 2));

    [Fact]
    public void Any_run_of_cases_ends_in_the_one_that_Google_reads()
    {
        string[] records = ["6200", "620161", "6800", "6803", "a20100", "a201020801", "a201021002", "1001"];
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            byte[] input = Bytes("0801" + string.Concat(random.GetItems(records, random.Next(5))));
            PeerJob peer = PeerJob.Parser.ParseFrom(input);
            ITarget? expected = peer.TargetCase switch
            {
                PeerJob.TargetOneofCase.Host => new Host(peer.Host),
                PeerJob.TargetOneofCase.Port => new Port(peer.Port),
                PeerJob.TargetOneofCase.Spot => new Spot(new Point(peer.Spot.X, peer.Spot.Y)),
                _ => null,
            };
            Job job = Proto.Decode<Job>(input);
            Flat flat = Proto.Decode<Flat>(input);

            Assert.Equal(expected, job.Target);
            Assert.Equal(new Flat(1, (expected as Host)?.Name, (expected as Port)?.Number, (expected as Spot)?.At), flat);
            Assert.Equal(peer.TargetCase, PeerJob.Parser.ParseFrom(Proto.Encode(job)).TargetCase);
            Assert.Equal(peer.TargetCase, PeerJob.Parser.ParseFrom(Proto.Encode(flat)).TargetCase);
        }
    }

    [Fact]
    public void DecodeInto_clears_the_other_members_of_a_oneof()
    {
        var flat = new Flat(1, "a", null, null);
        Proto.DecodeInto(Bytes("0802"), ref flat);
        Assert.Equal(new Flat(2, "a", null, null), flat);

        Proto.DecodeInto(Bytes("6800"), ref flat);
        Assert.Equal(new Flat(2, null, 0, null), flat);
    }

    [Fact]
    public void Two_members_of_a_oneof_are_refused() =>
        Assert.Equal(
            "the value has both Host and Port of the oneof target; set one to null",
            WriteError(new Flat(1, "a", 2, null)).Message);

    [Fact]
    public void Damaged_oneofs_give_a_value_or_an_error()
    {
        byte[] valid = Bytes("0801 620161 a201020801 6803 a201020801 a201021002");
        int accepted = 0;
        foreach (byte[] damaged in Mutations.Seeded(valid, 2000))
        {
            if (!Proto.TryDecode<Job>(damaged, out Job? job, out _))
                continue;

            Assert.Empty(job.Diff(Proto.Decode<Job>(Proto.Encode(job))));
            accepted++;
        }

        Assert.InRange(accepted, 20, 1900);
    }

    [Fact]
    public void Keys_take_an_encoding_of_their_own() => AssertWrites("0a04 0805 1004", new ZigZagged(new() { [-3] = 4 }));

    [Fact]
    public void The_schema_has_the_oneof_and_the_keys()
    {
        const string Oneof = "  oneof target {\n    string host = 12;\n    sint32 port = 13;\n    Point spot = 20;\n  }\n";

        Assert.Contains(Oneof, ProtobufSchema.For<Flat>());
        Assert.Contains("    sint32 number = 13;\n", ProtobufSchema.For<Job>());
        Assert.Contains("map<sint32, sfixed64> offsets = 6;", ProtobufSchema.For<Job>());
    }

    [Tagged]
    public sealed partial class Job
    {
        [StructTag("""protobuf:"varint,1,req,name=id" """)] public long Id { get; set; }
        [StructTag("""protobuf:"zigzag32,2,opt,name=delta" """)] public int? Delta { get; set; }
        [StructTag("""protobuf:"fixed64,3,opt,name=hash" """)] public ulong? Hash { get; set; }
        [StructTag("""protobuf:"varint,4,rep,name=loose" """)] public List<int> Loose { get; set; } = [];
        [StructTag("""protobuf:"zigzag64,5,rep,packed,name=dense" """)] public long[] Dense { get; set; } = [];

        [StructTag("""protobuf:"bytes,6,rep" protobuf_key:"zigzag32,1,opt,name=key" protobuf_val:"fixed64,2,opt,name=value" """)]
        public Dictionary<int, long> Offsets { get; set; } = [];

        [StructTag("""protobuf:"varint,7,opt,name=tries,def=3" """)] public int Tries { get; set; }
        [StructTag("""protobuf:"bytes,8,opt,name=label,def=a,b's" """)] public string Label { get; set; } = "";
        [StructTag("""protobuf:"varint,9,opt,name=is_on,json=isOn,def=1" """)] public bool IsOn { get; set; }
        [StructTag("""protobuf:"fixed32,10,opt,name=limit,def=-inf" """)] public float Limit { get; set; }
        [StructTag("""protobuf:"varint,11,opt,name=level,enum=protoc.Job_Level,def=2" """)] public Level Level { get; set; }
        [StructTag("""protobuf_oneof:"target" """)] public ITarget? Target { get; set; }
        [StructTag("""protobuf:"varint,14,opt,name=retries,def=5" """)] public int? Retries { get; set; }

        public string Cache { get; set; } = "";
    }

    [Tagged, TaggedCase(typeof(Host), "host"), TaggedCase(typeof(Port), "port"), TaggedCase(typeof(Spot), "spot")]
    public partial interface ITarget;

    [Tagged]
    public sealed partial record Host([StructTag("""protobuf:"bytes,12,opt,name=host,oneof" """)] string Name) : ITarget;

    [Tagged]
    public sealed partial record Port([StructTag("""protobuf:"zigzag32,13,opt,name=port,oneof" """)] int Number) : ITarget;

    [Tagged]
    public sealed partial record Spot([StructTag("""protobuf:"bytes,20,opt,name=spot,oneof" """)] Point At) : ITarget;

    [Tagged]
    public sealed partial record Flat(
        [Tag(Proto = "1")] long Id,
        [Tag(Proto = "12,oneof:target")] string? Host,
        [Tag(Proto = "13,zigzag,oneof:target")] int? Port,
        [Tag(Proto = "20,oneof:target")] Point? Spot);

    [Tagged]
    public sealed partial record ZigZagged([Tag(Proto = "1,keys:zigzag")] Dictionary<int, int> Offsets);

    [Tagged]
    public sealed partial record Overridden(
        [Tag(Proto = "5"), StructTag("""protobuf:"zigzag32,1,opt" """)] int A,
        [Tag("-"), StructTag("""protobuf:"varint,2,opt" """)] int B);
}
