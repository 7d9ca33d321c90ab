using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace TagGen;

/// <summary>
/// One call of <c>AddTaggedOptions</c>: a layer of the options with this name, which also tells of its reloads.
/// </summary>
internal sealed record OptionsSection<T>(string Name, IConfiguration Configuration, ConfigKey? Key) : IOptionsChangeTokenSource<T>
{
    public IChangeToken GetChangeToken() => Configuration.GetReloadToken();
}

/// <summary>
/// Builds options in Microsoft's order of steps, from a first value that needs no constructor without parameters.
/// </summary>
internal sealed class TaggedOptionsFactory<
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>(IServiceProvider services)
    : IOptionsFactory<T>
    where T : class, ITagged<T>
{
    private readonly IEnumerable<IOptionsChangeTokenSource<T>> sources = services.GetServices<IOptionsChangeTokenSource<T>>();
    private readonly IEnumerable<IConfigureOptions<T>> setups = services.GetServices<IConfigureOptions<T>>();
    private readonly IEnumerable<IPostConfigureOptions<T>> lastSetups = services.GetServices<IPostConfigureOptions<T>>();
    private readonly IEnumerable<IValidateOptions<T>> validators = services.GetServices<IValidateOptions<T>>();

    public T Create(string name)
    {
        var layering = new Layering<T>(new KeyedSecrets(null));
        foreach (OptionsSection<T> section in sources.OfType<OptionsSection<T>>().Where(section => section.Name == name))
        {
            layering.Secrets = new KeyedSecrets(section.Key);
            layering.AddConfiguration(section.Configuration);
        }

        T? options = null;
        var failures = new List<string>();
        try
        {
            options = Configure(name, layering);
            layering.Finish();
        }
        catch (TagException refusal)
        {
            failures.AddRange(refusal.Errors.Select(error => error.ToString()));
        }

        if (options is not null)
            failures.AddRange(validators.SelectMany(validator => FailuresOf(validator.Validate(name, options))));

        return failures.Count == 0 ? options! : throw new OptionsValidationException(name, typeof(T), failures);
    }

    private static IEnumerable<string> FailuresOf(ValidateOptionsResult? result) =>
        result is { Failed: true } ? result.Failures ?? [result.FailureMessage] : [];

    /// <summary>The options, once all that is required is there.</summary>
    private T Configure(string name, Layering<T> layering)
    {
        try
        {
            layering.Change(options => RunSetups(name, options));
        }
        catch (Exception thrown) when (thrown is NullReferenceException or ArgumentException && layering.IsIncomplete)
        {
            // A setup has most likely met the missing member, whose name says more.
            layering.Unchecked();
        }

        return layering.IsIncomplete ? layering.Finish() : layering.Unchecked();
    }

    private void RunSetups(string name, T options)
    {
        foreach (IConfigureOptions<T> setup in setups)
        {
            if (setup is IConfigureNamedOptions<T> named)
                named.Configure(name, options);
            else if (name == Options.DefaultName)
                setup.Configure(options);
        }

        foreach (IPostConfigureOptions<T> setup in lastSetups)
            setup.PostConfigure(name, options);
    }
}
