using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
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
        if ((context.HttpContext.Features.Get<Problem>() ?? CheckOtherArguments(context)) is { } refusal)
            context.Result = new Refusal(refusal);
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
    }

    // A body is checked as it is read. MVC builds what comes from a query, a form or the route by itself.
    private static Problem? CheckOtherArguments(ActionExecutingContext context)
    {
        var errors = new TagErrors(context.ActionDescriptor.Parameters
            .Where(parameter => parameter.BindingInfo?.BindingSource is not { } source
                || (source.IsFromRequest && source != BindingSource.Body))
            .Select(parameter => context.ActionArguments.TryGetValue(parameter.Name, out object? value) ? value : null)
            .SelectMany(value => TaggedBody.For(value?.GetType())?.Validate(value!) ?? default));
        return errors.Count == 0 ? null : new Problem(StatusCodes.Status400BadRequest, "The request is not valid.", errors);
    }

    private sealed class Refusal(Problem problem) : IActionResult
    {
        public Task ExecuteResultAsync(ActionContext context) => problem.ExecuteAsync(context.HttpContext);
    }
}
