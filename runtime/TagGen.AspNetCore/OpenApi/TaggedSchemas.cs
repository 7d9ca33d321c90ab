using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Interop;
using TagGen.Features.Schema;

namespace TagGen.AspNetCore;

/// <summary>
/// Fills in the OpenAPI schemas of tagged types. The framework sees only a converter, and leaves their components empty;
/// this notes each type that it meets, and writes the components when the document is done.
/// </summary>
internal sealed class TaggedSchemas(OpenApiOptions options) : IOpenApiSchemaTransformer, IOpenApiDocumentTransformer
{
    private readonly ConditionalWeakTable<OpenApiDocument, Dictionary<string, ValueInfo>> met = [];
    private readonly ConditionalWeakTable<OpenApiDocument, List<(OpenApiSchema, JsonTypeInfoKind, string)>> collections = [];

    public static void AddTo(OpenApiOptions options)
    {
        var schemas = new TaggedSchemas(options);
        options.AddSchemaTransformer(schemas).AddDocumentTransformer(schemas).AddOperationTransformer(new TaggedOperations());
    }

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        if (context.Document is not { } document)
            return Task.CompletedTask;

        // The framework leaves out an element whose schema is empty.
        JsonTypeInfo type = context.JsonTypeInfo;
        Meet(type, document);
        if (type.ElementType is { } element && Meet(type.Options.GetTypeInfo(element), document) is { } name)
            collections.GetOrCreateValue(document).Add((schema, type.Kind, name));

        if (context.ParameterDescription is { } parameter && TaggedDescriptions.FieldOf(parameter) is { } member)
            AddBounds(schema, member, document);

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

        if (met.TryGetValue(document, out Dictionary<string, ValueInfo>? types))
            Define(types, (document.Components ??= new()).Schemas ??= new Dictionary<string, IOpenApiSchema>(), document);

        return Task.CompletedTask;
    }

    private static void Define(
        Dictionary<string, ValueInfo> types, IDictionary<string, IOpenApiSchema> components, OpenApiDocument document)
    {
        // An untagged type sends an enum as a number, so the framework's component keeps its name, and ours is numbered.
        var builder = new SchemaBuilder("#/components/schemas/");
        List<string> taken = [.. components.Keys.Except(types.Keys)];
        taken.ForEach(name => builder.Definitions.Add(name, null));

        Dictionary<string, object?> schemas = types.ToDictionary(
            type => type.Key, object? (type) => SchemaNodes.Of("allOf", new List<object?> { builder.Build(type.Value) }));
        foreach ((string name, object? definition) in schemas.Concat(builder.Definitions))
        {
            if (definition is not null)
                components[name] = Parse(definition, document);
        }
    }

    /// <summary>Shows the rules of a number or a string that comes from a query, a form, a route or a header.</summary>
    private static void AddBounds(OpenApiSchema schema, Field member, OpenApiDocument document)
    {
        if (member.IsStyled || member.IsWrapped || !(member.Kind.IsNumber || member.Kind == ValueKind.String))
            return;

        OpenApiSchema rules = Parse(RuleChain.Of(member.Member!, member).Keywords, document);
        schema.Minimum ??= rules.Minimum;
        schema.Maximum ??= rules.Maximum;
        schema.ExclusiveMinimum ??= rules.ExclusiveMinimum;
        schema.ExclusiveMaximum ??= rules.ExclusiveMaximum;
        schema.MinLength ??= rules.MinLength;
        schema.MaxLength ??= rules.MaxLength;
        schema.Pattern ??= rules.Pattern;
        schema.Format ??= rules.Format;
        schema.Enum ??= rules.Enum;
    }

    private static OpenApiSchema Parse(object definition, OpenApiDocument document)
    {
        string json = JsonCodec.Default.ToText<object?, DynamicShape>(definition);
        return OpenApiModelFactory.Parse<OpenApiSchema>(
            json, OpenApiSpecVersion.OpenApi3_1, document, out _, OpenApiConstants.Json)!;
    }

    /// <summary>Notes a tagged type, and gives its component's name.</summary>
    private string? Meet(JsonTypeInfo type, OpenApiDocument document)
    {
        Type declared = Nullable.GetUnderlyingType(type.Type) ?? type.Type;
        if (TaggedTypes.Nearest(declared)?.Shape.Info is not { } info || options.CreateSchemaReferenceId(type) is not { } name)
            return null;

        met.GetOrCreateValue(document)[name] = info.Kind == ValueKind.Nullable ? info.Inner! : info;
        return name;
    }
}
