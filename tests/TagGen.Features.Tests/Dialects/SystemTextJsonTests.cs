using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TagGen.Tests.Dialects;

public sealed partial class SystemTextJsonTests
{
    private const TagDialect Dialect = TagDialect.SystemTextJson;

    private static readonly Peer Library = With(null);

    public enum Grade
    {
        Low,
        High = 5,
    }

    [JsonConverter(typeof(JsonStringEnumConverter<Phase>))]
    public enum Phase
    {
        Open,
        [JsonStringEnumMemberName("in_transit")] InTransit,
    }

    [Fact]
    public void Members_agree() => Library.AssertAgrees<Parcel>();

    [Fact]
    public void Converters_run() => Library.AssertAgrees<Converted>();

    [Fact]
    public void An_abstract_base_is_a_union() => Library.AssertAgrees<Drawing>();

    [Fact]
    public void A_concrete_base_is_a_union_too() => Library.AssertAgrees<Staff>();

    [Fact]
    public void A_derived_type_without_a_discriminator_is_written_whole() =>
        Library.AssertWritesAlike<Staff>(new Guest { Name = "Ada", Days = 2 });

    [Fact]
    public void Names_follow_the_library_s_policies()
    {
        With(JsonNamingPolicy.SnakeCaseLower).AssertWritesAlike(new Snake());
        With(JsonNamingPolicy.CamelCase).AssertWritesAlike(new Camel());
    }

    [Fact]
    public void Members_are_written_in_the_library_s_order() => Library.AssertWritesAlike(new Ordered());

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"Label":null,"Sizes":null}""")]
    [InlineData("""{"Sent":"2024-01-15T10:00:00+02:00","Due":"2024-01-15T10:00:00"}""")]
    [InlineData("""{"Any":{"a":[1,2.50,null]},"Loose":"12","Notes":["unread"],"Field":3}""")]
    public void Text_reads_as_in_the_library(string json) => Library.AssertReadsAlike<Parcel>(json);

    [Fact]
    public void An_unknown_key_is_refused_where_the_type_says_so() => Library.AssertBothRefuse<Closed>("""{"A":1,"B":2}""");

    [Fact]
    public void A_converter_s_exception_becomes_an_error() => Library.AssertBothRefuse<Converted>("""{"Code":"zz"}""");

    [Fact]
    public void Callbacks_run_in_the_library_s_order()
    {
        Library.AssertReadsAlike<Logged>("""{"A":1}""");
        Library.AssertWritesAlike(new Closed());
        Assert.Equal("""{"A":7}""", new Logged().ToJson());
    }

    [Fact]
    public void The_dialect_changes_no_other_format() =>
        Assert.Contains(
            "Grade: High", YamlCodec.Default.EncodeToString(new Parcel { Grade = Grade.High }), StringComparison.Ordinal);

    [Fact]
    public void A_private_member_is_in_no_other_format() =>
        Assert.DoesNotContain("weight", YamlCodec.Default.EncodeToString(new Parcel()), StringComparison.Ordinal);

    [Fact]
    public void Encoding_allocates_nothing()
    {
        var value = new Converted { Code = 7, Point = new(1, 2) };
        byte[] room = new byte[256];
        Assert.Equal(0, Allocations.Of(() => JsonCodec.Default.TryEncode(room, value, out _)));
    }

    private static Peer With(JsonNamingPolicy? policy)
    {
        var options = new JsonSerializerOptions { PropertyNamingPolicy = policy };
        return new(
            JsonCodec.Default,
            (value, type) => JsonSerializer.SerializeToUtf8Bytes(value, type, options),
            (bytes, type) => JsonSerializer.Deserialize(bytes, type, options));
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Parcel
    {
        public int Field;

        [JsonInclude] private int weight = 1;

        [JsonPropertyName("label_text")] public string Label { get; set; } = null!;
        public Grade Grade { get; set; }
        public Phase? Phase { get; set; }
        [JsonConverter(typeof(JsonStringEnumConverter))] public Grade Named { get; set; }
        public Dictionary<Grade, List<Grade>>? ByGrade { get; set; }
        public List<int> Sizes { get; set; } = [1];
        public List<string> Notes { get; } = [];
        [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)] public List<string> Filled { get; } = [];
        public DateTime Sent { get; set; }
        public DateTimeOffset Due { get; set; }
        public TimeSpan Took { get; set; }
        public object? Any { get; set; }
        public byte[]? Scan { get; set; }
        public decimal Price { get; set; }
        [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString)] public int Loose { get; set; }

        [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)]
        public long[]? Quoted { get; set; }

        [JsonIgnore] public string? Pin { get; set; }
        public int Unset { get; private set; }
        public int Twice => weight * 2;
        [JsonInclude] internal string? Route { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Converted
    {
        [JsonConverter(typeof(Hex))] public int Code { get; set; }
        [JsonConverter(typeof(Hex))] public int? Spare { get; set; }
        public Point? Point { get; set; }
        public List<Untagged>? Others { get; set; }
    }

    [Tagged(Dialect = Dialect), JsonConverter(typeof(PointAsArray))]
    public sealed partial record Point(int X, int Y);

    [JsonConverter(typeof(UntaggedAsNumber))]
    public sealed record Untagged(long Id);

    [Tagged(Dialect = Dialect), JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
    [JsonDerivedType(typeof(Circle), "circle"), JsonDerivedType(typeof(Group), 2)]
    public abstract partial class Drawing
    {
        public string? Color { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Circle : Drawing
    {
        public double Radius { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Group : Drawing
    {
        public List<Drawing>? Parts { get; set; }
    }

    [Tagged(Dialect = Dialect), JsonDerivedType(typeof(Manager), "manager"), JsonDerivedType(typeof(Guest))]
    public partial class Staff
    {
        public string? Name { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Manager : Staff
    {
        public List<Staff>? Team { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Guest : Staff
    {
        public int Days { get; set; }
    }

    [Tagged(Dialect = Dialect, Naming = Naming.SnakeCase)]
    public sealed partial record Snake(int Is3D = 0, int CO2Cost = 0, int HTTPServerID = 0, int Utf8Text = 0, int ID = 0);

    [Tagged(Dialect = Dialect, Naming = Naming.CamelCase)]
    public sealed partial record Camel(int Is3D = 0, int CO2Cost = 0, int HTTPServerID = 0, int A1 = 0, int ID = 0);

    public abstract class OrderedBase
    {
        public int Inherited { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Ordered : OrderedBase
    {
        [JsonPropertyOrder(1)] public int Last { get; set; }
        public int Own { get; set; }
        [JsonPropertyOrder(-1)] public int First { get; set; }
    }

    [Tagged(Dialect = Dialect), JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    public sealed partial class Closed
    {
        public int A { get; set; }
    }

    [Tagged(Dialect = Dialect)]
    public partial struct Logged : IJsonOnSerializing, IJsonOnDeserializing, IJsonOnDeserialized
    {
        private string? log;

        public int A { get; set; }

        public override readonly string? ToString() => log;

        void IJsonOnSerializing.OnSerializing() => A = 7;

        void IJsonOnDeserializing.OnDeserializing() => log += $"before {A}";

        void IJsonOnDeserialized.OnDeserialized() => log += $"after {A}";
    }

    public sealed class Hex : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            int.Parse(reader.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options)
        {
            Span<byte> digits = stackalloc byte[8];
            value.TryFormat(digits, out int length, "x", CultureInfo.InvariantCulture);
            writer.WriteStringValue(digits[..length]);
        }
    }

    public sealed class PointAsArray : JsonConverter<Point>
    {
        public override Point Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<int[]>(ref reader, options) is [int x, int y] ? new(x, y) : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, Point value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            writer.WriteNumberValue(value.X);
            writer.WriteNumberValue(value.Y);
            writer.WriteEndArray();
        }
    }

    public sealed class UntaggedAsNumber : JsonConverter<Untagged>
    {
        public override Untagged Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetInt64());

        public override void Write(Utf8JsonWriter writer, Untagged value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Id);
    }
}
