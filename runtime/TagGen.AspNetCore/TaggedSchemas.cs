using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Schema;

namespace TagGen;

/// <summary>
/// Fills in the OpenAPI schemas of tagged types. The framework sees only a converter, and leaves their components empty;
/// this notes each type that it meets, and writes the components when the document is done.
/// </summary>
internal sealed class TaggedSchemas(OpenApiOptions options) : IOpenApiSchemaTransformer, IOpenApiDocumentTransformer
{
    private readonly ConditionalWeakTable<OpenApiDocument, Dictionary<string, ValueInfo>> met = [];
    private readonly ConditionalWeakTable<OpenApiDocument, List<(OpenApiSchema, JsonTypeInfoKind, string)>> collections = [];

    public void Register() => options.AddSchemaTransformer(this).AddDocumentTransformer(this);

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        if (context.Document is not { } document)
            return Task.CompletedTask;

        // The framework leaves out an element whose schema is empty.
        JsonTypeInfo type = context.JsonTypeInfo;
        Meet(type, document);
        if (type.ElementType is { } element && Meet(type.Options.GetTypeInfo(element), document) is { } name)
            collections.GetOrCreateValue(document).Add((schema, type.Kind, name));

        return Task.CompletedTask;
    }

    public Task TransformAsync(
        OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellationToken)
    {
        foreach ((OpenApiSchema collection, JsonTypeInfoKind kind, string element) in collections.GetOrCreateValue(document))
        {
            if (kind == JsonTypeInfoKind.Enumerable)
                collection.Items = new OpenApiSchemaReference(element, document);
            else if (kind == JsonTypeInfoKind.Dictionary)
                collection.AdditionalProperties = new OpenApiSchemaReference(element, document);
        }

        var builder = new SchemaBuilder("#/components/schemas/");
        Dictionary<string, object?> schemas = met.GetOrCreateValue(document).ToDictionary(
            type => type.Key, object? (type) => SchemaNodes.Of("allOf", new List<object?> { builder.Build(type.Value) }));
        foreach ((string name, object? definition) in schemas.Concat(builder.Definitions))
        {
            string json = JsonCodec.Default.ToText<object?, DynamicShape>(definition);
            ((document.Components ??= new()).Schemas ??= new Dictionary<string, IOpenApiSchema>())[name] =
                OpenApiModelFactory.Parse<OpenApiSchema>(
                    json, OpenApiSpecVersion.OpenApi3_1, document, out _, OpenApiConstants.Json)!;
        }

        return Task.CompletedTask;
    }

    /// <summary>Notes a tagged type, and gives its component's name.</summary>
    private string? Meet(JsonTypeInfo type, OpenApiDocument document)
    {
        if (ArgumentShapes.FindTagged(type.Type) is not { Info: var info }
            || options.CreateSchemaReferenceId(type) is not { } name)
        {
            return null;
        }

        met.GetOrCreateValue(document)[name] = info.Kind == ValueKind.Nullable ? info.Inner! : info;
        return name;
    }
}
