using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;

namespace TagGen;

/// <summary>A reply with a tagged value, a list or a stream.</summary>
public class TagResult<T> : IResult, IStatusCodeHttpResult, IValueHttpResult<T>, IEndpointMetadataProvider
{
    private readonly Func<HttpContext, T, Task> write;

    internal TagResult(T value, Func<HttpContext, T, Task> write) => (Value, this.write) = (value, write);

    /// <inheritdoc/>
    public T Value { get; }

    /// <inheritdoc/>
    public int? StatusCode { get; private protected init; } = StatusCodes.Status200OK;

    private protected string? Location { get; init; }

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        Declare(builder, StatusCodes.Status200OK);

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = StatusCode!.Value;
        if (Location is not null)
            httpContext.Response.Headers.Location = Location;

        return write(httpContext, Value);
    }

    private protected static void Declare(EndpointBuilder builder, int statusCode) =>
        builder.Metadata.Add(new ProducesResponseTypeMetadata(statusCode, typeof(T), ["application/json"]));
}

/// <summary>A 201 reply. It has its own type because OpenAPI takes the status from a handler's return type.</summary>
public sealed class CreatedTagResult<T> : TagResult<T>, IEndpointMetadataProvider
{
    internal CreatedTagResult(string location, T value, Func<HttpContext, T, Task> write)
        : base(value, write) => (StatusCode, Location) = (StatusCodes.Status201Created, location);

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        Declare(builder, StatusCodes.Status201Created);
}
