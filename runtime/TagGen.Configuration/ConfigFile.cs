namespace TagGen;

/// <summary>Settings in one file, whose extension names the format: .json, .yaml, .yml, .toml, .xml or .env.</summary>
public static class ConfigFile
{
    private static readonly JsonCodec Json = new() { AllowComments = true, Indent = "  " };
    private static readonly XmlCodec Xml = new() { Indent = "  " };

    /// <summary>Reads a file, and checks its required keys and rules.</summary>
    /// <param name="path">The file.</param>
    /// <param name="key">Opens the secrets that are stored encrypted.</param>
    /// <exception cref="TagException">The file cannot be read, or its content is wrong. Each error names its line.</exception>
    public static T Load<T>(string path, ConfigKey? key = null)
        where T : ITagged<T> => Read<T>(path).Finish(key);

    /// <summary>Replaces a file atomically, and keeps its permissions. Comments and unknown keys are not kept.</summary>
    /// <param name="path">The file.</param>
    /// <param name="value">The settings.</param>
    /// <param name="key">Encrypts the secret members. Without it, they are written as they are.</param>
    public static void Save<T>(string path, T value, ConfigKey? key = null)
        where T : ITagged<T>
    {
        byte[] bytes = CodecFor(path).Encode(key is null ? value : SecretWalk.Encrypt(value, key));
        AtomicFile.Write(path, bytes is [.., (byte)'\n'] ? bytes : [.. bytes, (byte)'\n']);
    }

    /// <summary>Writes a file's settings in another format. Encrypted secrets stay so, and the rules are not run.</summary>
    public static void Convert<T>(string from, string to)
        where T : ITagged<T> => Save(to, Read<T>(from).Unchecked());

    internal static TextCodec CodecFor(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONC" => Json,
        ".YAML" or ".YML" => YamlCodec.Default,
        ".TOML" => TomlCodec.Default,
        ".XML" => Xml,
        ".ENV" => EnvCodec.Default,
        _ when Path.GetFileName(path).StartsWith(".env.", StringComparison.OrdinalIgnoreCase) => EnvCodec.Default,
        _ => throw Failure(TagErrorKind.Type, path, "the extension names no format; use .json, .yaml, .yml, .toml, .xml or .env"),
    };

    internal static TagException Failure(TagErrorKind kind, string path, string message) =>
        new(new TagErrors(new TagError { Kind = kind, Message = message, Source = path }));

    // One file is the whole truth, so what was saved without a key of a dictionary does not get it back from an initializer.
    private static Layering<T> Read<T>(string path)
        where T : ITagged<T>
    {
        var layering = new Layering<T>(PassOptions.ReplaceMaps);
        layering.AddFile(path, isOptional: false);
        return layering;
    }
}
