using System.Text.RegularExpressions;

namespace TagGen.Tests.Packages;

/// <summary>Runs the commands of the README's Install section as they are written there, beside a fresh clone.</summary>
public sealed class ReadmeSteps : IDisposable
{
    /// <summary>Of its own, since the steps choose where the feed lies.</summary>
    private readonly Checkout checkout = new();
    private readonly Lazy<Task<string[]>> projectSteps;

    public ReadmeSteps() => projectSteps = new(PackAsync);

    public void Dispose() => checkout.Dispose();

    public async Task<string> ReadAsync(string file) => await File.ReadAllTextAsync(Path.Combine(await checkout.Root, file));

    /// <summary>The first block of a language in a page, after a heading if one is given.</summary>
    public async Task<string> BlockAsync(string page, string language, string heading = "")
    {
        string text = await ReadAsync(page);
        return Regex.Match(text, $"{heading}.*?```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
    }

    /// <summary>Creates a project with one package, and gives its folder. Its package cache starts empty.</summary>
    public async Task<string> InstallAsync(string package, string template = "console")
    {
        string name = $"With{package.Replace(".", "", StringComparison.Ordinal)}{template}";
        string steps = string.Join('\n', await projectSteps.Value)
            .Replace("new console", $"new {template}", StringComparison.Ordinal)
            .Replace("MyApp", name, StringComparison.Ordinal)
            .Replace("package TagGen ", $"package {package} ", StringComparison.Ordinal);
        await Processes.SucceedAsync(await checkout.Root, "env", CacheOf(checkout.Folder[name]), "sh", "-ec", steps);
        return checkout.Folder[name];
    }

    /// <summary>Runs <c>dotnet</c> in such a project.</summary>
    public static Task<string> DotnetAsync(string project, params string[] arguments) =>
        Processes.SucceedAsync(project, "env", [CacheOf(project), "dotnet", .. arguments]);

    /// <summary>Leaves the project as a colleague gets it: without build output, and without packages.</summary>
    public static void Forget(string project)
    {
        Directory.Delete($"{project}.packages", recursive: true);
        Directory.Delete(Path.Combine(project, "obj"), recursive: true);
    }

    private static string CacheOf(string project) => $"NUGET_PACKAGES={project}.packages";

    // The first step packs, and is the same for every project.
    private async Task<string[]> PackAsync()
    {
        string[] steps = (await BlockAsync("README.md", "sh", "## Install")).Split('\n');
        await Processes.SucceedAsync(await checkout.Root, "env", CacheOf(await checkout.Root), "sh", "-ec", steps[0]);
        return steps[1..];
    }
}
