using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace TagGen;

/// <summary>Adds TagGen to a service.</summary>
public static class ServiceExtensions
{
    /// <summary>
    /// Makes minimal APIs, MVC and the OpenAPI document treat tagged types by their tags. Other types stay as they are.
    /// </summary>
    public static IServiceCollection AddTagGen(this IServiceCollection services, Action<TagGenOptions>? configure = null)
    {
        services.AddOptions<TagGenOptions>().Configure(options => configure?.Invoke(options));
        services.AddOptions<Microsoft.AspNetCore.Http.Json.JsonOptions>().Configure<IOptions<TagGenOptions>>(
            (json, ours) => json.SerializerOptions.TypeInfoResolverChain.Insert(0, Bridge(ours.Value)));
        services.ConfigureAll<OpenApiOptions>(options => new TaggedSchemas(options).Register());

        // MVC does not run under Native AOT, and leaving it out here lets the compiler drop it.
        if (System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported)
            AddFormatters(services);

        return services;
    }

    private static TaggedJsonConverter Bridge(TagGenOptions options) =>
        new(options.Formats.Select(format => format.Validating).OfType<JsonCodec>().FirstOrDefault()
            ?? new() { Validate = true });

    private static void AddFormatters(IServiceCollection services)
    {
        services.AddOptions<JsonOptions>()
            .Configure<IOptions<TagGenOptions>>((json, ours) => json.JsonSerializerOptions.Converters.Add(Bridge(ours.Value)));
        services.AddOptions<MvcOptions>().Configure<IOptions<TagGenOptions>>((mvc, ours) =>
        {
            var formatter = new TaggedFormatter(ours.Value);
            mvc.InputFormatters.Insert(0, formatter);
            mvc.OutputFormatters.Insert(0, formatter);
            mvc.ModelMetadataDetailsProviders.Add(formatter);
            mvc.Filters.Add(formatter);
        });
    }
}
