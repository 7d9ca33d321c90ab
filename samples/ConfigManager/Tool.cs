using TagGen;

namespace ConfigManager;

/// <summary>What each command does. Whatever is printed has its secrets hidden.</summary>
internal sealed class Tool(string? keyFile)
{
    public const string Prefix = "APP";
    public const string KeyVariable = "CONFIG_KEY";

    private static readonly YamlCodec Summary = YamlCodec.Default with { Redact = true };

    private readonly ConfigKey? key =
        (keyFile is null ? Environment.GetEnvironmentVariable(KeyVariable) : File.ReadAllText(keyFile)) is { } text
            ? ConfigKey.FromBase64(text)
            : null;

    public void Load(string[] files, string[]? settings) =>
        Console.Write(Summary.EncodeToString(Layers(files).Env(Prefix).Args(AsArguments(settings)).Load()));

    public void Validate(string[] files, bool isStrict)
    {
        ConfigLoader<AppConfig> loader = Layers(files).Env(Prefix);
        _ = (isStrict
            ? loader.RejectUnknown()
            : loader.OnUnknown(unknown => Console.Error.WriteLine($"warning: {unknown}"))).Load();
        Console.WriteLine($"{string.Join(", ", files)}: valid");
    }

    public void Set(string file, string[] settings)
    {
        // The file's own unknown keys stay, but a mistyped setting must not pass for a change.
        AppConfig changed = Layers([file]).Args(AsArguments(settings)).OnUnknown(unknown =>
        {
            if (unknown.Source != file)
                throw new TagException(new TagErrors([unknown]));
        }).Load();
        ConfigFile.Update(file, changed, key);
    }

    public void Save(string file, string[]? settings) =>
        ConfigFile.Save(
            file,
            new ConfigLoader<AppConfig>().File(file, optional: true).Args(AsArguments(settings)).RejectUnknown().Decrypt(key)
                .Load(),
            key);

    public void Merge(string[] files, string? output)
    {
        AppConfig merged = Layers(files).Load();
        if (output is null)
            Console.Write(Summary.EncodeToString(merged));
        else
            ConfigFile.Save(output, merged, key);
    }

    public void Diff(string file, string other) =>
        Print(ConfigFile.Load<AppConfig>(file, key).Diff(ConfigFile.Load<AppConfig>(other, key)));

    public void Watch(string[] files)
    {
        using ConfigWatcher<AppConfig> watcher = Layers(files).Env(Prefix).Watch(
            (_, differences) => Print(differences),
            refusal => Console.Error.WriteLine($"{refusal.Message}\nThe last good settings stay."));
        Console.WriteLine($"Watching the settings of {watcher.Current.AppName}. Ctrl+C stops.");
        Thread.Sleep(Timeout.Infinite);
    }

    public void Recrypt(string file, bool encrypts) => ConfigFile.Save(
        file,
        ConfigFile.Load<AppConfig>(
            file, key ?? throw new IOException($"There is no key: give --key-file or set {KeyVariable}. 'keygen' makes one.")),
        encrypts ? key : null);

    private static IEnumerable<string> AsArguments(string[]? settings) => (settings ?? []).Select(setting => "--" + setting);

    private static void Print(IReadOnlyList<TagDifference> differences) =>
        Console.WriteLine(differences.Count == 0 ? "No differences." : string.Join('\n', differences));

    private ConfigLoader<AppConfig> Layers(string[] files) =>
        files.Aggregate(new ConfigLoader<AppConfig>().Decrypt(key), (loader, file) => loader.File(file));
}
