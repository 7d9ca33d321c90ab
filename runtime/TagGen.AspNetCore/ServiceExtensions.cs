using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Validation;
using TagGen.AspNetCore;

namespace TagGen;

/// <summary>Adds TagGen to a service.</summary>
public static class ServiceExtensions
{
    /// <summary>
    /// Makes minimal APIs, MVC, Razor Pages, SignalR, Blazor's forms and the OpenAPI document treat tagged types by their tags.
    /// Other types stay as they are. It does not matter which services are added before it, and which after.
    /// </summary>
    public static IServiceCollection AddTagGen(this IServiceCollection services, Action<TagGenOptions>? configure = null)
    {
        services.AddOptions<TagGenOptions>().Configure(options => configure?.Invoke(options));
        if (services.Any(service => service.ServiceType == typeof(RequestView)))
            return services;

        services.AddScoped<RequestView>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, TaggedEndpoints>());
        services.TryAddEnumerable(ServiceDescriptor.Transient<IApiDescriptionProvider, TaggedDescriptions>());
        services.AddOptions<JsonOptions>().PostConfigure<IOptions<TagGenOptions>>(AddResolvers);
        services.PostConfigure<ValidationOptions>(RulesResolver.AddTo);
        services.ConfigureAll<OpenApiOptions>(TaggedSchemas.AddTo);
        TaggedHubProtocol.AddTo(services);

        // These do not run under Native AOT, and leaving them out here lets the compiler drop them.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            MvcSetup.AddTo(services);
            BlazorFormMapper.AddTo(services);
        }

        return services;
    }

    // A converter would turn off the fast path of the service's own JsonSerializerContext, which a resolver leaves on.
    private static void AddResolvers(JsonOptions json, IOptions<TagGenOptions> options)
    {
        IList<IJsonTypeInfoResolver> chain = json.SerializerOptions.TypeInfoResolverChain;
        chain.Insert(0, TaggedEndpoints.CreateConverter(options.Value));
        chain.Add(ProblemJson.Default);
    }
}
