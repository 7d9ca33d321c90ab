namespace TagGen.Package.Tests;

/// <summary>A fact that builds or publishes, which takes minutes. It runs when TAGGEN_SLOW is set, as in CI.</summary>
public sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable("TAGGEN_SLOW") is { Length: > 0 }
            ? null
            : "Set TAGGEN_SLOW=1 to pack, install and publish.";
}

/// <summary>A fresh copy of the repository's files, with room beside it for the projects that use it.</summary>
public sealed class Checkout : IDisposable
{
    public const string Version = "0.0.1-test";

    private readonly Lazy<Task<string>> copy;
    private readonly Lazy<Task<string>> feed;

    public Checkout() => (copy, feed) = (new(CopyAsync), new(PackAsync));

    public TemporaryFolder Folder { get; } = new();

    public Task<string> Root => copy.Value;

    /// <summary>The folder with the packed packages.</summary>
    public Task<string> Feed => feed.Value;

    public void Dispose() => Folder.Dispose();

    private async Task<string> CopyAsync()
    {
        string origin = (await Processes.SucceedAsync(AppContext.BaseDirectory, "git", "rev-parse", "--show-toplevel")).Trim();
        string files =
            await Processes.SucceedAsync(origin, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
        foreach (string file in files.Split('\0').Where(file => File.Exists(Path.Combine(origin, file))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Folder[$"taggen/{file}"])!);
            File.Copy(Path.Combine(origin, file), Folder[$"taggen/{file}"]);
        }

        return Folder["taggen"];
    }

    private async Task<string> PackAsync()
    {
        await Processes.SucceedAsync(
            await Root, "dotnet", "pack", "TagGen.sln", "-c", "Release", "-o", Folder["feed"], $"-p:Version={Version}");
        return Folder["feed"];
    }
}

[CollectionDefinition(nameof(Checkout))]
public sealed class SharedCheckout : ICollectionFixture<Checkout>;
