using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Replies with tagged values, in the format that the request accepts: by default JSON.</summary>
/// <remarks>
/// The values must be tagged, which the analyzer checks. A constraint cannot say so: the framework's own generator for
/// Native AOT does not see what ours adds to a type, and would fail to bind the call.
/// </remarks>
public static class TagResults
{
    /// <summary>Replies 200 with a value.</summary>
    [OverloadResolutionPriority(-1)]
    public static TagResult<T> Ok<T>(T value) =>
        new(value, StatusCodes.Status200OK, null, Bodies.WriteAsync<T, ArgumentShape<T>>);

    /// <summary>Replies 200 with a list.</summary>
    public static TagResult<IEnumerable<T>> Ok<T>(IEnumerable<T> values) =>
        new(values, StatusCodes.Status200OK, null, Bodies.WriteListAsync<T, ArgumentShape<T>>);

    /// <summary>Replies 200 with values as they arrive.</summary>
    public static TagResult<IAsyncEnumerable<T>> Ok<T>(IAsyncEnumerable<T> values) =>
        new(values, StatusCodes.Status200OK, null, Bodies.WriteStreamAsync<T, ArgumentShape<T>>);

    /// <summary>Replies 201 with a value and its location.</summary>
    public static TagResult<T> Created<T>(string location, T value) =>
        new(value, StatusCodes.Status201Created, location, Bodies.WriteAsync<T, ArgumentShape<T>>);

    /// <summary>Replies 400 with problem details, as for a body that is not valid.</summary>
    public static IResult Invalid(TagErrors errors) =>
        new Problem(StatusCodes.Status400BadRequest, "The body is not valid.", errors);
}

/// <summary>A reply with a tagged value, a list or a stream.</summary>
public sealed class TagResult<T> : IResult, IStatusCodeHttpResult, IValueHttpResult<T>, IEndpointMetadataProvider
{
    private readonly string? location;
    private readonly Func<HttpContext, T, Task> write;

    internal TagResult(T value, int statusCode, string? location, Func<HttpContext, T, Task> write) =>
        (Value, StatusCode, this.location, this.write) = (value, statusCode, location, write);

    /// <inheritdoc/>
    public T Value { get; }

    /// <inheritdoc/>
    public int? StatusCode { get; }

    /// <summary>Called by ASP.NET Core.</summary>
    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ProducesResponseTypeMetadata(StatusCodes.Status200OK, typeof(T), ["application/json"]));

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = StatusCode!.Value;
        httpContext.Response.Headers.Location = location;
        return write(httpContext, Value);
    }
}
