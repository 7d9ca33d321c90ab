using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;

namespace TagGen;

/// <summary>
/// A minimal API's parameter: the body, read by its Content-Type and validated. A bad one never reaches the handler.
/// </summary>
public sealed class Body<T> : IBindableFromHttpContext<Body<T>>, IEndpointParameterMetadataProvider
    where T : ITagged<T>
{
    private readonly T? value;
    private readonly Problem? refusal;

    /// <summary>Holds a value, as for a handler's test.</summary>
    public Body(T value) => this.value = value;

    private Body((T? Value, Problem? Refusal) read) => (value, refusal) = read;

    /// <summary>The value.</summary>
    /// <exception cref="TagException">The body was refused, which only a filter that runs before ours can meet.</exception>
    public T Value => refusal is null ? value! : throw new TagException(refusal.Errors);

    /// <summary>Called by ASP.NET Core.</summary>
    public static async ValueTask<Body<T>?> BindAsync(HttpContext context, ParameterInfo parameter)
    {
        var body = new Body<T>(await Bodies.ReadAsync<T, T>(context).ConfigureAwait(false));
        context.Features.Set(body.refusal);
        return body;
    }

    /// <summary>Called by ASP.NET Core.</summary>
    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder)
    {
        string[] mediaTypes = [.. TagGenOptions.Of(builder.ApplicationServices).Formats.Select(format => format.MediaType)];
        builder.Metadata.Add(new AcceptsMetadata(mediaTypes, typeof(T)));

        // Binding cannot answer a request, so a filter does.
        builder.FilterFactories.Insert(0, (_, next) => call =>
            call.HttpContext.Features.Get<Problem>() is { } refusal ? new ValueTask<object?>(refusal) : next(call));
    }
}
