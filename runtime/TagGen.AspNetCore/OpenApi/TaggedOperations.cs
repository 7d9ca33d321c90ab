using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace TagGen.AspNetCore;

/// <summary>
/// Adds the 400 with which an endpoint refuses a tagged value. As metadata it would displace the 200 that the framework assumes
/// for a handler that declares no reply.
/// </summary>
internal sealed class TaggedOperations : IOpenApiOperationTransformer
{
    private const string ProblemName = "ValidationProblem";

    public Task TransformAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellationToken)
    {
        ApiDescription api = context.Description;
        if (context.Document is { } document && ListsErrors(api))
        {
            document.AddComponent<IOpenApiSchema>(ProblemName, ProblemSchema());
            var problem = new OpenApiMediaType { Schema = new OpenApiSchemaReference(ProblemName, document) };
            var content = new Dictionary<string, OpenApiMediaType> { [Problem.MediaType] = problem };

            // The framework's filter sends plain JSON where no problem details service writes for it.
            if (IsFiltered(api))
                content["application/json"] = problem;

            AddRefusal(operation, content);
        }
        else if (api.ActionDescriptor is not ControllerActionDescriptor && api.ParameterDescriptions.Any(IsTaggedBody))
        {
            // The framework reads this body itself, and says nothing of what is wrong.
            AddRefusal(operation, null);
        }

        return Task.CompletedTask;
    }

    private static bool ListsErrors(ApiDescription api)
    {
        IList<object> metadata = api.ActionDescriptor.EndpointMetadata;
        if (MvcSetup.IsApi(metadata))
            return api.ParameterDescriptions.Any(part => IsTaggedBody(part) || TaggedDescriptions.FieldOf(part) is not null);

        return metadata.Any(item => item is TaggedBodyMetadata) || IsFiltered(api);
    }

    private static bool IsFiltered(ApiDescription api) =>
        api.ActionDescriptor.EndpointMetadata.OfType<MethodInfo>()
            .Any(handler => handler.GetParameters().Any(RulesResolver.HasRules));

    private static bool IsTaggedBody(ApiParameterDescription parameter) =>
        parameter.Source == BindingSource.Body && parameter.Type is { } type && Model.Of(type).HoldsTagged;

    private static void AddRefusal(OpenApiOperation operation, Dictionary<string, OpenApiMediaType>? content) =>
        (operation.Responses ??= []).TryAdd("400", new OpenApiResponse { Description = "Bad Request", Content = content });

    private static OpenApiSchema ProblemSchema() => new()
    {
        Type = JsonSchemaType.Object,
        Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["type"] = Text(),
            ["title"] = Text(),
            ["status"] = new OpenApiSchema { Type = JsonSchemaType.Integer },
            ["detail"] = Text(),
            ["errors"] = new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                AdditionalProperties = new OpenApiSchema { Type = JsonSchemaType.Array, Items = Text() },
            },
        },
    };

    private static OpenApiSchema Text() => new() { Type = JsonSchemaType.String };
}
