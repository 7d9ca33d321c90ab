using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Tagged types with Microsoft.Extensions' configuration and options, without reflection.</summary>
public static class TagConfigurationExtensions
{
    /// <summary>What the options library asks of a type for trimming. We never call that constructor.</summary>
    private const DynamicallyAccessedMemberTypes AsOptions = DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    /// <summary>Builds a value from a configuration or a section, and checks its required keys and rules.</summary>
    /// <exception cref="TagException">Each error names the key that the value came from.</exception>
    public static T GetTagged<T>(this IConfiguration configuration)
        where T : ITagged<T> => new ConfigLoader<T>().Configuration(configuration).Load();

    /// <summary>
    /// Registers a type as <see cref="IOptions{TOptions}"/> and its kin. Its rules are checked when the host starts.
    /// </summary>
    public static OptionsBuilder<T> AddTaggedOptions<[DynamicallyAccessedMembers(AsOptions)] T>(
        this IServiceCollection services, IConfiguration configuration)
        where T : class, ITagged<T>
    {
        services.AddSingleton<IOptionsChangeTokenSource<T>>(new Reloads<T>(configuration));
        services.AddTransient<IOptionsFactory<T>>(provider => new Factory<T>(provider, configuration));
        return services.AddOptions<T>().ValidateOnStart();
    }

    internal static List<Variable> VariablesOf(IConfiguration configuration)
    {
        string above = configuration is IConfigurationSection section ? section.Path + ConfigurationPath.KeyDelimiter : "";
        return
        [
            .. configuration.AsEnumerable(makePathsRelative: true).Reverse()
                .Where(entry => entry.Value is not null || !configuration.GetSection(entry.Key).Exists())
                .Select(entry => Of(entry.Key, entry.Value)),
        ];

        Variable Of(string key, string? value) => new(key, value ?? "", new(0, Source: above + key)) { IsNull = value is null };
    }

    private sealed class Reloads<T>(IConfiguration configuration) : IOptionsChangeTokenSource<T>
    {
        public string Name => Options.DefaultName;

        public IChangeToken GetChangeToken() => configuration.GetReloadToken();
    }

    private sealed class Factory<[DynamicallyAccessedMembers(AsOptions)] T>(
        IServiceProvider services, IConfiguration configuration)
        : OptionsFactory<T>(
            services.GetServices<IConfigureOptions<T>>(), services.GetServices<IPostConfigureOptions<T>>(),
            services.GetServices<IValidateOptions<T>>())
        where T : class, ITagged<T>
    {
        protected override T CreateInstance(string name) =>
            new ConfigLoader<T>().Configuration(configuration).TryLoad(out T? value, out TagErrors errors)
            ? value
            : throw new OptionsValidationException(name, typeof(T), errors.Select(error => error.ToString()));
    }
}
