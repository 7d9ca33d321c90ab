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
        """class C { [XmlElement("a", typeof(int)), XmlElement("b", typeof(string))] public object? A; }""")]
    [InlineData(
        "ProtobufNet", "as a group", "[ProtoContract] class C { [ProtoMember(1, DataFormat = DataFormat.Group)] public C? A; }")]
    [InlineData("MessagePack", "[MessagePackFormatter]",
        "[M.MessagePackObject] class C { [M.Key(0), M.MessagePackFormatter(typeof(C))] public int A; }")]
    [InlineData("DataAnnotations", "Schema in [Table]", """[Table("c", Schema = "s")] class C { public int A { get; set; } }""")]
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

    private static Task<List<Diagnostic>> AnalyzeAsync(string type, string settings)
    {
        string source = Usings + type.Replace("class C", $"[Tagged({settings})] partial class C", StringComparison.Ordinal);
        var build = new Build(Build.Parse(source).AddReferences(Libraries));
        Assert.DoesNotContain(build.Output.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return build.AnalyzeAsync();
    }
}
