namespace TagGen.Tests.Members;

public sealed partial class UnionTests
{
    private static readonly Dictionary<string, Codec> Codecs = new()
    {
        ["json"] = JsonCodec.Default,
        ["xml"] = XmlCodec.Default,
        ["yaml"] = YamlCodec.Default,
        ["toml"] = TomlCodec.Default,
        ["csv"] = CsvCodec.Default,
        ["env"] = EnvCodec.Default with { Lookup = null },
        ["msgpack"] = MsgPackCodec.Default,
        ["compact msgpack"] = MsgPackCodec.Default with { CompactArrays = true },
        ["protobuf"] = ProtobufCodec.Default,
        ["gob"] = GobCodec.Default,
    };

    public static TheoryData<string> Formats => [.. Codecs.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_case_of_a_newer_writer_is_read_as_the_fallback(string format)
    {
        Codec codec = Codecs[format];
        bool keepsName = format is not ("protobuf" or "gob");

        Assert.Equal(OpenUnions.Example, codec.Decode<OpenUnions>(codec.Encode(OpenUnions.Example)));
        Assert.Equal(
            new Older(new OtherSignal(keepsName ? 11 : 0), 5),
            codec.Decode<Older>(codec.Encode(new Newer(new Resume("s"), 5))));
    }

    [Fact]
    public void The_binary_layout_keeps_a_fallback_apart_from_the_cases_that_are_added_later()
    {
        BinaryCodec codec = BinaryCodec.Default;
        byte[] secondCase = [1, 0, 0, 0, 0, 0, 0, 0];

        Assert.Equal(OpenUnions.Example, codec.Decode<OpenUnions>(codec.Encode(OpenUnions.Example)));
        Assert.Equal("FFFFFFFF00000000", Convert.ToHexString(codec.Encode<Notice>(new OtherNotice())));
        Assert.Contains("no case with this index", Assert.Throws<TagException>(() => codec.Decode<Notice>(secondCase)).Message);
    }

    [Fact]
    public void Protobuf_reads_a_fallback_in_a_careful_pass_too_and_not_from_nothing()
    {
        byte[] once = ProtobufCodec.Default.Encode(new Newer(new Resume("s"), 5));

        Assert.Equal(new Older(new OtherSignal(0), 5), ProtobufCodec.Default.Decode<Older>((byte[])[.. once, .. once]));
        Assert.Throws<TagException>(() => ProtobufCodec.Default.Decode<Notice>(ReadOnlySpan<byte>.Empty));
    }

    [Fact]
    public void Numbers_are_written_as_numbers_and_a_fallback_under_the_name_that_it_holds() => Assert.Equal(
        """
        {"Known":{"type":"paid","Cents":5},"Unknown":{"type":"refunded"},
        "First":{"op":0,"Topic":"ready"},"Second":{"op":10,"Interval":45},"Third":{"op":7}}
        """.ReplaceLineEndings(""),
        OpenUnions.Example.ToJson());

    [Fact]
    public void An_unknown_case_is_read_as_the_fallback_wherever_its_key_is()
    {
        Assert.Equal(new OtherNotice("lost"), Notice.FromJson("""{"why":[1],"type":"lost"}"""));
        Assert.Equal(new OtherSignal(99), ISignal.FromJson("""{"d":{},"op":99}"""));
        Assert.Equal(new Hello(1), ISignal.FromJson("""{"Interval":1,"op":10}"""));
    }

    [Fact]
    public void A_fallback_does_not_excuse_a_missing_or_malformed_discriminator()
    {
        Assert.Equal(TagErrorKind.Missing, Assert.Throws<TagException>(() => Notice.FromJson("{}")).Errors[0].Kind);
        Assert.Equal("type", Assert.Throws<TagException>(() => Notice.FromJson("""{"type":1}""")).Errors[0].Path);
        Assert.Equal("op", Assert.Throws<TagException>(() => ISignal.FromJson("""{"op":[]}""")).Errors[0].Path);
    }

    [Fact]
    public void A_fallback_that_would_read_back_as_another_case_is_refused()
    {
        Assert.Equal("""{"type":"OtherNotice"}""", JsonCodec.Default.EncodeToString<Notice>(new OtherNotice()));
        Assert.Contains(
            "names the case PaidNotice",
            Assert.Throws<TagException>(() => JsonCodec.Default.Encode<Notice>(new OtherNotice("paid"))).Message);
    }

    [Fact]
    public void Without_a_fallback_an_unknown_number_is_an_error() => Assert.Contains(
        "must be one of 0, 10, -1, 11",
        Assert.Throws<TagException>(() => INewerSignal.FromJson("""{"op":3}""")).Message);

    [Fact]
    public void Writing_a_numbered_case_allocates_nothing()
    {
        byte[] room = new byte[100];
        ISignal signal = new Hello(45);

        Assert.Equal(0, Allocations.Of(() => JsonCodec.Default.TryEncode(room, signal, out _)));
    }

    [Fact]
    public void The_schema_has_numbers_and_leaves_the_fallback_every_other_value()
    {
        string schema = string.Concat(JsonSchema.For<ISignal>().Where(next => !char.IsWhiteSpace(next)));

        Assert.Contains("""{"const":10}""", schema);
        Assert.Contains("""
            "not":{"enum":[0,10]}
            """, schema);
    }

    [Tagged(Name = "Frame")]
    public sealed partial record Older([Tag(Proto = "1")] ISignal Signal, [Tag(Proto = "2")] int Sequence);

    [Tagged(Name = "Frame")]
    public sealed partial record Newer([Tag(Proto = "1")] INewerSignal Signal, [Tag(Proto = "2")] int Sequence);

    [Tagged(Discriminator = "op")]
    [TaggedCase(typeof(Zero), 0), TaggedCase(typeof(Ten), 10), TaggedCase(typeof(Negative), -1), TaggedCase(typeof(Resume), 11)]
    public partial interface INewerSignal;

    [Tagged]
    public sealed partial record Zero : INewerSignal;

    [Tagged]
    public sealed partial record Ten : INewerSignal;

    [Tagged]
    public sealed partial record Negative : INewerSignal;

    [Tagged]
    public sealed partial record Resume([Tag(Proto = "2")] string Session) : INewerSignal;
}
