using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Interop;

/// <summary>Decodes a body, unless its header says that it is something else.</summary>
internal static class HttpBodies
{
    /// <summary>The members of RFC 9457.</summary>
    private static readonly string[] ProblemMembers = ["type", "title", "status", "detail", "instance"];

    public static async Task<T> DecodeAsync<T>(ShapeBox<T> shape, HttpContent content, Codec codec, CancellationToken cancel)
    {
        if (content.Headers.ContentType?.MediaType is { } mediaType && Mismatch(mediaType, codec, shape.Info) is { } reason)
            throw new TagException(TagErrorKind.Type, $"the body is {mediaType}, {reason}");

        Codec reader = MediaTypes.ForCharset(codec, content.Headers.ContentType?.CharSet)
            ?? throw new TagException(TagErrorKind.Syntax, "the body is in a charset that is not known");
        Stream body = await content.ReadAsStreamAsync(cancel).ConfigureAwait(false);
        return await reader.FromStreamAsync(shape, body, cancel).ConfigureAwait(false);
    }

    // A type that names no format, such as text/plain or application/octet-stream, may hold any.
    private static string? Mismatch(string mediaType, Codec codec, ValueInfo type)
    {
        if (mediaType.StartsWith("application/problem+", StringComparison.OrdinalIgnoreCase) && !CanHoldProblem(type))
            return "which reports an error, and not the value";

        string? format = MediaTypes.FormatOf(mediaType);
        bool fits = format is null
            ? !mediaType.Equals("text/html", StringComparison.OrdinalIgnoreCase)
            : MediaTypes.Names(mediaType, codec) || (format == TagKeys.Json && codec.Profile.Key == TagKeys.Yaml);
        return fits ? null : $"and not {codec.Profile.DisplayName}";
    }

    private static bool CanHoldProblem(ValueInfo type)
    {
        Field root = type.Root(FormatProfile.Neutral);
        if (root.Kind != ValueKind.Object)
            return root.Kind is ValueKind.Dynamic or ValueKind.Map or ValueKind.Union;

        List<string> names = root.Layout.Flatten().ConvertAll(member => member.Name.ToLowerInvariant());
        return names.Contains("detail") || names.Contains("errors") || names.TrueForAll(ProblemMembers.Contains);
    }
}
