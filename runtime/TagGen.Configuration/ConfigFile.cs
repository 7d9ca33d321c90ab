using TagGen.Engine;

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
        where T : ITagged<T> => Read<T>(path, new KeyedSecrets(key)).Finish();

    /// <summary>
    /// Replaces a file atomically, and keeps its permissions. Comments and unknown keys are not kept, and members that would not
    /// be read back are left out. On Unix, a new file with a secret that is not encrypted is for its owner alone.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="value">The settings.</param>
    /// <param name="key">Encrypts the secret members. Without it, they are written as they are.</param>
    /// <exception cref="TagException">The format cannot carry the value, or a secret cannot be encrypted.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Save<T>(string path, T value, ConfigKey? key = null)
        where T : ITagged<T> => Write(path, value, new KeyedSecrets(key));

    /// <summary>Writes a file's settings in another format. Encrypted secrets stay so, and the rules are not run.</summary>
    public static void Convert<T>(string from, string to)
        where T : ITagged<T>
    {
        var secrets = new CarriedSecrets();
        Write(to, Read<T>(from, secrets).Unchecked(), secrets);
    }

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
    private static Layering<T> Read<T>(string path, ISecretStore secrets)
        where T : ITagged<T>
    {
        var layering = new Layering<T>(secrets, PassOptions.ReplaceMaps);
        layering.AddFile(path, CodecFor(path), isOptional: false);
        return layering;
    }

    // A member that is worked out from a secret would give it away, which is one reason to leave out what is not read.
    private static void Write<T>(string path, T value, ISecretStore secrets)
        where T : ITagged<T>
    {
        TextCodec codec = CodecFor(path);
        var tracker = new SealingTracker(codec.Profile, T.Info.Name, secrets);
        var pass = new Pass(codec.Options | PassOptions.OmitUnread, codec.MaxDepth, tracker);
        var output = new Output([], codec.MaxBytes);
        codec.WriteRoot<T, T>(ref output, ref pass, value, T.Info.Root(codec.Profile));
        new TagErrors(tracker.Errors).ThrowIfAny();
        if (output.Written is not [.., (byte)'\n'])
            output.Write((byte)'\n');

        output.ThrowIfTooLong();
        AtomicFile.Write(path, output.Written, isPrivate: tracker.HasMetSecret && !secrets.Encrypts);
        output.Dispose();
    }
}
