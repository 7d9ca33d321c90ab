using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace TagGen;

/// <summary>A refusal as problem details (RFC 9457), with each error's message under its path on the wire.</summary>
internal sealed class Problem(int status, string detail, TagErrors errors = default) : IResult, IStatusCodeHttpResult
{
    public int? StatusCode => status;

    public TagErrors Errors => errors;

    public static Problem Offering(int status, string what, TagGenOptions options) =>
        new(status, $"{what} must be one of {string.Join(", ", options.Formats.Select(format => format.MediaType))}, and fit the value.");

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var body = new Dictionary<string, object?>
        {
            ["title"] = ReasonPhrases.GetReasonPhrase(status),
            ["status"] = status,
            ["detail"] = detail
        };
        if (errors.Count > 0)
        {
            body["errors"] = errors.GroupBy(error => error.Path)
                .ToDictionary(group => group.Key, object? (group) => group.Select(Text).ToList<object?>());
        }

        byte[] bytes = JsonCodec.Default.EncodeDynamic(body);
        HttpResponse response = httpContext.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (status, "application/problem+json", bytes.Length);
        return response.Body.WriteAsync(bytes, httpContext.RequestAborted).AsTask();
    }

    // A syntax error has little of a path, so its line and column are what finds it.
    private static string Text(TagError error) => error.Kind == TagErrorKind.Syntax ? error.ToString() : error.Message;
}
