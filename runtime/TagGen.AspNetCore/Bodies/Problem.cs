using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace TagGen.AspNetCore;

/// <summary>A refusal as problem details (RFC 9457), with each error's message under its path on the wire.</summary>
internal sealed class Problem(int status, string detail, TagErrors errors = default)
    : IResult, IStatusCodeHttpResult, IActionResult
{
    public const string MediaType = "application/problem+json";

    public int? StatusCode => status;

    public TagErrors Errors => errors;

    public static Problem Invalid(TagErrors errors) => new(StatusCodes.Status400BadRequest, "The body is not valid.", errors);

    // A syntax error has little of a path, so its line and column are what finds it.
    public static string Text(TagError error) => error.Kind == TagErrorKind.Syntax ? error.ToString() : error.Message;

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        HttpResponse response = httpContext.Response;
        response.StatusCode = status;
        response.ContentType = null;
        if (httpContext.RequestServices?.GetService<IProblemDetailsService>() is { } service)
        {
            var context = new ProblemDetailsContext { HttpContext = httpContext, ProblemDetails = Describe(httpContext) };
            await service.TryWriteAsync(context).ConfigureAwait(false);
        }

        // MVC's writer claims every controller, but writes only for those with [ApiController].
        if (response.ContentType is null && !response.HasStarted)
        {
            ProblemDetails details = Describe(httpContext);
            await response.WriteAsJsonAsync(details, details.GetType(), ProblemJson.Default, MediaType).ConfigureAwait(false);
        }
    }

    private ProblemDetails Describe(HttpContext context)
    {
        Dictionary<string, string[]> messages =
            errors.GroupBy(error => error.Path).ToDictionary(group => group.Key, group => group.Select(Text).ToArray());

        // MVC's writer copies the extensions, and no member of a subclass.
        bool isController = context.GetEndpoint()?.Metadata.GetMetadata<ControllerAttribute>() is not null;
        var details = errors.Count == 0 || isController ? new ProblemDetails() : new HttpValidationProblemDetails(messages);
        if (errors.Count > 0 && isController)
            details.Extensions["errors"] = JsonSerializer.SerializeToElement(messages, ProblemJson.Default.Messages);

        details.Title = ReasonPhrases.GetReasonPhrase(status);
        details.Status = status;
        details.Detail = detail;
        return details;
    }
}

/// <summary>Lets problem details be written under Native AOT, also in a service without <c>AddProblemDetails</c>.</summary>
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
[JsonSerializable(typeof(Dictionary<string, string[]>), TypeInfoPropertyName = "Messages")]
[JsonSerializable(typeof(JsonElement))]
internal sealed partial class ProblemJson : JsonSerializerContext;
