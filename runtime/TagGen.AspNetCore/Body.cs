using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using TagGen.AspNetCore;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Features.Interop;

namespace TagGen;

/// <summary>
/// A minimal API's parameter: the body, read by its Content-Type and validated. A bad one never reaches the handler. A nullable
/// parameter is null when there is no body.
/// </summary>
/// <typeparam name="T">A tagged type, or any other that is supported, such as a list of one.</typeparam>
public sealed class Body<T> : IBindableFromHttpContext<Body<T>>, IEndpointParameterMetadataProvider
{
    private readonly T? value;
    private readonly Problem? refusal;

    /// <summary>Holds a value, as for a handler's test.</summary>
    public Body(T value) => this.value = value;

    private Body(T? value, Problem? refusal)
    {
        this.value = value;
        this.refusal = refusal;
    }

    /// <summary>The value.</summary>
    /// <exception cref="TagException">The body was refused, which only a filter that runs before ours can meet.</exception>
    public T Value => refusal is null ? value! : throw new TagException(refusal.Errors);

    /// <summary>Called by ASP.NET Core.</summary>
    public static async ValueTask<Body<T>?> BindAsync(HttpContext context, ParameterInfo parameter)
    {
        if (Requests.HasNoBody(context) && IsOptional(parameter))
            return null;

        (T? value, Problem? refusal) =
            await Requests.ReadAsync(TaggedTypes.ShapeOf<T>(), context, validates: true).ConfigureAwait(false);
        if (refusal is not null)
            context.Features.Set(refusal);

        return new Body<T>(value, refusal);
    }

    /// <summary>Called by ASP.NET Core.</summary>
    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder)
    {
        ValueInfo type = TaggedTypes.ShapeOf<T>().Info;
        bool isList = type.Root(FormatProfile.Neutral).Kind == ValueKind.List;
        string[] mediaTypes = TagGenOptions.FormatsOf(builder.ApplicationServices).BodyTypes(type, isList);
        builder.Metadata.Add(new AcceptsMetadata(mediaTypes, typeof(T), IsOptional(parameter)));
        builder.Metadata.Add(new TaggedBodyMetadata());

        // Binding cannot answer a request, so a filter does.
        builder.FilterFactories.Insert(0, (_, next) => call =>
            call.HttpContext.Features.Get<Problem>() is { } refusal ? new ValueTask<object?>(refusal) : next(call));
    }

    private static bool IsOptional(ParameterInfo parameter) =>
        parameter.HasDefaultValue || new NullabilityInfoContext().Create(parameter).ReadState == NullabilityState.Nullable;
}

/// <summary>Marks an endpoint that has a <see cref="Body{T}"/>.</summary>
internal sealed class TaggedBodyMetadata;
