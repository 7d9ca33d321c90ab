using System.Text;

namespace TagGen.Tests.Engine;

public sealed partial class OptionTests
{
    public static TheoryData<string> Formats => [.. Codecs.Keys];

    private static Dictionary<string, Codec> Codecs { get; } = new()
    {
        ["json"] = JsonCodec.Default,
        ["xml"] = XmlCodec.Default,
        ["yaml"] = YamlCodec.Default,
        ["toml"] = TomlCodec.Default,
        ["csv"] = CsvCodec.Default,
        ["env"] = EnvCodec.Default,
        ["msgpack"] = MsgPackCodec.Default,
        ["compact"] = MsgPackCodec.Default with { CompactArrays = true },
        ["protobuf"] = ProtobufCodec.Default,
        ["gob"] = GobCodec.Default,
        ["binary"] = BinaryCodec.Default,
    };

    [Theory]
    [MemberData(nameof(Formats))]
    public void What_a_format_carries_reads_back_under_each_option(string format)
    {
        Codec plain = Codecs[format];
        Codec[] changed = [plain with { OmitNulls = true }, plain with { Lenient = true }, plain with { RequireAll = true }];
        Sample[] carried = [.. Samples.All.Where(sample => Record.Exception(() => sample.Encode(plain)) is null)];

        Assert.NotEmpty(carried);
        Assert.All(carried, sample => Assert.All(changed, codec => Assert.Equal(Changes(sample, plain), Changes(sample, codec))));

        static string Changes(Sample sample, Codec codec) => string.Join('\n', sample.Compare(codec, sample.Encode(codec)));
    }

    [Fact]
    public void OmitNulls_leaves_out_members_but_no_element_and_no_explicit_null()
    {
        var value = new Sparse(null, null, [null], new(null));

        Assert.Equal("""{"Items":[null],"Patch":null}""", (JsonCodec.Default with { OmitNulls = true }).EncodeToString(value));
        Assert.DoesNotContain("Note", (YamlCodec.Default with { OmitNulls = true }).EncodeToString(value));
        Assert.DoesNotContain("Note", Encoding.ASCII.GetString((MsgPackCodec.Default with { OmitNulls = true }).Encode(value)));
    }

    [Theory]
    [InlineData("""{"Count":"5"}""", "Count: 7 -> 5")]
    [InlineData("""{"Price":"1.50"}""", "Price: 0 -> 1.5")]
    [InlineData("""{"IsOn":"true"}""", "IsOn: False -> True")]
    [InlineData("""{"Limit":""}""", "Limit: 1 -> null")]
    [InlineData("""{"At":""}""", "")]
    [InlineData("""{"Child":""}""", "")]
    [InlineData("""{"Map":[]}""", "Map[a]: 1 -> null")]
    [InlineData("""{"Count":null}""", "")]
    [InlineData("""{"Name":null}""", "")]
    [InlineData("""{"Numbers":["2"]}""", "Numbers[0]: 1 -> 2")]
    [InlineData("""{"Map":{"a":"2"}}""", "Map[a]: 1 -> 2")]
    public void Lenient_accepts_a_loose_value_whose_error_names_it(string json, string change)
    {
        byte[] packed = MsgPackCodec.Default.EncodeDynamic(JsonCodec.Default.DecodeDynamic(json));
        (Codec, byte[])[] inputs =
        [
            (JsonCodec.Default, Encoding.UTF8.GetBytes(json)),
            (YamlCodec.Default, Encoding.UTF8.GetBytes(json)),
            (MsgPackCodec.Default, packed),
        ];

        foreach ((Codec codec, byte[] input) in inputs)
        {
            Loose read = (codec with { Lenient = true }).Decode<Loose>(input);

            Assert.False(codec.TryDecode(input, out Loose? _, out TagErrors errors));
            Assert.Contains("Lenient", Assert.Single(errors).Message);
            Assert.Equal(change, string.Concat(new Loose().Diff(read)).Replace("Loose.", ""));
        }
    }

    [Theory]
    [InlineData("""{"Count":"five"}""")]
    [InlineData("""{"Count":"1.5"}""")]
    [InlineData("""{"Count":""}""")]
    [InlineData("""{"Map":[1]}""")]
    [InlineData("""{"Numbers":[null]}""")]
    [InlineData("""{"Name":5}""")]
    public void Lenient_refuses_what_has_no_sensible_reading(string json)
    {
        Assert.False((JsonCodec.Default with { Lenient = true }).TryDecode(json, out Loose? _, out _));
        Assert.DoesNotContain("Lenient", Assert.Throws<TagException>(() => Loose.FromJson(json)).Message);
    }

    [Fact]
    public void Lenient_keeps_an_empty_string_and_a_list_under_null()
    {
        Loose read = (JsonCodec.Default with { Lenient = true }).Decode<Loose>("""{"Note":"","Numbers":null}""");

        Assert.Equal("", read.Note);
        Assert.Equal([1], read.Numbers);
    }

    [Theory]
    [InlineData("json", "{}", "Id Items Quiet")]
    [InlineData("yaml", "{}", "Id Items Quiet")]
    [InlineData("toml", "", "Id Items Quiet")]
    [InlineData("xml", "<Wanted><Items>1</Items></Wanted>", "Id Quiet")]
    [InlineData("csv", "Items\n1\n", "Id Quiet")]
    [InlineData("env", "ITEMS=1", "Id Quiet")]
    public void RequireAll_asks_for_each_member_without_an_excuse(string format, string input, string missing)
    {
        Assert.False((Codecs[format] with { RequireAll = true }).TryDecode(input, out Wanted? _, out TagErrors errors));

        Assert.All(errors, error => Assert.Equal(TagErrorKind.Missing, error.Kind));
        Assert.Equal(missing, string.Join(' ', errors.Select(error => error.Member["Wanted.".Length..])));
    }

    [Tagged]
    private sealed partial record Sparse(string? Note, int? Age, List<string?> Items, Optional<string?> Patch);

    [Tagged]
    private sealed partial class Loose
    {
        public int Count { get; set; } = 7;
        public double Price { get; set; }
        public bool IsOn { get; set; }
        public int? Limit { get; set; } = 1;
        public DateOnly? At { get; set; }
        public Point? Child { get; set; }
        public string Name { get; set; } = "x";
        public string? Note { get; set; }
        public List<int> Numbers { get; set; } = [1];
        public Dictionary<string, int> Map { get; set; } = new() { ["a"] = 1 };
    }

    [Tagged]
    private sealed partial class Wanted
    {
        public Wanted() => Built = 3;

        public int Id { get; set; }
        public List<int> Items { get; set; } = null!;
        public bool Quiet { get; set; }
        public int? Nullable { get; set; }
        public Optional<int> Optional { get; set; }
        [Tag(",omitempty", Env = ",omitempty")] public int Omitted { get; set; }
        [Tag(Default = "0")] public int Defaulted { get; set; }
        public string Initialized { get; set; } = "";
        public int Built { get; set; }
        public int Computed => Id;
    }
}
