using System.IO.Compression;

namespace TagGen.Tests.Packages;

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
    public const string Version = "9.0.0-test";
    public const string ReleasedVersion = "0.1.0";

    private const string ReleasedCommit = "7803e9d";

    private readonly Lazy<Task<string>> copy;
    private readonly Lazy<Task<string>> feed;
    private readonly Lazy<Task<string>> releasedFeed;

    public Checkout()
    {
        copy = new(CopyAsync);
        feed = new(PackAsync);
        releasedFeed = new(PackReleaseAsync);
    }

    public TemporaryFolder Folder { get; } = new();

    public Task<string> Root => copy.Value;

    /// <summary>The folder with today's packages. Packing them fails if one of them breaks the released API.</summary>
    public Task<string> Feed => feed.Value;

    /// <summary>The folder with the packages of the release, built from its commit.</summary>
    public Task<string> ReleasedFeed => releasedFeed.Value;

    public void Dispose() => Folder.Dispose();

    /// <summary>Writes a project of one file beside the copy, and gives its folder.</summary>
    public string WriteProject(string name, string source, string references, string outputType = "Exe")
    {
        Folder.Write($"{name}/Program.cs", source);
        Folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>{outputType}</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              {references}
            </Project>
            """);
        return Folder[name];
    }

    /// <summary>What a project file says to use today's packages.</summary>
    public async Task<string> ReferencesAsync(params string[] packages) => References(await Feed, Version, packages);

    /// <summary>What a project file says to use the released packages.</summary>
    public async Task<string> ReleasedReferencesAsync(params string[] packages) =>
        References(await ReleasedFeed, ReleasedVersion, packages);

    private static async Task<string> OriginAsync() =>
        (await Processes.SucceedAsync(AppContext.BaseDirectory, "git", "rev-parse", "--show-toplevel")).Trim();

    // The packages go to a folder of the test's own, since an earlier run's would have the same version.
    private string References(string source, string version, string[] packages) => $"""
        <PropertyGroup>
          <RestoreAdditionalProjectSources>{source}</RestoreAdditionalProjectSources>
          <RestorePackagesPath>{Folder["packages"]}</RestorePackagesPath>
        </PropertyGroup>
        <ItemGroup><PackageReference Include="{string.Join(';', packages)}" Version="{version}" /></ItemGroup>
        """;

    private async Task<string> CopyAsync()
    {
        string origin = await OriginAsync();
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
            await Root, "dotnet", "pack", "TagGen.sln", "-c", "Release", "-o", Folder["feed"], $"-p:Version={Version}",
            $"-p:ReleasedPackages={await ReleasedFeed}");
        return Folder["feed"];
    }

    private async Task<string> PackReleaseAsync()
    {
        await Processes.SucceedAsync(await OriginAsync(), "git", "archive", "-o", Folder["released.zip"], ReleasedCommit);
        await ZipFile.ExtractToDirectoryAsync(Folder["released.zip"], Folder["released"]);
        await Processes.SucceedAsync(
            Folder["released"], "dotnet", "pack", "TagGen.sln", "-c", "Release", "-o", Folder["released-feed"],
            "-p:RunAnalyzers=false");
        return Folder["released-feed"];
    }
}

[CollectionDefinition(nameof(Checkout))]
public sealed class SharedCheckout : ICollectionFixture<Checkout>;
