using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using TagGen.AspNetCore;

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
    public static TagResult<T> Ok<T>(T value) => new(value, Write);

    /// <summary>Replies 200 with a list.</summary>
    public static TagResult<IEnumerable<T>> Ok<T>(IEnumerable<T> values) =>
        new(values, static (reply, items) => reply.WriteListAsync(items));

    /// <summary>Replies 200 with values as they arrive.</summary>
    public static TagResult<IAsyncEnumerable<T>> Ok<T>(IAsyncEnumerable<T> values) =>
        new(values, static (reply, items) => reply.WriteStreamAsync(items));

    /// <summary>Replies 201 with a value and its location.</summary>
    public static CreatedTagResult<T> Created<T>(string location, T value) => new(location, value, Write);

    /// <summary>Replies 400 with problem details, as for a body that is not valid.</summary>
    public static IResult Invalid(TagErrors errors) => Problem.Invalid(errors);

    private static Task Write<T>(Reply reply, T value) => reply.WriteAsync(value);
}
