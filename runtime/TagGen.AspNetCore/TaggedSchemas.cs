using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>
/// Fills in the OpenAPI schemas of tagged types. The framework sees only a converter, and leaves their components empty;
/// this notes each type that it meets, and writes the components when the document is done.
/// </summary>
internal sealed class TaggedSchemas(OpenApiOptions options) : IOpenApiSchemaTransformer, IOpenApiDocumentTransformer
{
    private readonly ConditionalWeakTable<OpenApiDocument, Dictionary<string, ValueInfo>> met = [];

    public void Register() => options.AddSchemaTransformer(this).AddDocumentTransformer(this);

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        if (context.Document is { } document && ArgumentShapes.FindTagged(context.JsonTypeInfo.Type) is { } shape
            && options.CreateSchemaReferenceId(context.JsonTypeInfo) is { } name)
        {
            met.GetOrCreateValue(document)[name] = shape.Info.Kind == ValueKind.Nullable ? shape.Info.Inner! : shape.Info;
        }

        return Task.CompletedTask;
    }

    public Task TransformAsync(
        OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellationToken)
    {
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
}
