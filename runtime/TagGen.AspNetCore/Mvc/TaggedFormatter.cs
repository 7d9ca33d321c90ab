using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>Gives MVC the bodies that minimal APIs have.</summary>
internal sealed class TaggedFormatter(ServedFormats formats)
    : IInputFormatter, IOutputFormatter, IApiRequestFormatMetadataProvider, IApiResponseTypeMetadataProvider
{
    private readonly ConditionalWeakTable<Type, KnownType[]> unions = [];

    public bool CanRead(InputFormatterContext context) => TaggedBody.For(context.ModelType)?.CanRead(context.ModelType) == true;

    public async Task<InputFormatterResult> ReadAsync(InputFormatterContext context)
    {
        HttpContext http = context.HttpContext;
        if (context.TreatEmptyInputAsDefaultValue && Requests.HasNoBody(http))
            return InputFormatterResult.Success(null);

        // A view needs its model even when that breaks a rule, so there the rules are left to the validator.
        bool isApi = MvcSetup.IsApi(http.GetEndpoint()?.Metadata);
        TaggedBody body = TaggedBody.For(context.ModelType)!;
        (object? value, Problem? refusal) = await body.ReadAsync(http, context.ModelType, validates: isApi).ConfigureAwait(false);
        if (refusal is null)
            return InputFormatterResult.Success(value);

        http.Features.Set(refusal);
        foreach (TagError error in refusal.Errors)
        {
            string key = ModelNames.CreatePropertyModelName(context.ModelName, isApi ? error.Path : BelowRoot(error.Member));
            context.ModelState.TryAddModelError(key, Problem.Text(error));
        }

        return InputFormatterResult.Failure();
    }

    /// <summary>
    /// Only the service, as with [Produces], can send a tagged value to another formatter. If a client could, it would choose one
    /// that writes hidden members.
    /// </summary>
    public bool CanWriteResult(OutputFormatterCanWriteContext context) =>
        TaggedBody.For(context.ObjectType)?.CanWrite(context.Object) == true
        && (!context.ContentTypeIsServerDefined || Chosen(context) is not null);

    public Task WriteAsync(OutputFormatterWriteContext context)
    {
        var reply = new Reply(context.HttpContext, Chosen(context));
        return TaggedBody.For(UnionOf(context, reply) ?? context.ObjectType)!.WriteAsync(reply, context.Object!);
    }

    IReadOnlyList<string>? IApiRequestFormatMetadataProvider.GetSupportedContentTypes(string? contentType, Type objectType) =>
        TaggedBody.For(objectType) is { } body && body.CanRead(objectType)
            ? Among(formats.BodyTypes(body.Item, isList: TaggedTypes.Nearest(objectType) is null), contentType)
            : null;

    IReadOnlyList<string>? IApiResponseTypeMetadataProvider.GetSupportedContentTypes(string? contentType, Type objectType) =>
        TaggedBody.For(objectType) is { } body ? Among(formats.ReplyTypes(body.Item), contentType) : null;

    private static string BelowRoot(string path) =>
        path.IndexOfAny(['.', '[']) is >= 0 and int end ? path[end..].TrimStart('.') : "";

    private string[] Among(string[] served, string? declared)
    {
        if (declared is null)
            return served;

        return formats.Named(declared) is null ? [] : [declared];
    }

    private MediaFormat? Chosen(OutputFormatterCanWriteContext context) =>
        context.ContentTypeIsServerDefined ? formats.Named(context.ContentType.ToString()) : null;

    /// <summary>
    /// <c>Ok(value)</c> knows only a case. It is written as the union that the action declares. Where the action declares
    /// neither, JSON gets the discriminator all the same, since a reader of the case ignores it.
    /// </summary>
    private Type? UnionOf(OutputFormatterWriteContext context, Reply reply)
    {
        if (TaggedTypes.Nearest(context.ObjectType!) is not { Type: var type }
            || unions.GetValue(type, TaggedTypes.UnionsOf) is not [var nearest, ..] all)
        {
            return null;
        }

        EndpointMetadataCollection metadata = context.HttpContext.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        List<Type?> declared = [.. metadata.OfType<IApiResponseMetadataProvider>().Select(response => response.Type)];
        if (metadata.GetMetadata<ControllerActionDescriptor>() is { } action)
            declared.Add(ReturnTypes.Of(action.MethodInfo));

        if (declared.Contains(type))
            return null;

        return Array.Find(all, union => declared.Contains(union.Type))?.Type
            ?? (reply.MostWanted?.Codec is JsonCodec ? nearest.Type : null);
    }
}
