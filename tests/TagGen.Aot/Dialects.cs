using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using MessagePack;
using ProtoBuf;
using TagGen;
using Annotations = System.ComponentModel.DataAnnotations;
using JsonProperty = Newtonsoft.Json.JsonPropertyAttribute;

/// <summary>Writes and reads a model of each dialect, with the wire forms that only dialects have.</summary>
internal static partial class Dialects
{
    private static readonly DateTime Noon = new(2024, 1, 15, 12, 0, 0, DateTimeKind.Utc);

    public static void Show()
    {
        var contract = new Contract("legs") { Due = Noon, Legs = new() { ["a"] = TimeSpan.FromSeconds(90) } };
        Show<Staff>(JsonCodec.Default, new Manager { Since = Noon, Code = 7, Team = [new Staff { Day = DayOfWeek.Friday }] });
        Show(JsonCodec.Default, new Parcel { Shelf = 4, Sent = Noon, Ratio = double.PositiveInfinity });
        Show(JsonCodec.Default, contract);
        Show(XmlCodec.Default, contract);
        Show(XmlCodec.Default, new Form { Share = FileShare.ReadWrite, Items = [1, " ", new Form { Items = [2] }] });
        Show<Animal>(ProtobufCodec.Default, new Dog { Born = Noon.Date, Price = 1.5m, Friend = new Dog() });
        Show<IDrawing>(MsgPackCodec.Default, new Circle { Radius = 2, Drawn = Noon });
        Console.WriteLine($"Dialect of {nameof(Line)}: {new Line().Validate().Count == 2}");
    }

    private static void Show<T>(Codec codec, T value)
        where T : ITagged<T>
    {
        byte[] bytes = codec.Encode(value);
        bool isKept = codec.Encode(codec.Decode<T>(bytes)).AsSpan().SequenceEqual(bytes);
        Console.WriteLine($"Dialect of {typeof(T).Name}: {isKept} {Convert.ToHexString(bytes)}");
    }

    [Tagged(Dialect = TagDialect.SystemTextJson), JsonDerivedType(typeof(Manager), "manager")]
    internal partial class Staff
    {
        public DayOfWeek Day { get; set; }
    }

    [Tagged(Dialect = TagDialect.SystemTextJson)]
    internal sealed partial class Manager : Staff
    {
        public DateTime Since { get; set; }
        [JsonConverter(typeof(Negated))] public int Code { get; set; }
        [JsonInclude] internal List<Staff>? Team { get; set; }
    }

    internal sealed class Negated : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            -reader.GetInt32();

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(-value);
    }

    [Tagged(Dialect = TagDialect.Newtonsoft)]
    internal sealed partial class Parcel
    {
        [JsonProperty("shelf_no")] public int Shelf { get; set; }
        public DateTime Sent { get; set; }
        public double Ratio { get; set; }

        public bool ShouldSerializeRatio() => Shelf > 0;
    }

    [Tagged(Dialect = TagDialect.DataContract), DataContract]
    internal sealed partial class Contract(string text)
    {
        [DataMember] public int Size { get; private set; } = text.Length;
        [DataMember] public DateTimeOffset Due { get; set; }
        [DataMember] public Dictionary<string, TimeSpan>? Legs { get; set; }
    }

    [Tagged(Dialect = TagDialect.XmlSerializer), XmlRoot("form", Namespace = "urn:forms")]
    internal sealed partial class Form
    {
        [XmlAttribute] public FileShare Share { get; set; }

        [XmlElement("n", typeof(int)), XmlElement("s", typeof(string)), XmlElement("form", typeof(Form))]
        public object[]? Items { get; set; }
    }

    [Tagged(Dialect = TagDialect.ProtobufNet), ProtoContract, ProtoInclude(10, typeof(Dog))]
    internal abstract partial class Animal
    {
        [ProtoMember(1)] public DateTime Born { get; set; }
    }

    [Tagged(Dialect = TagDialect.ProtobufNet), ProtoContract]
    internal sealed partial class Dog : Animal
    {
        [ProtoMember(1)] public decimal Price { get; set; }
        [ProtoMember(2)] public Animal? Friend { get; set; }
    }

    [Tagged(Dialect = TagDialect.MessagePack), Union(3, typeof(Circle))]
    internal partial interface IDrawing;

    [Tagged(Dialect = TagDialect.MessagePack), MessagePackObject]
    internal sealed partial class Circle : IDrawing
    {
        [Key(2)] public double Radius { get; set; }
        [Key(0)] public DateTimeOffset Drawn { get; set; }
    }

    [Tagged(Dialect = TagDialect.DataAnnotations)]
    internal sealed partial class Line
    {
        [Annotations.Required] public string? Name { get; set; }
        [Annotations.Range(1, 9)] public int Qty { get; set; }
    }
}
