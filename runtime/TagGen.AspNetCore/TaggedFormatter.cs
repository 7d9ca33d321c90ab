using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace TagGen;

/// <summary>Gives MVC the bodies and the refusals that minimal APIs have.</summary>
internal sealed class TaggedFormatter(TagGenOptions options)
    : IInputFormatter, IOutputFormatter, IApiRequestFormatMetadataProvider, IApiResponseTypeMetadataProvider,
        IValidationMetadataProvider, IActionFilter, IOrderedFilter
{
    /// <summary>Before the filters with which MVC answers a failed binding in its own words.</summary>
    public int Order => -4000;

    public bool CanRead(InputFormatterContext context) => TaggedBody.For(context.ModelType)?.CanRead(context.ModelType) == true;

    public async Task<InputFormatterResult> ReadAsync(InputFormatterContext context)
    {
        if (context is { TreatEmptyInputAsDefaultValue: true, HttpContext.Request.ContentLength: 0 })
            return InputFormatterResult.Success(null);

        (object? value, Problem? refusal) =
            await TaggedBody.For(context.ModelType)!.ReadAsync(context.HttpContext, context.ModelType).ConfigureAwait(false);
        if (refusal is null)
            return InputFormatterResult.Success(value);

        context.HttpContext.Features.Set(refusal);
        return InputFormatterResult.Failure();
    }

    public bool CanWriteResult(OutputFormatterCanWriteContext context) =>
        context.Object is not null && TaggedBody.For(context.ObjectType) is not null;

    public Task WriteAsync(OutputFormatterWriteContext context) =>
        TaggedBody.For(context.ObjectType)!.WriteAsync(context.HttpContext, context.Object!);

    public IReadOnlyList<string>? GetSupportedContentTypes(string? contentType, Type objectType) =>
        TaggedBody.For(objectType) is null
        ? null
        : [.. options.Formats.Select(format => format.MediaType)
            .Where(mediaType => contentType is null || contentType == mediaType)];

    /// <summary>The tags are the rules. MVC's own would also refuse an empty string in any member that is not nullable.</summary>
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (CompilerServices.ArgumentShapes.FindTagged(context.Key.ModelType) is not null)
            context.ValidationMetadata.ValidateChildren = false;
    }

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (context.HttpContext.Features.Get<Problem>() is { } refusal)
            context.Result = new Refusal(refusal);
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
    }

    private sealed class Refusal(Problem problem) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => problem.ExecuteAsync(context.HttpContext);
    }
}
