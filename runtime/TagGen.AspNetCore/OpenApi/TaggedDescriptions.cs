using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using TagGen.CompilerServices;

namespace TagGen.AspNetCore;

/// <summary>Corrects the API explorer, from which every OpenAPI document is made: parameters' names, and media types.</summary>
internal sealed class TaggedDescriptions : IApiDescriptionProvider
{
    /// <summary>Providers finish in the reverse of their order, so this one sees the work of the framework's.</summary>
    public int Order => int.MinValue;

    /// <summary>The member of a tagged model that a parameter sets, if any.</summary>
    public static Field? FieldOf(ApiParameterDescription parameter) =>
        ModelOf(parameter) is { } model ? FormKeys.Translate(model, parameter.Name, 0).Field : null;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
        foreach (ApiDescription api in context.Results)
        {
            foreach (ApiParameterDescription parameter in api.ParameterDescriptions.ToArray())
                Rename(api, parameter);

            KeepOurs(api.SupportedRequestFormats, format => format.Formatter);
            foreach (ApiResponseType response in api.SupportedResponseTypes)
                KeepOurs(response.ApiResponseFormats, format => format.Formatter);
        }
    }

    /// <summary>The model that a parameter is a member of.</summary>
    private static Model? ModelOf(ApiParameterDescription parameter)
    {
        if (parameter.ParameterDescriptor is IParameterInfoParameterDescriptor { ParameterInfo: { } info }
            && EndpointBinding.OwnerOf(info) is { } group)
        {
            return group;
        }

        return parameter is { ModelMetadata.ContainerType: not null, ParameterDescriptor.ParameterType: { } root }
            ? Model.Of(root)
            : null;
    }

    private static void Rename(ApiDescription api, ApiParameterDescription parameter)
    {
        // A route's template names its own parameters.
        if (parameter.Source == BindingSource.Path || parameter.Source == BindingSource.Body
            || ModelOf(parameter) is not { HoldsTagged: true } model)
        {
            return;
        }

        if (FormKeys.IsHidden(model, parameter.Name, 0) && parameter.Source != BindingSource.FormFile)
        {
            api.ParameterDescriptions.Remove(parameter);
        }
        else if (FormKeys.ByTags(model, parameter.Name) is { Field: not null, Key: var name })
        {
            parameter.Name = name;
            if (parameter.Source == BindingSource.Query || parameter.Source == BindingSource.ModelBinding)
                TakeFromRoute(api, parameter);
        }
    }

    // The framework did not know that the template's name is the member's, and lists both or neither as a part of the path.
    private static void TakeFromRoute(ApiDescription api, ApiParameterDescription parameter)
    {
        if (api.RelativePath?.Contains($"{{{parameter.Name}}}", StringComparison.Ordinal) != true)
            return;

        api.ParameterDescriptions.Remove(api.ParameterDescriptions.FirstOrDefault(
            other => other.Source == BindingSource.Path && other.Name == parameter.Name)!);
        parameter.Source = BindingSource.Path;
        parameter.IsRequired = true;
    }

    // Other formatters offer their media types for every type, though they never get a tagged one.
    private static void KeepOurs<TFormat>(IList<TFormat> formats, Func<TFormat, object?> formatterOf)
    {
        if (!formats.Any(format => formatterOf(format) is TaggedFormatter))
            return;

        foreach (TFormat format in formats.Where(format => formatterOf(format) is not TaggedFormatter).ToArray())
            formats.Remove(format);
    }
}
