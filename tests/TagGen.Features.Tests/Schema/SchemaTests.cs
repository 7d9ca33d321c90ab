using System.Text.Json.Nodes;
using TagGen.CompilerServices;
using TagGen.Features.Schema;

namespace TagGen.Tests.Schema;

public class SchemaTests
{
    public static TheoryData<string> SampleNames => [.. Samples.All.Select(sample => sample.Name)];

    [Fact]
    public void The_example_of_the_manual_has_its_schema() => AssertSame(
        """
        {
          "$schema": "https://json-schema.org/draft/2020-12/schema",
          "title": "Server",
          "type": "object",
          "properties": {
            "host": { "type": "string", "format": "hostname", "minLength": 1, "description": "Where to listen." },
            "port": { "type": "integer", "minimum": 1, "maximum": 65535, "default": 8080 },
            "fallback": { "anyOf": [{ "$ref": "#" }, { "type": "null" }] }
          },
          "required": ["host"]
        }
        """,
        JsonNode.Parse(JsonSchema.For<Server>()));

    [Theory]
    [MemberData(nameof(SampleNames))]
    public void What_is_written_fits_its_schema(string name) => Samples.Named(name).Accept(new Fitting());

    [Fact]
    public void Defaults_are_spelt_as_on_the_wire()
    {
        JsonObject properties = JsonNode.Parse(JsonSchema.For<Defaults>())!["properties"]!.AsObject();
        var defaults = new JsonObject(properties.Where(property => property.Value!["default"] is not null)
            .Select(property => KeyValuePair.Create(property.Key, property.Value!["default"]?.DeepClone())));
        JsonObject written = JsonNode.Parse(Defaults.FromJson("{}").ToJson())!.AsObject();

        Assert.True(written.Remove("Password"));
        AssertSame(written.ToJsonString(), defaults);
        Assert.True(new Validator(JsonSchema.For<Defaults>()).Accepts(defaults.ToJsonString()));
    }

    [Fact]
    public void Types_of_one_name_get_definitions_of_their_own() => Assert.Equal(
        ["Box", "Box2", "BoxOfInt32", "PageOfArrayOfString"],
        JsonNode.Parse(JsonSchema.For<Namesakes>())!["$defs"]!.AsObject().Select(definition => definition.Key));

    [Theory]
    [InlineData("""{"Tone":"Warm","Rights":"Read, Write","Open":"new"}""", true)]
    [InlineData("""{"Tone":"hot","Rights":0}""", true)]
    [InlineData("""{"Tone":"Tepid"}""", false)]
    [InlineData("""{"Rights":"Read, Run"}""", false)]
    [InlineData("""{"Wait":"1h30m"}""", true)]
    [InlineData("""{"Wait":"PT1.5S"}""", true)]
    [InlineData("""{"Wait":"soon"}""", false)]
    [InlineData("""{"Id":"-12"}""", true)]
    [InlineData("""{"Id":"x"}""", false)]
    [InlineData("""{"Names":{"x":""}}""", false)]
    public void Other_spellings_are_judged_as_TagGen_does(string json, bool isValid)
    {
        Assert.Equal(isValid, JsonCodec.Default.TryDecode<Spellings>(json, out _, out _));
        Assert.Equal(isValid, new Validator(JsonSchema.For<Spellings>()).Accepts(json));
    }

    [Fact]
    public void Docs_and_get_only_members_are_annotated()
    {
        JsonNode schema = JsonNode.Parse(JsonSchema.For<Spellings>())!;

        AssertSame("""{ "enum": ["Warm", "hot"], "description": "Reddish." }""", schema["$defs"]!["Tone"]!["anyOf"]![0]);
        AssertSame("""{ "type": "boolean", "readOnly": true }""", schema["properties"]!["IsLate"]);
    }

    [Fact]
    public void A_rule_that_a_schema_cannot_express_refuses_nothing_valid()
    {
        const string Json = """{"Price":250,"Word":"ABC","Even":"2","Card":"0","Wait":"0"}""";

        Assert.True(Unexpressed.FromJson(Json).IsValid());
        Assert.True(new Validator(JsonSchema.For<Unexpressed>()).Accepts(Json));
        Assert.DoesNotContain("(?i)", JsonSchema.For<Unexpressed>());
    }

    [Fact]
    public void One_builder_shares_its_definitions_under_any_prefix()
    {
        var builder = new SchemaBuilder("#/components/schemas/");

        AssertSame(
            """{ "type": "array", "items": { "$ref": "#/components/schemas/Server" } }""",
            ToNode(builder.Build(Values.Info<List<Server>, ListShape<Server, Server>>())));
        AssertSame("""{ "$ref": "#/components/schemas/Server" }""", ToNode(builder.Build(Values.Info<Server, Server>())));
        Assert.Equal(["Server"], builder.Definitions.Keys);
        Assert.Equal("#/components/schemas/Server",
            (string?)ToNode(builder.Definitions)["Server"]!["properties"]!["fallback"]!["anyOf"]![0]!["$ref"]);
    }

    [Fact]
    public void A_codec_gives_its_own_names()
    {
        Assert.Contains("\"in-yaml\"", JsonSchema.For<Renamed>(YamlCodec.Default));
        Assert.DoesNotContain("in-yaml", JsonSchema.For<Renamed>());
    }

    [Fact]
    public void A_format_with_another_model_is_refused() =>
        Assert.Contains("not XML", Assert.Throws<TagException>(() => JsonSchema.For<Server>(XmlCodec.Default)).Message);

    private static JsonNode ToNode(object schema) => JsonNode.Parse(JsonCodec.Default.EncodeDynamic(schema))!;

    private static void AssertSame(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());

    private sealed class Fitting : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            // The schema lists an enum's names, so a number that has none does not fit it.
            var validator = new Validator(JsonSchema.For<T>(JsonCodec.Strict));
            Assert.Equal(value is not Enums, validator.Accepts(value.ToJson()));
            Assert.True(value is not Enums enums || validator.Accepts((enums with { Unnamed = Color.Blue }).ToJson()));
            Assert.False(validator.Accepts("""{"no such key":[]}"""));
        }
    }
}
