using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using TagGen;
using TagGen.Tests.Dialects;

[assembly: DialectConverter(typeof(NewtonsoftTests.MoneyAsNumber), typeof(NewtonsoftTests.Money))]

namespace TagGen.Tests.Dialects;

public sealed partial class NewtonsoftTests
{
    private const TagDialect Dialect = TagDialect.Newtonsoft;

    private static readonly Peer Library = new(
        JsonCodec.Default,
        (value, _) => Encoding.UTF8.GetBytes(JsonConvert.SerializeObject(value, new MoneyAsNumber())),
        (bytes, type) => JsonConvert.DeserializeObject(Encoding.UTF8.GetString(bytes), type, new MoneyAsNumber()));

    public enum Grade
    {
        Low,
        [EnumMember(Value = "top")] High = 5,
    }

    [JsonConverter(typeof(StringEnumConverter))]
    public enum Phase
    {
        Open,
        [EnumMember(Value = "in_transit")] InTransit,
    }

    [Fact]
    public void Members_agree() => Library.AssertAgrees<Parcel>();

    [Fact]
    public void Only_marked_members_take_part_under_OptIn() => Library.AssertAgrees<Account>();

    [Fact]
    public void Data_contracts_are_followed() => Library.AssertAgrees<Contract>();

    [Fact]
    public void Converters_run() => Library.AssertAgrees<Converted>();

    [Fact]
    public void Names_and_order_are_the_library_s()
    {
        Library.AssertWritesAlike(new Snake());
        Library.AssertWritesAlike(new Account());
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"old_label":"moved"}""")]
    [InlineData("""{"shelf_no":"4","Label":12.50,"Fragile":"true","Rank":"","Grade":"top"}""")]
    [InlineData("""{"Label":true,"Fragile":1,"Kept":null,"Count":null,"Sizes":["1"],"Ratio":"NaN"}""")]
    [InlineData("""{"Sent":"2024-01-15T10:00:00+02:00","Due":"2024-01-15"}""")]
    [InlineData("""{"Sent":"/Date(1705276800000)/","Due":"/Date(1705276800000+0100)/"}""")]
    [InlineData("""{"Sent":"15 January 2024 10:00","Any":{"a":[1,2.5,null]},"Size":3}""")]
    public void Text_reads_as_in_the_library(string json) => Library.AssertReadsAlike<Parcel>(json);

    [Fact]
    public void Unknown_keys_are_kept_as_tokens()
    {
        const string Json = """{"Id":1,"Raw":{"a":null},"more":[1,"2024-01-15T10:00:00Z"]}""";
        Library.AssertReadsAlike<Open>(Json);
        Library.AssertWritesAlike(Open.FromJson(Json));
    }

    [Theory]
    [InlineData("""{"MayBeNull":null}""")]
    [InlineData("""{"Always":null,"MayBeNull":null}""")]
    [InlineData("""{"Always":"a"}""")]
    [InlineData("""{"Always":"a","MayBeNull":null,"NotNull":null}""")]
    [InlineData("""{"Always":"a","MayBeNull":null,"Other":1}""")]
    [InlineData("""{"Always":"a","MayBeNull":null,"Plain":null}""")]
    public void What_the_library_refuses_is_refused(string json) => Library.AssertBothRefuse<Strict>(json);

    [Fact]
    public void The_marked_constructor_is_called() => Library.AssertReadsAlike<Built>("""{"the_id":3}""");

    [Fact]
    public void What_the_library_hides_is_in_no_document()
    {
        Assert.DoesNotContain("Pin", YamlCodec.Default.EncodeToString(new Account { Pin = "1234" }), StringComparison.Ordinal);
        Assert.DoesNotContain("1234", YamlCodec.Default.EncodeToString(new Parcel { Pin = "1234" }), StringComparison.Ordinal);
        Assert.DoesNotContain("1234", Encoding.Latin1.GetString(
            (MsgPackCodec.Default with { CompactArrays = true }).Encode(new Parcel { Pin = "1234" })), StringComparison.Ordinal);
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Parcel
    {
        public int Field;

        [JsonProperty("shelf_no")] public int Shelf { get; set; }
        public string Label { get; set; } = null!;
        public bool Fragile { get; set; }
        public int? Rank { get; set; }
        public double Ratio { get; set; }
        public Grade Grade { get; set; }
        public Phase? Phase { get; set; }
        public Dictionary<Grade, Phase>? ByGrade { get; set; }
        public List<int> Sizes { get; } = [];
        public DateTime Sent { get; set; }
        public DateTimeOffset Due { get; set; }
        public TimeSpan Took { get; set; }
        public object? Any { get; set; }
        [JsonProperty] public int Set { get; private set; }
        public int Unset { get; private set; }
        [JsonProperty(NullValueHandling = NullValueHandling.Ignore)] public string? Kept { get; set; } = "initial";
        [JsonProperty(NullValueHandling = NullValueHandling.Ignore)] public int Count { get; set; } = 2;
        [JsonProperty(DefaultValueHandling = DefaultValueHandling.IgnoreAndPopulate), DefaultValue(3)]
        public int Tries { get; set; }
        [JsonIgnore] public string? Secret { get; set; }
        public string? Pin { get; set; }
        public int Size { get; set; }
        [JsonIgnore] public bool SizeSpecified { get; set; }
        [JsonProperty("old_label")] private string OldLabel { set => Label = value; }

        public bool ShouldSerializePin() => Fragile;
    }

    public abstract class Audited
    {
        [JsonProperty("rev")] private int revision = 1;

        public string? Log { get; set; }

        [JsonProperty] private string? Author { get; set; }

        [OnDeserializing]
        private void Before(StreamingContext context) => Log += $"before {revision};";

        [OnDeserialized]
        private void After(StreamingContext context) => Log += $"after {revision} {Author};";
    }

    [Tagged(Dialect = Dialect), JsonObject(MemberSerialization.OptIn)]
    public sealed partial class Account : Audited
    {
        [JsonProperty(Order = 2)] public string? Name { get; set; }
        [JsonProperty] public int Id { get; set; }
        public string? Pin { get; set; }

        [OnDeserialized]
        internal void Done(StreamingContext context) => Log += $"done {Id}";
    }

    [Tagged(Dialect = Dialect), DataContract]
    public sealed partial class Contract
    {
        [DataMember(Name = "n", IsRequired = true)] public int Count { get; set; }
        [DataMember(EmitDefaultValue = false)] public string? Note { get; set; }
        public string? Pin { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Converted
    {
        [JsonConverter(typeof(StringEnumConverter), typeof(CamelCaseNamingStrategy))] public Grade Camel { get; set; }
        [JsonProperty(ItemConverterType = typeof(StringEnumConverter))] public List<Grade>? Grades { get; set; }
        [JsonConverter(typeof(IsoDateTimeConverter))] public DateTime? At { get; set; }
        public Money? Price { get; set; }
        public Money[]? Fees { get; set; }
    }

    public sealed record Money(long Cents);

    [Tagged(Dialect = Dialect), JsonObject(NamingStrategyType = typeof(SnakeCaseNamingStrategy))]
    public sealed partial record Snake(int Is3D = 0, int CO2Cost = 0, int HTTPServerID = 0, int Utf8Text = 0, int ID = 0);

    [Tagged(Dialect = Dialect)]
    public sealed partial class Open
    {
        public int Id { get; set; }
        public JObject? Raw { get; set; }
        [JsonExtensionData] public IDictionary<string, JToken>? Rest { get; set; }
    }

    [Tagged(Dialect = Dialect), JsonObject(MissingMemberHandling = MissingMemberHandling.Error)]
    public sealed partial class Strict
    {
        [JsonRequired] public string? Always { get; set; }
        [JsonProperty(Required = Required.AllowNull)] public string? MayBeNull { get; set; }
        [JsonProperty(Required = Required.DisallowNull)] public int? NotNull { get; set; }
        public int Plain { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Built
    {
        public Built() => Id = -1;

        [JsonConstructor]
        private Built(int id) => Id = id * 2;

        [JsonProperty("the_id")] public int Id { get; }
    }

    public sealed class MoneyAsNumber : JsonConverter
    {
        public override bool CanConvert(Type objectType) => objectType == typeof(Money);

        public override object? ReadJson(JsonReader reader, Type objectType, object? existingValue, JsonSerializer serializer) =>
            reader.Value is long cents ? new Money(cents) : null;

        public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer) =>
            writer.WriteValue(((Money)value!).Cents);
    }
}
