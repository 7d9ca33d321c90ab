using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace TagGen.AspNetCore;

/// <summary>
/// Answers 406, 413 and 415 before an action or a page's handler runs. A bad value goes into ModelState instead.
/// </summary>
internal sealed class RefusalFilter(ServedFormats formats) : IActionFilter, IPageFilter, IResultFilter, IOrderedFilter
{
    /// <summary>Before the filters with which MVC answers a failed binding in its own words.</summary>
    public int Order => -4000;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if ((Unreadable(context) ?? RefuseUnacceptable(context)) is { } refusal)
            context.Result = refusal;
    }

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (Unreadable(context) is { } refusal)
            context.Result = refusal;
    }

    /// <summary>ModelState sorts its keys, so this lists the errors in the order of the body again.</summary>
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is ObjectResult { Value: ValidationProblemDetails details }
            && context.HttpContext.Features.Get<Problem>() is { } refusal)
        {
            List<string> paths = [.. refusal.Errors.Select(error => error.Path)];
            details.Errors = details.Errors.OrderBy(entry => paths.IndexOf(entry.Key)).ToDictionary();
        }
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
    }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context)
    {
    }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context)
    {
    }

    private static Problem? Unreadable(ActionContext context) =>
        context.HttpContext.Features.Get<Problem>() is { Errors.Count: 0 } refusal ? refusal : null;

    private Problem? RefuseUnacceptable(ActionExecutingContext context) =>
        !ServedFormats.IsSafe(context.HttpContext.Request.Method)
        && context.ActionDescriptor is ControllerActionDescriptor action
        && TaggedBody.For(ReturnTypes.Of(action.MethodInfo)) is { } body
        && !context.Filters.Any(filter => filter is ProducesAttribute or FormatFilter)
            ? formats.RefuseUnacceptable(context.HttpContext, body.Item)
            : null;
}
