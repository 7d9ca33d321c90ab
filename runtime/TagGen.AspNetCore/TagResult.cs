using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using TagGen.AspNetCore;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>A reply with a tagged value, a list or a stream.</summary>
public class TagResult<T> : IResult, IStatusCodeHttpResult, IValueHttpResult<T>, IEndpointMetadataProvider
{
    private readonly Func<Reply, T, Task> write;

    internal TagResult(T value, Func<Reply, T, Task> write)
    {
        Value = value;
        this.write = write;
    }

    /// <inheritdoc/>
    public T Value { get; }

    /// <inheritdoc/>
    public int? StatusCode { get; private protected init; } = StatusCodes.Status200OK;

    private protected string? Location { get; init; }

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        Declare(method, builder, StatusCodes.Status200OK);

    /// <inheritdoc/>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = StatusCode!.Value;
        if (Location is not null)
            httpContext.Response.Headers.Location = Location;

        return write(new Reply(httpContext), Value);
    }

    private protected static void Declare(MethodInfo method, EndpointBuilder builder, int statusCode)
    {
        ServedFormats formats = TagGenOptions.FormatsOf(builder.ApplicationServices);
        ValueInfo? type = ReturnTypes.TaggedIn(typeof(T))?.Shape.Info;
        string[] mediaTypes = method.GetCustomAttribute<ProducesAttribute>()?.ContentTypes.ToArray() ?? formats.ReplyTypes(type);
        builder.Metadata.Add(new ProducesResponseTypeMetadata(statusCode, typeof(T), mediaTypes));

        // A handler that may give another result too, such as a file, could still satisfy the request.
        bool isOnlyResult = ReturnTypes.Of(method).IsAssignableTo(typeof(TagResult<T>));
        bool isSafe = builder.Metadata.OfType<IHttpMethodMetadata>().Any(route => route.HttpMethods.All(ServedFormats.IsSafe));
        if (type is not null && isOnlyResult && !isSafe)
        {
            builder.FilterFactories.Add((_, next) => call =>
                formats.RefuseUnacceptable(call.HttpContext, type) is { } refusal ? new ValueTask<object?>(refusal) : next(call));
        }
    }
}

/// <summary>A 201 reply. It has its own type because OpenAPI takes the status from a handler's return type.</summary>
public sealed class CreatedTagResult<T> : TagResult<T>, IEndpointMetadataProvider
{
    internal CreatedTagResult(string location, T value, Func<Reply, T, Task> write)
        : base(value, write)
    {
        StatusCode = StatusCodes.Status201Created;
        Location = location;
    }

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        Declare(method, builder, StatusCodes.Status201Created);
}
