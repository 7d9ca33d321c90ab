using System.Text.Json;
using Json.Schema;

namespace TagGen.Tests.Schema;

/// <summary>JsonSchema.Net with one of our schemas, which has first passed the draft's own meta-schema.</summary>
public sealed class Validator
{
    private readonly Json.Schema.JsonSchema schema;

    public Validator(string text)
    {
        Assert.True(MetaSchemas.Draft202012.Evaluate(JsonElement.Parse(text)).IsValid, text);
        schema = Json.Schema.JsonSchema.FromText(text, new BuildOptions { SchemaRegistry = new() });
    }

    public bool Accepts(string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
