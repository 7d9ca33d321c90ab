using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using TagGen.Features.Interop;

namespace TagGen.AspNetCore;

/// <summary>Adds TagGen to controllers and Razor Pages, after all that the service configures itself.</summary>
internal static class MvcSetup
{
    public static void AddTo(IServiceCollection services)
    {
        services.AddOptions<JsonOptions>().PostConfigure<IOptions<TagGenOptions>>(
            (json, ours) => json.JsonSerializerOptions.Converters.Add(TaggedEndpoints.CreateConverter(ours.Value)));
        services.AddOptions<MvcOptions>().PostConfigure<IOptions<TagGenOptions>>(
            (mvc, ours) => Configure(mvc, ours.Value.Formats));
    }

    /// <summary>
    /// Whether an action answers programs, which know members by their tags, and not views, which use C# names.
    /// </summary>
    public static bool IsApi(IEnumerable<object>? endpointMetadata) =>
        endpointMetadata?.Any(item => item is IApiBehaviorMetadata) == true;

    private static void Configure(MvcOptions mvc, ServedFormats formats)
    {
        var formatter = new TaggedFormatter(formats);
        mvc.InputFormatters.Insert(0, formatter);
        mvc.OutputFormatters.Insert(0, formatter);
        mvc.Filters.Add(new RefusalFilter(formats));
        mvc.ModelMetadataDetailsProviders.Add(new TaggedMetadata());
        mvc.ModelValidatorProviders.Add(new TaggedModelValidator());
        TaggedModelBinder.AddTo(mvc.ModelBinderProviders);
        AddFormatNames(mvc.FormatterMappings, formats);
    }

    private static void AddFormatNames(FormatterMappings names, ServedFormats formats)
    {
        foreach (MediaFormat format in formats.All)
        {
            if (MediaTypes.FormatOf(format.MediaType) is { } name && names.GetMediaTypeMappingForFormat(name) is null)
                names.SetMediaTypeMappingForFormat(name, format.MediaType);
        }
    }
}
