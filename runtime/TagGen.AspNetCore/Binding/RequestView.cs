using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace TagGen.AspNetCore;

/// <summary>
/// What one request shows to the framework's binders, until they are done and the handler gets it as it was sent.
/// </summary>
internal sealed class RequestView
{
    private IFeatureCollection? features;
    private IQueryFeature? sentQuery;

    /// <summary>Null unless the request has a form that the framework will bind.</summary>
    public FormView? Form { get; private set; }

    public void ShowQuery(HttpContext context, IQueryCollection query)
    {
        features = context.Features;
        sentQuery = features.Get<IQueryFeature>();
        features.Set<IQueryFeature>(new QueryFeature(query));
    }

    public async Task ReadFormAsync(HttpContext context)
    {
        // The endpoint refuses a forged or malformed form by itself, and in its own words.
        if (context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false } || !context.Request.HasFormContentType)
            return;

        Task<IFormCollection> reading = context.Request.ReadFormAsync(context.RequestAborted);
        await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (reading.IsCompletedSuccessfully)
            context.Request.Form = Form = new FormView(await reading.ConfigureAwait(false));
    }

    public void Restore()
    {
        Form?.Restore();
        features?.Set(sentQuery);
        features = null;
    }
}
