using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>
/// Loads settings in layers, of which the later win: objects and dictionaries merge, lists are replaced. Required keys and
/// rules are checked once, on the result. Each call adds to this loader and returns it.
/// </summary>
public sealed class ConfigLoader<T>
    where T : ITagged<T>
{
    private readonly List<Action<Layering<T>>> layers = [];
    private readonly List<string> paths = [];
    private readonly List<IConfiguration> configurations = [];
    private Func<ISecretStore, Layering<T>> start = secrets => new(secrets);
    private Action<TagError>? onUnknown;
    private bool rejectsUnknown;
    private ConfigKey? key;

    /// <summary>Starts from a copy of this value, in place of the type's own initializers and defaults.</summary>
    public ConfigLoader<T> Defaults(T value) => With(() => start = secrets => new(secrets, value));

    /// <summary>Adds a file, in the format of its extension.</summary>
    /// <param name="path">The file.</param>
    /// <param name="optional">Whether it may be absent.</param>
    public ConfigLoader<T> File(string path, bool optional = false)
    {
        paths.Add(path);
        return Add(layering => layering.AddFile(path, ConfigFile.CodecFor(path), optional));
    }

    /// <summary>Adds a file with any extension, or with options such as an encoding or the prefix of its variables.</summary>
    /// <param name="path">The file.</param>
    /// <param name="codec">Its format.</param>
    /// <param name="optional">Whether it may be absent.</param>
    public ConfigLoader<T> File(string path, TextCodec codec, bool optional = false)
    {
        paths.Add(path);
        return Add(layering => layering.AddFile(path, codec, optional));
    }

    /// <summary>Adds the variables of this process, such as <c>APP_SERVER_PORT</c> under the prefix <c>APP</c>.</summary>
    public ConfigLoader<T> Env(string prefix = "") =>
        Add(layering => layering.AddVariables(Variables.OfProcess(), prefix, EnvProfile.Instance));

    /// <summary>Adds the given variables, in place of those of the process.</summary>
    public ConfigLoader<T> Env(string prefix, IReadOnlyDictionary<string, string> variables) =>
        Add(layering => layering.AddVariables(Variables.From(variables), prefix, EnvProfile.Instance));

    /// <summary>
    /// Adds <c>--server.port=9000</c> and <c>--server.port 9000</c>. A bool needs no value, and a list's name may be repeated.
    /// </summary>
    public ConfigLoader<T> Args(IEnumerable<string> arguments)
    {
        string[] given = [.. arguments];
        return Add(layering => layering.AddArguments(given));
    }

    /// <summary>Adds the keys of a configuration, or of one of its sections.</summary>
    public ConfigLoader<T> Configuration(IConfiguration configuration)
    {
        configurations.Add(configuration);
        return Add(layering => layering.AddConfiguration(configuration));
    }

    /// <summary>Opens the secrets that are stored encrypted, in whichever layer.</summary>
    public ConfigLoader<T> Decrypt(ConfigKey? key) => With(() => this.key = key);

    /// <summary>Makes a key that belongs to no member an error.</summary>
    public ConfigLoader<T> RejectUnknown() => With(() => rejectsUnknown = true);

    /// <summary>Tells of each key that belongs to no member, with its place and the nearest name.</summary>
    public ConfigLoader<T> OnUnknown(Action<TagError> report) => With(() => onUnknown += report);

    /// <summary>Reads all layers anew.</summary>
    /// <exception cref="TagException">Each error names the file and line, or the variable, that the value came from.</exception>
    public T Load()
    {
        Layering<T> layering = start(new KeyedSecrets(key));
        layers.ForEach(add => add(layering));
        layering.Unknown.ForEach(error => onUnknown?.Invoke(error));
        return layering.Finish(rejectsUnknown);
    }

    /// <summary>Reads all layers anew, or gives the errors.</summary>
    public bool TryLoad([NotNullWhen(true)] out T? value, out TagErrors errors)
    {
        try
        {
            value = Load();
            errors = default;
            return true;
        }
        catch (TagException refusal)
        {
            value = default;
            errors = refusal.Errors;
            return false;
        }
    }

    /// <summary>
    /// Loads now, and again whenever a file's content changes or a configuration reloads. The handlers run one at a time, on
    /// the thread pool.
    /// </summary>
    /// <param name="onChange">Gets each new value, and how it differs from the last.</param>
    /// <param name="onError">
    /// Gets the errors of a change, after which the last good value stays. What a rule or <paramref name="onChange"/> throws
    /// comes here as the inner exception, and watching goes on.
    /// </param>
    /// <exception cref="TagException">The first load fails.</exception>
    public ConfigWatcher<T> Watch(Action<T, IReadOnlyList<TagDifference>> onChange, Action<TagException>? onError = null) =>
        new(Load, new WatchedSources([.. paths], [.. configurations]), onChange, onError);

    /// <inheritdoc cref="Watch(Action{T, IReadOnlyList{TagDifference}}, Action{TagException})"/>
    public ConfigWatcher<T> Watch(Action<T> onChange, Action<TagException>? onError = null) =>
        Watch((value, _) => onChange(value), onError);

    private ConfigLoader<T> Add(Action<Layering<T>> layer) => With(() => layers.Add(layer));

    private ConfigLoader<T> With(Action change)
    {
        change();
        return this;
    }
}
