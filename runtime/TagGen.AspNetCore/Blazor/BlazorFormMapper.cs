using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Forms.Mapping;
using Microsoft.Extensions.DependencyInjection;

namespace TagGen.AspNetCore;

/// <summary>Shows a posted form to each <c>[SupplyParameterFromForm]</c> model as its tags say.</summary>
internal sealed class BlazorFormMapper(IFormValueMapper mapper, RequestView view) : IFormValueMapper
{
    public static void AddTo(IServiceCollection services)
    {
        // Blazor adds its mapper only where there is none, so when it comes after us, we must find that mapper ourselves.
        ServiceDescriptor? earlier = services.LastOrDefault(IsMapper);
        var wrapped = new Lazy<ServiceDescriptor>(() => earlier ?? FrameworkMapper());
        services.AddScoped<IFormValueMapper>(provider =>
            new BlazorFormMapper(Create(wrapped.Value, provider), provider.GetRequiredService<RequestView>()));
    }

    public bool CanMap(Type valueType, string scopeName, string? formName) => mapper.CanMap(valueType, scopeName, formName);

    public void Map(FormValueMappingContext context)
    {
        if (Model.Of(context.ValueType) is { HoldsTagged: true } model)
            view.Form?.ShowTo([model], context.ParameterName);

        mapper.Map(context);
        view.Restore();
    }

    private static bool IsMapper(ServiceDescriptor service) =>
        service.ServiceType == typeof(IFormValueMapper) && !service.IsKeyedService;

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only a service that uses Blazor asks for a mapper.")]
    private static ServiceDescriptor FrameworkMapper() => new ServiceCollection().AddRazorComponents().Services.Last(IsMapper);

    private static IFormValueMapper Create(ServiceDescriptor service, IServiceProvider provider) => (IFormValueMapper)(
        service.ImplementationInstance
        ?? service.ImplementationFactory?.Invoke(provider)
        ?? ActivatorUtilities.CreateInstance(provider, service.ImplementationType!));
}
