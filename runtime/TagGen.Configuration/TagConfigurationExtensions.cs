using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace TagGen;

/// <summary>Tagged types with Microsoft.Extensions' configuration and options, without reflection.</summary>
public static class TagConfigurationExtensions
{
    /// <summary>What the options library asks of a type for trimming. We never call that constructor.</summary>
    private const DynamicallyAccessedMemberTypes AsOptions = DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    /// <summary>Builds a value from a configuration or a section, and checks its required keys and rules.</summary>
    /// <exception cref="TagException">Each error names the key that the value came from.</exception>
    public static T GetTagged<T>(this IConfiguration configuration)
        where T : ITagged<T> => configuration.GetTagged<T>(key: null);

    /// <inheritdoc cref="GetTagged{T}(IConfiguration)"/>
    /// <param name="configuration">The configuration or section.</param>
    /// <param name="key">Opens the secrets that are stored encrypted.</param>
    public static T GetTagged<T>(this IConfiguration configuration, ConfigKey? key)
        where T : ITagged<T> => new ConfigLoader<T>().Configuration(configuration).Decrypt(key).Load();

    /// <summary>
    /// Registers a type as <see cref="IOptions{TOptions}"/> and its kin. The sections of several calls are layered in their
    /// order. Then <c>Configure</c> and <c>PostConfigure</c> run, and last the rules, which are checked when the host starts.
    /// </summary>
    public static OptionsBuilder<T> AddTaggedOptions<[DynamicallyAccessedMembers(AsOptions)] T>(
        this IServiceCollection services, IConfiguration configuration)
        where T : class, ITagged<T> => services.AddTaggedOptions<T>(configuration, key: null);

    /// <inheritdoc cref="AddTaggedOptions{T}(IServiceCollection, IConfiguration)"/>
    /// <param name="services">The services.</param>
    /// <param name="configuration">The configuration or section.</param>
    /// <param name="key">Opens the secrets that are stored encrypted in this section.</param>
    public static OptionsBuilder<T> AddTaggedOptions<[DynamicallyAccessedMembers(AsOptions)] T>(
        this IServiceCollection services, IConfiguration configuration, ConfigKey? key)
        where T : class, ITagged<T> => services.AddTaggedOptions<T>(Options.DefaultName, configuration, key);

    /// <inheritdoc cref="AddTaggedOptions{T}(IServiceCollection, IConfiguration)"/>
    /// <param name="services">The services.</param>
    /// <param name="name">The name under which <see cref="IOptionsMonitor{TOptions}.Get"/> finds these options.</param>
    /// <param name="configuration">The configuration or section.</param>
    /// <param name="key">Opens the secrets that are stored encrypted in this section.</param>
    public static OptionsBuilder<T> AddTaggedOptions<[DynamicallyAccessedMembers(AsOptions)] T>(
        this IServiceCollection services, string name, IConfiguration configuration, ConfigKey? key = null)
        where T : class, ITagged<T>
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(configuration);
        services.AddSingleton<IOptionsChangeTokenSource<T>>(new OptionsSection<T>(name, configuration, key));
        services.Replace(ServiceDescriptor.Transient<IOptionsFactory<T>>(provider => new TaggedOptionsFactory<T>(provider)));
        return services.AddOptions<T>(name).ValidateOnStart();
    }
}
