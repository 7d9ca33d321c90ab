using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.Extensions.DependencyInjection;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>
/// Runs a step before each minimal API that binds a tagged model or replies with a union, and before Blazor's pages. Routing asks
/// once which endpoints these are, so the others pay nothing.
/// </summary>
internal sealed class TaggedEndpoints : MatcherPolicy, IEndpointSelectorPolicy
{
    /// <summary>The framework writes a reply by its own class, and tells a converter nothing of the endpoint.</summary>
    private static readonly AsyncLocal<Type[]?> DeclaredReplies = new();

    private readonly ConditionalWeakTable<Endpoint, Endpoint?> replacements = [];

    /// <summary>After the policies that find dynamic endpoints.</summary>
    public override int Order => int.MaxValue;

    public static TaggedJsonConverter CreateConverter(TagGenOptions options) =>
        new(options.Formats.Json) { DeclaredRoots = () => DeclaredReplies.Value ?? [] };

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        ContainsDynamicEndpoints(endpoints) || endpoints.Any(endpoint => replacements.GetValue(endpoint, Wrap) is not null);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (int i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && replacements.GetValue(candidates[i].Endpoint, Wrap) is { } replacement)
                candidates.ReplaceEndpoint(i, replacement, candidates[i].Values);
        }

        return Task.CompletedTask;
    }

    private static RouteEndpoint? Wrap(Endpoint endpoint)
    {
        if (endpoint is not RouteEndpoint { RequestDelegate: { } original } route)
            return null;

        RequestDelegate run = original;
        if (endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is not null)
            run = Preparing(run, (context, view) => view.ReadFormAsync(context));
        else if (endpoint.Metadata.GetMetadata<MethodInfo>() is not null)
            run = WrapHandler(endpoint, run);

        return run == original ? null : new(run, route.RoutePattern, route.Order, route.Metadata, route.DisplayName);
    }

    private static RequestDelegate WrapHandler(Endpoint endpoint, RequestDelegate run)
    {
        Type[] replies =
        [
            .. endpoint.Metadata.GetOrderedMetadata<IProducesResponseTypeMetadata>().Select(reply => reply.Type).OfType<Type>()
                .Where(IsUnionOrCase),
        ];
        if (replies.Length > 0)
            run = Declaring(run, replies);

        return new EndpointBinding(endpoint) is { IsEmpty: false } binding ? Preparing(run, binding.PrepareAsync) : run;
    }

    private static bool IsUnionOrCase(Type type) =>
        TaggedTypes.Nearest(type) is not null && (type.IsAbstract || TaggedTypes.UnionsOf(type).Length > 0);

    private static RequestDelegate Declaring(RequestDelegate run, Type[] replies) => async context =>
    {
        DeclaredReplies.Value = replies;
        await run(context).ConfigureAwait(false);
    };

    private static RequestDelegate Preparing(RequestDelegate run, Func<HttpContext, RequestView, Task> step) => async context =>
    {
        RequestView view = context.RequestServices.GetRequiredService<RequestView>();
        try
        {
            await step(context, view).ConfigureAwait(false);
            await run(context).ConfigureAwait(false);
        }
        finally
        {
            view.Restore();
        }
    };
}
