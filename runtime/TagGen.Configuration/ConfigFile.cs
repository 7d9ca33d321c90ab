using TagGen.Editing;
using TagGen.Engine;

namespace TagGen;

/// <summary>Settings in one file, whose extension names the format: .json, .yaml, .yml, .toml, .xml or .env.</summary>
public static class ConfigFile
{
    private static readonly JsonCodec Json = new() { Lenient = true, AllowComments = true, Indent = "  " };
    private static readonly XmlCodec Xml = new() { Indent = "  " };

    /// <summary>Reads a file, and checks its required keys and rules.</summary>
    /// <param name="path">The file.</param>
    /// <param name="key">Opens the secrets that are stored encrypted.</param>
    /// <exception cref="TagException">The file cannot be read, or its content is wrong. Each error names its line.</exception>
    public static T Load<T>(string path, ConfigKey? key = null)
        where T : ITagged<T> => Read<T>(path, new KeyedSecrets(key)).Finish();

    /// <summary>
    /// Replaces a file atomically, and keeps its permissions. Unlike <see cref="Update"/>, it keeps no comments or unknown keys.
    /// Members that would not be read back are left out. On Unix, a new file with a plain secret is for its owner alone.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="value">The settings.</param>
    /// <param name="key">Encrypts the secret members. Without it, they are written as they are.</param>
    /// <exception cref="TagException">The format cannot carry the value, or a secret cannot be encrypted.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Save<T>(string path, T value, ConfigKey? key = null)
        where T : ITagged<T> => Write(path, value, new KeyedSecrets(key));

    /// <summary>
    /// Changes an existing file in place, atomically. Only the values that differ from what it gives are changed, added or
    /// removed; comments, order, quoting, unknown keys, the encoding and line ends stay. The rules are not run.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="value">The settings.</param>
    /// <param name="key">Opens the file's secrets, and encrypts those that are new, changed or still plain.</param>
    /// <exception cref="TagException">
    /// The file cannot be loaded, or the change cannot be made safely, as with a value that an alias shares.
    /// </exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Update<T>(string path, T value, ConfigKey? key = null)
        where T : ITagged<T>
    {
        try
        {
            new FileUpdate<T>(path, value, key).Run();
        }
        catch (TagException refusal) when (refusal.Errors[0].Source is null)
        {
            throw new TagException(new TagErrors(refusal.Errors.Select(error => error with { Source = path })));
        }
    }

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
    internal static Layering<T> OneFile<T>(ISecretStore secrets)
        where T : ITagged<T> => new(secrets, PassOptions.ReplaceMaps);

    // A member that is worked out from a secret would give it away, which is one reason to leave out what is not read.
    internal static byte[] Encode<T>(TextCodec codec, T value, ISecretStore secrets, PassOptions options, out bool hasPlainSecret)
        where T : ITagged<T>
    {
        var tracker = new SealingTracker(codec.Profile, T.Info.Name, secrets);
        var pass = new Pass(codec.Options | options | PassOptions.OmitUnread, codec.MaxDepth, tracker);
        var output = new Output([], codec.MaxBytes);
        codec.WriteRoot<T, T>(ref output, ref pass, value, T.Info.Root(codec.Profile));
        new TagErrors(tracker.Errors).ThrowIfAny();
        if (output.Written is not [.., (byte)'\n'])
            output.Write((byte)'\n');

        output.ThrowIfTooLong();
        byte[] bytes = output.Written.ToArray();
        output.Dispose();
        hasPlainSecret = tracker.HasMetSecret && !secrets.Encrypts;
        return bytes;
    }

    private static Layering<T> Read<T>(string path, ISecretStore secrets)
        where T : ITagged<T>
    {
        Layering<T> layering = OneFile<T>(secrets);
        layering.AddFile(path, CodecFor(path), isOptional: false);
        return layering;
    }

    private static void Write<T>(string path, T value, ISecretStore secrets)
        where T : ITagged<T>
    {
        byte[] bytes = Encode(CodecFor(path), value, secrets, PassOptions.None, out bool hasPlainSecret);
        AtomicFile.Write(path, bytes, isPrivate: hasPlainSecret);
    }
}
