using System.Globalization;
using Microsoft.CodeAnalysis;

namespace TagGen.Tests.Dialects;

public sealed class WarningTests
{
    private const string Usings = """
        using System.ComponentModel.DataAnnotations;
        using System.ComponentModel.DataAnnotations.Schema;
        using System.Runtime.Serialization;
        using System.Text.Json.Serialization;
        using System.Xml.Serialization;
        using ProtoBuf;
        using J = System.Text.Json;
        using M = MessagePack;
        using N = Newtonsoft.Json;

        """;

    private static readonly MetadataReference[] Libraries =
    [
        .. new[] { typeof(Newtonsoft.Json.JsonConvert), typeof(ProtoBuf.ProtoContractAttribute),
            typeof(MessagePack.KeyAttribute) }
            .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    [Theory]
    [InlineData("Newtonsoft", "[JsonProperty]", """class C { [N.JsonProperty("a")] public int A { get; set; } }""")]
    [InlineData(
        "Newtonsoft", "[JsonObject]", "[N.JsonObject(N.MemberSerialization.OptIn)] class C { public int Pin { get; set; } }")]
    [InlineData("Newtonsoft", "ShouldSerializePin()", "class C { public int Pin; public bool ShouldSerializePin() => false; }")]
    [InlineData("DataContract", "[DataMember]", """[DataContract] class C { [DataMember(Name = "n")] public int A; }""")]
    [InlineData("DataContract", "[EnumMember]", """class C { public E A; public enum E { [EnumMember(Value = "x")] X } }""")]
    [InlineData(
        "SystemTextJson", "[JsonInclude]", "class C { public int A { get; set; } [JsonInclude] internal int B { get; set; } }")]
    [InlineData("SystemTextJson", "'A' is a number", """class C { [JsonPropertyName("a")] public DayOfWeek A { get; set; } }""")]
    [InlineData("SystemTextJson", "IJsonOnDeserialized",
        "class C : IJsonOnDeserialized { public int A { get; set; } public void OnDeserialized() { } }")]
    [InlineData("XmlSerializer", "[XmlAttribute]", "class C { [XmlAttribute] public int A; }")]
    [InlineData("XmlSerializer", "ASpecified", "class C { public int A; public bool ASpecified; }")]
    [InlineData("ProtobufNet", "[ProtoMember]", "[ProtoContract] class C { [ProtoMember(1)] public int A; }")]
    [InlineData("MessagePack", "[Key]", "[M.MessagePackObject] class C { [M.Key(0)] public int A; }")]
    [InlineData(
        "DataAnnotations", "[Required] and [Column]", """class C { [Required, Column("a")] public string? A { get; set; } }""")]
    public async Task What_would_be_ignored_is_named_once_until_the_dialect_is_set(string dialect, string named, string type)
    {
        Diagnostic warning = Assert.Single(await AnalyzeAsync(type, ""));

        Assert.Equal("TAG0036", warning.Id);
        Assert.Contains(named, warning.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.EndsWith($"TagDialect.{dialect}", warning.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Empty(await AnalyzeAsync(type, $"Dialect = TagDialect.{dialect}"));
    }

    [Theory]
    [InlineData("", """class C { [N.JsonProperty("a"), Tag("a")] public int A { get; set; } }""")]
    [InlineData("", """class C { [JsonPropertyName("a"), Display(Name = "An A")] public int A { get; set; } }""")]
    [InlineData("Dialect = TagDialect.None", """class C { [N.JsonProperty("a")] public int A { get; set; } }""")]
    [InlineData("Dialect = TagDialect.XmlSerializer", "class C { public int A; [XmlIgnore] public Action? Changed; }")]
    public async Task What_is_settled_draws_no_warning(string settings, string type) =>
        Assert.Empty(await AnalyzeAsync(type, settings));

    [Theory]
    [InlineData("Newtonsoft", "TypeNameHandling in",
        "class C { [N.JsonProperty(TypeNameHandling = N.TypeNameHandling.Auto)] public int A; }")]
    [InlineData("Newtonsoft", "initial items", "class C { public List<int> A = [1]; }")]
    [InlineData(
        "Newtonsoft", "needs a getter", "class C { public int A; public int Old { private get => A; set => A = value; } }")]
    [InlineData(
        "Newtonsoft", "ContractResolver",
        "class C { public int A; void Set(N.JsonSerializer s, N.JsonSerializer t) => s.ContractResolver = t.ContractResolver; }")]
    [InlineData("SystemTextJson", "DialectConverter(typeof(JsonStringEnumConverter))",
        "class C { public int A { get; set; } object O() => new JsonStringEnumConverter(); }")]
    [InlineData("DataContract", "IsReference in", "[DataContract(IsReference = true)] class C { [DataMember] public int A; }")]
    [InlineData("XmlSerializer", "several elements",
        """class C { [XmlElement("a", typeof(int)), XmlElement("b", typeof(string[]))] public object? A; }""")]
    [InlineData("XmlSerializer", "under the first", """class C { [XmlElement("a"), XmlElement("b")] public string? A; }""")]
    [InlineData("DataContract", "both members named 'A'", """
        [DataContract] class B { [DataMember(Name = "old")] public int A; }
        [DataContract] class C : B { [DataMember] public new int A; }
        """)]
    [InlineData("ProtobufNet", "this schema does not", """
        [ProtoContract, ProtoInclude(2, typeof(D))] class C { [ProtoMember(1)] public int A; }
        [Tagged(Dialect = TagDialect.ProtobufNet)] partial class D : C { static string Schema => ProtobufSchema.For<D>(); }
        """)]
    [InlineData(
        "ProtobufNet", "as a group", "[ProtoContract] class C { [ProtoMember(1, DataFormat = DataFormat.Group)] public C? A; }")]
    [InlineData("MessagePack", "[MessagePackFormatter]",
        "[M.MessagePackObject] class C { [M.Key(0), M.MessagePackFormatter(typeof(C))] public int A; }")]
    [InlineData("DataAnnotations", "Schema in [Table]", """[Table("c", Schema = "s")] class C { public int A { get; set; } }""")]
    [InlineData("Newtonsoft", "'D', which lacks the dialect", "class C { public D[]? A; } [Tagged] partial record D(int B);")]
    [InlineData("SystemTextJson", "'D', which lacks the dialect", """
        [Tagged(Dialect = TagDialect.SystemTextJson), JsonDerivedType(typeof(D), "d")] partial interface I;
        [Tagged] partial record D(int B) : I;
        """)]
    [InlineData("Newtonsoft", "not in 'D<DayOfWeek>'",
        "class C { public D<DayOfWeek>? A; } [Tagged(Dialect = TagDialect.Newtonsoft)] partial record D<T>(T B);")]
    [InlineData("MessagePack", "form of 'KeyValuePair", "class C { public (int, int) A; public KeyValuePair<int, int> B; }")]
    [InlineData("SystemTextJson", "external type",
        "[assembly: TaggedExternal(typeof(D))] class C { public D? A { get; set; } } record D(int B);")]
    [InlineData("SystemTextJson", "(typeof(JsonStringEnumConverter))", """
        class C { public int A { get; set; } }
        [JsonSourceGenerationOptions(PropertyNameCaseInsensitive = true, UseStringEnumConverter = true)] class D;
        """)]
    [InlineData("None", "partial property", """
        class C { public int A; [CommunityToolkit.Mvvm.ComponentModel.ObservableProperty] int b; }
        namespace CommunityToolkit.Mvvm.ComponentModel { sealed class ObservablePropertyAttribute : Attribute; }
        """)]
    public async Task What_a_dialect_does_not_follow_is_a_warning(string dialect, string named, string type)
    {
        Diagnostic warning = Assert.Single(await AnalyzeAsync(type, $"Dialect = TagDialect.{dialect}"));

        Assert.Equal("TAG0037", warning.Id);
        Assert.Contains(named, warning.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Newtonsoft", "form of 'object'", """JsonCodec.Default.Decode<List<Dictionary<string, object>>>("[]")""")]
    [InlineData("SystemTextJson", "form of 'DayOfWeek'", "JsonCodec.Default.Encode(new[] { DayOfWeek.Friday })")]
    [InlineData("SystemTextJson", "form of 'DateTime'", """JsonCodec.Default.DecodeObject("", typeof(DateTime))""")]
    [InlineData("SystemTextJson", "not in 'Page<DayOfWeek>'", "new Page<DayOfWeek>().ToJson()")]
    [InlineData("DataContract", "form of 'Dictionary<string, C>'", "JsonCodec.Default.Encode(new Dictionary<string, C>())")]
    [InlineData("XmlSerializer", "root 'List<string>'", "XmlCodec.Default.Encode(new List<string>())")]
    [InlineData("ProtobufNet", "form of 'decimal'", "ProtobufCodec.Default.Encode(new List<decimal>())")]
    [InlineData("MessagePack", "form of 'TimeSpan'", "((Codec)MsgPackCodec.Default).Encode(TimeSpan.Zero)")]
    [InlineData("SystemTextJson", null, "(JsonCodec.Default.Encode(new List<C>()), new Page<C>().ToJson())")]
    [InlineData("SystemTextJson", null, "(XmlCodec.Default.Encode(DayOfWeek.Friday), new Page<DayOfWeek>().DeepClone())")]
    [InlineData("XmlSerializer", null, "XmlCodec.Default.Encode(new List<C>())")]
    [InlineData("Newtonsoft", "(typeof(Money), typeof(C), typeof(Uri))", "new Money()")]
    [InlineData("Newtonsoft", "derive a class", """new N.Converters.IsoDateTimeConverter { DateTimeFormat = "d" }""")]
    [InlineData("Newtonsoft", "codec OmitNulls", "new N.JsonSerializer { NullValueHandling = N.NullValueHandling.Ignore }")]
    [InlineData("Newtonsoft", "TypeNameHandling", "new N.JsonSerializerSettings { TypeNameHandling = N.TypeNameHandling.Auto }")]
    [InlineData("Newtonsoft", null, "new N.JsonSerializerSettings { DateParseHandling = N.DateParseHandling.DateTime }")]
    [InlineData("SystemTextJson", "derive a class", "new JsonStringEnumConverter(J.JsonNamingPolicy.CamelCase)")]
    [InlineData("SystemTextJson", "Naming = Naming.CamelCase", "new J.JsonSerializerOptions(J.JsonSerializerDefaults.Web)")]
    [InlineData("SystemTextJson", "CaseSensitive", "new J.JsonSerializerOptions()")]
    [InlineData("SystemTextJson", null, "(new J.JsonSerializerOptions(), new JsonCodec { CaseSensitive = true })")]
    [InlineData("SystemTextJson", "IncludeFields",
        "new J.JsonSerializerOptions { PropertyNameCaseInsensitive = true, IncludeFields = true }")]
    [InlineData("XmlSerializer", "overrides", "new XmlAttributeOverrides()")]
    public async Task What_no_attribute_shows_is_named_where_the_program_does_it(string dialect, string? named, string code)
    {
        List<Diagnostic> warnings = await AnalyzeAsync($$"""
            [assembly: TagDefaults(Dialect = TagDialect.{{dialect}})]
            class C { public int A { get; set; } static object Use() => {{code}}; }
            [Tagged] partial class Page<T> { public T? Item { get; set; } }
            abstract class Quiet : N.JsonConverter
            {
                public override void WriteJson(N.JsonWriter writer, object? value, N.JsonSerializer serializer) { }
                public override object? ReadJson(N.JsonReader reader, Type type, object? old, N.JsonSerializer serializer) => old;
            }
            class Money : Quiet { public override bool CanConvert(Type t) => t == typeof(C) || t == typeof(Uri); }
            """, "");

        Assert.Equal(named is null ? [] : ["TAG0037"], warnings.Select(warning => warning.Id));
        Assert.All(warnings, warning =>
            Assert.Contains(named!, warning.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }

    private static Task<List<Diagnostic>> AnalyzeAsync(string type, string settings)
    {
        string source = Usings + type.Replace("class C", $"[Tagged({settings})] partial class C", StringComparison.Ordinal);
        var build = new Build(Build.Parse(source).AddReferences(Libraries));
        Assert.DoesNotContain(build.Output.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return build.AnalyzeAsync();
    }
}
